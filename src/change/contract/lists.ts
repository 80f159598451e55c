/** Whether a list still is what a review saw, when parts of it were unknown then. */
import { groupBy } from '../../base/collections.js';
import { orderMatters } from '../../impact/catalog/order.js';
import type { Value } from '../../terraform/plan/values/value.js';

/** The paths in an element that were unknown, and a hash of the rest. */
export interface Element {
  unknown: string[];
  hash: string;
}

type HashWithout = (element: Value, unknown: string[]) => string;

/** Terraform writes a set of strings or numbers in order, without repeats, and with its unknown elements last. */
function couldBeSet(list: Value, elements: Value[], reviewed: Element[]): boolean {
  if (orderMatters(list)) return false;
  const scalars = elements.flatMap(({ scalar }) => scalar ?? []);
  const comesFirst = (left: unknown, right: unknown): boolean =>
    typeof left === 'string'
      ? Buffer.compare(Buffer.from(left), Buffer.from(String(right))) < 0
      : Number(left) < Number(right);
  const isSorted = scalars.every((scalar, at) => at === 0 || comesFirst(scalars[at - 1], scalar));
  const firstUnknown = reviewed.findIndex(({ unknown }) => unknown.includes(''));
  const hasUnknownLast = firstUnknown < 0 || reviewed.slice(firstUnknown).every(({ unknown }) => unknown.length > 0);
  return isSorted && (scalars.length === 0 || hasUnknownLast);
}

/** A set is sorted anew once its unknown parts are known, so an element may fit any reviewed one. */
function fitsAsSet(elements: Value[], reviewed: Element[], hashWithout: HashWithout): boolean {
  const left = new Set(elements);
  // The most exact elements choose first; a wholly unknown one takes anything.
  const looseness = ([{ unknown }]: [Element, ...Element[]]): number =>
    unknown.includes('') ? Number.MAX_SAFE_INTEGER : unknown.length;
  const groups = [...groupBy(reviewed, ({ unknown }) => JSON.stringify(unknown)).values()];
  for (const group of groups.sort((first, second) => looseness(first) - looseness(second))) {
    const [{ unknown }] = group;
    const wanted = groupBy(group, ({ hash }) => hash);
    const taken = [...left].flatMap((element) => {
      const twin = wanted.get(hashWithout(element, unknown))?.shift();
      return twin && left.delete(element) ? twin : [];
    });
    // An unknown element may turn out to repeat another, but a known one must still be there.
    if (!unknown.includes('') && taken.length < group.length) return false;
    // Sorting moves nothing that was wholly known past anything else that was.
    if (unknown.length === 0 && taken.some(({ hash }, at) => hash !== group[at]?.hash)) return false;
  }
  return left.size === 0;
}

/** `fresh` describes the elements as they are now. */
export function fitsReviewed(
  list: Value,
  elements: Value[],
  fresh: Element[],
  reviewed: Element[],
  hashWithout: HashWithout,
): boolean {
  const fitsInPlace = (element: Value, at: number): boolean =>
    hashWithout(element, reviewed[at]?.unknown ?? []) === reviewed[at]?.hash;
  if (elements.length === reviewed.length && elements.every(fitsInPlace)) return true;
  const unknowns = (all: Element[]): number => all.flatMap(({ unknown }) => unknown).length;
  const wasSortedAnew = unknowns(fresh) < unknowns(reviewed) && couldBeSet(list, elements, reviewed);
  return wasSortedAnew && elements.length <= reviewed.length && fitsAsSet(elements, reviewed, hashWithout);
}
