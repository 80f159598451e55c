import fc from 'fast-check';
import { appendFileSync, readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writePlan } from '../../../bench/generate.mjs';
import { GateError } from '../../../src/base/errors.js';
import { eachPlan } from '../../../src/io/plans/plans.js';
import { Workspace } from '../../../src/io/system/workspace.js';
import { inMemory } from '../../../src/terraform/reader/bytes.js';
import { planDocuments } from '../../../src/terraform/reader/documents.js';
import { check } from '../../support/cli.js';
import { read, recorded, ROOT, scratch } from '../../support/files.js';
import { change, judge, KEEP_ALL, plan, policyOf } from '../../support/plans.js';
import { holds } from '../../support/property.js';

const keepAll = await policyOf(KEEP_ALL);
const production = await policyOf('extends: [production]');

/** The plan with every marker loaded, or the gate's refusal. */
function readWith(chunk: number, bytes: Buffer) {
  try {
    const [{ sections, load }] = planDocuments(inMemory(bytes, chunk), 'plan.json', Infinity).map((parse) => parse());
    return JSON.parse(
      JSON.stringify(sections, (_, value) => (typeof value === 'number' && value < 2e8 ? load(value) : value)),
    );
  } catch (error) {
    if (error instanceof GateError) return error.message;
    throw error;
  }
}

const awkward = fc.string({
  unit: fc.constantFrom('"', '\\', '{', ']', 'é', '😀', '"before":{', '\n', '1234567890123456'),
});
const values = fc.dictionary(
  fc.oneof(awkward, fc.constantFrom('before', 'values')),
  fc.oneof(awkward, fc.jsonValue({ maxDepth: 2 })),
  { maxKeys: 4 },
);
const plans = fc.tuple(values, values, fc.constantFrom(0, 1)).map(([before, after, indent]) => {
  const resources = [{ values: before }, { values: after, depends_on: [] }];
  const prior_state = { values: { root_module: { resources, child_modules: [{ resources }, {}] } } };
  const module = { resources: [{ expressions: after }, {}], variables: before };
  const configuration = { root_module: { ...module, module_calls: { resources: { module } } } };
  const entries = [change('a_b.c', 'update', before, after), change('a_b.d', 'delete', after, null)];
  const content = plan(entries, { prior_state, configuration, planned_values: undefined });
  const isSafe = (_, value) => (typeof value === 'number' && Math.abs(value) > 1e8 ? 1 : value);
  return Buffer.from(JSON.stringify(content, isSafe, indent));
});
const chunks = fc.integer({ min: 1, max: 40 });

test('wherever a chunk ends, a plan reads as JSON.parse reads it', () => {
  holds(300, plans, chunks, (bytes, chunk) => void expect(readWith(chunk, bytes)).toEqual(JSON.parse(String(bytes))));
});

test('a cut-off plan is refused, in the same words', () => {
  holds(300, plans, chunks, fc.nat(), (bytes, chunk, at) => {
    const cut = bytes.subarray(0, 1 + (at % (bytes.length - 1)));
    expect([readWith(chunk, cut), readWith(2 ** 20, cut)]).toEqual([
      readWith(2 ** 20, cut),
      expect.stringContaining('cut off'),
    ]);
  });
});

test('damage is refused, or read as JSON.parse reads it', () => {
  holds(
    1000,
    plans,
    chunks,
    fc.nat(),
    fc.constantFrom(...Buffer.from('"\\{}[],:1x '), 0xc3),
    (bytes, chunk, at, byte) => {
      const damaged = Buffer.from(bytes).fill(byte, at % bytes.length, (at % bytes.length) + 1);
      const read = readWith(chunk, damaged);
      expect(read).toEqual(typeof read === 'string' ? readWith(2 ** 20, damaged) : JSON.parse(String(damaged)));
    },
  );
});

test('a long integer becomes a string, wherever a chunk ends', () => {
  const text = JSON.stringify(plan([change('a_b.c', 'create', null, { n: 'N' })])).replace(
    '"N"',
    '[-9007199254740993,9007199254740991,0.90071992547409931,9007199254740993]',
  );
  for (let chunk = 1; chunk < 30; chunk++)
    expect(readWith(chunk, Buffer.from(text)).resource_changes[0].change.after.n).toEqual([
      '-9007199254740993',
      9007199254740991,
      Number('0.90071992547409931'),
      '9007199254740993',
    ]);
});

const EDITS = {
  grows: (path) => appendFileSync(path, ' '),
  shrinks: (path) => truncateSync(path, 10),
  'is written anew': (path) => writeFileSync(path, JSON.stringify(plan([]))),
};

// A small file is read whole, and a large one in pages.
describe.each([10, 2 ** 22])('a file with a value of %d bytes', (size) => {
  test.each(Object.keys(EDITS))('is an error if it %s while it is read', async (edit) => {
    const cwd = scratch({ 'plan.json': plan([change('a_b.c', 'create', null, { text: 'x'.repeat(size) })]) });
    const visit = ({ changes }) => (EDITS[edit](join(cwd, 'plan.json')), changes[0].after);
    await expect(
      eachPlan(new Workspace({ folder: cwd, env: process.env }, undefined), ['plan.json'], {}, visit),
    ).rejects.toThrow('changed while it was read');
  });
});

test('a plan that is read in pages gives the report of one that is held whole', async () => {
  const cwd = scratch();
  writePlan(join(cwd, 'plan.json'), 'kept', 1000);
  const essence = ({ plans: [{ changes, graph, digest }] }) => ({ changes, graph, digest });
  const paged = essence(await check(['plan.json'], { cwd }));
  expect(paged.changes).toHaveLength(100);
  expect(paged).toEqual(essence(await check(['-'], { cwd, input: read(cwd, 'plan.json') })));
});

test.each([
  ['an unchanged entry', '"mode":"managed"', 'resource_changes'],
  ['the state', '"mode":"managed"', 'prior_state'],
  ['a block of the configuration', '"mode":"managed"', 'configuration'],
  ['the gap between two entries', '},{"address"', 'resource_changes'],
])('damage in %s is refused, though nothing changes', (_, intact, section) => {
  const resources = ['c', 'd'].map((name) => ({ address: `a_b.${name}`, mode: 'managed', type: 'a_b', name }));
  const entries = resources.map((each) => ({ ...each, change: { actions: ['no-op'], before: {}, after: {} } }));
  const root_module = { resources };
  const text = JSON.stringify(
    plan(entries, { prior_state: { values: { root_module } }, configuration: { root_module } }),
  );
  const at = text.indexOf(intact, text.indexOf(section));
  const damaged = text.slice(0, at) + text.slice(at).replace(/[:,]/, ' ');
  for (const chunk of [16, undefined]) {
    expect(judge(text, keepAll, { chunk }).plans).toHaveLength(1);
    expect(() => judge(damaged, keepAll, { chunk })).toThrow('damaged');
  }
});

test.each(readdirSync(join(ROOT, 'test/recorded')))(
  'the recorded plan %s has one report, however it is read',
  (name) => {
    const text = read(recorded(name));
    expect(judge(text, production, { chunk: 64 })).toEqual(judge(text, production));
  },
);
