/** A plan that was made from a dependency's mocks can replace a resource that the real values would keep. */
import type { Change } from '../../terraform/plan/change.js';
import { areEqual } from '../../terraform/plan/values/comparison.js';
import { say } from '../../terraform/plan/values/message.js';
import { overlaps } from '../../terraform/plan/values/path.js';
import { unknown, type Outcome } from './check.js';
import type { Facts } from './facts.js';

const APPLY_DEPENDENCY = 'Apply the dependency first, and plan this unit again.';

function onlyMocksReplace(change: Change, { source }: Facts): boolean {
  const mocked = source.mocked?.get(change) ?? [];
  const { action, replacePaths, before, after } = change;
  if (action.kind !== 'replace' || replacePaths.length === 0) return false;
  return replacePaths.every(
    (path) => mocked.some((each) => overlaps(each, path)) && areEqual(before.at(path), after.at(path)) !== 'no',
  );
}

export function withMocksInMind(outcome: Outcome, facts: Facts): Outcome {
  const { change, result } = outcome;
  if (!change || result === 'passed' || !facts.source.mocked?.size) return outcome;
  const origin = facts.causeOf(change)?.change ?? change;
  if (result === 'failed' && onlyMocksReplace(origin, facts)) {
    const doubt = say`${outcome.message} Only a value from \`mock_outputs\` replaces it, and the real one may not.`;
    return { ...outcome, ...unknown(doubt, APPLY_DEPENDENCY), specificFix: true };
  }
  return result === 'unknown' && facts.source.mocked.has(change) ? { ...outcome, fix: APPLY_DEPENDENCY } : outcome;
}
