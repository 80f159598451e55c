import { expect, test } from 'vitest';
import { check, cli } from '../../support/cli.js';
import { read, scratch } from '../../support/files.js';
import { change, plan } from '../../support/plans.js';

const recorded = Object.fromEntries(
  ['network/main.tf', 'network/plan.json', 'app/main.tf'].map((name) => [
    name,
    read('test/terraform/source/states', name),
  ]),
);

test('two real states: the finding is at the line where Terraform then fails', async () => {
  const cwd = scratch({ ...recorded, '.git/HEAD': '' });
  const {
    findings,
    plans: [{ outputs, changes }],
  } = await check(['network/plan.json'], { cwd });
  const failures = [...read('test/terraform/source/states/app/error.txt').matchAll(/on main\.tf line (\d+)/g)].map(
    ([, line]) => line,
  );
  expect(findings).toMatchObject([
    { rule: 'breaks-other-states', address: 'output.zone', severity: 'warning' },
    { rule: 'stale-input', address: 'output.vpc_id', severity: 'warning' },
  ]);
  expect(findings[0].message).toContain(`\`app\` still reads it, at \`app/main.tf:${failures.join()}\`.`);
  expect([outputs.at(-2), changes[0]]).toMatchObject(
    Array(2).fill({ readers: [{ state: 'app', output: 'vpc_id', location: { line: 8 } }] }),
  );
  const { stdout, status } = await cli(['check', 'plan.json', '--policy', 'production', '--format', 'markdown'], {
    cwd: `${cwd}/network`,
  });
  expect([status, stdout]).toEqual([
    1,
    expect.stringContaining('Through `output.vpc_id`, it reaches the state `../app` (`../app/main.tf:8`).'),
  ]);
});

const REMOVED = plan([change('terraform_data.a', 'no-op', {}, {})], {
  configuration: { root_module: { resources: [{ address: 'terraform_data.a' }] } },
  output_changes: { id: { actions: ['delete'], before: 'x', after: null } },
});
const producer = (backend = 'backend "s3" {\nbucket = "b"\nkey = "net"\n}') => ({
  'net/plan.json': REMOVED,
  'net/main.tf': `terraform {\n${backend}\n}\nresource "terraform_data" "a" {}\n`,
});
const link = (config = 'bucket = "b", key = "net"', more = '', backend = 's3') =>
  `data "terraform_remote_state" "n" {\nbackend = "${backend}"\nconfig = { ${config} }\n${more}\n}\n`;
const OUT = 'data.terraform_remote_state.n.outputs';
const use = (expression = `${OUT}.id`) => `output "o" { value = ${expression} }\n`;
const readers = async (files, args = ['net/plan.json']) =>
  (await check(args, { cwd: scratch(files) })).findings.flatMap(({ rule, message }) =>
    rule === 'breaks-other-states' ? message.match(/(?<=`)[^` ]+(?=:\d+`)/g) : [],
  );

test('every way to read an output is found, and no guarded or foreign one', async () => {
  const found = {
    'plain/a.tf': link() + use(),
    'indexed/a.tf': link() + use(`data.terraform_remote_state.n[count.index].outputs["id"]`),
    'splat/a.tf': link() + use(`data.terraform_remote_state.n[*].outputs.id`),
    'template/a.tf': link() + use(`"x-\${${OUT}.id}"`),
    'bare-lookup/a.tf': link() + use(`lookup(${OUT}, "id")`),
    'inner-lookup/a.tf': link() + use(`lookup(${OUT}.id, "k", 1)`),
    'other-default/a.tf': link(undefined, 'defaults = { name = 1 }') + use(),
    'alias/b.tf': use('local.net.id'),
    'json/a.tf.json': {
      data: { terraform_remote_state: { n: { backend: 's3', config: { bucket: 'b', key: 'net' } } } },
      output: { o: { value: `\${${OUT}.id}` } },
    },
  };
  const quiet = {
    'alias/a.tf': `${link()}locals {\nnet = ${OUT}\n}\n`,
    'try/a.tf': link() + use(`try(${OUT}.id, null)`),
    'can/a.tf': link() + use(`can(${OUT}.id) ? ${OUT}.id : null`),
    'lookup/a.tf': link() + use(`lookup(${OUT}, "id", null)`),
    'defaults/a.tf': link(undefined, 'defaults = { id = 1 }') + use(),
    'comment/a.tf': `${link()}# ${OUT}.id\n`,
    'longer/a.tf': link() + use(`${OUT}.ids[id]`),
    'key/a.tf': link('bucket = "b", key = "other"') + use(),
    'backend/a.tf': link(undefined, '', 'gcs') + use(),
    'run-time/a.tf': link('bucket = var.b, key = "net"') + use(),
    'x/.terraform/modules/m/a.tf': link() + use(),
  };
  expect(await readers({ ...producer(), ...quiet })).toEqual([]);
  const { plans } = await check(['net/plan.json'], { cwd: scratch({ ...producer(), ...quiet, ...found }) });
  const guarded = ['try', 'can', 'lookup', 'defaults'];
  expect(plans[0].outputs[0].readers.map(({ state }) => state).sort()).toEqual(
    [...Object.keys(found).map((name) => name.split('/')[0]), ...guarded].sort(),
  );
  const { findings } = await check(['net/plan.json'], { cwd: scratch({ ...producer(), ...quiet, ...found }) });
  expect(findings[0].message).toContain(`and ${Object.keys(found).length - 5} more still read it`);
});

test('a backend that is completed at run time matches nothing, and `explain` says why', async () => {
  const files = { ...producer('backend "s3" { key = "net" }'), 'app/a.tf': link() + use() };
  expect(await readers(files)).toEqual([]);
  expect((await cli(['explain', 'breaks-other-states', 'net/plan.json'], { cwd: scratch(files) })).stdout).toMatch(
    /`app\/a.tf:6` reads .* `bucket` is set only at run time/,
  );
});

test('the reader’s own plan settles what its source leaves open', async () => {
  const address = 'data.terraform_remote_state.n';
  const planned = (key) => {
    const resources = [
      {
        address,
        mode: 'data',
        type: 'terraform_remote_state',
        name: 'n',
        values: { backend: 's3', config: { bucket: 'b', key } },
      },
    ];
    return plan([], {
      prior_state: { values: { root_module: { resources } } },
      configuration: { root_module: { resources: [{ address }] } },
    });
  };
  const files = (key) => ({
    ...producer(),
    'web/a.tf': link('bucket = "b", key = var.key') + use(),
    'web/plan.json': planned(key),
  });
  expect([await readers(files('net'), ['*/plan.json']), await readers(files('other'), ['*/plan.json'])]).toEqual([
    ['web/a.tf'],
    [],
  ]);
});

test('HCP Terraform’s workspaces, and Terragrunt’s dependencies from its tree of plans', async () => {
  const cloud = producer('cloud {\norganization = "o"\nworkspaces { name = "net" }\n}');
  expect(
    await readers({
      ...cloud,
      'app/a.tf': link('organization = "o", workspaces = { name = "net" }', '', 'remote') + use(),
    }),
  ).toEqual(['app/a.tf']);
  const unit = (more = '') =>
    `dependency "net" {\nconfig_path = "../net"\n${more}\n}\ninputs = { id = dependency.net.outputs.id }\n`;
  const files = {
    'plans/prod/net/tfplan.json': REMOVED,
    'live/prod/net/terragrunt.hcl': '',
    'live/dev/net/terragrunt.hcl': '',
    'live/prod/app/terragrunt.hcl': unit('mock_outputs = { id = 1 }'),
    'live/prod/mocked/terragrunt.hcl': unit(
      'mock_outputs = { id = 1 }\nmock_outputs_merge_strategy_with_state = "shallow"',
    ),
    'live/dev/app/terragrunt.hcl': unit(),
  };
  expect(await readers(files, ['plans'])).toEqual(['live/prod/app/terragrunt.hcl']);
});

test('a reader that does not parse makes the answer unknown', async () => {
  const { findings } = await check(['net/plan.json'], {
    cwd: scratch({ ...producer(), 'app/a.tf': `${link()}${use()}{` }),
  });
  expect(findings).toMatchObject([{ status: 'unknown', message: expect.stringContaining('`app/a.tf` may read it') }]);
});
