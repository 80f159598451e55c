import { gunzipSync } from 'node:zlib';

/** The text, and all that a reader could decode from it. */
export function decodings(text: string, depth = 4) {
  const inner = (text.match(/[A-Za-z\d+/]{12,}/g) ?? []).flatMap((run) => {
    const bytes = Buffer.from(run, 'base64');
    return depth === 0
      ? []
      : decodings((run.startsWith('H4sI') ? gunzipSync(bytes, { finishFlush: 2 }) : bytes).toString(), depth - 1);
  });
  return [text, ...inner].join('\n');
}
