/** Where one side of a change holds a secret, what stands in its place on the other side is one too. */
import { canonicalText, differingSteps } from '../../terraform/plan/values/comparison.js';
import { isBlock, pairElements } from '../../terraform/plan/values/elements.js';
import type { Value } from '../../terraform/plan/values/value.js';
import type { Finder } from './finder.js';
import { isEveryday, isHarmless } from './harmless.js';
import type { Span } from './masked-text.js';

/** Each takes a search through the other text. */
const MOST_SPANS = 200;
const CONTEXT = 200;

/** The offsets just past each `left` that starts a word. */
function endsOf(text: string, left: string): number[] {
  if (left === '') return [0];
  const ends: number[] = [];
  for (let at = text.indexOf(left); at >= 0 && ends.length < MOST_SPANS; at = text.indexOf(left, at + 1))
    if (!/\w/.test(text.charAt(at - 1))) ends.push(at + left.length);
  return ends;
}

/** What follows `left` in a text, up to `right` on the same line or else to the end of the word. */
function between(text: string, left: string, right: string): string[] {
  return endsOf(text, left).map((start) => {
    const [line = ''] = text.slice(start, start + 4000).split(/\r?\n/, 1);
    const end = right === '' ? line.length : line.indexOf(right);
    return end >= 0 ? line.slice(0, end) : (/^[^\s"']*/.exec(line)?.[0] ?? '');
  });
}

/** The place is found by the words around the secret: the nearest that the other text has too. */
function inText(own: string, { start, end }: Span, other: string): string[] {
  if (other.includes(own.slice(start, end))) return [];
  const head = own.slice(Math.max(0, start - CONTEXT), start);
  const tail = own.slice(end, end + CONTEXT);
  const right = /^(?:[ \t]+\S+|[^\s\w]|\w+|)/.exec(tail)?.[0] ?? '';
  const isNew = (text: string): boolean => text !== '' && !own.includes(text);
  for (const words of [/(?:\S+\s+){1,3}\S*$/, /\S+\s*$|^$/, /\w*[^\w\s]+$/]) {
    const left = words.exec(head)?.[0];
    const found = left === undefined ? [] : between(other, left, right);
    if (found.length > 0) return found.filter(isNew);
  }
  const next = /^\s*\S+/.exec(tail)?.[0];
  const before = next === undefined || !other.includes(next) ? undefined : other.slice(0, other.indexOf(next));
  return [/[^\s"']+$/.exec(before?.slice(-4000) ?? '')?.[0] ?? ''].filter(isNew);
}

function inLists(before: Value, after: Value): [Value, Value][] {
  if (isBlock(before) && isBlock(after)) return [[before.get(0), after.get(0)]];
  const { twins, unchanged, removed, added } = pairElements(before.children(), after.children());
  const edited = [...twins].filter(([now]) => !unchanged.has(now)).map(([now, was]): [Value, Value] => [was, now]);
  // A scalar takes the place of the one that followed the same element.
  const follows = ({ parent, step }: Value): string | undefined =>
    parent && canonicalText(parent.get(Number(step) - 1));
  const gone = new Map(removed.map((was) => [follows(was), was]));
  const replaced = added.flatMap((now, at): [Value, Value][] => {
    const was = gone.get(follows(now)) ?? (removed.length === added.length ? removed[at] : undefined);
    return was?.kind === 'scalar' ? [[was, now]] : [];
  });
  return [...edited, ...replaced];
}

export function counterpartsOf(before: Value, after: Value, finder: Finder): string[] {
  const inside = (pairs: [Value, Value][]): string[] => pairs.flatMap(([was, now]) => counterpartsOf(was, now, finder));
  // Marks count for both sides already.
  if (before.kind !== after.kind || before.sensitive) return [];
  if (before.kind === 'list') return inside(inLists(before, after));
  if (before.kind === 'object')
    return inside(differingSteps(before, after).map((step) => [before.get(step), after.get(step)]));
  if (before.kind !== 'scalar') return [];

  const opposite = (own: Value, other: Value): string[] => {
    const text = String(own.scalar);
    const otherText = String(other.scalar);
    if (finder.hides(own)) return isEveryday(text) || otherText.includes(text) ? [] : [otherText];
    const content = own.string === undefined ? undefined : finder.contentOf(own);
    const spans = content && 'text' in content ? content.text.spans.slice(0, MOST_SPANS) : [];
    return spans.flatMap((span) => (isEveryday(text.slice(span.start, span.end)) ? [] : inText(text, span, otherText)));
  };
  const innerOf = (side: Value): Value | undefined => {
    const content = side.string === undefined ? undefined : finder.contentOf(side);
    if (content?.kind === 'encoded') return content.inner;
    return content && 'document' in content ? content.document : undefined;
  };
  const was = innerOf(before);
  const now = innerOf(after);
  if (was && now) return inside([[was, now]]);
  // One side may have been encoded and the other not.
  const old = was?.kind === 'scalar' ? was : before;
  const fresh = now?.kind === 'scalar' ? now : after;
  return [...opposite(old, fresh), ...opposite(fresh, old)].filter((text) => !isHarmless(text));
}
