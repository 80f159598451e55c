/** One member, binding or rule of a resource, and the names in it. */
import type { Change, Side } from '../../../terraform/plan/change.js';
import { addressOf, code, type Part } from '../../../terraform/plan/values/message.js';
import type { PathPattern } from '../../../terraform/plan/values/path.js';
import type { Value } from '../../../terraform/plan/values/value.js';
import type { Row } from '../../catalog/format.js';
import { holds, valuesAt } from '../../catalog/rows.js';
import { PLACEHOLDER } from '../model/statement.js';
import { isUnset, type Reading } from '../reader.js';

export interface Grant {
  row: Row<'grants'>;
  change: Change;
  side: Side;
  /** The binding or the rule, or the whole resource. */
  element: Value;
  reading: Reading;
}

export interface Named {
  text: string;
  words: Part;
}

/** A path is looked for in the element, and then on its resource. */
export function read({ element, change, side, reading }: Grant, paths: PathPattern[] | undefined): Value[] {
  const own = valuesAt(element, paths);
  return (own.length > 0 ? own : valuesAt(change[side], paths)).filter((value) => !isUnset(change, value, reading));
}

/** These only pass a value on, and that may be anything. */
const passesOn = ({ managed, type }: Change): boolean => !managed || /^(random|null|terraform|time)_/.test(type);

/** An unknown value that comes from a new resource is new for certain, and goes by that resource's address. */
export function named(value: Value, grant: Grant): Named {
  const { change, reading } = grant;
  if (value.kind === 'object') {
    const [kind = '', namespace, name] = ['kind', 'namespace', 'name'].map((key) => value.get(key).string);
    if (value.get('kind').kind === 'unknown') return { text: PLACEHOLDER, words: '(known after apply)' };
    if (name === undefined) return named(value.get('name').asUnknown(), grant);
    const text = kind === 'ServiceAccount' && namespace ? `${namespace}/${name}` : name;
    return { text: `${kind}:${text}`, words: code(`${kind}:${text}`) };
  }
  if (value.kind !== 'unknown') return { text: String(value.scalar), words: code(String(value.scalar)) };
  const source = value.step === 'id' ? change : reading.identities.behind(change, value);
  if (!source || passesOn(source)) return { text: PLACEHOLDER, words: '(known after apply)' };
  const words = addressOf(source.address);
  if (source.action.kind === 'create') return { text: source.address, words };
  const earlier = change.before.at(value.path).string ?? '';
  const isRenewed =
    source.action.kind === 'replace' && source.before.some((_, text) => Boolean(text && earlier.includes(text)));
  return { text: isRenewed ? earlier : PLACEHOLDER, words };
}

/** Taking an object for a new one can only add a gain, so a name with a new random part counts as new too. */
export function objectNamed(value: Value, grant: Grant): Named {
  const own = named(value, grant);
  const source =
    own.text === PLACEHOLDER && !grant.row.defines ? grant.reading.identities.behind(grant.change, value) : undefined;
  return source?.action.kind === 'create' ? { ...own, text: source.address } : own;
}

/** Google's many IAM types each name their object by an attribute of their own. */
const NOT_THE_OBJECT =
  /^(id|etag|role|members?|policy_data|condition|timeouts|deletion_policy|project|location|region|zone)$/;

export function objectsOf(grant: Grant): Value[] {
  const { row, change, side } = grant;
  if (row.family !== undefined) return read(grant, row.on);
  const own = change[side]
    .children()
    .filter((value) => !NOT_THE_OBJECT.test(String(value.step)) && (value.string || value.kind === 'unknown'));
  const set = own.filter((value) => !isUnset(change, value, grant.reading));
  return set.length > 0 ? set : read(grant, [['project']]);
}

export function grantsIn(change: Change, side: Side, reading: Reading): Grant[] {
  return reading.catalog
    .rows('grants', change.type)
    .filter((row) => holds(row.where, change[side], change, reading.plan) !== 'no')
    .flatMap((row) =>
      (row.each ? valuesAt(change[side], [row.each]) : [change[side]]).map((element) => ({
        row,
        change,
        side,
        element,
        reading,
      })),
    );
}

/** Kubernetes writes its core API group as an empty text. */
export const groupsOf = ({ row, element }: Grant): string[] =>
  (row.groups ? element.select(row.groups) : []).map(({ kind, string }) =>
    kind === 'unknown' ? PLACEHOLDER : string || 'core',
  );
