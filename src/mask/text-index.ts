import { unescape } from 'node:querystring';

export const REDACTED = '(sensitive)';

/** Below this, a secret is looked for only as a whole value: it would match inside unrelated text. */
const SHORTEST_INSIDE = 4;

/** A secret such as `production` or `admin` is also an everyday word. */
const isWord = (text: string): boolean => /^[A-Za-z][a-z]{0,11}$/.test(text);
const isLetter = (character: string): boolean => /[A-Za-z]/.test(character);

const prefixAt = (text: string, at: number): number =>
  ((text.charCodeAt(at) << 21) ^
    (text.charCodeAt(at + 1) << 14) ^
    (text.charCodeAt(at + 2) << 7) ^
    text.charCodeAt(at + 3)) &
  0x3fffffff;

/** The characters that are the same wherever the text falls in a longer Base64 string. */
function base64Forms(text: string): string[] {
  const size = Buffer.byteLength(text);
  return [0, 1, 2].map((shift) =>
    Buffer.from(' '.repeat(shift) + text)
      .toString('base64')
      .slice(Math.ceil((shift * 4) / 3), Math.floor(((shift + size) * 4) / 3)),
  );
}

/** The forms in which providers and Terraform's functions copy a text. */
function formsOf(text: string): string[] {
  const forms = text.length >= 8 ? [text, text.toLowerCase(), text.toUpperCase(), ...base64Forms(text)] : [text];
  if (/^[\w.-]*$/.test(text)) return forms;
  const json = JSON.stringify(text).slice(1, -1);
  const goJson = json.replace(/[<>&]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
  // The last covers each line of a key or a file, which templates indent.
  const lines = text.split('\n').map((line) => line.trim());
  return [...forms, json, goJson, text.trim(), ...lines.filter((line) => line.length >= 20)];
}

/** Secret texts, indexed so that searching costs the same for ten as for ten thousand. */
export class TextIndex {
  private readonly texts = new Set<string>();
  private readonly lengthsByPrefix = new Map<number, number[]>();

  add(secret: string): void {
    // These say nothing, and masking them everywhere would leave nothing to read.
    if (secret.trim().length < 2 || /^(true|false|null|\[\]|\{\})$/.test(secret) || this.texts.has(secret)) return;
    for (const form of formsOf(secret)) {
      this.texts.add(form);
      if (form.length < SHORTEST_INSIDE) continue;
      const lengths = this.lengthsByPrefix.get(prefixAt(form, 0));
      if (!lengths) this.lengthsByPrefix.set(prefixAt(form, 0), [form.length]);
      else if (!lengths.includes(form.length)) lengths.push(form.length);
    }
  }

  /** Whether a secret covers part of a JSON text's structure, so that masking its members one by one would miss it. */
  spansDocument(json: string): boolean {
    const quotes = (text: string): number => text.replace(/\\./g, '').split('"').length;
    return this.texts.has(json) || quotes(this.redact(json, 'value')) !== quotes(json);
  }

  /** In a name, everyday words and very short secrets are left alone. */
  redact(text: string, where: 'value' | 'name'): string {
    if (this.texts.size === 0) return text;
    const rest = this.redactVerbatim(text, where);
    if (!/[%+]/.test(rest)) return rest;
    // Encoders differ in what they escape, so each piece of a URL is decoded rather than each secret encoded.
    const holdsSecret = (encoded: string): boolean =>
      this.redactVerbatim(unescape(encoded), where) !== unescape(encoded);
    return rest.replace(/[^\s"&?]+/g, (piece) =>
      /[%+]/.test(piece) && [piece, piece.replaceAll('+', ' ')].some(holdsSecret) ? REDACTED : piece,
    );
  }

  private redactVerbatim(text: string, where: 'value' | 'name'): string {
    if (where === 'value' && this.texts.has(text)) return REDACTED;
    let [result, copied] = ['', 0];
    for (let at = 0; at <= text.length - SHORTEST_INSIDE; at++) {
      const lengths = this.lengthsByPrefix.get(prefixAt(text, at));
      if (!lengths) continue;
      for (const length of lengths) {
        const end = at + length;
        const found = end <= copied || end > text.length ? '' : text.slice(at, end);
        if (!this.texts.has(found)) continue;
        // Masking `prod` in `product` would give it away.
        const isInWord = length < 8 && (isLetter(text.charAt(at - 1)) || isLetter(text.charAt(end)));
        if (isWord(found) && (where === 'name' || isInWord)) continue;
        if (at >= copied) result += text.slice(copied, at) + REDACTED;
        copied = end;
      }
    }
    return result + text.slice(copied);
  }
}
