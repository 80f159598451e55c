/** Validates a plan's values against a compiled JSON Schema. Some of them are not known yet. */
import type { ErrorObject, ValidateFunction } from 'ajv';
import { code, listing, pathOf, say, sentences, type Message } from '../../terraform/plan/values/message.js';
import { overlaps } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { failed, passed, unknown, type Outcome } from '../engine/check.js';

/** One pass over the values. */
interface Pass {
  /** The unknown values that the schema has read. */
  consulted: Set<Value>;
  /** Gives the value that a rule must see in the place of the plan's. */
  asSeen: (value: Value) => Value;
  /** The plan holds an integer beyond 2^53 as text, so such a text may be either. */
  longIntegers: 'as text' | 'as numbers';
}

const MANY_DIGITS = /^-?[1-9]\d{15,}$/;

const isLongInteger = ({ string = '' }: Value): boolean =>
  MANY_DIGITS.test(string) && !Number.isSafeInteger(Number(string));

const holdsLongInteger = (value: Value): boolean => value.some((_, text = '') => MANY_DIGITS.test(text));

/** Plain data in which reading an unknown value is noticed, so that the ones a schema ignores do not matter. */
function instrument(value: Value, pass: Pass): unknown {
  if (pass.longIntegers === 'as numbers' && isLongInteger(value)) return Number(value.string);
  if (value.kind !== 'list' && value.kind !== 'object') return value.scalar ?? null;
  const data: object = value.kind === 'list' ? [] : {};
  for (const child of value.children().map(pass.asSeen)) {
    const get = (): null => {
      pass.consulted.add(child);
      return null;
    };
    const content = child.kind === 'unknown' ? { get } : { value: instrument(child, pass) };
    Object.defineProperty(data, String(child.step), { enumerable: true, ...content });
  }
  return data;
}

function valueAt(root: Value, pointer: string): Value {
  const steps = pointer.split('/').slice(1);
  return steps.reduce(
    (value, step) => value.get(value.kind === 'list' ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~')),
    root,
  );
}

/** Keywords whose answer can turn on any value inside the one that they are about. */
const DEEP = new Set(['anyOf', 'oneOf', 'not', 'if', 'contains', 'enum', 'const', 'uniqueItems']);
const UNCONDITIONAL = /^#(\/(properties\/[^/]+|items|additionalProperties|allOf\/\d+))*\/\w+$/;

function definite(errors: ErrorObject[], root: Value, { consulted, asSeen }: Pass): ErrorObject[] {
  const isOpen = ({ keyword, instancePath }: ErrorObject): boolean => {
    const value = asSeen(valueAt(root, instancePath));
    const turnsOnUnknown = [...consulted].some(({ path }) => overlaps(value.path, path));
    return value.kind === 'unknown' || (DEEP.has(keyword) && turnsOnUnknown);
  };
  const open = new Set(errors.filter(isOpen));
  const branches = [...open].filter(({ keyword }) => DEEP.has(keyword)).map(({ instancePath }) => `${instancePath}/`);
  const inOpenBranch = ({ instancePath, schemaPath }: ErrorObject): boolean =>
    !UNCONDITIONAL.test(schemaPath) && branches.some((branch) => `${instancePath}/`.startsWith(branch));
  return errors.filter((error) => !open.has(error) && !inOpenBranch(error));
}

function describe({ instancePath, message = 'is invalid', params }: ErrorObject, root: Value): Message {
  const value = valueAt(root, instancePath);
  const { additionalProperty, allowedValues } = params as { additionalProperty?: string; allowedValues?: unknown[] };
  if (additionalProperty !== undefined) return say`${pathOf(value.get(additionalProperty))} is not allowed.`;
  const allowed = allowedValues?.map((item) => code(typeof item === 'string' ? item : JSON.stringify(item)));
  const demand = allowed ? say`must be ${listing(allowed, 'or', 12)}` : message;
  if (value === root) return say`The resource ${demand}.`;
  return value.kind === 'list' || value.kind === 'object'
    ? say`${pathOf(value)} ${demand}.`
    : say`${pathOf(value)} is ${value}, but ${demand}.`;
}

function errorsIn(validator: ValidateFunction, after: Value, pass: Pass): ErrorObject[] {
  return validator(instrument(after, pass)) ? [] : definite(validator.errors ?? [], after, pass);
}

/** A long integer is taken for text only where the schema asks for text. */
function errorsInEitherForm(validator: ValidateFunction, after: Value, pass: Pass): ErrorObject[] {
  const asNumbers = errorsIn(validator, after, pass);
  if (!holdsLongInteger(after)) return asNumbers;
  const asText = errorsIn(validator, after, { ...pass, longIntegers: 'as text' });
  const isAboutOne = ({ instancePath }: ErrorObject): boolean => isLongInteger(valueAt(after, instancePath));
  const isAboutForm = (error: ErrorObject): boolean =>
    isAboutOne(error) && ['type', 'enum', 'const'].includes(error.keyword);
  const failsBothWays = (error: ErrorObject): boolean =>
    asText.some((other) => other.instancePath === error.instancePath && other.schemaPath === error.schemaPath);
  const ofNumbers = asNumbers.filter(
    (error) => (isAboutOne(error) && !isAboutForm(error) && !DEEP.has(error.keyword)) || failsBothWays(error),
  );
  return [...ofNumbers, ...asText.filter((error) => isAboutOne(error) && /^(pattern|m..Length)$/.test(error.keyword))];
}

export function validate(validator: ValidateFunction, after: Value, asSeen = (value: Value) => value): Outcome {
  const consulted = new Set<Value>();
  const errors = errorsInEitherForm(validator, after, { consulted, asSeen, longIntegers: 'as numbers' });
  if (errors.length > 0) {
    // "Must match `then`" only repeats the errors inside it.
    const telling = errors.filter(({ keyword }) => keyword !== 'if' || errors.length === 1);
    return failed(
      sentences(telling.map((error) => describe(error, after))),
      'Change the configuration to fit the rule’s schema.',
    );
  }
  if (consulted.size === 0) return passed('It fits the schema.');
  return unknown(say`The schema looks at ${listing([...consulted].map(pathOf))}, known only after apply.`);
}
