/** Reads an IAM policy's statements from its JSON, or from the `aws_iam_policy_document` that will make it at apply. */
import type { References } from '../../../terraform/graph/references.js';
import type { Change } from '../../../terraform/plan/change.js';
import type { Value } from '../../../terraform/plan/values/value.js';
import { PLACEHOLDER } from '../model/statement.js';
import type { Condition } from './conditions.js';

/** An element that may have a `Not…` form. */
export interface Listed {
  items: string[];
  isNegated: boolean;
}

export interface PolicyStatement {
  sid: string | undefined;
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

const principalName = (type: string, name: string): string =>
  name === '*' && /^(AWS|\*)$/.test(type) ? name : `${type}:${name}`;

function fromJson(value: Value): PolicyStatement {
  const both = (name: string, read = textsOf): Listed | undefined =>
    listed(read(value.get(name)), read(value.get(`Not${name}`)));
  const principalsIn = (principal: Value): string[] =>
    principal.kind === 'object'
      ? principal.children().flatMap((names) => textsOf(names).map((name) => principalName(String(names.step), name)))
      : textsOf(principal).map((name) => principalName('AWS', name));
  const conditions = value
    .get('Condition')
    .children()
    .flatMap((keys) =>
      keys
        .children()
        .map((values) => ({ operator: String(keys.step), key: String(values.step), values: textsOf(values) })),
    );
  return {
    sid: value.get('Sid').string,
    effect: textOf(value.get('Effect')),
    actions: both('Action'),
    resources: both('Resource'),
    principals: both('Principal', principalsIn),
    conditions,
    value,
  };
}

function fromBlock(value: Value): PolicyStatement {
  // The data source writes a policy variable with `&`, to keep it from Terraform.
  const texts = (list: Value): string[] => textsOf(list).map((text) => text.replaceAll('&{', '${'));
  const both = (name: string, read = texts): Listed | undefined =>
    listed(read(value.get(name)), read(value.get(`not_${name}`)));
  const principalsIn = (blocks: Value): string[] =>
    elementsOf(blocks).flatMap((block) =>
      texts(block.get('identifiers')).map((name) => principalName(textOf(block.get('type')), name)),
    );
  return {
    sid: value.get('sid').string,
    effect: textOf(value.get('effect')) || 'Allow',
    actions: both('actions'),
    resources: both('resources'),
    principals: both('principals', principalsIn),
    conditions: elementsOf(value.get('condition')).map((block) => ({
      operator: textOf(block.get('test')),
      key: textOf(block.get('variable')),
      values: texts(block.get('values')),
    })),
    value,
  };
}

/** Undefined if it is not a policy in JSON. */
export function statementsInJson(text: Value): PolicyStatement[] | undefined {
  const document = text.decoded();
  const statements = elementsOf(document.get('Statement'));
  return document.kind === 'object' && statements.every(({ kind }) => kind === 'object')
    ? statements.map(fromJson)
    : undefined;
}

const MOST_NESTED = 10;

/** The documents that an attribute is set from. Undefined if anything else that changes goes into it. */
function documentsBehind(change: Change, value: Value, references: References): Change[] | undefined {
  const documents = references.targetsOf(change, value.path)?.map((target) => {
    const { changes, attribute = 'json' } = target;
    const [own] = changes.length === 1 ? changes : (target.keyedLike(change.address) ?? []);
    return own?.type === 'aws_iam_policy_document' && attribute.endsWith('json') ? own : undefined;
  });
  return documents?.every((document) => document !== undefined) ? documents : undefined;
}

function rebuilt(document: Change, references: References, depth: number): PolicyStatement[] | undefined {
  const merged = (names: string[]): (PolicyStatement[] | undefined)[] =>
    names.flatMap((name) => {
      const list = document.after.get(name);
      const behind = list.hasUnknown ? (documentsBehind(document, list, references) ?? []) : [];
      const unknown = elementsOf(list).filter(({ kind }) => kind === 'unknown');
      return elementsOf(list).map((each) => {
        const source =
          behind.length === unknown.length && depth < MOST_NESTED
            ? behind[unknown.findIndex(({ step }) => step === each.step)]
            : undefined;
        if (each.kind === 'unknown') return source && rebuilt(source, references, depth + 1);
        return each.blank ? [] : statementsInJson(each);
      });
    });
  const blocks = elementsOf(document.after.get('statement'));
  const own = blocks.some(({ kind }) => kind === 'unknown') ? undefined : blocks.map(fromBlock);
  const layers = [
    ...merged(['source_json', 'source_policy_documents']),
    own,
    ...merged(['override_policy_documents', 'override_json']),
  ];

  // A later statement replaces an earlier one with the same id.
  return layers.reduce<PolicyStatement[] | undefined>(
    (all, layer) =>
      all && layer && [...all.filter(({ sid }) => !sid || !layer.some((each) => each.sid === sid)), ...layer],
    [],
  );
}

/** Undefined if the plan does not show what the policy will say. */
export function statementsOf(
  change: Change,
  value: Value,
  references: () => References,
): PolicyStatement[] | undefined {
  if (value.kind !== 'unknown') return value.blank ? [] : statementsInJson(value);
  const [only, ...others] = documentsBehind(change, value, references()) ?? [];
  // A function may make anything of the document.
  const isPlain = references()
    .functionsIn(change, value.path)
    .every((name) => /^(one|try|element|join|concat|coalesce)$/.test(name));
  return only && others.length === 0 && isPlain ? rebuilt(only, references(), 0) : undefined;
}
