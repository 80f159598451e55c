/** Reads an IAM policy's statements from its JSON, which may be predicted and have unknown parts. */
import { OTHER_KEYS, type Value } from '../../../terraform/plan/values/value.js';
import { PLACEHOLDER } from '../model/statement.js';
import type { Condition } from './conditions.js';
import { OURS } from './predicted.js';

/** An element that may have a `Not…` form. */
export interface Listed {
  items: string[];
  isNegated: boolean;
}

export interface PolicyStatement {
  effect: string;
  actions: Listed | undefined;
  resources: Listed | undefined;
  /** Each is `TYPE:NAME`, or `*`. */
  principals: Listed | undefined;
  conditions: Condition[];
  value: Value;
}

/** IAM writes a list of one as the element alone. */
const elementsOf = (value: Value): Value[] => {
  if (value.kind === 'list') return value.children();
  return value.missing ? [] : [value];
};

const textOf = ({ kind, scalar }: Value): string => (kind === 'unknown' ? PLACEHOLDER : String(scalar ?? ''));
const textsOf = (value: Value): string[] => elementsOf(value).map(textOf);

function listed(plain: string[], negated: string[]): Listed | undefined {
  if (plain.length + negated.length === 0) return undefined;
  return plain.length > 0 ? { items: plain, isNegated: false } : { items: negated, isNegated: true };
}

function principalName(type: string, name: string): string {
  if (name === '*' && /^(AWS|\*)$/.test(type)) return name;
  // What a function has made of one of our ids may be anyone's.
  const isUnknown = type === OTHER_KEYS || (name.includes(OURS) && name.includes('('));
  return isUnknown ? `AWS:${PLACEHOLDER}` : `${type}:${name}`;
}

function fromJson(value: Value): PolicyStatement {
  const both = (name: string, read = textsOf): Listed | undefined =>
    listed(read(value.get(name)), read(value.get(`Not${name}`)));
  const principalsIn = (principal: Value): string[] =>
    principal.kind === 'object'
      ? principal.children().flatMap((names) => textsOf(names).map((name) => principalName(String(names.step), name)))
      : textsOf(principal).map((name) => principalName('AWS', name));
  const membersOf = (object: Value): Value[] => (object.kind === 'unknown' ? [object] : object.children());
  const conditions = membersOf(value.get('Condition')).flatMap((keys) =>
    membersOf(keys).map((values) => {
      const isUnread = values === keys || values.step === OTHER_KEYS;
      return {
        operator: String(keys.step),
        key: isUnread ? PLACEHOLDER : String(values.step),
        values: textsOf(values),
      };
    }),
  );
  // Only a principal or a resource can be one of the plan's own objects.
  const actionsIn = (list: Value): string[] => textsOf(list).map((text) => (text.includes(OURS) ? PLACEHOLDER : text));
  return {
    effect: textOf(value.get('Effect')),
    actions: both('Action', actionsIn),
    resources: both('Resource'),
    principals: both('Principal', principalsIn),
    conditions,
    value,
  };
}

/** Undefined if it is not a policy in JSON. */
export function statementsIn(text: Value): PolicyStatement[] | undefined {
  if (text.blank) return [];
  const document = text.decoded();
  const statements = elementsOf(document.get('Statement'));
  const isPolicy =
    document.kind === 'object' && statements.every(({ kind }) => kind === 'object' || kind === 'unknown');
  return isPolicy ? statements.map(fromJson) : undefined;
}
