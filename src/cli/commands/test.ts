import { posix } from 'node:path';
import { memoize } from '../../base/collections.js';
import { Gate } from '../../gate/gate.js';
import { eachPlan } from '../../io/plans/plans.js';
import { loadPolicy } from '../../io/policy.js';
import { runOptions, today } from '../../io/run.js';
import { readScans } from '../../io/scans.js';
import type { FileKind, Workspace } from '../../io/system/workspace.js';
import type { Finding } from '../../report/model/report.js';
import { enforcing } from '../../rules/policy/both-versions.js';
import { MAX_POLICY_BYTES, PACKS, readDocument } from '../../rules/policy/extends.js';
import type { Policy } from '../../rules/policy/policy.js';
import type { Rule } from '../../rules/policy/rule.js';
import { parsePlan } from '../../terraform/plan/plan.js';
import { asParsed } from '../../terraform/reader/deferred.js';
import { parseModule } from '../../terraform/source/module.js';
import type { Source } from '../../terraform/source/source.js';
import { inlinePlan } from '../policy-tests/inline-plan.js';
import { checkRuleIds, compareFindings, parseSuite, type TestCase } from '../policy-tests/suite.js';
import { EXIT, parseArguments, print, type Command } from './command.js';

/** Not the whole repository, where other tools have files such as `docker-compose.test.yml`. */
function defaultFolder(workspace: Workspace): string {
  const folders = workspace.foldersToTop().map((folder) => posix.join(folder, '.github'));
  return folders.find((folder) => workspace.stat(folder)) ?? '.github';
}

const SUITES: FileKind = {
  noun: 'policy test path',
  inFolder: '**/*.test.{yml,yaml}',
  fix: 'Finding no test is a failure: write one, such as `.github/plan-gate.test.yml`. `plan-gate init` writes one with a new policy.',
};

/** `recommended` gained these after tests had been written against it, and those must pass unless the policy raises them. */
const LATER_RULES = ['public-access', 'admin-access', 'outside-access', 'outage', 'apply-will-fail'];

function inlineSource(text: string | undefined): Source {
  if (text === undefined) return { modules: new Map(), gap: 'the test has no `source`' };
  const root = parseModule([{ name: 'main.tf', text }]);
  return {
    modules: new Map([['', root]]),
    gap: root.unread.length > 0 ? 'the test’s `source` does not parse' : undefined,
  };
}

async function findingsOf(test: TestCase, policy: Policy, folder: string, workspace: Workspace): Promise<Finding[]> {
  const expected = test.expect.map(({ rule }) => rule);
  // Tests make types up, so the warning about an unknown provider is also only for those that ask for it.
  const runsUnasked = ({ id, checkName, isRaised, severity }: Rule): boolean =>
    checkName === 'unknown-provider' ? isRaised && severity === 'error' : isRaised || !LATER_RULES.includes(id);
  const isWanted = (rule: Rule): boolean =>
    test.rules?.includes(rule.id) ?? (runsUnasked(rule) || expected.includes(rule.id));
  const rules = policy.rules.filter(isWanted);
  const cost = test.cost && { ...test.cost, currency: 'USD', digest: '' };
  const gate = new Gate({
    policy: enforcing({ ...policy, rules }),
    failOn: 'error',
    values: 'show',
    today: test.today ?? today(),
    cost,
    keepsEchoesOf: expected,
    run: test.run,
    scans: await readScans(
      workspace,
      test.sarif?.map((path) => posix.join(folder, path)),
    ),
  });
  if (test.plan === undefined) {
    const sections = inlinePlan(test.changes ?? [], test.drift ?? [], test.with);
    gate.add(
      { ...parsePlan({ sections, load: asParsed }, { name: 'plan.json', path: 'plan.json' }), isSketch: true },
      inlineSource(test.source),
    );
  } else {
    await eachPlan(workspace, [posix.join(folder, test.plan)], {}, (...planned) => gate.add(...planned));
  }
  return gate.finish().findings;
}

export const test: Command = async (args, workspace) => {
  const { positionals, options } = parseArguments(
    args,
    { policy: runOptions.policy },
    { name: 'PATH', least: 0, most: Infinity },
  );
  const policyNamed = memoize((named: string | undefined) => loadPolicy(workspace, named));
  let passed = 0;
  let failed = 0;
  const paths = positionals.length > 0 ? positionals : [defaultFolder(workspace)];
  for (const name of await workspace.expand(paths, SUITES)) {
    const document = readDocument(workspace.read(name, MAX_POLICY_BYTES), name);
    const suite = parseSuite(document);
    const folder = posix.dirname(name);
    const own =
      suite.policy === undefined || PACKS.includes(suite.policy) ? suite.policy : posix.join(folder, suite.policy);
    const policy = await policyNamed(own ?? options.policy);
    checkRuleIds(document, suite, policy);
    print(workspace, [name]);
    for (const [index, each] of suite.tests.entries()) {
      const differences = compareFindings(await findingsOf(each, policy, folder, workspace), each.expect);
      const line = document.lineOf?.(['tests', index]) ?? 1;
      print(
        workspace,
        differences.length === 0
          ? [`  ok    ${each.name}`]
          : [`  FAIL  ${each.name} (${name}:${line})`, ...differences.map((text) => `          ${text}`)],
      );
      if (differences.length === 0) passed++;
      else failed++;
    }
  }
  print(workspace, [`${passed} passed, ${failed} failed`]);
  return failed === 0 ? EXIT.passed : EXIT.blocked;
};
