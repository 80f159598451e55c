/** What was not checked, as the summary tells it. */
import { groupBy, unique } from '../../base/collections.js';
import { backticked, times } from '../../base/words.js';
import { withoutKeys } from '../../terraform/plan/address.js';
import type { Report, Unchecked } from '../model/report.js';

export interface UncheckedRow {
  /** The resource, and why it was not checked. */
  words: string;
  /** How many resources it stands for. */
  size: number;
  location: Unchecked['location'];
  plans: string[];
}

export const UNCHECKED_TITLE = 'Not checked';

/** The instances of one block share a row, and so do the plans that have the same one. */
export function uncheckedRows({ unchecked }: Report): UncheckedRow[] {
  const groups = groupBy(unchecked, ({ address, reason }) => `${withoutKeys(address)} ${reason}`);
  return [...groups.values()].map((alike) => {
    const [{ address, reason, location }] = alike;
    const addresses = unique(alike.map((each) => each.address));
    const label = backticked(addresses.length > 1 ? withoutKeys(address) : address) + times(addresses.length);
    return { words: `${label}: ${reason}`, size: alike.length, location, plans: unique(alike.map(({ plan }) => plan)) };
  });
}

/** What would let the gate check them. Each is said once. */
export const remedyWords = ({ unchecked }: Report): string =>
  `To have ${unchecked.length > 1 ? 'them' : 'it'} checked: ${unique(unchecked.map(({ fix }) => fix))
    .slice(0, 3)
    .join(' ')}`;
