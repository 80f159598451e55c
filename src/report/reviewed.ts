import { groupBy } from '../base/collections.js';
import { failed, type Outcome } from '../checks/check.js';
import type { Transition } from '../plan/change.js';
import { code, listing, pathOf, say, type Part } from '../plan/message.js';
import { changedOutputs, termsOf, type Subject } from './changes.js';
import type { ChangeReport, PlanReport, Report } from './report.js';

const FIX =
  'Do not apply this plan. Have it reviewed in a new pull request, or find out what changed since the review.';

/** Undefined if the fresh change does no more than the reviewed one. */
function departure(
  fresh: ChangeReport,
  transition: Transition,
  type: string,
  reviewed: ChangeReport,
  subject: Subject,
): Part | undefined {
  const movesOnly = fresh.action === 'no-op';
  if (!movesOnly && fresh.action !== reviewed.action)
    return `The review saw \`${reviewed.action}\`, and this plan has \`${fresh.action}\`.`;
  if (!movesOnly && (fresh.createFirst !== reviewed.createFirst || fresh.forgetsOld !== reviewed.forgetsOld)) {
    return 'It is replaced in another way than the review saw.';
  }
  if (fresh.previousAddress !== undefined && fresh.previousAddress !== reviewed.previousAddress)
    return 'The review did not see this move.';
  if (fresh.importing && !reviewed.importing) return 'The review did not see this import.';
  if (fresh.identity !== reviewed.identity) return 'It is not the object that the review saw: its id differs.';
  const values = subject.contract.departures(transition, reviewed.planned, type);
  return values.length > 0
    ? say`${listing(values.map(pathOf))} ${values.length > 1 ? 'differ' : 'differs'} from the reviewed plan.`
    : undefined;
}

function compare(subject: Subject, reviewed: Pick<PlanReport, 'changes' | 'outputs' | 'invocations'>): Outcome[] {
  const { plan, masker } = subject;
  const keyOf = ({ address, deposed = '' }: ChangeReport): string => `${address} ${deposed}`;
  const seen = groupBy([...reviewed.changes, ...reviewed.outputs, ...reviewed.invocations], keyOf);
  const judge = (fresh: ChangeReport, transition: Transition, type = ''): Outcome[] => {
    const problems = seen.get(keyOf(fresh))?.map((each) => departure(fresh, transition, type, each, subject));
    if (problems?.includes(undefined)) return [];
    return [{ ...failed(problems?.[0] ?? 'This change was not in the reviewed plan.', FIX), address: fresh.address }];
  };
  return [
    ...plan.changes.flatMap((change) =>
      judge(termsOf(change, subject), change, change.type).map((outcome) => ({ ...outcome, change })),
    ),
    ...changedOutputs(subject).flatMap(([name, output]) =>
      judge({ address: `output.${name}`, action: output.action.kind }, output),
    ),
    ...plan.invocations.flatMap(({ address, call }) =>
      judge({ address: masker.address(address), action: 'create' }, call),
    ),
  ];
}

/** What this plan does that the reviewed report did not show. */
export function unreviewed(subject: Subject, reviewed: Report): Outcome[] {
  // Merging gives plans of one name a suffix.
  const candidates = reviewed.plans.filter(({ name }) =>
    [name, name.replace(/ \(\d+\)$/, '')].includes(subject.plan.name),
  );
  const [closest] = candidates.map((each) => compare(subject, each)).sort((left, right) => left.length - right.length);
  if (closest) return closest;
  const names = listing(reviewed.plans.map(({ name }) => code(name)));
  const nothing = { changes: [], outputs: [], invocations: [] };
  return compare(subject, nothing).map((outcome) => ({
    ...outcome,
    message: say`The reviewed report has no plan named ${code(subject.plan.name)}; it has ${names}.`,
    fix: 'Use the same plan path and `id` as the run that was reviewed.',
  }));
}
