import { resolve } from 'node:path';
import * as z from 'zod/mini';
import { writeText } from '../files/read.js';
import { DEFAULT_POLICY_FILES } from '../policy/policy.js';
import { EXIT, parseArguments, print, type Command } from './command.js';

const PLACEHOLDER = 'OWNER/plan-gate@main';

const starterPolicy = (
  action: string,
): string => `# yaml-language-server: $schema=https://raw.githubusercontent.com/${action.replace('@', '/')}/policies/policy.schema.json
version: 1
extends: [recommended] # also: production, exposure, state-backend

rules:
  keep-production:
    check: protect
    match: { tags: { Environment: [prod, production] } }
    except: { type: aws_ecs_task_definition }
    approval: true

  # required-tags:
  #   check: tags
  #   tags: { Owner: true, Environment: [dev, staging, prod] }
`;

const starterWorkflow = (action: string): string => `name: Plan
on:
  pull_request:
    types: [opened, synchronize, reopened, edited]
permissions:
  contents: read
  pull-requests: write
jobs:
  plan-gate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - run: rm -f plan.json # so that a failed plan leaves none
      - uses: hashicorp/setup-terraform@v4
        with: { terraform_wrapper: false }
      # Sign in to your cloud here.
      - run: |
          terraform init -input=false
          terraform plan -input=false -lock=false -out=tfplan
          terraform show -json tfplan > plan.json
      - uses: ${action}
        if: \${{ !cancelled() }}
        with:
          plan: plan.json
`;

const flags = {
  uses: z._default(
    z.string().check(z.regex(/^[\w.-]+\/[\w.-]+@[\w./-]+$/, 'must look like `OWNER/REPOSITORY@REF`.')),
    PLACEHOLDER,
  ),
};

export const init: Command = (args, workspace) => {
  const { uses } = parseArguments(args, flags, { name: '', least: 0, most: 0 }).options;
  const starters = [
    { paths: DEFAULT_POLICY_FILES, text: starterPolicy(uses) },
    { paths: ['.github/workflows/plan-gate.yml', '.github/workflows/plan-gate.yaml'], text: starterWorkflow(uses) },
  ];
  let wrote = false;
  for (const { paths, text } of starters) {
    const existing = paths.find((path) => workspace.stat(path));
    const [path = ''] = paths;
    if (existing === undefined) writeText(resolve(workspace.root, path), text);
    wrote ||= existing === undefined;
    print([existing === undefined ? `Wrote ${path}` : `Kept ${existing}, which already exists`]);
  }
  if (wrote) {
    print([
      '',
      'Next:',
      ...(uses === PLACEHOLDER ? ['- In the new files, replace OWNER with the account that hosts Plan Gate.'] : []),
      '- Add your cloud sign-in to the workflow.',
      '- Try it now: terraform plan -out=tfplan && terraform show -json tfplan > plan.json && plan-gate check plan.json',
      '- Keep tfplan and plan.json out of git: they hold your secrets.',
      '- After its first run, make the `plan-gate` job a required check on main.',
    ]);
  }
  return Promise.resolve(EXIT.passed);
};
