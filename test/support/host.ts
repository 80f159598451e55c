/** Calls an entry point with streams of the test's own, and collects what it writes. */
export async function inProcess(run, { folder, env, input = '' }) {
  const written = { stdout: '', stderr: '' };
  const streams = {
    write: (stream: string, text: string) => (written[stream] += text),
    read: () => Buffer.from(input),
    isTerminal: () => false,
  };
  const status = await run({ env, folder, streams });
  return { status, ...written };
}
