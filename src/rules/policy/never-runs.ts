/** Finds the parts of a valid rule that no plan could ever meet. */
import { isDeepStrictEqual } from 'node:util';
import { backticked, series } from '../../base/words.js';
import { listedProviders, providerOfType, typesOf } from '../../impact/catalog/known-types.js';
import { expressionIn } from '../../language/cel/expression.js';
import type { Condition, Test } from '../../language/conditions.js';
import { quantityOf } from '../../language/quantity.js';
import { matchesAny } from '../../language/wildcard.js';
import { formatPath } from '../../terraform/plan/values/path.js';
import { providerNames, type Selector } from '../engine/selector.js';
import { isDeclared } from '../engine/subjects.js';
import type { Rule } from './rule.js';

const anyOf = (names: readonly string[]): string => series(names.map(backticked), 'or');

/** Whether the first selector matches everything that the second does. */
function includes(wide: Selector, narrow: Selector): boolean {
  return Object.entries(wide).every(([field, wanted]) => {
    const own: unknown = narrow[field as keyof Selector];
    if (!Array.isArray(wanted)) return isDeepStrictEqual(wanted, own);
    // A resource of the root module has no source, so even a star leaves something.
    if (wanted.some((each) => each === '*') && field !== 'module-source') return true;
    return Array.isArray(own) && own.every((each: string) => matchesAny(wanted, each));
  });
}

function exceptsAll({ match = [{}], except = [] }: Rule): string[] {
  const isEmpty = match.every((narrow) => except.some((wide) => includes(wide, narrow)));
  return isEmpty ? ['`except` leaves out everything that `match` selects, so the rule can never run.'] : [];
}

function unusableFields(selector: Selector, { check: { selectsOn }, checkName }: Rule): string | undefined {
  const unusable = Object.keys(selector).filter((field) => selectsOn?.every((usable) => usable !== field));
  if (!selectsOn || unusable.length === 0) return undefined;
  return `the findings of ${backticked(checkName)} have no ${anyOf(unusable)}. Select on ${anyOf(selectsOn)}.`;
}

function skippedActions({ action }: Selector, { check: { skips = [] }, checkName, subject }: Rule): string | undefined {
  if (!action?.every((name) => skips.includes(name)) || subject === 'provisioner') return undefined;
  return `${backticked(checkName)} does not judge a plain ${anyOf(action)}. To forbid one, use \`deny\`.`;
}

/** Subjects other than these have one type, which is their own name. */
const HAS_TYPES = ['resource', 'data', 'provider', 'provisioner'];

function impossibleTypes(selector: Selector, { subject, catalog }: Rule): string | undefined {
  const { type: types, class: classes, provider: providers } = selector;
  if (!types) return undefined;
  if (!HAS_TYPES.includes(subject))
    return matchesAny(types, subject)
      ? undefined
      : `the subject ${backticked(subject)} has no \`type\`. Use \`address\`.`;
  if (subject !== 'resource' || !types.every((type) => typesOf(providerOfType(type))?.has(type))) return undefined;

  // A wrapper has the class of what it holds, and a delete that spares the data has none.
  const mayHaveClass = (type: string): boolean =>
    catalog.rows('wrappers', type).length > 0 ||
    (classes ?? []).some((name) => name === 'none' || name === catalog.classOfType(type));
  if (classes && !types.some(mayHaveClass)) return `${anyOf(types)} is not in the class ${anyOf(classes)}.`;
  const isAnother = (pattern: string): boolean => {
    const name = providerNames(pattern).at(-1) ?? '';
    return listedProviders().includes(name) && !types.some((type) => name.startsWith(providerOfType(type)));
  };
  return providers?.every(isAnother)
    ? `${anyOf(types)} does not belong to the provider ${anyOf(providers)}.`
    : undefined;
}

function impossibleSelectors(rule: Rule): string[] {
  return (rule.match ?? []).flatMap((selector) => {
    const why = unusableFields(selector, rule) ?? skippedActions(selector, rule) ?? impossibleTypes(selector, rule);
    return why === undefined ? [] : `a selector of \`match\` cannot select what it names: ${why}`;
  });
}

function whyNeverHolds(test: Test, hasNoBefore: boolean): string | undefined {
  const { min, max, equals, changed, from, decreased } = test;
  if ([min, max, equals, ...(test.in ?? [])].some(Number.isNaN)) return 'no value is `.nan`';
  if ((quantityOf(min) ?? -Infinity) > (quantityOf(max) ?? Infinity)) return '`min` is above `max`';
  const needsChange = changed === true || decreased === true || from !== undefined;
  return needsChange && hasNoBefore ? 'what the rule selects has no old value' : undefined;
}

function impossibleTests(condition: Condition | undefined, hasNoBefore: boolean): string[] {
  if (!condition) return [];
  if (condition.kind !== 'path') return [condition.of].flat().flatMap((part) => impossibleTests(part, hasNoBefore));
  const { path, test } = condition;
  const why = whyNeverHolds(test, hasNoBefore);
  if (why !== undefined) return [`the test of ${backticked(formatPath(path))} can never hold, as ${why}.`];
  return [test.some, test.every].flatMap((inner) => impossibleTests(inner, hasNoBefore));
}

export function whatNeverRuns(rule: Rule): string[] {
  const { checkName, options, match = [], subject } = rule;
  const own = checkName === 'attributes' ? ([options.require, options.forbid] as (Condition | undefined)[]) : [];
  const conditions = [...own, ...match.map(({ where }) => where)];
  const isConstant = expressionIn(options)?.uses.names.size === 0;
  return [
    ...exceptsAll(rule),
    ...impossibleSelectors(rule),
    ...conditions.flatMap((condition) => impossibleTests(condition, isDeclared(subject))),
    ...(isConstant ? ['the expression reads nothing, so it has the same answer for every plan.'] : []),
  ];
}
