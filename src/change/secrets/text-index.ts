import { unescape } from 'node:querystring';
import { canonicalText } from '../../terraform/plan/values/comparison.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { isCommonWord } from './harmless.js';
import { MaskedText, type Span } from './masked-text.js';

/** Below this, a secret would match inside unrelated text, so it is looked for only as a word of its own. */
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

const isWordCharacter = (character: string): boolean => /\w/.test(character);

/** A value of one resource, under one name or under any. */
const placeOf = ({ origin, scalar }: Value, name = ''): string =>
  JSON.stringify([origin.address, name, String(scalar)]);

const nameOf = ({ step, parent }: Value): string =>
  typeof step === 'number' && parent ? nameOf(parent) : String(step);

/** Secret texts, indexed so that searching costs the same for ten as for ten thousand. */
export class TextIndex {
  private readonly texts = new Set<string>();
  private readonly lengthsByPrefix = new Map<number, number[]>();
  private readonly words = new Set<string>();
  private readonly wordLengths = new Set<number>();
  private readonly local = new Set<string>();
  /** For each ordinary word in a marked map, the canonical texts of the maps that hold it. */
  private readonly mapsByMember = new Map<string, Set<string>>();
  private readonly canonicals = new WeakMap<Value, string>();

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

  /** A marked value that is short or common is also hidden where it stands in a text as a word of its own. */
  addWord(secret: string): void {
    const isTooPlain = secret.length < SHORTEST_INSIDE || isCommonWord(secret);
    if (!isTooPlain || !this.texts.has(secret) || /^[\d.-]+$/.test(secret)) return;
    this.words.add(secret);
    this.wordLengths.add(secret.length);
  }

  has(text: string): boolean {
    return this.texts.has(text);
  }

  /** A value that is too plain to look for everywhere. Providers copy within a resource, so it is hidden there. */
  addLocal(value: Value, under: 'its name' | 'any name'): void {
    this.local.add(placeOf(value, under === 'its name' ? nameOf(value) : ''));
  }

  /** It is also hidden in any other resource that has a whole copy of its map. Documents share small maps by chance. */
  addMember({ parent, scalar }: Value): void {
    if (parent?.kind !== 'object' || !parent.sensitive || parent.origin.nesting > 0) return;
    const maps = this.mapsByMember.get(String(scalar)) ?? new Set();
    this.mapsByMember.set(String(scalar), maps.add(this.canonicalOf(parent)));
  }

  private canonicalOf(map: Value): string {
    const canonical = this.canonicals.get(map) ?? canonicalText(map);
    this.canonicals.set(map, canonical);
    return canonical;
  }

  private isInCopiedMap({ parent, scalar }: Value): boolean {
    const maps = this.mapsByMember.get(String(scalar));
    return maps !== undefined && parent?.kind === 'object' && maps.has(this.canonicalOf(parent));
  }

  hasLocal(value: Value): boolean {
    if (this.local.size === 0) return false;
    return this.local.has(placeOf(value)) || this.local.has(placeOf(value, nameOf(value))) || this.isInCopiedMap(value);
  }

  /** Whether a secret covers part of a JSON text's structure, so that masking its members one by one would miss it. */
  spansDocument(json: string): boolean {
    const quotes = (text: string): number => text.replace(/\\./g, '').split('"').length;
    return quotes(new MaskedText(json, this.spansIn(json)).shown) !== quotes(json);
  }

  spansIn(text: string): Span[] {
    if (this.texts.size === 0) return [];
    const spans = this.verbatimIn(text);
    if (!/[%+]/.test(text)) return spans;
    // Encoders differ in what they escape, so each piece of a URL is decoded rather than each secret encoded.
    const found = (piece: string): number => this.verbatimIn(piece).length;
    for (const { 0: piece, index } of text.matchAll(/[^\s"&?]+/g)) {
      const decodings = /[%+]/.test(piece) ? [piece, piece.replaceAll('+', ' ')].map((each) => unescape(each)) : [];
      if (decodings.some((decoded) => found(decoded) > found(piece)))
        spans.push({ start: index, end: index + piece.length });
    }
    return spans;
  }

  private wordsIn(text: string): Span[] {
    const spans: Span[] = [];
    for (let start = 0; this.words.size > 0 && start < text.length; start++) {
      if (isWordCharacter(text.charAt(start - 1))) continue;
      for (const length of this.wordLengths) {
        const end = start + length;
        if (end <= text.length && this.words.has(text.slice(start, end)) && !isWordCharacter(text.charAt(end)))
          spans.push({ start, end });
      }
    }
    return spans;
  }

  private verbatimIn(text: string): Span[] {
    if (this.texts.has(text)) return [{ start: 0, end: text.length }];
    const spans = this.wordsIn(text);
    for (let start = 0, covered = 0; start <= text.length - SHORTEST_INSIDE; start++) {
      const lengths = this.lengthsByPrefix.get(prefixAt(text, start));
      if (!lengths) continue;
      for (const length of lengths) {
        const end = start + length;
        const found = end <= covered || end > text.length ? '' : text.slice(start, end);
        if (!this.texts.has(found)) continue;
        // Masking `shop` in `shopping` would give it away.
        const isInWord = length < 8 && (isLetter(text.charAt(start - 1)) || isLetter(text.charAt(end)));
        if (isWord(found) && isInWord) continue;
        spans.push({ start, end });
        covered = end;
      }
    }
    return spans;
  }
}
