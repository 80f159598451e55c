/**
 * The text of a value that is hashed. Stored reports and approval codes depend on every character of it, so it shares
 * nothing with the display, and must never change.
 */
import type { Value } from '../../terraform/plan/values/value.js';
import type { Masker } from '../secrets/masker.js';

const HIDDEN = '(sensitive)';
const UNKNOWN = '(known after apply)';

export type Blanked = (value: Value) => boolean;

export interface Canonical {
  text: string;
  /** How many secrets the text leaves out. */
  hidden: number;
}

/** Without a masker, the text holds the secrets. */
export function canonicalOf(root: Value, masker: Masker | undefined, blanked?: Blanked): Canonical {
  let hidden = 0;
  const hide = (amount: number, text: string): string => {
    hidden += amount;
    return text;
  };

  const ofEncoded = (raw: string, inner: Value, { inText }: Masker): string => {
    const within = canonicalOf(inner, masker);
    if (within.hidden === 0) return JSON.stringify(raw);
    // Where each secret can be cut out of the encoded text itself, that text is kept.
    const cut = inText(raw);
    return hide(
      within.hidden,
      cut.spans.length >= within.hidden ? JSON.stringify(cut.shown) : `base64(${within.text})`,
    );
  };

  const ofString = (value: Value, raw: string): string => {
    if (!masker) return value.decoded() === value ? JSON.stringify(raw) : write(value.decoded());
    const content = masker.contentOf(value);
    if (content.kind === 'hidden') return hide(1, HIDDEN);
    if (content.kind === 'json') return write(content.document);
    if (content.kind === 'encoded') return ofEncoded(raw, content.inner, masker);
    return hide(content.text.spans.length, JSON.stringify(content.text.shown));
  };

  const ofKey = (key: string): string => {
    const shown = masker?.name(key) ?? key;
    return hide(Number(shown !== key), JSON.stringify(shown));
  };

  function write(value: Value): string {
    if (value.kind === 'unknown' || blanked?.(value)) return UNKNOWN;
    if (value.missing) return 'null';
    if (value.string !== undefined) return ofString(value, value.string);
    if (masker?.hides(value)) return hide(1, HIDDEN);
    if (value.kind === 'scalar') return JSON.stringify(value.scalar);
    if (value.kind === 'list') return `[${value.children().map(write).join(', ')}]`;
    // An attribute that was unknown may since have become null, so it is left out rather than marked.
    const members = value
      .children()
      .filter((child) => (!child.blank || (child.isEmptyObject && child.origin.nesting > 0)) && !blanked?.(child));
    const pairs = members.map((child) => `${ofKey(String(child.step))}: ${write(child)}`);
    return `{${pairs.sort().join(', ')}}`;
  }

  return { text: write(root), hidden };
}
