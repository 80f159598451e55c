import fc from 'fast-check';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { expect, test } from 'vitest';
import { GateError } from '../../src/base/errors.js';
import { factsOf } from '../../src/gate/facts.js';
import { dependentsOf } from '../../src/terraform/graph/dependents.js';
import { formatAddress, formatKey, parseAddress } from '../../src/terraform/plan/address.js';
import { FORMATS } from '../../src/report/render/formats.js';
import { code, inCell, prose } from '../../src/report/render/markdown/gfm.js';
import { COMMENT, renderMarkdown } from '../../src/report/render/markdown/markdown.js';
import { read, recorded } from '../support/files.js';
import { change, judge, KEEP_ALL, NO_SOURCE, plan, plansIn, policyOf } from '../support/plans.js';
import { holds } from '../support/property.js';

const [keepAll, everyPack] = await Promise.all([
  policyOf(KEEP_ALL),
  policyOf('extends: [production, exposure, state-backend]'),
]);
const quoting = await policyOf(
  'rules: { keep: { check: protect }, quote: { check: attributes, require: { "tags[*]": never } } }',
);
const plans = ['replace', 'modules', 'move', 'secrets', 'unchanged'].map((name) => read(recorded(name)).trim());

function verdictOf(content) {
  try {
    const report = judge(content, everyPack);
    for (const render of Object.values(FORMATS)) render(report, false);
    return report.verdict;
  } catch (error) {
    if (error instanceof GateError) return 'error';
    throw error;
  }
}

test('a cut-off plan never passes, even after a whole one', () => {
  holds(300, fc.constantFrom(...plans), fc.nat(), fc.boolean(), (text, at, afterWhole) => {
    expect(verdictOf((afterWhole ? `${text}\n` : '') + text.slice(0, 1 + (at % (text.length - 1))))).toBe('error');
  });
});

test('a mutated plan never crashes', () => {
  const members = (node) =>
    typeof node === 'object' && node ? Object.keys(node).flatMap((key) => [[node, key], ...members(node[key])]) : [];
  holds(
    500,
    fc.constantFrom(...plans),
    fc.array(fc.tuple(fc.nat(), fc.jsonValue({ maxDepth: 2 })), { minLength: 1, maxLength: 8 }),
    (text, edits) => {
      const document = JSON.parse(text);
      const places = members(document);
      for (const [at, value] of edits) places[at % places.length][0][places[at % places.length][1]] = value;
      expect(['pass', 'fail', 'error']).toContain(verdictOf(document));
    },
  );
  holds(300, fc.constantFrom(...plans), fc.nat(), fc.nat(255), (text, at, byte) => {
    const bytes = Buffer.from(text);
    bytes[at % bytes.length] = byte;
    expect(['pass', 'fail', 'error']).toContain(verdictOf(bytes));
  });
});

test('the order of resource_changes does not change the report', () => {
  for (const text of plans) {
    const document = JSON.parse(text);
    const { length } = document.resource_changes;
    holds(10, fc.shuffledSubarray(document.resource_changes, { minLength: length }), (shuffled) => {
      expect(FORMATS.json(judge({ ...document, resource_changes: shuffled }, everyPack))).toBe(
        FORMATS.json(judge(document, everyPack)),
      );
    });
  }
});

const awkward = fc.string({
  unit: fc.constantFrom(
    ...'`|\n\r\\"*_[]()<>#!@:~$&%{}. -=a1\x1b\u202e'.split(''),
    '```',
    '<b>',
    '</details>',
    '@octocat',
    '::error::',
    '##[error]',
    'https://a.example',
    'www.a.example',
    '<!--',
    '${',
    '😀',
  ),
  minLength: 1,
  maxLength: 12,
});

test('addresses round-trip', () => {
  const name = fc.constantFrom('module', 'data', 'a', 'b-c_1');
  const key = fc.oneof(fc.constant(undefined), fc.nat(), awkward, fc.string({ unit: 'binary' }));
  const address = fc.record({
    module: fc.array(fc.record({ name, key }), { maxLength: 3 }),
    mode: fc.constantFrom('managed', 'data'),
    type: fc.constant('a_b'),
    name,
    key,
  });
  holds(500, address, (parts) => {
    expect(parseAddress(formatAddress(parts))).toEqual(parts);
  });
});

test('a planted secret never appears, wherever it is copied', () => {
  const hidingPlaces = [
    (text) => text,
    (text) => [text],
    (text) => ({ [text]: 1 }),
    (text) => JSON.stringify({ a: text }),
    (text) => `one\n${text}\ntwo`,
    (text) => `${'x'.repeat(110)}${text}`,
    encodeURIComponent,
  ];
  holds(
    200,
    awkward,
    fc.constantFrom(...hidingPlaces),
    fc.constantFrom('before_sensitive', 'after_sensitive'),
    (noise, hide, side) => {
      const secret = `Zq8planted${noise}4471`;
      const content = plan([
        change('a_b.holder', 'no-op', { v: secret }, { v: secret }, { [side]: { v: true } }),
        change(
          'a_b.c',
          'delete,create',
          { tags: { t: hide('before') } },
          { tags: { t: hide(secret) } },
          { replace_paths: [['tags', 't']] },
        ),
      ]);
      for (const render of Object.values(FORMATS)) expect(render(judge(content, quoting), false)).not.toMatch(/Zq8pl/);
    },
  );
});

const html = (markdown: string) =>
  micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
const outsideCode = (markdown: string) =>
  html(markdown)
    .replace(/(?<!<pre>)<code>[^<]*<\/code>/g, '')
    .replace(/(<pre><code[^>]*>)[^<]*/g, '$1');
const structure = (markdown: string) =>
  outsideCode(markdown)
    .match(/<[^>]*>/g)
    .join('');

test('any sentence or name stays inline text', () => {
  holds(2000, awkward, (text) => {
    expect(structure(`x ${prose(text)} ${code(text)}`)).toBe('<p></p>');
    expect(structure(`${prose(text)} x`)).toBe('<p></p>');
    expect(outsideCode(prose(text))).not.toMatch(/@|#\d/);
    const table = (cell: string) => `| a | b |\n| - | - |\n| ${cell} | end |`;
    expect(outsideCode(table(inCell(code(text))))).toBe(outsideCode(table('')));
  });
});

test('keys, tags and values change no structure, and reach no runner or terminal as a command', () => {
  const reportOn = (text: string) => {
    const [address, user] = [
      `a_b.c${formatKey(text)}`,
      { address: 'a_b.user', type: 'a_b', name: 'user', depends_on: ['a_b.c'] },
    ];
    const entry = change(
      address,
      'delete,create',
      { tags: { [text]: 'old' } },
      { tags: { [text]: `v${text}` } },
      { replace_paths: [['tags', text]] },
    );
    return judge(plan([entry], { prior_state: { values: { root_module: { resources: [user] } } } }), quoting);
  };
  const plain = structure(FORMATS.markdown(reportOn('plain')));
  holds(300, awkward, (text) => {
    const report = reportOn(text);
    const markdown = FORMATS.markdown(report);
    expect(structure(markdown)).toBe(plain);
    expect(outsideCode(markdown)).not.toContain('@');
    expect(markdown).toMatch(/flowchart LR\n {2}n0\["[\w .#;…-]*"\]:::destroyed\n/);
    for (const render of Object.values(FORMATS))
      expect(render(report, false)).not.toMatch(/^\s*::|##\[|(?!\n)[\p{Cc}\u202e]/mu);
    expect(FORMATS.junit(report).replace(/<\/?[\w?-]+( [\w]+="[^"<]*")*[/?]?>|&#\d+;/g, '')).not.toMatch(/[<>&"]/);
  });
});

test('the comment always fits', () => {
  holds(15, fc.nat(1500), fc.nat(1500), fc.integer({ min: 1, max: 400 }), (deletes, updates, length) => {
    const key = (at: number) => `a_b.r${at}["${'`😀'.repeat(length)}"]`;
    const entries = [
      ...Array.from({ length: deletes }, (_, at) => change(key(at), 'delete', {}, null)),
      ...Array.from({ length: updates }, (_, at) => change(`a_b.u${at}`, 'update', { x: 'a' }, { x: key(at) })),
    ];
    expect(renderMarkdown(judge(plan(entries), keepAll), COMMENT).length).toBeLessThanOrEqual(COMMENT.limit);
  });
});

test('counted dependents equal those that a plain walk finds, cycles included', () => {
  holds(
    200,
    fc.array(fc.tuple(fc.array(fc.nat(11), { maxLength: 3 }), fc.boolean()), { minLength: 12, maxLength: 12 }),
    (nodes) => {
      const resources = nodes.map(([uses], at) => ({
        address: `a_b.r${at}`,
        type: 'a_b',
        name: `r${at}`,
        depends_on: uses.map((used) => `a_b.r${used}`),
      }));
      const entries = nodes.map(([, goes], at) => change(`a_b.r${at}`, goes ? 'delete' : 'no-op', {}, null));
      const facts = factsOf(
        plansIn(plan(entries, { prior_state: { values: { root_module: { resources } } } }))[0],
        NO_SOURCE,
        { values: 'show' },
      );
      for (const each of facts.plan.changes)
        expect(facts.dependents()(each)).toBe(dependentsOf(facts.graph(), each.address).length);
    },
  );
});
