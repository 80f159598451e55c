import * as z from 'zod/mini';
import { tagsOf, type Tags } from '../../impact/catalog/tags.js';
import { code, listing, say, sentences, type Part } from '../../terraform/plan/values/message.js';
import { formatPath } from '../../terraform/plan/values/path.js';
import { defineCheck, failed, passed, unknown, type Outcome } from '../engine/check.js';
import { checkRemaining } from '../engine/resources.js';
import { meets, tagRequirements, tagValue, type TagRequirement } from '../engine/tag-requirement.js';

function demand({ oneOf, matches }: TagRequirement): Part {
  if (oneOf) return say`be ${listing(oneOf.map(code), 'or', 12)}`;
  return matches ? say`match ${code(matches.source)}` : 'not be empty';
}

function checkTags(tags: Tags, required: Map<string, TagRequirement>, propagate: boolean): Outcome {
  const { own, defaults, ignoresCase } = tags.shape;
  const noun = String(own.at(-1)).endsWith('labels') ? 'label' : 'tag';
  const named = (keys: Part[]): Part => say`${noun}${keys.length > 1 ? 's' : ''} ${listing(keys, 'and', 12)}`;
  const missing: Part[] = [];
  const undecided: Part[] = [];
  const wrong: Part[] = [];
  for (const [key, requirement] of required) {
    const name = code(ignoresCase === 'keys and values' ? key.toLowerCase() : key);
    const holds = meets(tags, key, requirement);
    const value = tagValue(tags, key);
    if (holds === 'unknown') undecided.push(name);
    else if (!value) missing.push(name);
    else if (holds === 'no') wrong.push(say`The ${noun} ${name} is ${value}, but must ${demand(requirement)}.`);
    else if (propagate && String(value.parent?.get('propagate_at_launch').scalar) === 'false') {
      wrong.push(say`The tag ${name} does not reach the instances: \`propagate_at_launch\` is false.`);
    }
  }
  if (missing.length + wrong.length + undecided.length === 0) return passed(`It has every required ${noun}.`);
  const lacking = new Set([...required.keys()].filter((key) => !tagValue(tags, key)).map((key) => key.toLowerCase()));
  const misspelt = [...tags.values.keys()].filter((key) => lacking.has(key.toLowerCase()) && !required.has(key));
  const hint = misspelt.length > 0 ? say` It has ${listing(misspelt.map(code))}, but case matters.` : '';
  const problems = missing.length > 0 ? [say`Missing the ${named(missing)}.${hint}`, ...wrong] : wrong;
  if (problems.length > 0) {
    const inProvider = defaults ? say`, or for all resources in the provider’s ${code(String(defaults[0]))}` : '';
    const pronoun = missing.length + wrong.length > 1 ? 'them' : 'it';
    return failed(sentences(problems), say`Set ${pronoun} in ${code(formatPath(own))}${inProvider}.`);
  }
  return unknown(say`The ${named(undecided)} can be checked only after apply.`);
}

export const tags = defineCheck({
  finds: 'missing, empty or wrong tags and labels, on resources that can have them',
  options: () => ({ tags: tagRequirements, propagate: z.optional(z.boolean()) }),
  skips: ['delete', 'forget'],
  run: (options, context) =>
    checkRemaining(context, (change) => {
      const actual = tagsOf(change, 'after', context);
      return actual && checkTags(actual, options.tags, options.propagate ?? false);
    }),
});
