import { describe, expect, test } from 'vitest';
import { FORMATS } from '../../../src/report/render/formats.js';
import { check } from '../../support/cli.js';
import { read, recorded, scratch } from '../../support/files.js';
import { change, judge, KEEP_ALL, plan, policyOf } from '../../support/plans.js';

const keepAll = await policyOf(KEEP_ALL);
const checked = (path: string, ...args: string[]) =>
  check([path, '--policy', `${scratch({ 'p.yml': KEEP_ALL })}/p.yml`, ...args]);
const short = (address: string) => address.replace('terraform_data.', '');

function causesIn({ plans }) {
  const replaced = plans[0].changes.filter(({ action }) => action === 'replace');
  return Object.fromEntries(
    replaced.map(({ address, cause }) => [short(address), cause && `${short(cause.address)} ${cause.attributes}`]),
  );
}

test('a cause is followed across modules, locals and triggers, and claimed only where the plan proves it', async () => {
  const [vpc, release, disk] = ['module.network.vpc triggers_replace', 'release input', 'disk[1] triggers_replace'];
  expect(causesIn(await checked(recorded('cascade')))).toStrictEqual({
    'module.network.vpc': vpc,
    'module.network.subnet["a"]': vpc,
    'module.network.subnet["b"]': vpc,
    group: vpc,
    'module.store.database': vpc,
    triggered: release,
    computed: release,
    copied: release,
    'disk[1]': disk,
    'mount[1]': disk,
    hashed: vpc,
    edited: undefined,
    stamped: undefined,
    both: undefined,
    clock: undefined,
    repointed: undefined,
  });
});

test('without the source, a local and a trigger lead nowhere', async () => {
  const causes = causesIn(await checked(recorded('cascade'), '--source', scratch()));
  expect(causes).toMatchObject({ group: undefined, triggered: undefined, computed: 'release input' });
});

test('the finding names the resource, the attribute and its line, and the comment leads with the cause', async () => {
  const report = await checked(recorded('cascade'));
  expect(report.findings.find(({ address }) => address.endsWith('database')).message).toBe(
    'Will be replaced because of `module.network.terraform_data.vpc` (`test/recorded/cascade/main.tf:3`), where `triggers_replace` changes from `10.0.0.0/16` to `10.1.0.0/16`.',
  );
  expect(FORMATS.markdown(report)).toMatch(
    /\[!CAUTION\]\n> \*\*Data\*\*\n> - ❌ Changing `cidr` on `module.network` replaces 6 resources/,
  );
});

test('a chain longer than the call stack has one cause', () => {
  const names = Array.from({ length: 12_000 }, (_, at) => `a_b.r${at}`).reverse();
  const resources = names.map((address, at) => ({
    address,
    expressions: { parent: at === 0 ? {} : { references: [`${names[at - 1]}.id`] } },
  }));
  const entries = names.map((address, at) =>
    change(
      address,
      'delete,create',
      { id: `i${at}`, parent: `i${at - 1}` },
      { parent: at === 0 ? 'new' : undefined },
      { after_unknown: { id: true, parent: at > 0 }, replace_paths: [['parent']] },
    ),
  );
  const report = judge(plan(entries, { configuration: { root_module: { resources } } }), keepAll);
  expect(new Set(Object.values(causesIn(report)))).toEqual(new Set([`${names[0]} parent`]));
});

describe('fixes', () => {
  const blocksIn = (content) =>
    [...FORMATS.markdown(judge(content, keepAll)).matchAll(/from = (.*)\n {2}to {3}= (.*)/g)].map(
      ([, from, to]) => `${short(from)} → ${short(to)}`,
    );

  test('a renamed module or block gets one `moved` block', () => {
    expect(blocksIn(read(recorded('renamed'))).sort()).toEqual([
      'cache → sessions',
      'module.shop → module.store',
      'queue → topic',
    ]);
    expect(FORMATS.markdown(judge(read(recorded('renamed')), keepAll))).not.toContain('may not keep');
  });

  test('a block needs no masked key, and says what else it takes', () => {
    expect(blocksIn(read('test/cases/diff/moved-masked-key.json'))).toEqual(['old → new']);
    expect(FORMATS.markdown(judge(read('test/cases/diff/moved-still-replaces.json'), keepAll))).toContain(
      'also give `triggers_replace` the old value',
    );
  });

  test('a module that keeps a resource is not moved whole', () => {
    const entries = [
      change('module.a.a_b.c', 'delete', { name: 'x' }, null),
      change('module.b.a_b.c', 'create', null, { name: 'x' }),
      change('module.a.a_b.d', 'no-op', {}, {}),
    ];
    expect(blocksIn(plan(entries))).toEqual(['module.a.a_b.c → module.b.a_b.c']);
  });

  test('a tainted resource, and what it replaces, get `untaint`', () => {
    const fix = expect.stringContaining('`terraform untaint \'terraform_data.server["a"]\'`');
    expect(judge(read(recorded('tainted')), keepAll).findings).toMatchObject([{ fix }, { fix }]);
  });
});

test('a replacement that `-replace` asked for has that in its fix', () => {
  const entry = { ...change('a_b.c', 'delete,create', {}, {}), action_reason: 'replace_by_request' };
  expect(judge(plan([entry]), keepAll).findings[0].fix).toBe('Plan without `-replace`.');
});
