// Synthetic plans in Terraform's format: about 4 KB a resource, in modules of 50, with a prior state.
import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { closeSync, mkdirSync, openSync, readFileSync, writeFileSync, writeSync } from 'node:fs';

const PROVIDER = 'registry.terraform.io/hashicorp/aws';
const TYPES = [
  'aws_instance',
  'aws_s3_bucket',
  'aws_iam_role',
  'aws_db_instance',
  'aws_security_group',
  'aws_lambda_function',
  'aws_route53_record',
];
const PER_MODULE = 50;

function valuesOf(type, index, password) {
  const name = `service-${index}`;
  const tags = { Name: name, Owner: 'platform', Service: 'checkout', Environment: 'prod', ManagedBy: 'terraform' };
  return {
    arn: `arn:aws:service:eu-west-1:123456789012:resource/${name}`,
    id: `id-${index.toString(16).padStart(12, '0')}`,
    name,
    description: `Resource ${index} of the benchmark`,
    size: 'large',
    enabled: true,
    port: 5432,
    kms_key_id: null,
    timeouts: null,
    subnet_ids: ['subnet-0a1b2c3d', 'subnet-4e5f6a7b'],
    rule: [{ from_port: 443, to_port: 443, cidr_blocks: ['10.0.0.0/8'] }],
    tags,
    tags_all: tags,
    ...(type === 'aws_db_instance' && { deletion_protection: true, skip_final_snapshot: false }),
    ...(password && { password }),
  };
}

const tenth = (index) =>
  index % 10 !== 0
    ? ['no-op']
    : [['update'], ['update'], ['create'], ['delete', 'create'], ['delete']][(index / 10) % 5];

function blockOf(index, size) {
  const type = TYPES[index % TYPES.length];
  return { index, type, name: `r${index}`, module: size === undefined ? '' : `m${Math.floor(index / size)}` };
}

/** Each shape says where resource `index` is, what happens to it, and which resources it uses. */
const typical = (index) => {
  const position = index % PER_MODULE;
  const parent = position === 0 ? [] : [blockOf(index - position + Math.floor((position - 1) / 3), PER_MODULE)];
  return { ...blockOf(index, PER_MODULE), actions: tenth(index), uses: parent };
};

export const SHAPES = {
  typical,
  destroyed: (index) => ({ ...typical(index), actions: ['delete'] }),
  chain: (index) => ({
    ...blockOf(index),
    actions: ['delete', 'create'],
    uses: index === 0 ? [] : [blockOf(index - 1)],
  }),
  cascade: (index) => ({ ...SHAPES.chain(index), follows: index > 0 }),
  created: (index) => ({ ...typical(index), actions: ['create'] }),
  counts: (index, size) => {
    const [first, second] = ['first', 'second'].map((name) => ({ type: 'aws_instance', name, module: '' }));
    const inFirst = index < size / 2;
    return {
      ...(inFirst ? first : second),
      index,
      key: index % (size / 2),
      actions: ['delete', 'create'],
      uses: inFirst ? [] : [first],
    };
  },
  kept: (index) => ({ ...SHAPES.secrets(index), actions: tenth(index) }),
  secrets: (index) => ({
    ...typical(index),
    actions: ['update'],
    password: `secret-${index}-${(index * 7919).toString(36)}`,
  }),
};

const local = ({ type, name }) => `${type}.${name}`;
const prefixed = (module, address) => (module ? `module.${module}.${address}` : address);

function describe(resource) {
  const { type, name, module, key, index, actions, uses } = resource;
  const password = resource.password ?? (type === 'aws_db_instance' ? `password-of-${index}` : undefined);
  const head = {
    address: prefixed(module, local(resource)) + (key === undefined ? '' : `[${key}]`),
    mode: 'managed',
    type,
    name,
    index: key,
    provider_name: PROVIDER,
  };
  const marks = {
    rule: [{ cidr_blocks: [false] }],
    subnet_ids: [false, false],
    tags: {},
    tags_all: {},
    password: password ? true : undefined,
  };
  const before = actions.join() === 'create' ? null : valuesOf(type, index, password);
  const isNew = actions.includes('create');
  const edited = actions[0] === 'no-op' ? {} : { size: 'xlarge', ...(isNew && { id: undefined, arn: undefined }) };
  const after = actions.join() === 'delete' ? null : { ...valuesOf(type, index, password), ...edited };
  const change = {
    actions,
    before,
    after,
    after_unknown: isNew ? { id: true, arn: true } : {},
    before_sensitive: before ? marks : false,
    after_sensitive: after ? marks : false,
    replace_paths: actions.length === 2 ? [['size']] : undefined,
  };
  if (resource.follows) {
    before.parent_id = valuesOf(type, index - 1).id;
    Object.assign(after, { size: before.size });
    Object.assign(change, { replace_paths: [['parent_id']], after_unknown: { id: true, arn: true, parent_id: true } });
  }
  const stored = (values) => values && { ...head, schema_version: 0, values, sensitive_values: marks };
  const expressions = {
    name: { constant_value: `service-${index}` },
    size: { constant_value: 'large' },
    tags: { references: ['var.tags'] },
    ...(uses[0] && { parent_id: { references: [`${local(uses[0])}.id`, local(uses[0])] } }),
  };
  return {
    change: { ...head, module_address: module ? `module.${module}` : undefined, change },
    planned: stored(after),
    state: before && { ...stored(before), depends_on: uses.map((used) => prefixed(used.module, local(used))) },
    config: after &&
      !key && {
        address: local(resource),
        mode: 'managed',
        type,
        name,
        provider_config_key: 'aws',
        expressions,
        schema_version: 0,
      },
  };
}

export function writePlan(path, shape, size) {
  const modules = new Map([['', []]]);
  for (let index = 0; index < size; index++) {
    const resource = SHAPES[shape](index, size);
    if (!modules.has(resource.module)) modules.set(resource.module, []);
    modules.get(resource.module).push(resource);
  }
  const file = openSync(path, 'w');
  const write = (text) => writeSync(file, text);
  const list = (module, part) =>
    JSON.stringify(
      modules
        .get(module)
        .map((resource) => describe(resource)[part])
        .filter(Boolean),
    );
  const children = [...modules.keys()].slice(1);
  const writeEach = (names, text) => names.forEach((name, at) => write((at > 0 ? ',' : '') + text(name)));
  const writeTree = (part) => {
    write(`{"root_module":{"resources":${list('', part)},"child_modules":[`);
    writeEach(children, (name) => `{"resources":${list(name, part)},"address":"module.${name}"}`);
    write(']}}');
  };
  write('{"format_version":"1.2","terraform_version":"1.11.4","planned_values":');
  writeTree('planned');
  write(',"resource_changes":[');
  writeEach(children.length > 0 ? children : [''], (name) => list(name, 'change').slice(1, -1));
  write('],"prior_state":{"format_version":"1.0","values":');
  writeTree('state');
  write(
    `},"configuration":{"provider_config":{"aws":{"name":"aws","full_name":"${PROVIDER}","version_constraint":"~> 6.0"}},`,
  );
  write(`"root_module":{"resources":${list('', 'config')},"module_calls":{`);
  writeEach(children, (name) => `"${name}":{"source":"./service","module":{"resources":${list(name, 'config')}}}`);
  write('}}},"applyable":true,"complete":true,"errored":false}\n');
  closeSync(file);
}

/** Root modules that each read an output of the first, a tenth of them the one that the plan now removes. */
export function writeRepository(folder, planPath, roots) {
  const plan = JSON.parse(readFileSync(planPath, 'utf8'));
  writeFileSync(
    planPath,
    JSON.stringify({ ...plan, output_changes: { vpc_id: { actions: ['delete'], before: 'a' } } }),
  );
  const calls = Object.keys(plan.configuration.root_module.module_calls).map((name) => `module "${name}" {}\n`);
  const reader = (root) => `data "terraform_remote_state" "first" {
  backend = "s3"
  config  = { bucket = "states", key = "r0" }
}
output "copy" { value = data.terraform_remote_state.first.outputs.${root % 10 === 0 ? 'vpc_id' : 'zone'} }
`;
  for (let root = 0; root < roots; root++) {
    const backend = `terraform {\n  backend "s3" {\n    bucket = "states"\n    key = "r${root}"\n  }\n}\n`;
    mkdirSync(`${folder}/roots/r${root}`, { recursive: true });
    writeFileSync(`${folder}/roots/r${root}/main.tf`, backend + (root === 0 ? calls.join('') : reader(root)));
  }
}

/** A git repository of `count` roots, each reading the one before it. Its last commit edits a module that all of them use. */
export function commitRoots(folder, tool, count) {
  const write = (name, text) => {
    mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
    writeFileSync(`${folder}/${name}`, text);
  };
  const resources = (root) =>
    Array.from(
      { length: 5 },
      (_, at) =>
        `resource "aws_sqs_queue" "q${at}" {\n  name = "\${var.name}-${root}-${at}"\n  tags = { Owner = "platform" }\n}\n`,
    ).join('');
  const asRoot = (root, previous) => `terraform {
  backend "s3" {
    bucket = "states"
    key    = "r${root}"
  }
}
module "service" { source = "../../../modules/service" }
data "terraform_remote_state" "previous" {
  backend = "s3"
  config  = { bucket = "states", key = "r${previous}" }
}
${resources(root)}`;
  const asUnit = (root, previous) => `include "root" { path = find_in_parent_folders("root.hcl") }
terraform { source = "\${get_repo_root()}/modules//service" }
dependency "previous" { config_path = "../../g${previous % 50}/r${previous}" }
inputs = { name = "r${root}", queue = dependency.previous.outputs.queue }
`;
  write('modules/service/main.tf', resources('service'));
  write('live/env.hcl', 'locals { name = "prod" }\n');
  write('live/root.hcl', 'locals { env = read_terragrunt_config(find_in_parent_folders("env.hcl")) }\n');
  const [file, textOf] = tool === 'Terragrunt' ? ['terragrunt.hcl', asUnit] : ['main.tf', asRoot];
  for (let root = 0; root < count; root++)
    write(`live/g${root % 50}/r${root}/${file}`, textOf(root, Math.max(root - 1, 0)));

  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.com', '-c', 'gc.auto=0', ...args], {
      cwd: folder,
    });
  git('init', '--quiet');
  git('add', '--all');
  git('commit', '--quiet', '--message', 'Start');
  write('modules/service/main.tf', resources('edited'));
  git('commit', '--quiet', '--all', '--message', 'Edit');
}

/** One resource that is very wide: a map of `size` entries, and a YAML and a JSON document with a rule for every tenth. */
export function writeWidePlan(path, size) {
  const valuesWith = (level) => {
    const numbers = Array.from({ length: size }, (_, index) => index);
    const rules = numbers.slice(0, size / 10).map((index) => ({ alert: `a${index}`, labels: { severity: level } }));
    return {
      id: 'wide',
      entries: Object.fromEntries(numbers.map((index) => [`key${index}`, `${level}-${index}`])),
      values: [
        `rules:\n${rules.map(({ alert }) => `- alert: ${alert}\n  labels:\n    severity: ${level}\n`).join('')}`,
      ],
      document: JSON.stringify({ rules }),
    };
  };
  const change = { actions: ['update'], before: valuesWith('ticket'), after: valuesWith('page') };
  const changes = [{ address: 'helm_release.wide', change }];
  writeFileSync(
    path,
    JSON.stringify({ format_version: '1.2', planned_values: {}, configuration: {}, resource_changes: changes }),
  );
}

/** An update of one IAM policy. Every statement is edited, with wildcards, conditions and denies among them. */
export function writePolicyPair(path, size) {
  const services = ['s3', 'sqs', 'dynamodb', 'kms', 'ec2'];
  const statementOf = (at, isAfter) => ({
    Effect: at % 10 === 9 ? 'Deny' : 'Allow',
    Action: ['Get*', 'List*', isAfter && at % 2 ? 'Put*' : 'Describe*'].map((name) => `${services[at % 5]}:${name}`),
    Resource: [
      `arn:aws:${services[at % 5]}:*:*:team-${at}/*`,
      `arn:aws:${services[at % 5]}:*:*:*-logs-${at}${isAfter ? '/a' : ''}/*`,
    ],
    Condition: at % 3 === 0 ? { StringLike: { [`aws:ResourceTag/k${at % 7}`]: `v${at}*` } } : undefined,
  });
  const [before, after] = [false, true].map((isAfter) => ({
    policy: JSON.stringify({ Statement: Array.from({ length: size }, (_, at) => statementOf(at, isAfter)) }),
  }));
  const change = { address: 'aws_iam_policy.large', change: { actions: ['update'], before, after } };
  writeFileSync(path, JSON.stringify({ format_version: '1.2', resource_changes: [change] }));
}

const writeChanges = (path, changes) =>
  writeFileSync(path, JSON.stringify({ format_version: '1.2', configuration: {}, resource_changes: changes }));

const numbersTo = (size) => Array.from({ length: size }, (_, at) => at);

const updated = (address, valuesOf) => ({
  address,
  change: { actions: ['update'], before: valuesOf(false), after: valuesOf(true) },
});

/** Roles that each gain a secret. AWS ends a secret's ARN with six random characters. */
const rolesWithSecrets = (ending) => (size) =>
  numbersTo(size).map((role) =>
    updated(`aws_iam_role_policy.secrets[${role}]`, (isAfter) => ({
      role: `role-${role}`,
      policy: JSON.stringify({
        Statement: ['db', 'api', ...(isAfter ? ['queue'] : [])].map((name) => ({
          Effect: 'Allow',
          Action: 'secretsmanager:GetSecretValue',
          Resource: `arn:aws:secretsmanager:eu-west-1:111122223333:secret:${name}-${ending}`,
        })),
      }),
    })),
  );

const WORDS = ['app', 'data', 'dev', 'eu', 'log', 'prod', 'tmp', 'us'];

/** Statements whose patterns all overlap, so that no comparison ends within its budget. */
const intricatePolicy = (isAfter) =>
  JSON.stringify({
    Statement: numbersTo(120).map((at) => ({
      Effect: at % 3 === 0 ? 'Deny' : 'Allow',
      Action: 's3:*',
      [at % 5 === 0 ? 'NotResource' : 'Resource']: [1, 3].map(
        (step) => `arn:aws:s3:::*${WORDS[at % 8]}*-*${WORDS[((at >> 3) + step) % 8]}*${isAfter ? at : ''}*`,
      ),
      Condition: { StringLike: { [`aws:ResourceTag/t${at % 9}`]: `*${WORDS[at % 7]}*` } },
    })),
  });

export const ACCESS_SHAPES = {
  stars: rolesWithSecrets('*'),
  'question marks': rolesWithSecrets('??????'),
  rules: (size) =>
    numbersTo(size).map((at) =>
      updated(`aws_vpc_security_group_ingress_rule.all[${at}]`, (isAfter) => ({
        security_group_id: 'sg-1',
        ip_protocol: 'tcp',
        from_port: 1000 + at,
        to_port: 1000 + at,
        cidr_ipv4: `10.${at >> 8}.${at % 256}.0/${isAfter ? 24 : 25}`,
      })),
    ),
  intricate: (size) =>
    numbersTo(size).map((role) =>
      updated(`aws_iam_role_policy.intricate[${role}]`, (isAfter) => ({
        role: `role-${role}`,
        policy: intricatePolicy(isAfter),
      })),
    ),
};

export const writeAccessPlan = (path, shape, size) => writeChanges(path, ACCESS_SHAPES[shape](size));

/** New buckets with a policy each, and their source. The policies are known in the plan, or only after apply. */
export function writeBuckets(path, size, isKnown) {
  const policyFor = (arn) => ({
    Statement: [
      {
        Action: 's3:GetObject',
        Effect: 'Allow',
        Principal: { Service: 'cloudfront.amazonaws.com' },
        Resource: `${arn}/*`,
      },
    ],
  });
  const created = (address, after, after_unknown) => ({
    address,
    change: { actions: ['create'], before: null, after, after_unknown },
  });
  const changes = numbersTo(size).flatMap((at) => [
    created(`aws_s3_bucket.all[${at}]`, { bucket: `bucket-${at}` }, { id: true, arn: true }),
    created(
      `aws_s3_bucket_policy.all[${at}]`,
      { bucket: `bucket-${at}`, policy: isKnown ? JSON.stringify(policyFor(`arn:aws:s3:::bucket-${at}`)) : undefined },
      { id: true, policy: !isKnown },
    ),
  ]);
  const ofBucket = { references: ['aws_s3_bucket.all', 'count.index'] };
  const resources = [
    { address: 'aws_s3_bucket.all', expressions: { bucket: { references: ['count.index'] } } },
    { address: 'aws_s3_bucket_policy.all', expressions: { bucket: ofBucket, policy: ofBucket } },
  ].map((block) => ({ ...block, count_expression: { constant_value: size } }));
  writeFileSync(
    path,
    JSON.stringify({ format_version: '1.2', configuration: { root_module: { resources } }, resource_changes: changes }),
  );
  const policy = JSON.stringify(policyFor('${aws_s3_bucket.all[count.index].arn}'));
  writeFileSync(
    join(dirname(path), 'main.tf'),
    `resource "aws_s3_bucket" "all" {\n  count = ${size}\n  bucket = "bucket-\${count.index}"\n}\n` +
      `resource "aws_s3_bucket_policy" "all" {\n  count = ${size}\n  bucket = aws_s3_bucket.all[count.index].bucket\n  policy = jsonencode(${policy})\n}\n`,
  );
}
