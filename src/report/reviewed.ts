/** Finds what a plan does that the reviewed report did not show. */
import { groupBy, sum } from '../base/collections.js';
import { GateError } from '../base/errors.js';
import { failed, type Outcome } from '../judging/check.js';
import type { Transition } from '../plan/change.js';
import { code, listing, pathOf, say, type Part } from '../plan/message.js';
import { changedOutputs, termsOf, type ReportFacts } from './changes.js';
import type { ChangeReport, PlanReport, Report } from './report.js';

const FIX =
  'Do not apply this plan. Have it reviewed in a new pull request, or find out what changed since the review.';

/** Undefined if the fresh change does no more than the reviewed one. */
function departure(
  fresh: ChangeReport,
  transition: Transition,
  reviewed: ChangeReport,
  facts: ReportFacts,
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
  const values = facts.contract.departures(transition, reviewed.planned);
  return values.length > 0
    ? say`${listing(values.map(pathOf))} ${values.length > 1 ? 'differ' : 'differs'} from the reviewed plan.`
    : undefined;
}

function compare(facts: ReportFacts, reviewed: Pick<PlanReport, 'changes' | 'outputs' | 'invocations'>): Outcome[] {
  const { plan, masker } = facts;
  const keyOf = ({ address, deposed = '' }: ChangeReport): string => `${address} ${deposed}`;
  const seen = groupBy([...reviewed.changes, ...reviewed.outputs, ...reviewed.invocations], keyOf);
  const judge = (fresh: ChangeReport, transition: Transition): Outcome[] => {
    const problems = seen.get(keyOf(fresh))?.map((each) => departure(fresh, transition, each, facts));
    if (problems?.includes(undefined)) return [];
    return [{ ...failed(problems?.[0] ?? 'This change was not in the reviewed plan.', FIX), address: fresh.address }];
  };
  return [
    ...plan.changes.flatMap((change) =>
      judge(termsOf(change, facts), change).map((outcome) => ({ ...outcome, change })),
    ),
    ...changedOutputs(facts).flatMap(([name, output]) =>
      judge({ address: `output.${name}`, action: output.action.kind }, output),
    ),
    ...plan.invocations.flatMap(({ address, call }) =>
      judge({ address: masker.address(address), action: 'create' }, call),
    ),
  ];
}

/** The plan, hashed as the reviewed one was. */
function hashedAs({ name, keyed }: PlanReport, facts: ReportFacts): ReportFacts {
  const contract = facts.contract.keyedAs(keyed);
  if (contract) return { ...facts, contract };
  throw new GateError(
    `The reviewed report of ${name} was made with ${facts.contract.key ? 'another key' : 'a key, and this run has none'}. ` +
      'Set `key` (`PLAN_GATE_KEY`) as the run that was reviewed did.',
  );
}

function uncomparedIn(facts: ReportFacts): number {
  const { plan, contract } = facts;
  const others = [...changedOutputs(facts).map(([, output]) => output), ...plan.invocations.map(({ call }) => call)];
  return (
    sum(plan.changes, (change) => contract.uncompared(change, change.address)) +
    sum(others, (each) => contract.uncompared(each))
  );
}

interface Comparison {
  outcomes: Outcome[];
  /** How many hidden values could not be compared. */
  uncompared: number;
}

function compareWith(facts: ReportFacts, reviewed: Report): Comparison {
  // Merging gives plans of one name a suffix.
  const candidates = reviewed.plans
    .filter(({ name }) => [name, name.replace(/ \(\d+\)$/, '')].includes(facts.plan.name))
    .map((each) => {
      const hashed = hashedAs(each, facts);
      return { hashed, outcomes: compare(hashed, each) };
    });
  const [closest] = candidates.sort((left, right) => left.outcomes.length - right.outcomes.length);
  if (closest) return { outcomes: closest.outcomes, uncompared: uncomparedIn(closest.hashed) };
  const names = listing(reviewed.plans.map(({ name }) => code(name)));
  const nothing = { changes: [], outputs: [], invocations: [] };
  const outcomes = compare(facts, nothing).map((outcome) => ({
    ...outcome,
    message: say`The reviewed report has no plan named ${code(facts.plan.name)}; it has ${names}.`,
    fix: 'Use the same plan path and `id` as the run that was reviewed.',
  }));
  return { outcomes, uncompared: 0 };
}

/** What this plan does that none of the reviewed reports showed. */
export function unreviewed(facts: ReportFacts, reviewed: Report[]): Comparison {
  const comparisons = reviewed.map((report) => compareWith(facts, report));
  const subjectOf = ({ change, address }: Outcome): unknown => change ?? address;
  const unseen = comparisons.map(({ outcomes }) => new Set(outcomes.map(subjectOf)));
  const isInAll = (outcome: Outcome): boolean => unseen.every((subjects) => subjects.has(subjectOf(outcome)));
  return {
    outcomes: comparisons[0]?.outcomes.filter(isInAll) ?? [],
    uncompared: Math.max(...comparisons.map(({ uncompared }) => uncompared)),
  };
}
