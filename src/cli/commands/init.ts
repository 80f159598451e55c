import { resolve } from 'node:path';
import * as z from 'zod/mini';
import { builtIn } from '../../base/built-in.js';
import { stringOf } from '../../base/json.js';
import { plural } from '../../base/words.js';
import { Repository } from '../../io/repository.js';
import { writeText } from '../../io/whole-files.js';
import type { Workspace } from '../../io/workspace.js';
import { DEFAULT_POLICY_FILES } from '../../rules/policy/policy.js';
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

/** The examples are the templates, so that they are tested as one. */
function workflow(example: string, action: string, roots: string[] = []): string {
  const written = stringOf(builtIn(`workflows/${example}`)) ?? '';
  const listed = roots.map((root) => (/^[\w./-]*[A-Za-z/][\w./-]*$/.test(root) ? root : JSON.stringify(root)));
  return written
    .replace(/^# Save as \S+\. /, '# ')
    .replaceAll(PLACEHOLDER, action)
    .replace(/(?<=root: \[).*(?=\])/, () => listed.join(', '))
    .replace(/(?<=expect-plans: )\d+/, String(roots.length));
}

/** By file name. Any root but the repository's own folder takes the matrix. */
function allWorkflows(action: string, roots: string[]): [string, string][] {
  const prefix = roots.some((root) => root !== '.') ? 'matrix-' : '';
  return [
    ['plan', workflow(`${prefix}plan`, action, roots)],
    ['review', workflow('review', action)],
    ['apply', workflow(`${prefix}apply`, action, roots)],
  ];
}

const NEXT = {
  check: ['- After its first run, make the `plan-gate` job a required check on main.'],
  all: [
    '- After the first run, require the status `plan-gate` and the job `plan` on main.',
    '- Create the environments `production` and `production-manual`, and limit them to main.',
  ],
};

const flags = {
  workflows: z._default(z.enum(['check', 'all']), 'check'),
  uses: z._default(
    z.string().check(z.regex(/^[\w.-]+\/[\w.-]+@[\w./-]+$/, 'must look like `OWNER/REPOSITORY@REF`.')),
    PLACEHOLDER,
  ),
};

function describeRoots(roots: string[], skipped: string[]): string[] {
  if (roots.length === 0) return ['Found no root module, so the workflows plan this folder'];
  return [
    `Found ${plural(roots.length, 'root module')}: ${roots.join(', ')}`,
    ...(skipped.length > 0 ? [`Skipped, for lack of a backend or a provider: ${skipped.join(', ')}`] : []),
  ];
}

const workflowPaths = (name: string): string[] =>
  ['yml', 'yaml'].map((ending) => `.github/workflows/${name}.${ending}`);

/** What would keep the new workflows from working. */
function obstacles(workspace: Workspace, workflows: 'check' | 'all'): string[] {
  const found: string[] = [];
  if (workspace.repositoryRoot() !== '.')
    found.push('- Move .github to the top of the repository: GitHub runs workflows only from there.');
  const single = workflowPaths('plan-gate').find((path) => workspace.stat(path));
  if (workflows === 'all' && single !== undefined)
    found.push(`- Delete ${single}: its job has the name of the new status, and no review could clear it.`);
  return found;
}

export const init: Command = (args, workspace) => {
  const { uses, workflows } = parseArguments(args, flags, { name: '', least: 0, most: 0 }).options;
  let written: [name: string, text: string][] = [['plan-gate', workflow('check', uses)]];
  if (workflows === 'all') {
    const { roots, skipped } = new Repository(workspace).roots();
    print(describeRoots(roots, skipped));
    written = allWorkflows(uses, roots);
  }
  const starters = [
    { paths: DEFAULT_POLICY_FILES, text: starterPolicy(uses) },
    ...written.map(([name, text]) => ({ paths: workflowPaths(name), text })),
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
      ...obstacles(workspace, workflows),
      ...(uses === PLACEHOLDER ? ['- In the new files, replace OWNER with the account that hosts Plan Gate.'] : []),
      '- Add your cloud sign-in where a workflow says so.',
      '- Try it now: terraform plan -out=tfplan && terraform show -json tfplan > plan.json && plan-gate check plan.json',
      '- Keep tfplan and plan.json out of git: they hold your secrets.',
      ...NEXT[workflows],
    ]);
  }
  return Promise.resolve(EXIT.passed);
};
