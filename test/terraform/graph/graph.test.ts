import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check, cli } from '../../support/cli.js';
import { read, recorded, ROOT, scratch } from '../../support/files.js';

const dependents = async (name: string, address: string, ...more: string[]) =>
  (await cli(['graph', recorded(name), '--dependents', address, ...more])).stdout.split('\n').filter(Boolean);

const DRAWN = readdirSync(`${ROOT}/test/recorded`).filter((name) =>
  existsSync(`${ROOT}/test/recorded/${name}/graph.dot`),
);

test.each(DRAWN)('%s has every edge of `terraform graph`', async (name) => {
  const { edges } = JSON.parse((await cli(['graph', recorded(name), '--format', 'json'])).stdout);
  const reaches = (from: string, to: string) =>
    edges.some((edge) => edge.from === from && (edge.to === to || reaches(edge.to, to)));
  // A plan has no entry for an ephemeral resource.
  const theirs = [...read('test/recorded', name, 'graph.dot').matchAll(/"(.+)" -> "(?!ephemeral\.)(.+)";/g)];
  expect(theirs.filter(([, from, to]) => !reaches(from, to)).map(([edge]) => edge)).toEqual([]);
});

test('edges pass through module inputs and outputs, and stay inside a module instance', async () => {
  const apps = (key: string) => [0, 1].map((index) => `module.service["${key}"].terraform_data.app[${index}]`);
  expect(await dependents('modules', 'terraform_data.network')).toEqual([...apps('a.x'), ...apps('b')]);
  expect(await dependents('modules', 'module.service["a.x"].module.store.terraform_data.disk')).toEqual(apps('a.x'));
  expect(await dependents('modules', 'module.service["b"].module.store')).toEqual(apps('b'));
  expect(await dependents('modules', 'module.service["b"].terraform_data.label')).toEqual(['terraform_data.dashboard']);
  expect(await dependents('modules', 'terraform_data.unrelated')).toEqual(['module.late.terraform_data.disk']);
  expect(await dependents('modules', 'terraform_data.dashboard')).toEqual([]);
});

test('a removed block is found through the state, even behind a move', async () => {
  expect(await dependents('replace', 'terraform_data.db')).toContain('terraform_data.old');
  expect(await dependents('move', 'terraform_data.cache')).toEqual(['terraform_data.reader']);
});

test('locals need the source', async () => {
  expect(await dependents('locals', 'terraform_data.zone')).toEqual(['terraform_data.bucket']);
  expect(await dependents('locals', 'terraform_data.zone', '--source', scratch())).toEqual([]);
});

test('the report counts dependents, those outside a targeted plan too', async () => {
  expect((await check([recorded('modules')])).plans[0].changes.flatMap((each) => each.dependents ?? [])).toEqual([
    2, 4,
  ]);
  expect((await check([recorded('targeted')])).plans[0].changes[0].dependents).toBe(1);
});

test('the printed graph leaves out what other edges imply', async () => {
  const dot = (await cli(['graph', recorded('replace'), '--format', 'dot'])).stdout;
  expect(dot).toContain('"terraform_data.dns" -> "terraform_data.app"');
  expect(dot).not.toContain('"terraform_data.dns" -> "terraform_data.db"');
  expect((await cli(['graph', recorded('replace')])).stdout).toMatch(
    /^flowchart RL\n[^]*\["terraform_data.db"\]:::destroyed/,
  );
});

test('a mistyped address is an error, not an empty answer', async () => {
  const run = await cli(['graph', recorded('replace'), '--dependents', 'terraform_data.dbb']);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('Did you mean `terraform_data.db`?') });
});
