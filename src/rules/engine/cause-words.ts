/** A replacement's root cause, in words. */
import type { Cause } from '../../terraform/graph/causes.js';
import { addressOf, code, listing, pathOf, say, type Message } from '../../terraform/plan/message.js';
import { editOf, REASONS } from '../../terraform/plan/reason.js';
import { locate } from '../../terraform/source/locate.js';
import type { Location, Source } from '../../terraform/source/source.js';

export const locationOf = ({ change, paths }: Cause, source: Source): Location | undefined =>
  locate(source, change.address, paths[0]?.[0]);

/** "changing `cidr_block` on `aws_vpc.main`" */
export function causeWords({ change, paths }: Cause): Message {
  const address = addressOf(change.address);
  if (paths.length === 0) return say`replacing ${address} (${REASONS.get(change.reason ?? '') ?? ''})`;
  return say`changing ${listing(
    paths.map((path) => pathOf(change.after.at(path))),
    'and',
    3,
  )} on ${address}`;
}

/** "`aws_vpc.main` (`main.tf:3`), where `cidr_block` changes from `a` to `b`" */
export function originOf(cause: Cause, source: Source): Message {
  const { change, paths } = cause;
  const location = locationOf(cause, source);
  const place = location ? say` (${code(`${location.file}:${location.line}`)})` : '';
  const edits = listing(
    paths.map((path) => editOf(change, path)),
    'and',
    3,
  );
  const what =
    paths.length > 0 ? say`where ${edits}` : `which is replaced because ${REASONS.get(change.reason ?? '') ?? ''}`;
  return say`${addressOf(change.address)}${place}, ${what}`;
}
