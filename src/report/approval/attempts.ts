/** Finds the reviews that ask to approve. */
import { groupBy } from '../../base/collections.js';

export interface Review {
  nodeId: string;
  login: string;
  isBot: boolean;
  state: string;
  body: string;
}

/** A review that asks to approve. */
export interface ApprovalAttempt {
  nodeId: string;
  login: string;
  codes: string[];
  isAuthor: boolean;
  /** Why it cannot count, whatever the rule. */
  refusal?: string;
  /** The teams that the rules name, in lower case, by whether the person is in them. */
  teams: Map<string, 'member' | 'not a member' | 'unreadable'>;
}

const codesIn = (text: string): string[] => text.toLowerCase().match(/\b[\da-f]{8,}\b/g) ?? [];

/** Only a line of its own counts: not a quotation of the comment, nor text hidden in an HTML comment. */
function approvedCodes(body: string): string[] | undefined {
  const lines = body.replace(/<!--[^]*?(-->|$)/g, '').match(/^[ \t`]*\/approve\b.*/gim);
  return lines?.flatMap(codesIn);
}

function refusalOf(review: Review, later: Review[], isAuthor: boolean): string | undefined {
  if (review.isBot) return 'a bot cannot approve';
  if (review.state === 'DISMISSED') return 'the review was dismissed';
  // GitHub lets an author leave only comment reviews.
  if (review.state !== 'APPROVED' && !(isAuthor && review.state === 'COMMENTED'))
    return 'the review does not approve; choose “Approve” when submitting it';
  if (later.some(({ state }) => state === 'CHANGES_REQUESTED')) return 'they requested changes afterwards';
  return later.some(({ state }) => state === 'DISMISSED') ? 'their later review was dismissed' : undefined;
}

/** `reviews` are oldest first. */
export function approvalAttemptsIn(reviews: Review[], author: string): ApprovalAttempt[] {
  const submitted = reviews.filter(({ state }) => state !== 'PENDING');
  return [...groupBy(submitted, ({ login }) => login.toLowerCase())].flatMap(([person, own]) =>
    own.flatMap((review, at): ApprovalAttempt[] => {
      const codes = approvedCodes(review.body);
      const isAuthor = person === author.toLowerCase();
      const refusal = refusalOf(review, own.slice(at + 1), isAuthor);
      return codes ? [{ nodeId: review.nodeId, login: review.login, codes, isAuthor, refusal, teams: new Map() }] : [];
    }),
  );
}
