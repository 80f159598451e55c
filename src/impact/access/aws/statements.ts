/** Turns the statements of an IAM policy into the model's. */
import type { Change } from '../../../terraform/plan/change.js';
import { say, type Part } from '../../../terraform/plan/values/message.js';
import type { Value } from '../../../terraform/plan/values/value.js';
import { arnPattern, partsOfArn, type Pattern } from '../model/patterns.js';
import { patternTest, PLACEHOLDER, type Statement } from '../model/statement.js';
import { actionTest } from './actions.js';
import { concernsOf } from './concerns.js';
import { conditionTest } from './conditions.js';
import type { PolicyStatement } from './documents.js';
import { describeStatement, type Holder } from './words.js';

/** Every kind of principal is written as an ARN, so that `*` and an account can take the others in. */
function principalPattern(principal: string): Pattern {
  const [, type = '', name = '*'] = /^([^:]*):(.*)$/s.exec(principal) ?? [];
  if (principal === '*' || type === PLACEHOLDER) return arnPattern(principal);
  if (type !== 'AWS') return arnPattern(`${type.toLowerCase()}:::::${name}`);
  const account = /^(?:arn:[\w-]+:iam::)?(\d{12})(?::root)?$/.exec(name)?.[1];
  return arnPattern(account === undefined ? name : `arn:*:*:*:${account}:*`);
}

/** No resource has a zone for its region, and every EC2 resource has a region. */
function canExist(arn: string): boolean {
  const [, , service, region = ''] = partsOfArn(arn);
  return !/^[a-z]{2}-[a-z]+-\d[a-z]$/.test(region) && !(service === 'ec2' && region === '');
}

export function toStatement(written: PolicyStatement, holder: Holder, origins: Change[]): Statement {
  const { effect, actions, resources, principals, conditions, value } = written;
  const conditionTests = conditions.map(conditionTest);
  const isDeny = effect.toLowerCase() === 'deny';
  const isClear =
    /^(allow|deny)$/i.test(effect) &&
    !conditionTests.includes(undefined) &&
    actions?.items.includes(PLACEHOLDER) === false;
  const tests = [
    actionTest(actions?.items ?? [PLACEHOLDER], actions?.isNegated === true),
    patternTest('resource', (resources?.items ?? ['*']).filter(canExist).map(arnPattern), resources?.isNegated),
    ...(principals ? [patternTest('principal', principals.items.map(principalPattern), principals.isNegated)] : []),
    // A condition that is not understood may hold for any request.
    ...conditionTests.map((test) => test ?? patternTest('unread condition', [{ text: PLACEHOLDER, isArn: false }])),
  ];
  // The words name only a condition's key, so a secret such as an external id need not hide them.
  const isCondition = ({ step }: Value): boolean => step === 'Condition' || step === 'condition';
  const hasPlainConditions = conditions.length > 0 && !value.hasSensitive;
  const sorted = (list: PolicyStatement['actions']): unknown => list && [list.isNegated, list.items.toSorted()];
  return {
    effect: isDeny ? 'deny' : 'allow',
    rank: 0,
    tests,
    text: JSON.stringify([
      isDeny,
      ...[actions, resources, principals].map(sorted),
      conditions.map((each) => JSON.stringify(each)).sort(),
    ]),
    origins,
    values: [
      ...(hasPlainConditions ? value.children().filter((each) => !isCondition(each)) : [value]),
      ...holder.owner.values,
    ],
    inExamples: [value],
    doubt: isClear
      ? undefined
      : say`A statement for ${holder.owner.words} has an effect, an action or a condition that the gate cannot read.`,
    describe: (gain) => describeStatement(written, holder, gain),
    concerns: (gain) => concernsOf(written, holder, gain),
  };
}

/** A statement that no policy of the plan spells out. `what` is how it is put into words. */
export function impliedStatement(
  [effect, actions, isNegated = false]: [effect: string, actions: string[], isNegated?: boolean],
  what: Part,
  holder: Holder,
  origins: Change[],
  value: Value,
): Statement {
  const written = {
    effect,
    actions: { items: actions, isNegated },
    resources: undefined,
    principals: undefined,
    conditions: [],
    value,
  };
  const statement = toStatement(written, holder, origins);
  return { ...statement, describe: (gain) => ({ ...statement.describe(gain), what }) };
}
