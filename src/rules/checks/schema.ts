import * as z from 'zod/mini';
import type { Options, ValidateFunction } from 'ajv';
import { isObject, type JsonObject } from '../../base/json.js';
import { loadPatternEngine } from '../../base/pattern-engine.js';
import { compilePattern } from '../../language/pattern.js';
import { convert } from '../../language/schema.js';
import { withWriteOnly } from '../../terraform/plan/configuration/write-only.js';
import { defineCheck } from '../engine/check.js';
import { checkRemaining } from '../engine/resources.js';
import { SUBJECTS } from '../engine/subjects.js';
import { isDraft2020, unsupportedIn } from './schema-subset.js';
import { validate } from './schema-validation.js';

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
  compile = (schema) => (isDraft2020(schema) ? new Ajv2020(options) : new Ajv(options)).compile(schema);
}

const compiled = () =>
  convert(z.custom<JsonObject>(isObject, 'must be a JSON Schema, as a mapping.'), (schema, refuse) => {
    const unsupported = unsupportedIn(schema);
    if (unsupported !== undefined) return refuse(`must not use ${unsupported}, which the gate does not support.`);
    try {
      return compile?.(schema) ?? refuse('could not be compiled.');
    } catch (error) {
      return refuse(`is not a usable JSON Schema: ${(error as Error).message}.`);
    }
  });

export const schema = defineCheck({
  finds: 'planned values that break a JSON Schema',
  options: () => ({ schema: compiled() }),
  skips: ['delete', 'forget'],
  subjects: SUBJECTS,
  prepare,
  run: (options, context) =>
    checkRemaining(context, (change) =>
      validate(options.schema, change.expected, (value) => withWriteOnly(value, change, context.plan)),
    ),
});
