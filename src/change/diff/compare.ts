/** Walks two values side by side, into lists, documents and encodings, and writes a line for each difference. */
import { shorten } from '../../base/words.js';
import { orderMatters } from '../../impact/catalog/order.js';
import { areEqual, differingSteps, editedSteps } from '../../terraform/plan/values/comparison.js';
import { isBlock, nameOf, nameText, pairElements, type Pairing } from '../../terraform/plan/values/elements.js';
import type { Encoding } from '../../terraform/plan/values/encoded.js';
import { appendStep } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
import type { Content } from '../secrets/finder.js';
import type { Line } from '../secrets/masked-text.js';
import type { Masker } from '../secrets/masker.js';
import type { DiffLine } from './line.js';
import { diffText } from './text.js';

export interface Difference {
  at: Value;
  line: DiffLine;
}

/** Where in a resource the walk is. */
interface Place {
  path: string;
  label: string;
  encoding?: Encoding | undefined;
  within?: string | undefined;
}

/** What a string holds once its encodings are taken off, and the outermost of those. */
interface Opened {
  value: Value;
  content?: Content | undefined;
  encoding?: Encoding;
}

const documentOf = ({ value, content }: Opened): Value => (content && 'document' in content ? content.document : value);
const extrasOf = ({ content }: Opened): string => (content?.kind === 'yaml' ? content.extras : '');
const linesOf = ({ content }: Opened): Line[] | undefined =>
  content && 'text' in content ? content.text.lines() : undefined;

const isPlain = (value: Value): boolean =>
  value.kind !== 'object' && value.kind !== 'list' && !/\n|^\s*[[{]/.test(value.string ?? '');

const saysSomething = (empty: Value): boolean => empty.isEmptyObject && empty.origin.nesting > 0;

export class Comparison {
  readonly differences: Difference[] = [];

  constructor(private readonly masker: Masker) {}

  private write(at: Value, { path, label, encoding, within }: Place, rest: Omit<DiffLine, 'path'>): void {
    const line: DiffLine = { path, ...rest };
    if (label !== path) line.label = label;
    if (encoding) line.encoding = encoding;
    if (within !== undefined) line.within = within;
    this.differences.push({ at, line });
  }

  /** `"web"` for an element with that name. A name is a value, so it is left out where values are. */
  private nameOf(element: Value): string | undefined {
    const name = this.masker.values === 'show' ? nameOf(element) : undefined;
    return name && !this.masker.hides(name) ? shorten(this.masker.text(name), 100) : undefined;
  }

  private enter(place: Place, child: Value, within = place.within): Place {
    const { step = '', parent } = child;
    // The top level has the provider's attribute names.
    const shown = typeof step === 'string' && parent?.parent ? this.masker.name(step) : step;
    const name = typeof step === 'number' ? this.nameOf(child) : undefined;
    const path = appendStep(place.path, shown);
    const unnamed = place.label === place.path ? path : appendStep(place.label, shown);
    const label = name === undefined ? unnamed : `${place.label}[${name}]`;
    return { path, label, encoding: place.encoding, within };
  }

  private opened(value: Value): Opened {
    const content = value.string === undefined ? undefined : this.masker.contentOf(value);
    if (content?.kind !== 'encoded') return { value, content };
    return { ...this.opened(content.inner), encoding: content.encoding };
  }

  /** All that is set in a value that only one side has. */
  whole(side: Value, op: 'add' | 'remove', outer: Place): void {
    const { value, content, encoding = outer.encoding } = this.opened(side);
    const place = encoding === outer.encoding ? outer : { ...outer, encoding };
    if (content?.kind === 'json' && !content.document.blank) return this.whole(content.document, op, place);
    const isLong = this.masker.values === 'show' && value.string?.includes('\n');
    const lines = isLong ? (linesOf({ value, content }) ?? []) : [];
    if (lines.length > 1) {
      for (const line of op === 'add' ? diffText([], lines) : diffText(lines, [])) this.write(side, place, line);
      return;
    }
    const parts = value.sensitive
      ? []
      : value.children().filter((child) => value.kind === 'list' || !child.blank || saysSomething(child));
    if (parts.length === 0 || (value.kind === 'list' && parts.every(isPlain))) {
      const text = this.masker.text(value, content);
      return this.write(side, place, op === 'add' ? { op, after: text } : { op, before: text });
    }
    const name = nameOf(value)?.step;
    const within =
      place.within ?? (value.kind === 'object' && place.label !== '' && !value.isRoot ? place.label : undefined);
    for (const part of parts.sort((left, right) => Number(right.step === name) - Number(left.step === name)))
      this.whole(part, op, this.enter(place, part, within));
  }

  members(before: Value, after: Value, place: Place = { path: '', label: '' }): void {
    for (const step of editedSteps(before, after).sort()) {
      const now = after.get(step);
      this.values(before.get(step), now, this.enter(place, now));
    }
  }

  private values(was: Value, now: Value, outer: Place): void {
    if (was.missing && (!now.missing || was.kind === 'absent')) return this.whole(now, 'add', outer);
    if (now.missing) return this.whole(was, 'remove', outer);
    const old = this.opened(was);
    const fresh = this.opened(now);
    const place = { ...outer, encoding: fresh.encoding ?? old.encoding ?? outer.encoding };
    const written = this.differences.length;
    const isOpaque =
      now.kind === 'unknown' ||
      [old, fresh].some(({ value, content }) => value.sensitive || content?.kind === 'hidden');
    if (isOpaque) return this.sides(old.value, fresh.value, place);

    const oldDocument = documentOf(old);
    const newDocument = documentOf(fresh);
    const hasSameExtras = extrasOf(old) === extrasOf(fresh);
    const isStructured = hasSameExtras && this.structures(oldDocument, newDocument, place);
    // Inside a document, noise is left for the whole string to mention, if that is all there is.
    if (this.differences.length > written || (isStructured && now.string === undefined && now.origin.nesting > 0))
      return;

    const oldLines = linesOf(old);
    const newLines = linesOf(fresh);
    if (oldLines && newLines && oldLines.length + newLines.length > 2 && this.masker.values === 'show') {
      for (const line of diffText(oldLines, newLines)) this.write(now, place, line);
    } else if (!isStructured && (areEqual(oldDocument, newDocument) !== 'yes' || !hasSameExtras)) {
      this.replaced(old.value, fresh.value, place);
    }
    if (this.differences.length === written) this.write(now, place, { op: 'change', only: 'layout' });
  }

  private sides(was: Value, now: Value, place: Place): void {
    this.write(now, place, { op: 'change', before: this.masker.text(was), after: this.masker.text(now) });
  }

  /** Two values with no parts in common. */
  private replaced(was: Value, now: Value, place: Place): void {
    if ((isPlain(was) && isPlain(now)) || this.masker.values === 'hide') return this.sides(was, now, place);
    this.whole(was, 'remove', place);
    this.whole(now, 'add', place);
  }

  /** False if the two are not collections of one kind. */
  private structures(before: Value, after: Value, place: Place): boolean {
    const bothAre = (kind: Value['kind']): boolean =>
      [before, after].every((side) => side.kind === kind || side.blank) &&
      (before.kind === kind || after.kind === kind);
    if (bothAre('object')) this.members(before, after, place);
    else if (bothAre('list')) this.lists(before, after, place);
    return bothAre('object') || bothAre('list');
  }

  private lists(before: Value, after: Value, place: Place): void {
    const isSame = nameText(before.get(0)) === nameText(after.get(0));
    if (isBlock(before) && isBlock(after) && (isSame || differingSteps(before.get(0), after.get(0)).length < 2))
      return this.element(before.get(0), after.get(0), place, false);
    const elements = after.children();
    const pairing = pairElements(before.children(), elements);
    const written = this.differences.length;
    for (const was of pairing.removed) this.whole(was, 'remove', this.enter(place, was));
    for (const now of elements) {
      const was = pairing.twins.get(now);
      if (!was) this.whole(now, 'add', this.enter(place, now));
      else if (!pairing.unchanged.has(now) || editedSteps(was, now).length > 0) this.element(was, now, place, true);
    }
    // A resource's own list differs somehow, so there a new order is said even of a set.
    const isAlone = this.differences.length === written && after.origin.nesting === 0;
    this.order(after, elements, pairing, place, isAlone);
  }

  /** An edit to one rule of many means little without the rest of that rule. */
  private element(was: Value, now: Value, place: Place, isOneOfMany: boolean): void {
    const written = this.differences.length;
    if (was.blank !== now.blank) this.replaced(was, now, this.enter(place, now));
    else if (areEqual(was, now) !== 'yes' || editedSteps(was, now).length > 0)
      this.values(was, now, this.enter(place, now));
    const first = this.differences[written]?.line;
    if (!first || !isOneOfMany || now.kind !== 'object' || now.sensitive || was.sensitive) return;
    const others = new Set([...differingSteps(was, now), nameOf(now)?.step]);
    const isBrief = (member: Value): boolean =>
      !member.blank && (member.kind === 'list' ? member.children() : [member]).every(isPlain);
    const kept = now
      .children()
      .filter((member) => !others.has(member.step) && isBrief(member) && !was.at([member.step ?? '']).hasSensitive);
    const words = kept.map((member) => `${this.masker.name(String(member.step))}: ${this.masker.text(member)}`);
    if (words.length > 0) first.beside ??= `${this.enter(place, now).label} keeps ${words.join(', ')}`;
  }

  /** In a set an edited element moves, but the unchanged ones never pass each other. */
  private order(list: Value, elements: Value[], { twins, unchanged }: Pairing, place: Place, isAlone: boolean): void {
    const matters = orderMatters(list);
    if (matters === false && !isAlone) return;
    const kept = elements.filter((now) => (matters ? twins : unchanged).has(now));
    const earlier = kept.toSorted((left, right) => Number(twins.get(left)?.step) - Number(twins.get(right)?.step));
    const hasMoved = (now: Value, at: number): boolean => now !== earlier[at];
    const first = kept.findIndex(hasMoved);
    const last = kept.findLastIndex(hasMoved);
    if (first < 0) return;
    // Marks go by position, so an element that moves may be marked on one side only.
    const marked = (now: Value): Value => {
      const was = twins.get(now);
      return was?.hasSensitive && !now.sensitive ? was : now;
    };
    const nameIn = (now: Value): string => this.nameOf(marked(now)) ?? this.masker.text(marked(now));
    const listed = (side: Value[]): string => {
      const names = side.slice(first, last + 1).map(nameIn);
      if (first > 0) names.unshift('…');
      if (last < kept.length - 1) names.push('…');
      return `[${names.join(', ')}]`;
    };
    this.write(list, place, { op: 'change', only: 'order', before: listed(earlier), after: listed(kept) });
  }
}
