import { unescape } from 'node:querystring';
import type { Value } from '../plan/value.js';
import { isCommonWord } from './harmless.js';
import { MaskedText, type Span } from './masked-text.js';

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
  const padded = Buffer.from(`  ${text}`);
  const size = padded.length - 2;
  return [0, 1, 2].map((shift) =>
    padded.toString('base64', 2 - shift).slice(Math.ceil((shift * 4) / 3), Math.floor(((shift + size) * 4) / 3)),
  );
}

/** The forms in which providers and Terraform's functions copy a text. */
function formsOf(text: string, extent: 'whole' | 'with lines'): string[] {
  if (isCommonWord(text)) return [text];
  const forms = text.length >= 8 ? [text, text.toLowerCase(), text.toUpperCase(), ...base64Forms(text)] : [text];
  if (/^[\w.-]*$/.test(text)) return forms;
  const json = JSON.stringify(text).slice(1, -1);
  const goJson = json.replace(/[<>&]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
  // The last covers each line of a key or a file, which templates indent.
  const lines = extent === 'whole' ? [] : text.split('\n').map((line) => line.trim());
  return [
    ...forms,
    json,
    goJson,
    text.trim(),
    ...lines.filter((line) => line.length >= 20 && !line.startsWith('-----')),
  ];
}

const leafKey = (value: Value): string =>
  JSON.stringify([value.pathInDocument.filter((step) => typeof step === 'string'), value.scalar]);

/** Secret texts, indexed so that searching costs the same for ten as for ten thousand. */
export class TextIndex {
  private readonly texts = new Set<string>();
  private readonly lengthsByPrefix = new Map<number, number[]>();
  private readonly alone = new Set<string>();
  private readonly leaves = new Set<string>();

  add(secret: string, extent: 'whole' | 'with lines' = 'with lines'): void {
    // These say nothing, and masking them everywhere would leave nothing to read.
    if (secret.trim().length < 2 || /^(true|false|null|\[\]|\{\})$/.test(secret) || this.texts.has(secret)) return;
    for (const form of formsOf(secret, extent)) {
      this.texts.add(form);
      if (form.length < SHORTEST_INSIDE || isCommonWord(form)) continue;
      const lengths = this.lengthsByPrefix.get(prefixAt(form, 0));
      if (!lengths) this.lengthsByPrefix.set(prefixAt(form, 0), [form.length]);
      else if (!lengths.includes(form.length)) lengths.push(form.length);
    }
  }

  /** Only where it is a whole value. */
  addAlone(secret: string): void {
    this.alone.add(secret);
  }

  has(text: string): boolean {
    return this.texts.has(text) || this.alone.has(text);
  }

  /** A leaf of a secret document that is too plain to look for everywhere. It is hidden in copies of the document. */
  addLeaf(value: Value): void {
    this.leaves.add(leafKey(value));
  }

  hasLeaf(value: Value): boolean {
    return value.origin.nesting > 0 && this.leaves.size > 0 && this.leaves.has(leafKey(value));
  }

  /** Whether a secret covers part of a JSON text's structure, so that masking its members one by one would miss it. */
  spansDocument(json: string): boolean {
    const quotes = (text: string): number => text.replace(/\\./g, '').split('"').length;
    return quotes(new MaskedText(json, this.spansIn(json, 'value')).shown) !== quotes(json);
  }

  /** In a name, everyday words and very short secrets are left alone. */
  spansIn(text: string, where: 'value' | 'name'): Span[] {
    if (this.texts.size === 0) return [];
    const spans = this.verbatimIn(text, where);
    if (!/[%+]/.test(text)) return spans;
    // Encoders differ in what they escape, so each piece of a URL is decoded rather than each secret encoded.
    const found = (piece: string): number => this.verbatimIn(piece, where).length;
    for (const { 0: piece, index } of text.matchAll(/[^\s"&?]+/g)) {
      const decodings = /[%+]/.test(piece) ? [piece, piece.replaceAll('+', ' ')].map((each) => unescape(each)) : [];
      if (decodings.some((decoded) => found(decoded) > found(piece)))
        spans.push({ start: index, end: index + piece.length });
    }
    return spans;
  }

  private verbatimIn(text: string, where: 'value' | 'name'): Span[] {
    if (where === 'value' && this.texts.has(text)) return [{ start: 0, end: text.length }];
    const spans: Span[] = [];
    for (let start = 0, covered = 0; start <= text.length - SHORTEST_INSIDE; start++) {
      const lengths = this.lengthsByPrefix.get(prefixAt(text, start));
      if (!lengths) continue;
      for (const length of lengths) {
        const end = start + length;
        const found = end <= covered || end > text.length ? '' : text.slice(start, end);
        if (!this.texts.has(found)) continue;
        // Masking `shop` in `shopping` would give it away.
        const isInWord = length < 8 && (isLetter(text.charAt(start - 1)) || isLetter(text.charAt(end)));
        if (isWord(found) && (where === 'name' || isInWord)) continue;
        spans.push({ start, end });
        covered = end;
      }
    }
    return spans;
  }
}
