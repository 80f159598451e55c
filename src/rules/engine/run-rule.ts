/** Runs one rule's check on one plan, and keeps it from passing what it could not really read. */
import { once } from '../../base/collections.js';
import { GateError } from '../../base/errors.js';
import type { JsonObject } from '../../base/json.js';
import type { Catalog } from '../../impact/catalog/catalog.js';
import { Runaway } from '../../language/cel/data.js';
import type { Template } from '../../language/cel/expression.js';
import { Lookups } from '../../language/lookups.js';
import { say, sentences, type Message } from '../../terraform/plan/values/message.js';
import { unknown, type Check, type Context, type Outcome } from './check.js';
import { Expressions } from './expressions.js';
import type { Facts } from './facts.js';
import { withMocksInMind } from './mocked.js';
import { lossesSelected, type RuleSelectors } from './selector.js';
import type { Subject } from './subjects.js';

export interface RuleToRun extends Pick<RuleSelectors, 'match' | 'except'> {
  id: string;
  check: Check;
  options: Record<string, unknown>;
  subject: Subject;
  scope: 'changed' | 'all';
  params: JsonObject;
  /** That of the rule's own version of the policy. */
  catalog: Catalog;
  message: Template | undefined;
  fix: Template | undefined;
}

const MEND_NAME = 'Correct the name in the rule, or narrow its `match` to the types that have it.';

/** Whether a missing attribute could belong to a type that the rule selects and this plan lacks. */
function examinedAllTypes({ match }: RuleToRun, outcomes: Outcome[]): boolean {
  const examined = new Set(outcomes.map(({ change }) => change?.type));
  return (
    match?.every(({ type, address }) => type?.every((name) => examined.has(name)) ?? address !== undefined) ?? false
  );
}

function withTypos(outcomes: Outcome[], typos: Message[]): Outcome[] {
  if (typos.length === 0) return outcomes;
  const doubt = unknown(sentences(typos), MEND_NAME);
  return outcomes.map((outcome) => {
    if (outcome.result === 'failed') return { ...outcome, message: say`${outcome.message} ${doubt.message}` };
    if (outcome.result === 'passed') return { ...outcome, ...doubt };
    const message = outcome.obstacle === 'rule' ? say`${outcome.message} ${doubt.message}` : doubt.message;
    return { ...outcome, message, fix: doubt.fix };
  });
}

function withOwnWords(outcome: Outcome, { message, fix }: RuleToRun, { expressions }: Context): Outcome {
  if (outcome.result !== 'failed' || (!message && !fix)) return outcome;
  const fill = (template: Template): Message => expressions().fill(template, outcome.change);
  return {
    ...outcome,
    ownMessage: message && fill(message),
    fix: fix && !outcome.specificFix ? fill(fix) : outcome.fix,
  };
}

/** A rule that selects a change for what it overwrites, as with `from`, is about that loss. */
function withSelectedLosses(outcome: Outcome, context: Context): Outcome {
  if (outcome.result === 'passed' || !outcome.change) return outcome;
  const { change, lost = [] } = outcome;
  const selected = lossesSelected(context, change, context.plan);
  return selected.length > 0 ? { ...outcome, lost: [...lost, ...selected] } : outcome;
}

export function runRule(rule: RuleToRun, facts: Facts): Outcome[] {
  const { check, options, match, except, subject, scope, params, catalog } = rule;
  const [lookups, matchLookups] = facts.plan.isSketch ? [] : [new Lookups(), new Lookups()];
  const expressions = once(() => new Expressions(context));
  const context: Context = {
    ...facts,
    match,
    except,
    subject,
    scope,
    params,
    catalog,
    lookups,
    matchLookups,
    doubts: new Map(),
    expressions,
  };
  try {
    const checked = check.run(options, context);
    const typos = lookups?.mistyped(examinedAllTypes(rule, checked) ? 'all' : 'unless alternative') ?? [];
    const unselected = (matchLookups?.mistyped('near') ?? []).map((words) => unknown(words, MEND_NAME));
    const outcomes = withTypos(checked, typos).map((outcome) =>
      withOwnWords(withMocksInMind(withSelectedLosses(outcome, context), facts), rule, context),
    );
    // A plan has no address, and an approval of it is bound to all that it does.
    const placed = subject === 'plan' ? outcomes.map((outcome) => ({ ...outcome, change: undefined })) : outcomes;
    return [...placed, ...unselected.map((outcome) => ({ ...outcome, examined: 0 }))];
  } catch (error) {
    if (!(error instanceof Runaway)) throw error;
    throw new GateError(
      `An expression of the rule ${rule.id} was stopped, as it takes too many steps on ${facts.plan.name}. ` +
        'Avoid a loop inside a loop; to go through `plan.changes` once, use `subject: plan`.',
    );
  }
}
