/** `yamldecode`, for the part of YAML on which its versions agree. */
import { isMap, isScalar, isSeq, parseDocument, type Scalar } from 'yaml';
import type { Budget } from '../budget.js';
import { asKnownText } from '../conversion.js';
import { fromText, Mapping, Sequence, unsure, type Data } from '../data.js';
import { HOLE } from '../holes.js';

const WORDS = new Map<string, Data>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** Without quotes, a text such as `no`, `010` or `2012-10-17` has a type that depends on the version. */
function scalarOf({ type, source = '' }: Scalar): Data {
  if (type !== 'PLAIN') return fromText(source);
  if (WORDS.has(source)) return WORDS.get(source) ?? null;
  if (/^(0|-?[1-9]\d{0,13})$/.test(source)) return Number(source);
  const isText = /^[a-z/]/i.test(source) && !/^(y|n|yes|no|on|off|true|false|null|inf|infinity|nan)$/i.test(source);
  return isText ? fromText(source) : HOLE;
}

export function decodeYaml([given]: Data[], budget: Budget): Data {
  const text = asKnownText(given);
  // The parser is far slower than a step, and takes the stack for each level.
  budget.spend(text.length * 10);
  if (/[[{]{50}|^%/m.test(text)) return unsure();
  const { contents, errors, warnings } = parseDocument(text, { schema: 'failsafe' });
  const dataOf = (node: unknown): Data =>
    budget.nested(() => {
      if (!(isScalar(node) || isSeq(node) || isMap(node)) || node.tag !== undefined) return unsure();
      if (isScalar(node)) return scalarOf(node);
      if (isSeq(node)) return new Sequence(node.items.map(dataOf));
      return new Mapping(
        new Map(node.items.map(({ key, value }) => [asKnownText(dataOf(key) ?? HOLE), dataOf(value)])),
      );
    });
  return errors.length + warnings.length > 0 ? unsure() : dataOf(contents);
}
