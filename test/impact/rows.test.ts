import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { builtInProvider, cataloguedProviders, harmlessProviders } from '../../src/impact/catalog/catalog.js';
import { typesOf } from '../../src/impact/catalog/known-types.js';
import { read, ROOT } from '../support/files.js';
import { change, judge, plan, policyOf } from '../support/plans.js';
import { nested, rowsOf, typesIn } from './rows.js';

const findings = (policy, ...entry) => judge(plan([change(...entry)]), policy).findings;
const rulesFired = (...args) => findings(...args).map(({ rule }) => rule);
const fileOf = (name: string) => parse(read(`policies/providers/${name}.yml`));

test('every file is in the bundle, fits the format, and names only real types of its own provider', () => {
  const files = readdirSync(`${ROOT}/policies/providers`).filter((name) => name.endsWith('.yml'));
  expect(cataloguedProviders().map((name) => `${name}.yml`)).toEqual(files.sort());
  const unlisted = cataloguedProviders().flatMap((name) => {
    const { classes = {}, ticking = {}, ...sections } = builtInProvider(name);
    const types = [
      Object.values(classes),
      Object.keys(ticking),
      Object.values(sections)
        .flat()
        .map(({ type }) => type),
    ];
    return types.flat(2).filter((type) => !type.includes('*') && typesOf(name)?.has(type) === false);
  });
  // These are newer than the list.
  expect([...new Set(unlisted)].sort()).toEqual([
    'aws_mailmanager_archive',
    'aws_pinpointsmsvoicev2_pool',
    'aws_pinpointsmsvoicev2_sender_id',
  ]);
});

test('every guard is read as on, off, turned off and absent', async () => {
  const policy = await policyOf(
    'rules: { always: { check: deletion-protection }, kept: { check: deletion-protection, require: kept } }',
  );
  for (const row of rowsOf('guards')) {
    const { path, on = true, optional } = row;
    const [address, always] = [`${typesIn(row)[0]}.a`, optional ? [] : ['always']];
    const [guarded, open] = [nested(path, on), nested(path, on === true ? false : 'DISABLED')];
    expect(rulesFired(policy, address, 'create', null, guarded), address).toEqual([]);
    expect(rulesFired(policy, address, 'create', null, open), address).toEqual(always);
    expect(rulesFired(policy, address, 'update', guarded, open), address).toEqual(['kept']);
    expect(rulesFired(policy, address, 'create', null, { name: 'a' }), address).toEqual([]);
  }
});

test('every hazard is found when it is turned on, with the safe setting, and not when it is turned off', async () => {
  const policy = await policyOf('rules: { hazards: { check: destroy-hazards } }');
  for (const { type, path, value, below, unset, safe: named } of rowsOf('hazards')) {
    const dangerous = nested(path, unset ? null : below ? below - 1 : value);
    const safe = nested(path, named ?? (typeof value === 'boolean' ? !value : (below ?? 7)));
    expect(findings(policy, `${type}.a`, 'update', safe, dangerous), type).toMatchObject([
      { fix: expect.stringMatching(/` (to `?\w|above \d|a value|out of)/) },
    ]);
    expect(rulesFired(policy, `${type}.a`, 'update', dangerous, safe), type).toEqual([]);
  }
});

test('the loss of every stateful type and kind is found, and only logs do not block', async () => {
  const policy = await policyOf('extends: recommended');
  const plain = cataloguedProviders().map((name) => [fileOf(name).classes ?? {}, (type) => [type, {}]]);
  const wrapped = rowsOf('wrappers').map(({ type, kind, classes }) => [
    classes,
    (held) => [type, nested([kind].flat()[0], held)],
  ]);
  for (const [classes, resourceOf] of [...plain, ...wrapped]) {
    for (const [name, members] of Object.entries(classes)) {
      const changes = members
        .map(resourceOf)
        .map(([type, before], at) => change(`${type}.r${at}`, 'delete', before, null));
      const rule = name === 'logs' ? 'protect-logs' : 'protect-stateful';
      expect(judge(plan(changes), policy).findings.filter((each) => each.rule === rule)).toHaveLength(members.length);
    }
  }
});

test('the table in docs/catalog.md is generated from the catalog', async () => {
  const line = (cells) => `| ${cells.join(' | ')} |\n`;
  const rows = cataloguedProviders().map((name) => {
    const {
      classes = {},
      wrappers = [],
      guards,
      locks,
      hazards,
      harms,
      outages,
      mirrors,
      tags,
      ...rest
    } = fileOf(name);
    const access = ['policies', 'attachments', 'firewalls', 'grants', 'openings'].flatMap(
      (section) => rest[section] ?? [],
    );
    const stateful = [classes, ...wrappers.map((row) => row.classes)].flatMap(Object.values).flat();
    const counts = [stateful, guards, locks, hazards, harms, outages, access, mirrors].map(
      (each) => each?.length || '',
    );
    return line([`[${name}](../policies/providers/${name}.yml)`, ...counts, tags ? 'yes' : '']);
  });
  const head = [
    'Provider',
    'Stateful types and kinds',
    'Guards',
    'Locks',
    'Hazards',
    'Harms',
    'Outages',
    'Access',
    'Mirrors',
    'Tag shapes',
  ];
  const harmless = harmlessProviders().map((name) => `\`${name}\``);
  const section = `## What is covered\n\n${line(head)}${line(head.map(() => '---'))}${rows.join('')}\nKnown to hold no data: ${harmless.join(', ')}.\n\n`;
  await expect(
    read('docs/catalog.md').replace(/## What is covered[^]*(?=## How it is checked)/, () => section),
  ).toMatchFileSnapshot('../../docs/catalog.md');
});
