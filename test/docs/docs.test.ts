import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { HELP, helpFor } from '../../src/cli/commands/help.js';
import { readInputs } from '../../src/github/runner/inputs.js';
import { CLASSES } from '../../src/impact/catalog/format.js';
import { CHECKS } from '../../src/rules/checks/registry.js';
import { packDocument, PACKS } from '../../src/rules/policy/extends.js';
import { packPolicy } from '../../src/rules/policy/policy.js';
import { commonKeys } from '../../src/rules/policy/rule.js';
import { cli } from '../support/cli.js';
import { EXAMPLE, read, ROOT, scratch } from '../support/files.js';
import { GitHub } from '../support/github/github.js';
import { runAction } from '../support/github/runner.js';

const filesIn = (folder: string) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
const pages = ['README.md', ...filesIn('docs').filter((name) => name.endsWith('.md'))];
const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/```yaml\n([^]*?)```/g)].map(([, text]) => ({ page, text, data: parse(text) })),
);
const action = parse(read('action.yml'));
const table = (head: string[], rows: string[][]) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');

describe('policies', () => {
  const fitsSchema = new Ajv({ strict: false, validateFormats: false }).compile(
    JSON.parse(read('policies/policy.schema.json')),
  );

  test.each(examples.filter(({ data }) => data.rules))(
    'an example in $page runs, and fits the published schema',
    async ({ text, data }) => {
      const { status, stderr } = await cli(['check', EXAMPLE], { cwd: scratch({ '.github/plan-gate.yml': text }) });
      expect([status === 2, stderr, fitsSchema(data)]).toEqual([false, '', true]);
    },
  );

  test.each(examples.filter(({ data }) => data.tests))('the policy test in $page passes', async ({ text }) => {
    expect((await cli(['test'], { cwd: scratch({ '.github/a.test.yml': text }) })).status).toBe(0);
  });

  test('the schema takes the packs, and refuses a misspelt key', () => {
    expect(PACKS.map((name) => fitsSchema(packDocument(name).data))).not.toContain(false);
    expect(fitsSchema({ rules: { a: { check: 'protect', match: { typ: 'a' } } } })).toBe(false);
  });
});

describe('console examples', () => {
  const lastYamlIn = (text: string) => [...text.matchAll(/```yaml\n([^]*?)```/g)].at(-1)?.[1] ?? '';
  const shown = pages.flatMap((page) => {
    const text = read(page);
    return [...text.matchAll(/```console\n\$ plan-gate (.*)\n([^]*?)```/g)].map(({ 1: command, 2: output, index }) => ({
      page,
      command,
      output,
      policy: lastYamlIn(text.slice(0, index)),
    }));
  });

  test.each(shown.filter(({ command }) => / (examples|test)\/|^--help/.test(command)))(
    '$page shows what `$command` prints',
    async ({ command, output, policy }) => {
      const policyFile = join(scratch({ 'policy.yml': policy }), 'policy.yml');
      let rest = (await cli(command.split(' ').map((word) => (word === 'policy.yml' ? policyFile : word)))).stdout;
      for (const piece of output.split(/^…\n/m)) {
        expect(rest).toContain(piece);
        rest = rest.slice(rest.indexOf(piece) + piece.length);
      }
    },
  );
});

test('docs/rules.md is generated from the packs', async () => {
  let page =
    '# Rules\n\nThe built-in packs, for `extends`. They are written in the same language as your policy, and this page is generated from them.\nEvery error can be [approved](approvals.md). To change a rule, [override it](policy.md#inheritance) by its id.\n';
  for (const name of [
    'recommended',
    ...PACKS.filter((each) => each !== 'recommended').sort((left) => -Number(left === 'production')),
  ]) {
    const intro = read(`policies/${name}.yml`)
      .match(/^# .*/gm)
      .map((line) => line.slice(2))
      .join('\n');
    const own = (await packPolicy(name)).rules.filter(({ id }) => id in packDocument(name).data.rules);
    const rows = own.map(({ id, severity, checkName, description }) => [
      `\`${id}\``,
      severity,
      `[${checkName}](checks.md#${checkName})`,
      description,
    ]);
    page += `\n## ${name}\n\n${intro} ([Source](../policies/${name}.yml))\n\n${table(['Rule', 'Severity', 'Check', 'Holds when'], rows)}`;
  }
  await expect(page).toMatchFileSnapshot('../../docs/rules.md');
});

test('the tables in docs/action.md are generated from action.yml', async () => {
  const inputs = Object.entries(action.inputs).map(([name, input]) => [
    `\`${name}\``,
    input.default ? `\`${input.default}\`` : '',
    input.description,
  ]);
  const outputs = Object.entries(action.outputs).map(([name, { description }]) => [`\`${name}\``, description]);
  const tables = `## Inputs\n\n${table(['Input', 'Default', 'Meaning'], inputs)}\n## Outputs\n\n${table(['Output', 'Meaning'], outputs)}\n`;
  await expect(read('docs/action.md').replace(/## Inputs[^]*(?=## Permissions)/, () => tables)).toMatchFileSnapshot(
    '../../docs/action.md',
  );
});

test('the code has the inputs, defaults and outputs of action.yml', async () => {
  const unset = readInputs().inputs;
  for (const [name, input] of Object.entries(action.inputs)) {
    const hasPlainDefault = input.default && !input.default.includes('${{');
    expect(unset[name] === undefined ? undefined : String(unset[name]), name).toBe(
      hasPlainDefault ? input.default : undefined,
    );
    vi.stubEnv(
      `INPUT_${name.toUpperCase()}`,
      hasPlainDefault ? input.default : ({ roots: 'all', store: 'part', 'in-order': '[]' }[name] ?? '1'),
    );
  }
  expect(Object.keys(readInputs().inputs).sort()).toEqual(Object.keys(action.inputs).sort());
  vi.unstubAllEnvs();
  const github = await GitHub.start();
  const steps = [await runAction(github, {}), await runAction(github, {}, { inputs: { plan: '', roots: 'all' } })];
  expect(steps.flatMap(({ outputs }) => Object.keys(outputs))).toEqual(Object.keys(action.outputs));
});

test('every check, option, rule key, class and flag is documented', () => {
  const sections = new Map(
    read('docs/checks.md')
      .split('\n## ')
      .slice(1)
      .map((text) => [text.split('\n')[0], text]),
  );
  expect([...sections.keys()]).toEqual([...CHECKS.keys()]);
  for (const [name, check] of CHECKS)
    for (const option of Object.keys(check.options())) expect(sections.get(name)).toContain(`\`${option}`);
  for (const word of [...Object.keys(commonKeys), ...CLASSES]) expect(read('docs/policy.md')).toContain(`\`${word}\``);
  const help = HELP.match(/(?<=^ {2}plan-gate )\w+/gm)
    .map(helpFor)
    .join('');
  for (const flag of help.match(/(?<!, )--[a-z-]+/g)) expect(read('docs/cli.md')).toContain(`\`${flag}\``);
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  for (const [, path, anchor] of read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
    const target = path ? join(ROOT, dirname(page), path) : page;
    expect(existsSync(target), path).toBe(true);
    const headings =
      anchor &&
      read(target)
        .match(/^#+ .*/gm)
        .map((line) =>
          line
            .toLowerCase()
            .replace(/^#+ |[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
    if (anchor) expect(headings).toContain(anchor);
  }
});
