import * as z from 'zod/mini';
import { resolve } from 'node:path';
import { builtIn } from '../../base/built-in.js';
import { stringOf } from '../../base/json.js';
import { plural, series } from '../../base/words.js';
import { loadPolicy } from '../../io/policy.js';
import { findRoots } from '../../io/repository/root-changes.js';
import { writeText } from '../../io/system/whole-files.js';
import type { Workspace } from '../../io/system/workspace.js';
import { DEFAULT_POLICY_FILES } from '../../rules/policy/policy.js';
import { EXIT, parseArguments, print, type Command } from './command.js';
import { forTool, toolOf, TOOLS } from './init-tool.js';

const PLACEHOLDER = 'OWNER/plan-gate@main';

const starterPolicy = (
  action: string,
): string => `# yaml-language-server: $schema=https://raw.githubusercontent.com/${action.replace('@', '/')}/policies/policy.schema.json
version: 1
extends: [recommended] # also: production, exposure, state-backend

rules:
  # protect-stateful keeps what holds data. This keeps the rest of production too.
  keep-production:
    check: protect
    match: { class: [none, logs], tags: { Environment: [prod, production] } }
    except: { type: aws_ecs_task_definition }
    approval: true

  # required-tags:
  #   check: tags
  #   tags: { Owner: true, Environment: [dev, staging, prod] }
`;

const STARTER_TEST = `# Run these with \`plan-gate test\`.
tests:
  - name: a database is not destroyed
    rules: protect-stateful
    changes:
      - { address: aws_db_instance.main, action: delete }
    expect: [protect-stateful]

  - name: a task definition may be replaced
    changes:
      - { address: aws_ecs_task_definition.app, action: replace }
    expect: []
`;

/** The examples are the templates, so that they are tested as one. */
const example = (name: string): string =>
  (stringOf(builtIn(`workflows/${name}`)) ?? '').replace(/^# Save as \S+\. /, '# ');

/** By file name. Any root but the repository's own folder takes the matrix. */
function workflowsFor(kind: 'check' | 'all', roots: string[]): [name: string, text: string][] {
  const prefix = roots.some((root) => root !== '.') ? 'matrix-' : '';
  if (kind === 'check') return [['plan-gate', example(`${prefix}check`)]];
  return [
    ['plan', example(`${prefix}plan`)],
    ['review', example('review')],
    ['apply', example(`${prefix}apply`)],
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
  tool: z.optional(z.enum(TOOLS)),
  uses: z._default(
    z.string().check(z.regex(/^[\w.-]+\/[\w.-]+@[\w./-]+$/, 'must look like `OWNER/REPOSITORY@REF`.')),
    PLACEHOLDER,
  ),
};

function describeRoots(roots: string[], skipped: string[]): string[] {
  if (roots.length === 0) return ['Found no root module, so the workflows plan this folder'];
  return [
    `Found ${plural(roots.length, 'root')}: ${series(roots, 'and', 20)}`,
    ...(skipped.length > 0 ? [`Skipped, for lack of a backend or a provider: ${series(skipped, 'and', 20)}`] : []),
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

export const init: Command = async (args, workspace) => {
  const { options } = parseArguments(args, flags, { name: '', least: 0, most: 0 });
  const { uses, workflows } = options;
  // A policy that is there already may name roots. A broken one does not keep the workflows from being written.
  const policy = await loadPolicy(workspace, undefined).catch(() => undefined);
  const roots = findRoots(workspace, policy ? [policy.roots] : []);
  const tool = options.tool ?? toolOf(roots);
  print(workspace, [
    ...describeRoots(roots.all(), roots.skipped()),
    `The workflows plan with ${tool === 'terragrunt' ? 'terragrunt, which runs OpenTofu' : tool}. To change that, give --tool`,
  ]);
  const written = workflowsFor(workflows, roots.all()).map(
    ([name, text]) => [name, forTool(text, tool, roots).replaceAll(PLACEHOLDER, uses)] as const,
  );
  // The test is about the starter policy, and may not hold for one that is there already.
  const hasPolicy = DEFAULT_POLICY_FILES.some((path) => workspace.stat(path));
  const starters = [
    { paths: DEFAULT_POLICY_FILES, text: starterPolicy(uses) },
    ...(hasPolicy ? [] : [{ paths: ['.github/plan-gate.test.yml'], text: STARTER_TEST }]),
    ...written.map(([name, text]) => ({ paths: workflowPaths(name), text })),
  ];
  let wrote = false;
  for (const { paths, text } of starters) {
    const existing = paths.find((path) => workspace.stat(path));
    const [path = ''] = paths;
    if (existing === undefined) writeText(resolve(workspace.root, path), text);
    wrote ||= existing === undefined;
    print(workspace, [existing === undefined ? `Wrote ${path}` : `Kept ${existing}, which already exists`]);
  }
  if (wrote) {
    print(workspace, [
      '',
      'Next:',
      ...obstacles(workspace, workflows),
      ...(uses === PLACEHOLDER ? ['- In the new files, replace OWNER with the account that hosts Plan Gate.'] : []),
      '- Add your cloud sign-in where a workflow says so.',
      `- Try it now, in a root: ${tool.replace('-terraform', '')} plan -out="$PWD/tfplan" && plan-gate check tfplan`,
      '- Keep tfplan out of git: it holds your secrets.',
      ...NEXT[workflows],
    ]);
  }
  return EXIT.passed;
};
