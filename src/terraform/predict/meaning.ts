/** A value without what does not bear on its meaning, so that two spellings of one policy compare equal. */
import { isKnown, Mapping, Sequence, type Data } from '../hcl/evaluation/data.js';
import { toJson } from '../hcl/evaluation/functions/encodings.js';
import { Hole } from '../hcl/evaluation/holes.js';
import { documentIn } from './values.js';

const mapped = (mapping: Mapping, change: (member: Data, key: string) => Data): Mapping =>
  new Mapping(new Map(mapping.entries.map(([key, member]) => [key, change(member, key)])), 'object', mapping.isOpen);

/** Known items are sorted, and repeats are dropped. */
function asSet(data: Data): Data {
  if (data instanceof Hole) return data;
  const items = data instanceof Sequence ? data.items : [data];
  const known = new Map(items.filter(isKnown).map((item) => [toJson(item), item]));
  const sorted = [...known.keys()].sort().map((text) => known.get(text) ?? null);
  return new Sequence([...sorted, ...items.filter((item) => !isKnown(item))], 'set');
}

/** Every list in a statement is a set, and a list of one may be written as its element. */
function inStatement(data: Data, key: string): Data {
  if (data === '*' && key.endsWith('Principal')) return new Mapping(new Map([['AWS', asSet(data)]]));
  if (data instanceof Mapping) return mapped(data, inStatement);
  return asSet(data);
}

function asPolicy(document: Mapping): Mapping {
  const statementOf = (statement: Data): Data => {
    if (!(statement instanceof Mapping)) return statement;
    const members = statement.entries.filter(([key]) => key !== 'Sid');
    return mapped(new Mapping(new Map(members), 'object', statement.isOpen), inStatement);
  };
  const statementsOf = (data: Data): Data =>
    data instanceof Hole
      ? data
      : asSet(new Sequence((data instanceof Sequence ? data.items : [data]).map(statementOf)));
  return mapped(document, (member, key) => (key === 'Statement' ? statementsOf(member) : member));
}

/** JSON in a text is opened, scalars become text, and members that are null or empty go. */
export function meaningOf(data: Data): Data {
  if (data instanceof Sequence) return new Sequence(data.items.map(meaningOf), data.kind, data.isLoose);
  if (data instanceof Mapping) {
    const isEmpty = (member: Data): boolean =>
      member === null || member === '' || (member instanceof Sequence && member.size === 1);
    const members = data.entries.filter(([, member]) => !isEmpty(member));
    return mapped(new Mapping(new Map(members), 'object', data.isOpen), meaningOf);
  }
  if (data === null || data instanceof Hole) return data;
  const document = documentIn(data);
  if (!document) return String(data);
  const plain = meaningOf(document);
  return plain instanceof Mapping && plain.keys.includes('Statement') ? asPolicy(plain) : plain;
}

export function haveSameMeaning(left: Data, right: Data): boolean {
  const [own, other] = [meaningOf(left), meaningOf(right)];
  return isKnown(own) && isKnown(other) && toJson(own) === toJson(other);
}
