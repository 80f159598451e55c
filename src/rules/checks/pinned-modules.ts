import { say } from '../../terraform/plan/values/message.js';
import { Value } from '../../terraform/plan/values/value.js';
import { defineCheck, failed, passed, type Outcome } from '../engine/check.js';
import { checkBlocks } from '../engine/resources.js';

const GIT = /^(git::|git@|github\.com\/|bitbucket\.org\/)|\.git(\/\/|\?|$)/;
const REGISTRY = /^([\w.-]+\.[\w:-]+\/)?[\w-]+\/[\w-]+\/[\w-]+(\/\/.*)?$/;

/** A plan cannot tell a tag from a branch, so a ref must look like a commit or end in a version. */
const isFixed = (ref: string): boolean =>
  /^[\da-f]{7,64}$|^refs\/tags\/|^v\d+$/.test(ref) ||
  (/\d\.\d+([-+][\w.-]+)?$/.test(ref) && !/^(refs\/heads|feature|fix|hotfix|release)\//.test(ref));

function checkCall(call: Value): Outcome {
  const source = call.get('source').string ?? '';
  if (GIT.test(source)) {
    const ref = new URLSearchParams(source.split('?')[1]).get('ref');
    const fix = 'Set `?ref=` in its `source` to a version tag or a commit.';
    if (!ref) return failed('Its git source has no `ref`, so it follows the default branch.', fix);
    return isFixed(ref)
      ? passed('Its `ref` is a version or a commit.')
      : failed(say`Its git source follows ${new Value(ref)}, which looks like a branch.`, fix);
  }
  if (!REGISTRY.test(source) || !call.get('version').blank) return passed('It has a version, or needs none.');
  return failed(
    'This registry module has no `version`, so any release may be installed.',
    'Add a `version` to the `module` block.',
  );
}

export const pinnedModules = defineCheck({
  finds: 'a registry module with no version, and a git module with no ref or on a branch',
  options: () => ({}),
  subjects: ['module'],
  run: (_, context) =>
    checkBlocks(context, (call) => {
      const module = context.plan.configuration.moduleOf(call);
      // A call inside a remote module is not the user's to change.
      return module?.parent?.isLocal && !module.isLocal ? checkCall(call.after) : undefined;
    }),
});
