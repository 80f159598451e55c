import * as z from 'zod/mini';
import { stringify } from 'yaml';
import { GateError } from '../../base/errors.js';
import { backticked, plural, series, suggest } from '../../base/words.js';
import { factsOf, maskerOf } from '../../gate/facts.js';
import { eachPlan } from '../../io/plans/plans.js';
import { loadPolicy } from '../../io/policy.js';
import { readOthers, runOptions, today } from '../../io/run.js';
import { readScans } from '../../io/scans.js';
import type { Workspace } from '../../io/system/workspace.js';
import type { ReportFacts } from '../../report/model/facts.js';
import { CHECKS } from '../../rules/checks/registry.js';
import { isProblem, type Outcome } from '../../rules/engine/check.js';
import { runRule } from '../../rules/engine/run-rule.js';
import { Scanned } from '../../rules/engine/scans.js';
import { matches, selects, viewOf } from '../../rules/engine/selector.js';
import { isDeclared } from '../../rules/engine/subjects.js';
import { PACKS } from '../../rules/policy/extends.js';
import { packPolicy } from '../../rules/policy/policy.js';
import { RESERVED_RULES, type Rule } from '../../rules/policy/rule.js';
import { covers, isExpired } from '../../rules/policy/waiver.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Plan } from '../../terraform/plan/plan.js';
import type { Source } from '../../terraform/source/source.js';
import { EXIT, parseArguments, print, type Command } from './command.js';

const MOST_SKIPPED = 20;

/** A rule that the policy lacks is looked up in the packs, so that it can be read before it is adopted. */
async function findRule(
  id: string,
  workspace: Workspace,
  named: string | undefined,
): Promise<{ rule: Rule; origin: string; warnings?: string[] } | { rulesOfCheck: Rule[] }> {
  const policy = await loadPolicy(workspace, named);
  const own = policy.rules.find((rule) => rule.id === id);
  const warnings = policy.warnings
    .filter(({ text }) => text.includes(`\`${id}\`,`))
    .map(({ text }) => `Warning: ${text}`);
  if (own) return { rule: own, origin: `on in ${policy.name}`, warnings };
  const ids = [...policy.rules.map((rule) => rule.id), ...CHECKS.keys()];
  for (const name of PACKS) {
    const { rules } = await packPolicy(name);
    const rule = rules.find((each) => each.id === id);
    if (rule) return { rule, origin: `in the pack ${name}; not on in ${policy.name}` };
    ids.push(...rules.map((each) => each.id));
  }
  if (CHECKS.has(id)) return { rulesOfCheck: policy.rules.filter(({ checkName }) => checkName === id) };
  if (policy.off.includes(id))
    throw new GateError(`The rule ${id} is off in ${policy.name}. Give it a \`severity\` to see what it does.`);
  throw new GateError(
    `${policy.name} has no rule ${id}, and there is no such check. ${suggest(id, [...new Set(ids)])}`,
  );
}

function describeRule(rule: Rule, origin: string): string[] {
  const written = stringify(rule.written, { aliasDuplicateObjects: false, lineWidth: 0 }).trimEnd().split('\n');
  return [
    `${rule.id} (${origin})`,
    ...(rule.description.includes(rule.check.finds) ? [] : [rule.description]),
    '',
    `The check \`${rule.checkName}\` finds ${rule.check.finds}.${rule.subject === 'resource' ? '' : ` Its subject is \`${rule.subject}\`.`}`,
    `Severity: ${rule.severity}. When unknown: ${rule.onUnknown}. ${rule.approval ? 'It can be approved.' : 'It cannot be approved.'}`,
    '',
    ...written.map((line) => `  ${line}`),
  ];
}

function choicesOf(schema: z.core.$ZodType): string[] {
  if (schema instanceof z.ZodMiniOptional || schema instanceof z.ZodMiniDefault) return choicesOf(schema.def.innerType);
  return schema instanceof z.ZodMiniEnum ? schema.options.map(String) : [];
}

function optionWords([name, schema]: [string, z.core.$ZodType]): string {
  const choices = choicesOf(schema);
  return backticked(name) + (choices.length > 0 ? ` (${series(choices, 'or')})` : '');
}

function describeCheck(name: string, rules: Rule[]): string[] {
  const check = CHECKS.get(name);
  const options = Object.entries(check?.options() ?? {});
  return [
    `${name} (a check)`,
    `It finds ${check?.finds ?? ''}.`,
    '',
    options.length > 0 ? `Its options: ${series(options.map(optionWords))}.` : 'It has no options of its own.',
    rules.length > 0
      ? `The policy uses it in ${series(rules.map(({ id }) => backticked(id)))}.`
      : `The policy does not use it. A rule does so with \`check: ${name}\`.`,
    `The manual has more, in docs/checks.md#${name}`,
  ];
}

/** Names the first field that leaves a resource out, if `match` is a single selector. */
function unmetField({ match = [], catalog }: Rule, change: Change, plan: Plan): string {
  const fields = match.length === 1 ? Object.entries(match[0] ?? {}) : [];
  const unmet = fields.find(
    ([field, value]) => matches([{ [field]: value }], viewOf(change), { plan, catalog }) === 'no',
  );
  return unmet ? `: ${backticked(unmet[0])} does not fit` : '';
}

function whySkipped(rule: Rule, change: Change, { plan }: ReportFacts): string {
  if (selects({ match: rule.match, catalog: rule.catalog }, viewOf(change), plan) === 'no')
    return `\`match\` does not select it${unmetField(rule, change, plan)}.`;
  if (selects(rule, viewOf(change), plan) === 'no') return '`except` leaves it out.';
  return change.changed || rule.scope === 'all' || isDeclared(rule.subject)
    ? 'The check does not apply to it.'
    : 'It does not change, and `scope` is `changed`.';
}

function describeOutcomes(rule: Rule, facts: ReportFacts): string[] {
  const { plan, masker } = facts;
  const outcomes = runRule(rule, facts);
  const row = (word: string, address: string | undefined, reason: string): string =>
    `  ${word.padEnd(8)} ${address === undefined ? '(the plan)' : masker.address(address)}: ${reason}`;
  const outcomeLine = (outcome: Outcome): string => {
    const { result, change, address = change?.address, message } = outcome;
    const waived =
      result !== 'passed' &&
      rule.waivers.some((waiver) => covers(waiver, plan, outcome) && !isExpired(waiver, today()));
    return row(waived ? 'waived' : result, address, masker.say(message));
  };
  const open = outcomes.filter(isProblem);
  const idleWaivers = rule.waivers.filter(
    (waiver) => open.length > 0 && !open.some((each) => covers(waiver, plan, each)),
  );
  const seen = new Set(outcomes.map(({ change }) => change));
  // An outcome about the plan or on its configuration skips no resource.
  const skipped = seen.has(undefined) ? [] : facts.subjects(rule.subject).filter((change) => !seen.has(change));
  const shown = skipped.toSorted((left, right) => Number(right.changed) - Number(left.changed)).slice(0, MOST_SKIPPED);
  return [
    '',
    `${plan.name}:${outcomes.length === 0 ? ' the rule matched nothing.' : ''}`,
    ...outcomes.map(outcomeLine),
    ...idleWaivers.map(
      ({ where }) => `  The waiver at ${where} covers none of these. Check its \`address\`, \`plan\` and \`action\`.`,
    ),
    ...shown.map((change) => row('skipped', change.address, whySkipped(rule, change, facts))),
    ...(skipped.length > shown.length
      ? [`  and ${plural(skipped.length - shown.length, 'more resource')} skipped`]
      : []),
  ];
}

export const explain: Command = async (args, workspace) => {
  const flags = {
    policy: runOptions.policy,
    source: runOptions.source,
    values: runOptions.values,
    sarif: runOptions.sarif,
    others: runOptions.others,
  };
  const { positionals, options } = parseArguments(args, flags, { name: 'NAME', least: 1, most: 2 });
  const [id = '', ...plans] = positionals;
  const reserved = RESERVED_RULES.get(id);
  if (reserved !== undefined) {
    print(workspace, [`${id} (built in)`, reserved, 'It always blocks, and cannot be turned off, waived or approved.']);
    return EXIT.passed;
  }
  const found = await findRule(id, workspace, options.policy);
  const rules = 'rule' in found ? [found.rule] : found.rulesOfCheck;
  const parts =
    'rule' in found ? [describeRule(found.rule, found.origin), found.warnings ?? []] : [describeCheck(id, rules)];
  if (plans.length > 0) {
    const scanned = new Scanned(await readScans(workspace, options.sarif));
    const others = options.others && (await readOthers(workspace, options.others));
    const given = { values: options.values, others, scanned };
    const preview = (plan: Plan, source: Source): void => scanned.learn(plan, source, maskerOf(plan, given), false);
    await eachPlan(
      workspace,
      plans,
      { ...options, preview: scanned.isEmpty ? undefined : preview },
      (plan, source, isLast) => {
        const facts = factsOf(plan, source, given);
        scanned.learn(plan, source, facts.masker, isLast);
        for (const rule of rules)
          parts.push('rule' in found ? [] : ['', `The rule ${rule.id}:`], describeOutcomes(rule, facts));
      },
    );
  }
  print(workspace, parts.flat());
  return EXIT.passed;
};
