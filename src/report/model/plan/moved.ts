/** The `moved` block for a rename, and what else it takes for the resource to be kept. */
import type { Move } from '../../../impact/identity/moves.js';
import { editedBy } from '../../../impact/identity/renames.js';
import type { Change } from '../../../terraform/plan/change.js';
import { listing, pathOf, say, sentences, type Part } from '../../../terraform/plan/values/message.js';
import type { Value } from '../../../terraform/plan/values/value.js';
import type { ReportFacts } from '../facts.js';
import type { ChangeReport } from '../report.js';

/** An unknown value settles once what it refers to is moved too, but not if that is really new. */
function staysUnknown(twin: Change, value: Value, { references }: ReportFacts, twins: Set<Change>): boolean {
  const targets = references().targetsOf(twin, value.path) ?? [];
  return targets.some(
    (target) => target.unknown().length > 0 && !target.unknown().some((change) => twins.has(change) || !change.managed),
  );
}

export function describeMove(
  change: Change,
  { twin, from, to }: Move,
  twins: Set<Change>,
  facts: ReportFacts,
): ChangeReport['moved'] {
  const { masker } = facts;
  const unsettled = twin.after
    .children()
    .filter((value) => value.hasUnknown && staysUnknown(twin, value, facts, twins));
  const differing = [...editedBy(change, twin), ...unsettled].map(pathOf);
  const block = { from: masker.address(from), to: masker.address(to) };
  const needs: Part[] = [];
  if (differing.length > 0)
    needs.push(
      say`That alone may not keep it: also give ${listing(differing)} the old ${differing.length > 1 ? 'values' : 'value'}, or it may still be replaced.`,
    );
  if (block.from !== from || block.to !== to) needs.push('Write the real key in place of `(sensitive)`.');
  return { ...block, needs: needs.length > 0 ? masker.say(sentences(needs)) : undefined };
}
