/** Chooses what a document of limited size keeps. Nothing is cut while there is room, and what is cut is counted. */
import { sum } from '../../../base/collections.js';
import { plural } from '../../../base/words.js';

/** What follows an item if there is room: lines, of which the first few may have to do. */
export interface Detail {
  lines: string[];
  wrap: (lines: string[], leftOut: number) => string;
}

export interface Item {
  brief: () => string;
  detail?: () => Detail | undefined;
  /** How many findings or changes it stands for. */
  weight: number;
}

export interface Section {
  items: Item[];
  /** Wraps the items that were kept. */
  frame: (texts: string[]) => string;
  /** Stands once above a run of sections that share it. */
  heading?: string;
  /** Names an amount of its items. */
  noun: (amount: number) => string;
  /** Lower ranks are served first. */
  rank: number;
  /** Its items come before anything's details, and the first time round take at most this share. */
  share?: number;
  /** It gets only what the details of the others leave. */
  isMinor?: boolean;
}

export interface Fitted {
  texts: string[];
  omitted: string[];
}

interface Kept {
  brief: string;
  detail: Detail | undefined;
  /** The size of the whole detail. */
  size: number;
  shown: string;
  leftOut: number;
}

/** More than a frame grows by when it folds a long list. */
const FRAME_ALLOWANCE = 400;
/** Less than this of a detail says nothing. */
const LEAST_DETAIL = 600;
const SEPARATOR = 2;

class Page {
  readonly kept = new Map<Section, Kept[]>();

  constructor(
    public left: number,
    private readonly sizeOf: (text: string) => number,
  ) {}

  addBriefs(section: Section, most: number): void {
    const kept = this.kept.get(section) ?? [];
    let spent = kept.length === 0 ? this.sizeOf(section.frame([])) + FRAME_ALLOWANCE : 0;
    for (const item of section.items.slice(kept.length)) {
      const brief = item.brief();
      spent += this.sizeOf(brief) + SEPARATOR;
      if (spent > most) break;
      const detail = item.detail?.();
      const size = detail ? this.sizeOf(detail.wrap(detail.lines, 0)) + SEPARATOR : 0;
      this.kept.set(section, kept);
      kept.push({ brief, detail, size, shown: '', leftOut: detail ? Math.max(detail.lines.length, 1) : 0 });
      this.left -= spent;
      most -= spent;
      spent = 0;
    }
  }

  /** As many of its lines as fit. */
  private cut({ lines, wrap }: Detail, room: number): Pick<Kept, 'shown' | 'leftOut'> {
    let amount = 0;
    let size = 0;
    while (amount < lines.length && (size += this.sizeOf(lines[amount] ?? '') + 1) < room) amount++;
    for (; amount > 0; amount = Math.floor(amount * 0.9)) {
      const shown = wrap(lines.slice(0, amount), lines.length - amount);
      if (this.sizeOf(shown) + SEPARATOR <= room) return { shown, leftOut: lines.length - amount };
    }
    return { shown: '', leftOut: Math.max(lines.length, 1) };
  }

  /** Small details are served whole, and the large ones share what is left. A second call may only give them more. */
  addDetails(sections: Section[], share: number): void {
    const cost = ({ shown }: Kept): number => (shown === '' ? 0 : this.sizeOf(shown) + SEPARATOR);
    const waiting = sections.flatMap((section) => this.kept.get(section) ?? []).filter(({ leftOut }) => leftOut > 0);
    this.left += sum(waiting, cost);
    let room = this.left * share;
    // If not even a little of each fits, the first ones are the ones to keep.
    const canShare = sum(waiting, ({ size }) => Math.min(size, LEAST_DETAIL)) <= room;
    if (canShare) waiting.sort((left, right) => left.size - right.size);
    for (const [at, kept] of waiting.entries()) {
      const { detail, size } = kept;
      const own = Math.min(room, Math.max(room / (waiting.length - at), LEAST_DETAIL));
      if (detail)
        Object.assign(kept, size <= own ? { shown: detail.wrap(detail.lines, 0), leftOut: 0 } : this.cut(detail, own));
      room -= cost(kept);
      this.left -= cost(kept);
    }
  }

  serve(section: Section): void {
    this.addBriefs(section, this.left / 2);
    this.addDetails([section], 1);
    this.addBriefs(section, this.left);
    this.addDetails([section], 1);
  }
}

export function fit(sections: Section[], room: number, sizeOf: (text: string) => number): Fitted {
  const page = new Page(room, sizeOf);
  const ranked = sections.filter(({ items }) => items.length > 0).sort((left, right) => left.rank - right.rank);
  const vital = ranked.filter(({ share }) => share !== undefined);
  for (const section of vital) page.addBriefs(section, page.left * (section.share ?? 1));
  for (const section of vital) page.addBriefs(section, page.left);
  page.addDetails(vital, 0.5);
  for (const section of ranked) if (section.share === undefined && !section.isMinor) page.serve(section);
  page.addDetails(vital, 1);
  for (const section of ranked) if (section.isMinor) page.serve(section);

  const omitted = ranked.flatMap((section) => {
    const dropped = sum(section.items.slice(page.kept.get(section)?.length), ({ weight }) => weight);
    return dropped > 0 ? [section.noun(dropped)] : [];
  });
  const lines = sum([...page.kept.values()].flat(), ({ leftOut }) => leftOut);
  const shown = sections.filter((section) => page.kept.has(section));
  return {
    texts: shown.flatMap((section, at) => [
      ...(section.heading && section.heading !== shown[at - 1]?.heading ? [section.heading] : []),
      section.frame(
        page.kept.get(section)?.map(({ brief, shown: detail }) => (detail === '' ? brief : `${brief}\n\n${detail}`)) ??
          [],
      ),
    ]),
    omitted: lines > 0 ? [...omitted, plural(lines, 'line of detail', 'lines of detail')] : omitted,
  };
}
