import { plural } from '../../base/words.js';
import { loadPolicy } from '../../io/policy.js';
import { runOptions, today } from '../../io/run.js';
import { PACKS } from '../../rules/policy/extends.js';
import { isExpired } from '../../rules/policy/waiver.js';
import { EXIT, parseArguments, print, type Command } from './command.js';

export const validate: Command = async (args, workspace) => {
  const { positionals, options } = parseArguments(
    args,
    { policy: runOptions.policy },
    { name: 'POLICY', least: 0, most: 1 },
  );
  const named = positionals[0] ?? options.policy;
  const { name, rules, off, waivers, warnings, remotes } = await loadPolicy(workspace, named);
  const expired = waivers.filter((waiver) => isExpired(waiver, today()));
  print(workspace, [
    ...(named === undefined && PACKS.includes(name) ? ['There is no policy file, so the built-in pack applies.'] : []),
    ...remotes.map((remote) => `Read ${remote}.`),
    ...warnings.map(({ text }) => `Warning: ${text}`),
    ...expired.map(
      ({ where, rule, address = ['the plan'], expires = '' }) =>
        `${where}: the waiver of ${rule} for ${address.join(', ')} expired on ${expires}. Remove or renew it.`,
    ),
    `${name} is valid: ${plural(rules.length, 'rule')} on, ${off.length} off, ${plural(waivers.length, 'waiver')}${expired.length > 0 ? ` (${expired.length} expired)` : ''}.`,
  ]);
  return EXIT.passed;
};
