import { stringOf } from '../base/json.js';
import { reachesBlock } from '../language/selector.js';
import type { ConfigModule } from '../plan/configuration.js';
import { say } from '../plan/message.js';
import { Value } from '../plan/value.js';
import { defineCheck, failed, passed, type Verdict } from '../judging/check.js';

const GIT = /^(git::|git@|github\.com\/|bitbucket\.org\/)|\.git(\/\/|\?|$)/;
const REGISTRY = /^([\w.-]+\.[\w:-]+\/)?[\w-]+\/[\w-]+\/[\w-]+(\/\/.*)?$/;

/** A plan cannot tell a tag from a branch, so a ref must look like a commit or end in a version. */
const isFixed = (ref: string): boolean =>
  /^[\da-f]{7,64}$|^refs\/tags\/|^v\d+$/.test(ref) ||
  (/\d\.\d+([-+][\w.-]+)?$/.test(ref) && !/^(refs\/heads|feature|fix|hotfix|release)\//.test(ref));

function judge({ source, call }: ConfigModule): Verdict {
  if (GIT.test(source)) {
    const ref = new URLSearchParams(source.split('?')[1]).get('ref');
    const fix = 'Set `?ref=` in its `source` to a version tag or a commit.';
    if (!ref) return failed('Its git source has no `ref`, so it follows the default branch.', fix);
    return isFixed(ref)
      ? passed('Its `ref` is a version or a commit.')
      : failed(say`Its git source follows ${new Value(ref)}, which looks like a branch.`, fix);
  }
  if (!REGISTRY.test(source) || stringOf(call.version_constraint)) return passed('It has a version, or needs none.');
  return failed(
    'This registry module has no `version`, so any release may be installed.',
    'Add a `version` to the `module` block.',
  );
}

export const pinnedModules = defineCheck({
  finds: 'a registry module with no version, and a git module with no ref or on a branch',
  options: () => ({}),
  run: (_, context) =>
    [...context.plan.configuration().modules.values()]
      // A call inside a remote module is not the user's to change.
      .filter(
        ({ parent, isLocal, address }) => parent?.isLocal && !isLocal && reachesBlock(context, context.plan, address),
      )
      .map((module) => ({ ...judge(module), address: module.address })),
});
