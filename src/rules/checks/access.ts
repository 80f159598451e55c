import * as z from 'zod/mini';
import { append, once, unique } from '../../base/collections.js';
import type { AccessChange } from '../../impact/access/model/differences.js';
import { CONCERNS, type Concern } from '../../impact/catalog/access-format.js';
import type { Change } from '../../terraform/plan/change.js';
import { Message, say, sentences, type Part } from '../../terraform/plan/values/message.js';
import { defineCheck, failed, passed, unknown, type Outcome } from '../engine/check.js';
import { checkEach } from '../engine/resources.js';

const FIXES = {
  public: 'Name the addresses or the principals that need it.',
  admin: 'Grant only the actions and the resources that are needed.',
  outside: 'Make sure that you know whose it is, and limit what it may do.',
  any: 'Make sure that this is needed, and grant no more than that.',
};

const KEEP_THE_BLOCK = 'Keep the public access block, the limit or the deny rule that this change takes away.';

/** What would let the gate tell. */
const REMEDIES = {
  value:
    'Run the gate where the `.tf` files and the downloaded modules are, so that it can work the value out. If it ran there, apply what the value depends on first. Until then, read the diff.',
  budget: 'Split the policy, or use fewer patterns with several wildcards. Until then, read the diff.',
  'outside the plan':
    'Read that policy where it is kept. A plan shows it only if an `aws_iam_policy` resource or data source here has it.',
};

const MOST_TOLD = 3;

function gainWords({ words, example, raises }: AccessChange, finds: Concern | undefined): Part {
  const request = finds === undefined ? example : raises[finds];
  return say`${words}${request ?? ''}`;
}

function outcomeOf(own: AccessChange[], finds: Concern | undefined, outsidePolicies?: 'warning'): Outcome {
  const gains = own.filter(({ kind, raises }) => kind === 'gain' && (finds === undefined || finds in raises));
  if (gains.length > 0) {
    const message = sentences(
      gains.map((gain) => gainWords(gain, finds)),
      MOST_TOLD,
    );
    return {
      ...failed(message, gains.every(({ isUnblocked }) => isUnblocked) ? KEEP_THE_BLOCK : FIXES[finds ?? 'any']),
      key: new Message(gains.flatMap(({ words, basis }) => [words, basis()])),
    };
  }
  const doubts = own.filter(({ kind, mayRaise }) =>
    finds === undefined ? kind === 'unknown' : mayRaise.includes(finds),
  );
  if (doubts.length === 0)
    return passed(finds === undefined ? 'Nobody gains access.' : 'Nobody gains access of this kind.');
  const wordsOf = ({ kind, words }: AccessChange): Part =>
    kind === 'unknown' ? words : say`${words} The plan does not show enough to tell more.`;
  const obstacles = unique(doubts.map(({ obstacle = 'value' }) => obstacle));
  return {
    ...unknown(sentences(doubts.map(wordsOf), MOST_TOLD), obstacles.map((each) => REMEDIES[each]).join(' ')),
    atMost: obstacles.join() === 'outside the plan' ? outsidePolicies : undefined,
  };
}

function byResourceIn(changes: AccessChange[]): Map<Change, AccessChange[]> {
  const byResource = new Map<Change, AccessChange[]>();
  for (const each of changes) for (const change of each.changes) append(byResource, change, each);
  return byResource;
}

export const access = defineCheck({
  finds: 'a change that gives someone access that they did not have',
  stake: () => 'access',
  options: () => ({ finds: z.optional(z.enum(CONCERNS)), 'outside-policies': z.optional(z.enum(['warning'])) }),
  run({ finds, 'outside-policies': outsidePolicies }, context) {
    const { touched, changes } = context.accessBy(context.catalog);
    const byResource = byResourceIn(changes);
    const unpredicted = once(() => byResourceIn(context.unpredictedAccessBy(context.catalog).changes));
    const hasPredictions = once(() => [...touched].some((change) => context.predictions.of(change).size > 0));
    const check = (change: Change): Outcome => {
      const outcome = outcomeOf(byResource.get(change) ?? [], finds, outsidePolicies);
      if (outcome.result === 'failed' && hasPredictions()) {
        const former = outcomeOf(unpredicted().get(change) ?? [], finds);
        return former.result === 'failed' ? { ...outcome, unpredictedKey: former.key } : outcome;
      }
      // A resource gets one finding for what is not known of it.
      const fault = { role: finds === 'public' ? 'origin' : 'echo', name: `undecided ${change.address}` } as const;
      return outcome.result === 'unknown' && (finds === 'public' || finds === 'admin')
        ? { ...outcome, fault }
        : outcome;
    };
    return checkEach(context, check, [...touched]);
  },
});
