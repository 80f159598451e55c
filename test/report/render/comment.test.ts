import { describe, expect, test } from 'vitest';
import { FORMATS } from '../../../src/report/render/formats.js';
import { renderMarkdown, SUMMARY } from '../../../src/report/render/markdown/markdown.js';
import { check, cli } from '../../support/cli.js';
import { EXAMPLE, read, recorded, scratch } from '../../support/files.js';
import { change, judge, KEEP_ALL, plan, policyOf } from '../../support/plans.js';

const [keepAll, recommended] = await Promise.all([policyOf(KEEP_ALL), policyOf('extends: recommended')]);
const many = (length: number, make) => Array.from({ length }, (_, at) => make(at));

test.each([
  ['blocked.md', [EXAMPLE, '--format', 'markdown']],
  ['blocked.txt', [EXAMPLE]],
  ['blocked.junit.xml', [EXAMPLE, '--format', 'junit']],
  ['cascade.md', ['examples/cascade/plan.json', '--format', 'markdown']],
  ['move.md', [recorded('move'), '--format', 'markdown']],
])('golden %s', async (name, args) => {
  await expect((await cli(['check', ...args])).stdout).toMatchFileSnapshot(`golden/${name}`);
});

test('the cause of a blocked replacement is in the summary, the finding and the diff, and nowhere else', async () => {
  expect((await cli(['check', EXAMPLE, '--format', 'markdown'])).stdout.match(/.*storage_encrypted.*/g)).toEqual([
    expect.stringMatching(/^> - ❌ Database/),
    expect.stringContaining('What to do'),
    expect.stringContaining('protect-stateful'),
    '! storage_encrypted: false → true  # forces replacement',
  ]);
});

test('findings that differ only in address are one entry that names them all', () => {
  const markdown = FORMATS.markdown(judge(read('test/cases/diff/one-cause-many-warnings.json'), recommended));
  const [warnings] = /### Warnings[^]*?(?=###)/.exec(markdown);
  expect([warnings.match(/deleted outside/g).length, warnings.match(/aws_iam_role/g).length]).toEqual([1, 12]);
});

test('the page comes from the report alone, so `merge` writes the same', async () => {
  const cwd = scratch({ 'report.json': await check([recorded('cascade')]) });
  expect((await cli(['merge', 'report.json', '--format', 'html'], { cwd })).stdout).toBe(
    (await cli(['check', recorded('cascade'), '--format', 'html'])).stdout,
  );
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
      '**Replace** `a_b.c[77]` · id `i77`',
    ]);
  });

  test('the comment keeps the delete at the end, and says what it left out', () => {
    const entries = [
      ...many(5000, (at) => change(`a_b.r${at}`, 'update', { x: 1 }, { x: at + 2 })),
      change('aws_s3_bucket.z', 'delete', {}, null),
    ];
    const markdown = FORMATS.markdown(judge(plan(entries), recommended));
    expect(markdown).toMatch(
      /Left out: [\d,]+ to update.*\. See the JSON report[^]*protect-stateful[^]*\*\*Destroy\*\* `aws_s3_bucket\.z`/,
    );
  });

  test('a huge diff is cut and counted, and neither it nor the creates push a small one out', () => {
    const text = (word: string) => many(4000, (at) => `${word} line ${at}`).join('\n');
    const entries = [
      ...many(2000, (at) => change(`a_b.new${at}`, 'create', null, { x: at })),
      change('a_b.huge', 'update', { x: text('old') }, { x: text('new') }),
      change('a_b.small', 'update', { x: 1 }, { x: 2 }),
    ];
    const markdown = FORMATS.markdown(judge(plan(entries), keepAll));
    expect(markdown).toMatch(
      /Left out: [\d,]+ to create.*--format html[^]*old line 2000[^]*# [\d,]+ more lines left out[^]*! x: 1 → 2/,
    );
    expect(markdown.length).toBeGreaterThan(60_000);
  });

  test('thousands of violations leave room for the approval line and the deletes', () => {
    const report = judge(plan(many(8000, (at) => change(`a_b.名前${at}`, 'delete', {}, null))), keepAll);
    expect(FORMATS.markdown(report)).toMatch(
      /Left out: [\d,]+ deletes[^]*### Violations[^]*### What is destroyed[^]*\/approve /,
    );
    expect(Buffer.byteLength(renderMarkdown(report, SUMMARY))).toBeLessThan(2 ** 20);
  });
});

test('SARIF has what GitHub requires, and a result for a removed block', async () => {
  const policy = `${scratch({ 'p.yml': KEEP_ALL })}/p.yml`;
  const { version, $schema, runs } = JSON.parse(
    (await cli(['check', recorded('replace'), '--policy', policy, '--format', 'sarif'])).stdout,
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
