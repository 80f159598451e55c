import * as z from 'zod/mini';
import { append } from '../../base/collections.js';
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

const SHOW_IT =
  'Read the diff. A policy that is built with `aws_iam_policy_document` can be compared before the apply.';

const MOST_TOLD = 3;

function gainWords({ words, example, raises }: AccessChange, finds: Concern | undefined): Part {
  const request = finds === undefined ? example : raises[finds];
  return say`${words}${request ?? ''}`;
}

function outcomeOf(own: AccessChange[], finds: Concern | undefined): Outcome {
  const gains = own.filter(({ kind, raises }) => kind === 'gain' && (finds === undefined || finds in raises));
  if (gains.length > 0) {
    const message = sentences(
      gains.map((gain) => gainWords(gain, finds)),
      MOST_TOLD,
    );
    return {
      ...failed(message, gains.every(({ isUnblocked }) => isUnblocked) ? KEEP_THE_BLOCK : FIXES[finds ?? 'any']),
      key: new Message(gains.flatMap(({ words, basis }) => [words, basis])),
    };
  }
  const doubts = own.filter(({ kind, mayRaise }) =>
    finds === undefined ? kind === 'unknown' : mayRaise.includes(finds),
  );
  if (doubts.length === 0)
    return passed(finds === undefined ? 'Nobody gains access.' : 'Nobody gains access of this kind.');
  const wordsOf = ({ kind, words }: AccessChange): Part =>
    kind === 'unknown' ? words : say`${words} The plan does not show enough to tell more.`;
  return unknown(sentences(doubts.map(wordsOf), MOST_TOLD), SHOW_IT);
}

export const access = defineCheck({
  finds: 'a change that gives someone access that they did not have',
  stake: () => 'access',
  options: () => ({ finds: z.optional(z.enum(CONCERNS)) }),
  run({ finds }, context) {
    const { touched, changes } = context.accessBy(context.catalog);
    const byResource = new Map<Change, AccessChange[]>();
    for (const each of changes) for (const change of each.changes) append(byResource, change, each);
    return checkEach(context, (change) => outcomeOf(byResource.get(change) ?? [], finds), [...touched]);
  },
});
