import type { ErrorObject, Options, ValidateFunction } from 'ajv';
import * as z from 'zod/mini';
import { isObject, type JsonObject } from '../base/json.js';
import { compilePattern, loadPatternEngine } from '../language/pattern.js';
import { convert } from '../language/schema.js';
import { code, listing, pathOf, say, sentences, type Message } from '../plan/message.js';
import { overlaps } from '../plan/path.js';
import type { Value } from '../plan/value.js';
import { defineCheck, failed, passed, unknown, type Verdict } from '../judging/check.js';
import { judgeRemaining } from '../judging/resources.js';
import { SUBJECTS } from '../judging/subjects.js';

let compile: ((schema: JsonObject) => ValidateFunction) | undefined;

async function prepare(): Promise<void> {
  const [draft7, draft2020] = await Promise.all([import('ajv'), import('ajv/dist/2020.js'), loadPatternEngine()]);
  // In the bundle these CommonJS modules have only a default export.
  const { Ajv } = draft7.default;
  const { Ajv2020 } = draft2020.default;
  // ajv tells compiled patterns apart by their text.
  const regExp = Object.assign((source: string) => ({ ...compilePattern(source), toString: () => source }), {
    code: 're2',
  });
  const lenient = { strictTypes: false, strictTuples: false, allowMatchingProperties: true };
  const options: Options = { ...lenient, allErrors: true, ownProperties: true, logger: false, code: { regExp } };
  compile = (schema) => {
    const isModern = typeof schema.$schema === 'string' && schema.$schema.includes('2020-12');
    return (isModern ? new Ajv2020(options) : new Ajv(options)).compile(schema);
  };
}

const compiled = () =>
  convert(z.custom<JsonObject>(isObject, 'must be a JSON Schema, as a mapping.'), (schema, refuse) => {
    // An asynchronous validator returns a promise, which would always pass.
    if (schema.$async !== undefined) return refuse('must not use `$async`.');
    try {
      return compile?.(schema) ?? refuse('could not be compiled.');
    } catch (error) {
      return refuse(`is not a usable JSON Schema: ${(error as Error).message}.`);
    }
  });

/** Plain data in which reading an unknown value is noticed, so that the ones a schema ignores do not matter. */
function instrument(value: Value, consulted: Set<Value>): unknown {
  if (value.kind !== 'list' && value.kind !== 'object') return value.scalar ?? null;
  const data: object = value.kind === 'list' ? [] : {};
  for (const child of value.children()) {
    const get = (): null => {
      consulted.add(child);
      return null;
    };
    const content = child.kind === 'unknown' ? { get } : { value: instrument(child, consulted) };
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

function definite(errors: ErrorObject[], root: Value, consulted: Set<Value>): ErrorObject[] {
  const isOpen = ({ keyword, instancePath }: ErrorObject): boolean => {
    const value = valueAt(root, instancePath);
    const turnsOnUnknown = [...consulted].some(({ path }) => overlaps(value.path, path));
    // Integers beyond 2^53 are held as strings.
    const isLongInteger = keyword === 'type' && /^-?\d{16,}$/.test(value.string ?? '');
    return value.kind === 'unknown' || isLongInteger || (DEEP.has(keyword) && turnsOnUnknown);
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

function judge(validate: ValidateFunction, after: Value): Verdict {
  const consulted = new Set<Value>();
  const errors = validate(instrument(after, consulted)) ? [] : definite(validate.errors ?? [], after, consulted);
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

export const schema = defineCheck({
  finds: 'planned values that break a JSON Schema',
  options: () => ({ schema: compiled() }),
  subjects: SUBJECTS,
  prepare,
  run: (options, context) => judgeRemaining(context, ({ after }) => judge(options.schema, after)),
});
