/** Chooses what a document of limited size keeps. */
import { sum } from '../../base/collections.js';

export interface Item {
  brief: () => string;
  /** A diff or a diagram, to follow the brief if there is room. */
  detail?: () => string;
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
  /** It keeps as many items as fit, and the first time round takes at most this share. Others go whole or not at all. */
  share?: number;
}

export interface Fitted {
  texts: string[];
  omitted: string[];
}

/** More than a frame grows by when it folds a long list. */
const FRAME_ALLOWANCE = 400;

export function fit(sections: Section[], room: number, sizeOf: (text: string) => number): Fitted {
  const kept = new Map<Section, string[]>(sections.map((section) => [section, []]));
  const ranked = sections.filter(({ items }) => items.length > 0).sort((left, right) => left.rank - right.rank);
  let left = room;
  let detailsDropped = 0;

  const addBriefs = (section: Section, most: number): void => {
    const texts = kept.get(section) ?? [];
    const start = texts.length;
    let spent = start === 0 ? sizeOf(section.frame([])) + FRAME_ALLOWANCE : 0;
    for (const item of section.items.slice(start)) {
      const text = item.brief();
      if (spent + sizeOf(text) + 2 > most) break;
      spent += sizeOf(text) + 2;
      texts.push(text);
    }
    if (section.share === undefined && texts.length < section.items.length) texts.length = 0;
    if (texts.length > start) left -= spent;
  };

  const addDetails = (section: Section): void => {
    const texts = kept.get(section) ?? [];
    texts.forEach((text, at) => {
      const detail = section.items[at]?.detail?.() ?? '';
      if (detail === '') return;
      const fits = sizeOf(detail) + 2 <= left;
      if (fits) [texts[at], left] = [`${text}\n\n${detail}`, left - sizeOf(detail) - 2];
      else detailsDropped++;
    });
  };

  const vital = ranked.filter(({ share }) => share !== undefined);
  for (const section of vital) addBriefs(section, left * (section.share ?? 1));
  for (const section of vital) addBriefs(section, left);
  for (const section of ranked) {
    if (section.share === undefined) addBriefs(section, left);
    addDetails(section);
  }

  const omitted = ranked.flatMap((section) => {
    const dropped = sum(section.items.slice(kept.get(section)?.length), ({ weight }) => weight);
    return dropped > 0 ? [section.noun(dropped)] : [];
  });
  const shown = [...kept].filter(([, texts]) => texts.length > 0);
  return {
    texts: shown.flatMap(([{ heading, frame }, texts], at) => [
      ...(heading && heading !== shown[at - 1]?.[0].heading ? [heading] : []),
      frame(texts),
    ]),
    omitted: detailsDropped > 0 ? [...omitted, `the details of ${detailsDropped} more`] : omitted,
  };
}
