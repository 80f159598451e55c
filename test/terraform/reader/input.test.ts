import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { bundledCli, check, cli } from '../../support/cli.js';
import { read, recorded, scratch } from '../../support/files.js';
import { change, judge, KEEP_ALL, plan, policyOf } from '../../support/plans.js';

const keepAll = await policyOf(KEEP_ALL);
const clean = read(recorded('replace')).trim().replaceAll('sqs:Send', 'sqs:Sënd');
const pretty = clean.replace(/"(?:[^"\\]|\\.)*"|[{[,:]/g, (token) =>
  token.length > 1 ? token : token === ':' ? ': ' : `${token}\n  `,
);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

const ENCODINGS = {
  'a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a BOM': utf16,
  CRLF: (text) => Buffer.from(`${text}\n`.replaceAll('\n', '\r\n')),
};

describe('these give the clean result', () => {
  test.each([
    ...Object.entries(ENCODINGS).map(([name, encode]) => [name, encode(pretty)]),
    [
      'the setup-terraform wrapper',
      `[command]/bin/terraform-bin show -json tfplan\n${clean}\n::debug::Terraform exited with code 0.\n::debug::stdout: ${clean}%0A\n::set-output name=stdout::${clean}\n`,
    ],
    [
      'Terragrunt’s log',
      `12:00:00.000 INFO   Downloading {modules}\n\x1b[0;90m12:00:01.000\x1b[0m STDOUT [db] terraform: ${clean}\n`,
    ],
    [
      'its older logs',
      `time=2024-01-01T00:00:00Z level=info msg=Running\n[terragrunt] 2020/01/01 Reading\nINFO[0000] Go\n[/envs/db] ${clean}`,
    ],
    ['its JSON log', `{"level":"info","msg":"Running"}\n${clean}`],
  ])('%s', (_, content) => {
    expect(judge(content, keepAll)).toEqual(judge(clean, keepAll));
  });

  const legacyComment = ['a comment in a legacy code page', (text) => Buffer.from(text, 'latin1')];
  test.each([...Object.entries(ENCODINGS), legacyComment])('a policy with %s', async (_, encode) => {
    const cwd = scratch({ 'plan.json': clean, 'policy.yml': encode('# Grüße\nrules:\n  keep:\n    check: protect\n') });
    expect((await check(['plan.json', '--policy', 'policy.yml'], { cwd })).findings).toHaveLength(5);
  });

  test('standard input, Windows paths, spaces and brackets', async () => {
    const cwd = scratch({ 'my envs/[prod] (eu)/plan.json': clean });
    const { digest } = (await check(['-'], { input: clean })).plans[0];
    for (const path of ['my envs\\[prod] (eu)\\plan.json', './my envs/*/plan.json', join(cwd, '**/plan.json')]) {
      expect((await check([path], { cwd })).plans).toMatchObject([{ name: 'my envs/[prod] (eu)/plan.json', digest }]);
    }
  });

  test('several plans in one file stay apart', async () => {
    const cwd = scratch({ 'all.json': `${clean}\n${clean}${pretty}` });
    expect((await check(['all.json', '--id', 'x'], { cwd })).plans.map(({ name }) => name)).toEqual([
      'x:all.json#1',
      'x:all.json#2',
      'x:all.json#3',
    ]);
  });
});

describe('these are exit 2, with the cause and without a quotation', () => {
  const secret = 'hunter2-hunter2';
  test.each([
    [Buffer.from(`PK\x03\x04${secret}`), /binary plan.*show -json/],
    [gzipSync(clean), /gzip/],
    [{ format_version: '1.0', values: { secret } }, /is state.*plan -out/],
    [utf16('\ufeff{"format_version":"1.0"}'), /is state/],
    [{ version: 4, serial: 1, lineage: secret }, /raw state/],
    [`{"@level":"info","@message":"${secret}"}\n{"@level":"info"}`, /log stream/],
    [`Terraform will perform the following actions:\n${secret}`, /human-readable/],
    [{ encrypted_data: secret, encryption_version: 'v0' }, /encrypted/],
    [{ plan_format_version: '1.1', resource_changes: [] }, /redacted/],
    ['', /is empty/],
    ['{}', /empty JSON object/],
    [`[${clean}]`, /JSON list/],
    [clean.slice(0, -1), /cut off/],
    [`${clean}\n${clean.slice(0, 500)}`, /cut off/],
    [`${clean.slice(0, 500)}\n${clean}`, /cut off/],
    [`${clean}\n${secret}`, /line 2 is neither/],
    [`${clean}\n::error::${secret}`, /an error from Terraform/],
    [`12:00:00.000 ERROR  ${secret}\n${clean}`, /an error from Terraform/],
    [clean.replace('"planned_values":{', `"planned_values":{${secret}`), /not valid JSON/],
    [clean.replace('"1.2"', '"2.0"'), /version 2\.0/],
    [Buffer.from(clean, 'latin1'), /not UTF-8/],
    [plan({ secret }), /`resource_changes` has the wrong type/],
    [plan([{ address: 'a_b.c', change: { secret } }]), /resource_changes\[0\]/],
    [{ ...JSON.parse(read(recorded('create'))), resource_changes: undefined }, /filtered/],
  ])('case %#', async (content, cause) => {
    const { status, stdout, stderr } = await cli(['check', 'plan.json'], { cwd: scratch({ 'plan.json': content }) });
    expect(stderr).toMatch(cause);
    expect(stderr).toMatch(/^plan-gate: plan\.json.*\n$/);
    expect([status, stdout, stderr.includes('hunter')]).toEqual([2, '', false]);
  });

  test.each([
    ['nothing.json', /does not exist/],
    ['envs/*/plan.json', /matches no file/],
  ])('%s, even beside a good plan', async (path, cause) => {
    expect(await cli(['check', recorded('create'), path])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(cause),
    });
  });
});

describe('limits, under a memory cap', () => {
  const capped = (cwd: string, ...args: string[]) =>
    bundledCli(['check', 'plan.json', ...args], { cwd, node: ['--max-old-space-size=64'] });
  const nestedPlan = (levels: number) =>
    JSON.stringify(plan([change('a_b.c', 'update', {}, { x: 'HERE' })])).replace(
      '"HERE"',
      '['.repeat(levels) + '1' + ']'.repeat(levels),
    );

  test('size', () => {
    const cwd = scratch({ 'plan.json': '' });
    truncateSync(join(cwd, 'plan.json'), 2 ** 31 + 1);
    expect(capped(cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining('2 GiB') });
    const wide = scratch({ 'plan.json': utf16('\ufeff{') });
    truncateSync(join(wide, 'plan.json'), 500 * 2 ** 20 + 2);
    expect(capped(wide)).toMatchObject({ status: 2, stderr: expect.stringContaining('500 MiB') });
  });

  test('nesting', () => {
    expect(capped(scratch({ 'plan.json': nestedPlan(200) })).status).toBe(0);
    for (const levels of [201, 5e6]) {
      expect(capped(scratch({ 'plan.json': nestedPlan(levels) }))).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('200 levels'),
      });
    }
  });

  test.each([
    ['many objects', () => nestedPlan(1).replace('[1]', `[${'{},'.repeat(3e6)}1]`)],
    ['one huge list', () => nestedPlan(1).replace('[1]', `[${'0,'.repeat(2e6)}1]`)],
    ['many changes', () => plan(Array.from({ length: 40_000 }, (_, at) => change(`a_b.r${at}`, 'delete', {}, null)))],
  ])('heap: %s', (_, content) => {
    expect(capped(scratch({ 'plan.json': content() }))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--max-old-space-size'),
    });
  });

  const bomb = (use: (anchor: string) => string) =>
    Array.from({ length: 30 }, (_, at) => `k${at}: &a${at} ${at === 0 ? '{ x: 1 }' : use(`*a${at - 1}`)}`).join('\n');
  test.each([
    [`#${'x'.repeat(2 ** 20)}`, '1 MiB'],
    [bomb((alias) => `[${alias}, ${alias}]`), 'expands past the limit'],
    [bomb((alias) => `{ <<: [${alias}, ${alias}] }`), 'expands past the limit'],
    ['rules: &a { x: *a }', 'no finished anchor'],
    ['['.repeat(10_000) + ']'.repeat(10_000), '64 levels'],
    ['extends: other.yml', 'makes a cycle'],
  ])('policy %#', (policy, cause) => {
    const cwd = scratch({ 'plan.json': clean, 'policy.yml': policy, 'other.yml': 'extends: ./policy.yml' });
    expect(capped(cwd, '--policy', 'policy.yml')).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });
});

test('__proto__ and constructor are ordinary tags, attributes and rule ids', async () => {
  const policy = await policyOf('rules: { __proto__: { check: tags, tags: { __proto__: true, constructor: true } } }');
  const tagged = (tags: string) =>
    JSON.stringify(plan([change('aws_vpc.a', 'update', {}, 'HERE')])).replace(
      '"HERE"',
      `{"__proto__":1,"tags":${tags}}`,
    );
  expect(judge(tagged('{}'), policy).findings).toMatchObject([
    { rule: '__proto__', message: 'Missing the tags `__proto__` and `constructor`.' },
  ]);
  const { findings, plans } = judge(tagged('{"__proto__":"a","constructor":"b"}'), policy);
  expect([findings, Object.keys(plans[0].changes[0].planned)]).toEqual([
    [],
    ['__proto__', 'tags.__proto__', 'tags.constructor'],
  ]);
});
