import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { diffLines } from '../../../src/report/render/diff-lines.js';
import { FORMATS } from '../../../src/report/render/formats.js';
import { read, recorded } from '../../support/files.js';
import { change, judge, KEEP_ALL, plan, policyOf } from '../../support/plans.js';
import { holds } from '../../support/property.js';

const keepAll = await policyOf(KEEP_ALL);
const changeOf = (before, after, more = {}) =>
  judge(plan([change('a_b.c', 'update', before, after, more)]), keepAll).plans[0].changes[0];
const diff = (...sides) => diffLines(changeOf(...sides));

test.each([
  [
    'helm-values',
    ['! values[0].controller.replicaCount: 4 → 1', '! values[0].controller.service.internal: true → false'],
  ],
  [
    'long-line',
    [
      '-   docker run --detach …istry.example.test/storefront:1.4.2',
      '+   docker run --detach …istry.example.test/storefront:2.0.0',
    ],
  ],
  ['swapped-roles', ['role/contractors"].groups[0]: "system:masters"', 'role/platform"].groups[0]: "viewers"']],
  [
    'reordered',
    ['new order […, "/admin/*", "/*"] → […, "/*", "/admin/*"]', '    rm -rf /srv/data\n+   backup /srv/data'],
  ],
  [
    'added-rule',
    ['+ security_rule["postgres"]:\n+   name: "postgres"', '+   source_address_prefix: "*"', '"dynamodb:DeleteTable"]'],
  ],
  [
    'edited-rule',
    ['- rule["ssh"]:', '+ rule["dns"]:', 'destination_ports: ["80"]', '+ rule["web"].source_addresses[0]: "0.0.0.0/0"'],
  ],
  [
    'container-definitions',
    ['because `container_definitions` changes.', '["api"].environment["LOG_LEVEL"].value: "info" → "debug"'],
  ],
  ['long-edit', ['-   <route id="31" to="old" />\n+   <route id="0" to="new" />', '+   <route id="31" to="new" />']],
  ['base64-script', ['decoded from Base64', '+   mkfs.xfs -f /dev/xvdb']],
  ['creates', ['<details><summary><b>2 to create', '+ role_definition_name: "Owner"', '+   Action: "*"']],
])('the comment on the case %s', (name, parts) => {
  const markdown = FORMATS.markdown(judge(read(`test/cases/diff/${name}.json`), keepAll));
  for (const part of parts) expect(markdown).toContain(part);
});

test('of a real plan: long integers, JSON by structure, lists by content, text by line', () => {
  expect(diffLines(judge(read(recorded('replace')), keepAll).plans[0].changes.at(-2))).toEqual([
    '! input.big: "9007199254740992" → "9007199254740993"',
    '+ input.policy.Statement["Read"].Action[1]: "s3:Put"',
    '! input.script:',
    '    one',
    '-   two',
    '+   2',
    '    three',
    '! input.size: 1 → 2',
    '- input.zones[1]: "b"',
    '+ input.zones[2]: "d"',
    '# known after apply: output',
  ]);
});

describe('noise stays quiet', () => {
  test('a tag edit is shown once, and emptied values not at all', () => {
    const lines = diff(
      { tags: { a: '1' }, tags_all: { a: '1' }, x: null },
      { tags: { a: '2' }, tags_all: { a: '2', b: '3' }, x: [] },
    );
    expect(lines).toEqual(['! tags.a: "1" → "2"', '+ tags_all.b: "3"']);
  });

  test('an element of a set that moves because it is edited', () => {
    const [a, b] = [
      { name: 'a', port: 1 },
      { name: 'b', port: 2 },
    ];
    expect(diff({ x: [a, b] }, { x: [b, { ...a, port: 3 }] })).toEqual(['! x["a"].port: 1 → 3']);
  });

  test('the order of a policy’s actions, beside a real edit', () => {
    const policy = (Effect: string, ...Action: string[]) => ({ x: JSON.stringify({ Action, Effect }) });
    expect(diff(policy('Deny', 'a', 'b'), policy('Allow', 'b', 'a'))).toEqual(['! x.Effect: "Deny" → "Allow"']);
  });
});

test.each([
  ['a new order', [1, 2], [2, 1], '! x: new order [1, 2] → [2, 1]'],
  ['a new layout', '{"a": 1}', '{ "a": 1 }', '! x: only its layout, order or encoding changes'],
  ['a comment in YAML', 'a: 1\nb: 2 # old\n', 'a: 3\nb: 2 # new\n', '+   b: 2 # new'],
  ['an empty mapping in YAML', 'a: 1\nb: 2\n', 'a: 3\nb: 2\nemptyDir: {}\n', '+ x.emptyDir: {}'],
  ['a version in YAML', 'a: 1\ntag: 1.1\n', 'a: 2\ntag: 1.10\n', '+   tag: 1.10'],
  ['quotes that decide a type', 'a: 1\nb: "on"\n', 'a: 2\nb: on\n', '+   b: on'],
  ['an empty selector in JSON', '{"from":[{"a":1}]}', '{"from":[{"a":1,"all":{}}]}', '+ x.from[0].all: {}'],
  ['an empty selector in a manifest', { spec: { a: 1 } }, { spec: { a: 1, all: {} } }, '+ x.spec.all: {}'],
  [
    'a file that is edited and moved',
    ['a: 1\n', 'a: 2\nb: 1\n'],
    ['a: 2\nb: 2\n', 'a: 1\n'],
    expect.stringContaining('new order'),
  ],
  [
    'a new order in YAML',
    'ingress: [a, b]\nv: 1\n',
    'ingress: [b, a]\nv: 2\n',
    '! x.ingress: new order ["a", "b"] → ["b", "a"]',
  ],
  ['a space at a line’s end', 'one \\\ntwo', 'one \\ \ntwo', '+   one \\·'],
  [
    'a secret in a script',
    '#!/bin/sh\nPASSWORD=first-one\n',
    '#!/bin/sh\nPASSWORD=other-one\n',
    '+   PASSWORD=(sensitive)',
  ],
  [
    'a long value’s middle',
    `${'a'.repeat(500)}old${'b'.repeat(500)}`,
    `${'a'.repeat(500)}new${'b'.repeat(500)}`,
    expect.stringMatching(/^.{0,70}old.{0,100}new.{0,40}$/),
  ],
])('%s is shown', (_, before, after, line) => {
  expect(diff({ x: before }, { x: after })).toContainEqual(line);
});

test('what forces a replacement is never noise', () => {
  expect(diff({ x: { a: 1, b: null } }, { x: { a: 1, b: '' } }, { replace_paths: [['x']] })).toEqual([
    '! x: a null turns into an empty value, or back  # forces replacement',
  ]);
});

test('past the report’s limit, lines are counted', () => {
  const text = (word: string) => Array.from({ length: 20_000 }, (_, at) => `${word} ${at}`).join('\n');
  expect(changeOf({ x: text('old') }, { x: text('new') })).toMatchObject({
    diff: { length: 10_000 },
    diffOmitted: 30_000,
  });
});

test('every leaf that differs is in the diff, and no line has two equal sides', () => {
  // Each leaf gets a word of its own, so finding the word is finding the leaf.
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.constantFrom('keep', 'keep', 'edit', 'add', 'remove'),
      fc.record({
        shape: fc.constantFrom('list', 'map', 'named', 'json', 'yaml', 'base64', 'text'),
        parts: fc.array(tie('tree'), { minLength: 1, maxLength: 4 }),
      }),
    ),
  }));
  const asText = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
  const asMap = (parts) => Object.fromEntries(parts.map((part, at) => [`k${at}`, part]));
  const present = (parts) => parts.filter((part) => part !== undefined);
  const SHAPES = {
    list: present,
    map: asMap,
    named: (parts) => parts.flatMap((value, at) => (value === undefined ? [] : { name: `n${at}`, value })),
    json: (parts) => JSON.stringify({ fixed: 1, ...asMap(parts) }),
    yaml: (parts) => stringify({ fixed: 1, also: 2, ...asMap(parts) }, { lineWidth: 0 }),
    base64: (parts) => Buffer.from(`a script\n${present(parts).map(asText).join('\n')}`).toString('base64'),
    text: (parts) => `a script\n${present(parts).map(asText).join('\n')}`,
  };
  holds(500, tree, (root) => {
    const differing: string[] = [];
    let leaves = 0;
    const build = (node, isInText: boolean) => {
      if (typeof node === 'string') {
        const id = leaves++;
        const sides = {
          keep: [`same-${id}.`, `same-${id}.`],
          edit: [`old-${id}.`, `new-${id}.`],
          add: [undefined, `new-${id}.`],
          remove: [`old-${id}.`, undefined],
        }[node];
        if (node !== 'keep') differing.push(...present(sides));
        return sides;
      }
      // Base64 in the middle of a text is shown as it is written.
      const shape = isInText && node.shape === 'base64' ? 'text' : node.shape;
      const parts = node.parts.map((part) => build(part, isInText || ['text', 'base64', 'yaml'].includes(shape)));
      return [0, 1].map((side) => SHAPES[shape](parts.map((sides) => sides[side])));
    };
    const [before, after] = build(root, false);
    const described = changeOf({ x: before }, { x: after });
    const shown = described?.diff.flatMap((line) => [line.before, line.after]).join('\n');
    for (const word of differing) expect(shown).toContain(word);
    for (const line of described?.diff ?? []) if (line.only !== 'layout') expect(line.before).not.toBe(line.after);
  });
});
