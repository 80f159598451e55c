/** A replacement's root cause, in words. */
import type { Cause } from '../../terraform/graph/causes.js';
import type { Input } from '../../terraform/graph/inputs.js';
import type { Location } from '../../terraform/hcl/file.js';
import type { Change } from '../../terraform/plan/change.js';
import { editOf, REASONS, removalWords } from '../../terraform/plan/reason.js';
import { addressOf, code, listing, pathOf, say, type Message } from '../../terraform/plan/values/message.js';
import { isInDisabledModule, locate } from '../../terraform/source/locate.js';
import type { Source } from '../../terraform/source/source.js';
import type { Facts } from './facts.js';

/** The line that the user can change. For a resource inside a module, that is the call's argument. */
export function locationOf({ change, paths, input }: Cause, source: Source): Location | undefined {
  const { call, name } = input?.argument ?? {};
  return call === undefined ? locate(source, change.address, paths[0]?.[0]) : locate(source, call, name);
}

/** "`cidr` on `module.network`", or "`var.cidr`". */
export const inputWords = ({ name, argument }: Input): Message =>
  argument ? say`${code(argument.name)} on ${addressOf(argument.call)}` : say`${code(name)}`;

/** "changing `cidr_block` on `aws_vpc.main`". `isShared` says that its input edits other resources too. */
export function causeWords({ change, paths, input, wasDeletedOutside }: Cause, isShared = false): Message {
  const address = addressOf(change.address);
  if (wasDeletedOutside) return say`creating ${address} again, after it was deleted outside Terraform,`;
  if (paths.length === 0) return say`replacing ${address} (${REASONS.get(change.reason ?? '') ?? ''})`;
  if (input && isShared && !input.name.startsWith('module.')) return say`changing ${code(input.name)}`;
  if (input?.argument) return say`changing ${inputWords(input)}`;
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
  if (cause.wasDeletedOutside) return say`${addressOf(change.address)}${place}, which was deleted outside Terraform`;
  const edits = listing(
    paths.map((path) => editOf(change, path)),
    'and',
    3,
  );
  const what =
    paths.length > 0 ? say`where ${edits}` : `which is replaced because ${REASONS.get(change.reason ?? '') ?? ''}`;
  return say`${addressOf(change.address)}${place}, ${what}`;
}

export const reasonOf = (change: Change, { plan, source }: Pick<Facts, 'plan' | 'source'>): Message =>
  removalWords(change, plan.configuration, isInDisabledModule(source, change.module));
