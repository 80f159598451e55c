/** Finds the secrets in a value: by marks, by place, by form, and by the texts that are known to be secret. */
import { memoize } from '../../base/collections.js';
import { embeddedYaml, type Yaml } from '../../terraform/plan/values/embedded-yaml.js';
import { MAX_NESTING, unpack, type Encoding } from '../../terraform/plan/values/encoded.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { credentialsIn, manifestSecrets } from './credentials.js';
import { isSecretInPlace } from './in-place.js';
import { MaskedText, REDACTED, type Span } from './masked-text.js';
import type { TextIndex } from './text-index.js';

/** What may be seen of a string. */
export type Content =
  | { kind: 'hidden'; secrets: string[] }
  | { kind: 'encoded'; encoding: Encoding; inner: Value }
  | { kind: 'json'; document: Value }
  | { kind: 'yaml'; document: Value; extras: string; text: MaskedText }
  | { kind: 'text'; text: MaskedText };

const hidden = (secrets: string[]): Content => ({ kind: 'hidden', secrets });

/** Base64 inside other text, also where it is wrapped into lines. */
const ENCODED_RUN = /(?<![A-Za-z\d+/])(?:[A-Za-z\d+/]{60,}\r?\n[ \t]*){0,20000}[A-Za-z\d+/]{2,}={0,2}/g;
const SHORTEST_RUN = 16;

export class Finder {
  private readonly yamlIn = memoize(embeddedYaml);
  private readonly texts = new Map<string, MaskedText>();

  constructor(private readonly known: TextIndex) {}

  /** Whether nothing of a scalar, or of a marked collection, may be seen. */
  hides(value: Value): boolean {
    const { scalar } = value;
    if (value.sensitive) return true;
    if (typeof scalar === 'string') return this.contentOf(value).kind === 'hidden';
    // A small number is no secret elsewhere just because one secret is "15".
    const isCopy =
      typeof scalar === 'number' && Math.abs(scalar) >= 1000 && this.known.spansIn(String(scalar)).length > 0;
    return isCopy || (typeof scalar === 'number' && this.known.hasLocal(value)) || isSecretInPlace(value);
  }

  contentOf(value: Value): Content {
    const raw = value.string ?? '';
    if (value.sensitive || isSecretInPlace(value) || this.known.has(raw) || this.known.hasLocal(value))
      return hidden([raw]);
    const content = this.opened(value, raw);
    if (content.kind === 'text')
      return content.text.shown === REDACTED && raw !== REDACTED ? hidden(content.text.secrets) : content;
    // What cannot be searched is not shown.
    return value.origin.nesting < MAX_NESTING ? content : hidden([raw]);
  }

  private opened(value: Value, raw: string): Content {
    const document = value.decoded();
    if (document !== value) return this.known.spansDocument(raw) ? hidden([raw]) : { kind: 'json', document };
    const packed = unpack(value);
    if (packed)
      return packed.inner ? { kind: 'encoded', encoding: packed.encoding, inner: packed.inner } : hidden([raw]);
    const yaml = raw.includes('\n') ? this.yamlIn(raw) : undefined;
    const text =
      value.origin.nesting > MAX_NESTING
        ? new MaskedText(raw, [{ start: 0, end: raw.length }])
        : this.masked(value, raw, yaml);
    return yaml
      ? { kind: 'yaml', document: value.holding(yaml.data), extras: yaml.extras, text }
      : { kind: 'text', text };
  }

  private masked(value: Value, raw: string, yaml: Yaml | undefined): MaskedText {
    let text = this.texts.get(raw);
    if (!text) {
      const structural = yaml ? this.spansOfLeaves(value.holding(yaml.data), yaml, raw) : manifestSecrets(raw);
      const spans = this.known.spansIn(raw).concat(credentialsIn(raw), this.encodedSpans(value, raw), structural);
      this.texts.set(raw, (text = new MaskedText(raw, spans)));
    }
    return text;
  }

  private encodedSpans(value: Value, raw: string): Span[] {
    if (raw.length <= SHORTEST_RUN || !/[A-Za-z\d+/]{16}/.test(raw)) return [];
    const spans: Span[] = [];
    for (const { 0: run, index } of raw.matchAll(ENCODED_RUN)) {
      if (run.length < SHORTEST_RUN || run === raw) continue;
      const packed = unpack(value.holding(run.replace(/\s/g, '')));
      const secrets = packed && (packed.inner ? this.secretsIn(packed.inner) : [run]);
      if (secrets?.length) spans.push({ start: index, end: index + run.length, secrets });
    }
    return spans;
  }

  /** Where a YAML text has the secrets that its structure gives away. */
  private spansOfLeaves(value: Value, yaml: Yaml, raw: string): Span[] {
    if (value.kind !== 'scalar') return value.children().flatMap((child) => this.spansOfLeaves(child, yaml, raw));
    const secrets = this.secretsIn(value);
    if (secrets.length === 0) return [];
    const [start, last] = yaml.rangeOf(value.pathInDocument) ?? [0, raw.length];
    const written = raw.slice(start, last).trimEnd();
    const isWhole = this.hides(value);
    // A secret that was a whole value before is found again by its text, with its quotes left standing.
    const verbatim = (isWhole && !this.known.has(secrets[0] ?? '') ? [] : secrets).map((secret) =>
      occurrences(written, secret, start),
    );
    const isFound = verbatim.length > 0 && verbatim.every((spans) => spans.length > 0);
    return isFound ? verbatim.flat() : [{ start, end: start + written.length, secrets }];
  }

  /** The texts that are hidden in a value, at any depth. */
  secretsIn(value: Value): string[] {
    if (value.kind !== 'scalar') return value.children().flatMap((child) => this.secretsIn(child));
    if (value.string === undefined) return this.hides(value) ? [String(value.scalar)] : [];
    const content = this.contentOf(value);
    if (content.kind === 'hidden') return content.secrets;
    if (content.kind === 'encoded') return this.secretsIn(content.inner);
    return content.kind === 'json' ? this.secretsIn(content.document) : content.text.secrets;
  }
}

function occurrences(text: string, part: string, offset: number): Span[] {
  const spans: Span[] = [];
  for (let at = text.indexOf(part); at >= 0 && part !== ''; at = text.indexOf(part, at + part.length))
    spans.push({ start: offset + at, end: offset + at + part.length });
  return spans;
}
