/** Converts a variable's value to its declared type, and fills in the defaults of `optional`. */
import { literalText, withAllParts, type Expression } from '../tree.js';
import { asBoolean, asKnownText, asMapping, asNumber, asSequence, asText, setOf, unified } from './conversion.js';
import { Mapping, Sequence, unsure, type Data } from './data.js';
import { Hole } from './holes.js';
import { orHoleIfUnsure } from './or-hole.js';

type Constant = (expression: Expression) => Data;

const mentionsAny = (type: Expression): boolean =>
  withAllParts(type).some((part) => part.kind === 'variable' && part.name === 'any');

function toObject(data: Mapping, shape: Expression, constant: Constant): Mapping {
  if (shape.kind !== 'object') return unsure();
  const members = shape.members.map(({ key, value: declared }): [string, Data] => {
    const name = literalText(key) ?? asKnownText(constant(key));
    const isOptional = declared.kind === 'call' && declared.name === 'optional';
    const [type = declared, fallback] = isOptional ? declared.arguments : [];
    const given = data.get(name) ?? null;
    // A hole may turn out to be null, and then stands for the default.
    if (given instanceof Hole && fallback) return [name, new Hole()];
    return [name, toType(given === null && fallback ? constant(fallback) : given, type, constant)];
  });
  return new Mapping(new Map(members));
}

function convert(data: Data, type: Expression, constant: Constant): Data {
  if (type.kind === 'variable') {
    if (type.name === 'any') return data;
    if (type.name === 'string') return asText(data);
    if (type.name === 'number') return asNumber(data);
    return type.name === 'bool' ? asBoolean(data) : unsure();
  }
  const [inner] = type.kind === 'call' ? type.arguments : [];
  if (type.kind !== 'call' || !inner) return unsure();
  const elements = (values: Data[]): Data[] => {
    const converted = values.map((value) => toType(value, inner, constant));
    return mentionsAny(inner) ? unified(converted) : converted;
  };
  if (type.name === 'object') return toObject(asMapping(data), inner, constant);
  if (type.name === 'map') {
    const { keys, entries, isOpen } = asMapping(data);
    const members = elements(entries.map(([, member]) => member));
    return new Mapping(new Map(keys.map((key, at) => [key, members[at] ?? null])), 'map', isOpen);
  }
  const { items, isLoose } = asSequence(data);
  if (type.name === 'list') return new Sequence(elements(items), 'list', isLoose);
  if (type.name === 'set') return setOf(elements(items), isLoose);
  if (type.name !== 'tuple' || inner.kind !== 'tuple' || isLoose) return unsure();
  return new Sequence(inner.elements.map((each, at) => toType(items[at] ?? null, each, constant)));
}

/** `constant` works out a default. */
export function toType(data: Data, type: Expression, constant: Constant): Data {
  return data === null || data instanceof Hole ? data : orHoleIfUnsure(() => convert(data, type, constant));
}
