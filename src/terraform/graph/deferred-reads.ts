/** Finds the data sources that are read only at apply, and that a change's unknown values may come from. */
import { memoize } from '../../base/collections.js';
import type { Change } from '../plan/change.js';
import type { Plan } from '../plan/plan.js';
import type { Value } from '../plan/values/value.js';
import { isLeftToProvider } from '../source/left-to-provider.js';
import { References } from './references.js';

const isRead = ({ action }: Change): boolean => action.kind === 'read';

export const deferredReads = (plan: Plan): Change[] => plan.entries.filter(isRead);

export function deferredReadsIn(plan: Plan): (change: Change) => Change[] {
  const all = deferredReads(plan);
  if (all.length === 0) return () => all;
  // The source is left out on purpose: an approval code must not depend on whether it was found.
  const references = new References(plan, { modules: new Map() });

  /** Undefined where a reference cannot be followed, as through a local. */
  const readBy = memoize((change: Change): Change[] | undefined => {
    // Approval codes hash these reads, and count a block without arguments as one that may use any of them.
    const hasArguments = plan.configuration.blockOf(change)?.expressions !== undefined;
    const isUnset = (value: Value): boolean => hasArguments && isLeftToProvider(change, value, { plan }) === 'yes';
    const unknown = change.after.children().filter((value) => value.hasUnknown && !isUnset(value));
    const targets = unknown.flatMap(({ path }) => references.targetsOf(change, path));
    if (!targets.every((target) => target !== undefined)) return undefined;
    return targets.flatMap(({ changes }) => changes.filter(isRead));
  });

  return (change) => {
    const found = new Set([change]);
    for (const reader of found) {
      const reads = readBy(reader);
      if (!reads) return all;
      for (const read of reads) found.add(read);
    }
    return [...found].filter(isRead);
  };
}
