import { append, memoize, once } from '../../base/collections.js';
import { replaceKeys } from '../../terraform/plan/address.js';
import type { Change } from '../../terraform/plan/change.js';
import { canonicalText, differingSteps } from '../../terraform/plan/comparison.js';
import { addressOf, say } from '../../terraform/plan/message.js';
import type { Step } from '../../terraform/plan/path.js';
import { defineCheck, failed, passed } from '../engine/check.js';
import { checkEach } from '../engine/resources.js';

/** The `count` lists that an instance is in, its modules' included: its address with one index blanked. */
function listsOf({ address }: Change): string[] {
  const lists: string[] = [];
  replaceKeys(address, (key, at) => {
    if (/^\[\d+\]$/.test(key)) lists.push(`${address.slice(0, at)}[]${address.slice(at + key.length)}`);
    return key;
  });
  return lists;
}

/** The known values that force the replacement. Plans before Terraform 0.15 do not say which do. */
function forcingPaths({ replacePaths, before, after }: Change): Step[][] {
  const paths = replacePaths.length > 0 ? replacePaths : differingSteps(before, after).map((step) => [step]);
  return paths.filter((path) => !after.at(path).hasUnknown && !after.at(path).blank);
}

/** Finds the sibling whose present values an instance is about to take over. */
function predecessorsIn(siblings: Change[]): (change: Change) => Change | undefined {
  const resized = siblings.some(({ action }) => action.kind === 'delete' || action.kind === 'create');
  const valuesAt = (paths: Step[][], change: Change, side: 'before' | 'after'): string =>
    paths.map((path) => canonicalText(change[side].at(path))).join();
  const index = memoize((paths: string) => {
    const parsed = JSON.parse(paths) as Step[][];
    return new Map(siblings.map((sibling) => [valuesAt(parsed, sibling, 'before'), sibling]));
  });
  return (change) => {
    const paths = forcingPaths(change);
    const predecessor =
      resized && paths.length > 0 ? index(JSON.stringify(paths)).get(valuesAt(paths, change, 'after')) : undefined;
    return predecessor === change ? undefined : predecessor;
  };
}

export const indexShift = defineCheck({
  finds: 'a replacement that happens only because an item left or joined the middle of a `count` list',
  options: () => ({}),
  run(_, context) {
    const { changes } = context.plan;
    const lists = once(() => {
      const byList = new Map<string, Change[]>();
      for (const change of changes)
        if (!change.deposed) for (const list of listsOf(change)) append(byList, list, change);
      return byList;
    });
    const predecessors = memoize((list: string) => predecessorsIn(lists().get(list) ?? []));
    return checkEach(
      context,
      (change) => {
        const predecessor = listsOf(change)
          .map((list) => predecessors(list)(change))
          .find(Boolean);
        if (!predecessor) return passed('It does not take over the values of another index.');
        return failed(
          say`It is replaced only because its \`count\` list shifted: it takes over the values of ${addressOf(predecessor.address)}.`,
          'Use `for_each` with stable keys, or add `moved` blocks that follow each item to its new index.',
        );
      },
      changes.filter(({ action }) => action.kind === 'replace'),
    );
  },
});
