/** The workflows that `init` writes, under a real runner, with real states. Run it with `npm run test:runner`. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli } from '../support/cli.js';
import { read, scratch } from '../support/files.js';
import { actOn } from '../support/github/act.js';
import { GitHub } from '../support/github/github.js';
import { eventOf } from '../support/github/payloads.js';

const POLICY =
  'extends: [recommended]\nrules:\n  keep: { check: protect, match: { type: terraform_data }, approval: true }\n';
const MODULE = `variable "engine" { type = string }
variable "size" { type = string }
resource "terraform_data" "db" {
  input            = var.size
  triggers_replace = var.engine
}
output "size" { value = var.size }
`;

const moduleCall = (states: string, name: string, source: string, inputs: string) => `terraform {
  backend "local" { path = "${states}/${name}/terraform.tfstate" }
}
module "db" {
  source = "${source}"
  ${inputs}
}
`;

/** Each gives the files that all roots share, and those of one root. */
const LAYOUTS = {
  'Terraform, with one root': {
    shared: () => ({}),
    root: (states, name, inputs) =>
      name === 'prod' ? { 'main.tf': moduleCall(states, name, './modules/db', inputs) } : {},
  },
  'Terraform, with several': {
    shared: () => ({}),
    root: (states, name, inputs) => ({
      [`envs/${name}/main.tf`]: moduleCall(states, name, '../../modules/db', inputs),
    }),
  },
  'Terragrunt and OpenTofu': {
    shared: (states) => ({
      'envs/root.hcl': `remote_state {
  backend  = "local"
  generate = { path = "backend.tf", if_exists = "overwrite" }
  config   = { path = "${states}/\${path_relative_to_include()}/terraform.tfstate" }
}
`,
    }),
    root: (_, name, inputs) => ({
      [`envs/${name}/terragrunt.hcl`]: `include "root" { path = find_in_parent_folders("root.hcl") }
terraform { source = "../../modules//db" }
inputs = {
  ${inputs}
}
`,
    }),
  },
};

async function writtenByInit(files) {
  const cwd = scratch(files);
  expect((await cli(['init', '--workflows', 'all'], { cwd })).status).toBe(0);
  const names = readdirSync(join(cwd, '.github/workflows')).map((name) => `.github/workflows/${name}`);
  return Object.fromEntries(names.map((name) => [name, read(cwd, name)]));
}

test.each(Object.entries(LAYOUTS))(
  '%s: from a new root to the note on its apply',
  async (name, layout) => {
    const github = await GitHub.start();
    const act = actOn(github);
    const states = scratch();
    const root = (env: string, engine: string, size: string) =>
      layout.root(states, env, `engine = "${engine}"\n  size = "${size}"`);
    const applied = (env: string) => {
      const state = join(states, env, 'terraform.tfstate');
      const database = existsSync(state) && JSON.parse(read(state)).resources[0].instances[0].attributes;
      return database && `${database.triggers_replace.value} ${database.input.value}`;
    };
    const run = async (file: string, event: string, pull = github.pulls.at(-1)) => {
      const { failed, log } = await act(file, eventOf(github, event, pull));
      expect(failed, log).toBe(false);
      return github.statuses.findLast(({ sha }) => sha === pull.head)?.state;
    };
    const plan = () => run('plan.yml', 'pull_request');
    const review = () => run('review.yml', 'pull_request_review');
    const comments = () => github.pulls.at(-1).comments.map(({ body }) => body);
    const approve = (body = '') => github.review('writer', 'APPROVED', body, { pull: github.pulls.at(-1) });

    // `init` knows only of the first root, and nothing is applied yet.
    const isSingle = name.includes('one root');
    const start = {
      ...layout.shared(states),
      ...root(isSingle ? 'prod' : 'dev', '14', 'small'),
      'modules/db/main.tf': MODULE,
    };
    github.pushToMain({ ...start, ...(await writtenByInit(start)), '.github/plan-gate.yml': POLICY });

    github.open(8, { edits: root('prod', '15', 'small') });
    expect([await plan(), comments()]).toEqual(['success', [expect.stringContaining('1 to create')]]);
    github.merge(github.pulls.at(-1));
    await run('apply.yml', 'push');
    expect([applied('prod'), applied('dev')]).toEqual(['15 small', false]);

    github.open(9, { edits: root('prod', '16', 'small') });
    expect([await plan(), comments()]).toEqual([
      'failure',
      [expect.stringMatching(/blocked by 1 violation[^]*Full review/)],
    ]);
    approve(/^\/approve \w+$/m.exec(comments()[0])[0]);
    expect(await review()).toBe('success');

    github.pushToMain({ 'README.md': 'Infrastructure\n' });
    github.updateBranch(github.pulls.at(-1));
    expect(await plan()).toBe('success');

    github.edit({ ...root('prod', '16', 'large') }, github.pulls.at(-1));
    expect([await plan(), comments()]).toEqual([
      'failure',
      [expect.stringMatching(/approve again[^]*`input` becomes `"large"`/)],
    ]);
    approve(/^\/approve \w+$/m.exec(comments()[0])[0]);
    expect(await review()).toBe('success');

    github.merge(github.pulls.at(-1));
    await run('apply.yml', 'push');
    expect([applied('prod'), comments()[1]]).toEqual(['16 large', expect.stringMatching(/✅ \*\*Applied\*\*.*\[Run]/)]);
  },
  900_000,
);
