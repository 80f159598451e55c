import { describe, expect, test } from 'vitest';
import { FORMATS } from '../src/render/formats.js';
import { renderMarkdown, SUMMARY } from '../src/render/markdown/markdown.js';
import { diffLines } from '../src/render/wording.js';
import { check, cli } from './support/cli.js';
import { EXAMPLE, recorded, scratch } from './support/files.js';
import { change, judge, KEEP_ALL, plan, policyOf } from './support/plans.js';

const [keepAll, recommended] = await Promise.all([policyOf(KEEP_ALL), policyOf('extends: recommended')]);
const many = (length: number, make) => Array.from({ length }, (_, at) => make(at));

test.each([
  ['blocked.md', [EXAMPLE, '--format', 'markdown']],
  ['blocked.txt', [EXAMPLE]],
  ['blocked.junit.xml', [EXAMPLE, '--format', 'junit']],
  ['move.md', [recorded('move'), '--format', 'markdown']],
])('golden %s', async (name, args) => {
  await expect(cli(['check', ...args]).stdout).toMatchFileSnapshot(`golden/${name}`);
});

describe('diffs', () => {
  const diff = (before, after, more = {}) =>
    diffLines(judge(plan([change('a_b.c', 'update', before, after, more)]), keepAll).plans[0].changes[0]);

  test('of a real plan: long integers, JSON by structure, lists by content, text by line', () => {
    expect(diffLines(check([recorded('replace')]).plans[0].changes.at(-2)).slice(0, -1)).toEqual([
      '! input.big: "9007199254740992" → "9007199254740993"',
      '+ input.policy.Statement[1].Action[1]: "s3:Put"',
      '- input.script: two',
      '+ input.script: 2',
      '! input.size: 1 → 2',
      '- input.zones[1]: "b"',
      '+ input.zones[2]: "d"',
    ]);
  });

  test('a tag edit is shown once, and emptied values not at all', () => {
    expect(
      diff(
        { tags: { a: '1' }, tags_all: { a: '1' }, x: null },
        { tags: { a: '2' }, tags_all: { a: '2', b: '3' }, x: [] },
      ),
    ).toEqual(['! tags.a: "1" → "2"', '+ tags_all.b: "3"']);
  });

  test('a new order is a change', () => {
    expect(diff({ x: [1, 2] }, { x: [2, 1] })).toEqual(['! x: [1, 2] → [2, 1]']);
  });

  test('a long value is cut around its difference', () => {
    const [line] = diff(
      { x: `${'a'.repeat(500)}old${'b'.repeat(500)}` },
      { x: `${'a'.repeat(500)}new${'b'.repeat(500)}` },
    );
    expect(line).toMatch(/^! x: …a{20}oldb+… → …a{20}newb+…$/);
  });
});

describe('a moved block is suggested', () => {
  const renames = (...entries) =>
    judge(plan(entries), keepAll).plans[0].changes.flatMap(({ renamedTo }) => renamedTo ?? []);
  const gone = (name: string, values) => change(`a_b.${name}`, 'delete', { id: name, ...values }, null);
  const made = (name: string, values) => change(`a_b.${name}`, 'create', null, values, { after_unknown: { id: true } });

  test('where one delete fits one create, and the fix points to it', () => {
    const entries = [
      gone('a', { name: 'x', tags: { Name: 'a' } }),
      gone('b', { name: 'y' }),
      made('c', { name: 'y' }),
      made('d', { name: 'x', tags: { Name: 'd' } }),
    ];
    expect(renames(...entries)).toEqual(['a_b.d', 'a_b.c']);
    expect(judge(plan(entries), keepAll).findings[0].fix).toContain('renamed to `a_b.d`');
  });

  test('not where the match is unclear', () => {
    expect(renames(gone('a', { name: 'x', size: 1 }), made('b', { name: 'x', size: 2 }))).toEqual([]);
    expect(renames(gone('a', { name: 'x' }), made('b', { name: 'x' }), made('c', { name: 'x' }))).toEqual([]);
    expect(renames(gone('a', { name: 'x' }), gone('b', { name: 'x' }), made('c', { name: 'x' }))).toEqual([]);
    expect(renames(gone('a', { on: true }), made('b', { on: true }))).toEqual([]);
  });
});

describe('large plans', () => {
  test('instances with the same change fold into one row, and the odd one stays apart', () => {
    const entries = many(300, (at) =>
      change(
        `a_b.c[${at}]`,
        'delete,create',
        { id: `i${at}`, size: 1 },
        { size: at === 77 ? 3 : 2 },
        { after_unknown: { id: true } },
      ),
    );
    const markdown = FORMATS.markdown(judge(plan(entries), keepAll));
    expect(markdown.match(/\*\*Replace\*\* .*?(?=<br>)/g)).toEqual([
      '**Replace** `a_b.c[*]` ×299',
      '**Replace** `a_b.c[77]`',
    ]);
  });

  test('the comment keeps the delete at the end, and says what it left out', () => {
    const entries = [
      ...many(5000, (at) => change(`a_b.r${at}`, 'update', { x: 1 }, { x: at + 2 })),
      change('aws_s3_bucket.z', 'delete', {}, null),
    ];
    const markdown = FORMATS.markdown(judge(plan(entries), recommended));
    expect(markdown).toMatch(
      /Left out: 5,000 to update\. See the JSON report[^]*protect-stateful[^]*\*\*Destroy\*\* `aws_s3_bucket\.z`/,
    );
  });

  test('thousands of violations leave room for the approval line and the deletes', () => {
    const report = judge(plan(many(8000, (at) => change(`a_b.名前${at}`, 'delete', {}, null))), keepAll);
    expect(FORMATS.markdown(report)).toMatch(
      /Left out: [\d,]+ violations, [\d,]+ deletes[^]*### Violations[^]*### What is destroyed[^]*\/approve /,
    );
    expect(Buffer.byteLength(renderMarkdown(report, SUMMARY))).toBeLessThan(2 ** 20);
  });
});

test('SARIF has what GitHub requires, and a result for a removed block', () => {
  const policy = `${scratch({ 'p.yml': KEEP_ALL })}/p.yml`;
  const { version, $schema, runs } = JSON.parse(
    cli(['check', recorded('replace'), '--policy', policy, '--format', 'sarif']).stdout,
  );
  const text = { text: expect.stringMatching(/./) };
  expect([version, $schema]).toEqual(['2.1.0', expect.stringContaining('sarif')]);
  expect(runs[0].tool.driver.rules).toEqual([
    { id: 'keep', shortDescription: text, fullDescription: text, help: text },
  ]);
  const region = { startLine: expect.any(Number), startColumn: 1, endLine: expect.any(Number), endColumn: 2 };
  const result = {
    ruleId: 'keep',
    level: 'error',
    message: text,
    locations: [{ physicalLocation: { artifactLocation: { uri: 'test/recorded/replace/main.tf' }, region } }],
    partialFingerprints: { primaryLocationLineHash: expect.stringMatching(/^\w{32}$/) },
  };
  expect(runs[0].results).toMatchObject(many(5, () => result));
});
