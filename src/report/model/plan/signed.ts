/** The parts of a report that approval codes and `reviewed` compare. */
import { digestOf } from '../../../base/hash.js';
import { signatureOf } from '../../../change/contract/contract.js';
import type { Change } from '../../../terraform/plan/change.js';
import { eachExpression } from '../../../terraform/plan/configuration/expression.js';
import type { Loss } from '../../../terraform/plan/loss.js';
import { formatPath } from '../../../terraform/plan/values/path.js';
import type { ReportFacts } from '../facts.js';
import type { ChangeReport } from '../report.js';

/** The part of a change's report that its signature covers. */
export function signedFieldsOf(
  change: Change,
  { masker, contract }: Pick<ReportFacts, 'masker' | 'contract'>,
): ChangeReport {
  const { action, previousAddress } = change;
  const replace = action.kind === 'replace' ? action : undefined;
  return {
    address: masker.address(change.address),
    action: action.kind,
    previousAddress: previousAddress && masker.address(previousAddress),
    importing: change.importing || undefined,
    deposed: change.deposed,
    createFirst: replace?.createFirst === true || undefined,
    forgetsOld: replace?.old === 'forget' || undefined,
    identity: contract.identity(change, change.address),
    planned: contract.planned(change),
  };
}

/** Undefined if nothing is lost. */
export const lossHashes = (losses: Loss[] = [], { contract }: ReportFacts): string[] | undefined =>
  losses.length > 0 ? [...contract.hashLosses(losses).keys()].sort() : undefined;

/** A data source has no id. What stands in for one is the list of arguments that its block sets. */
export function signedFieldsOfRead(read: Change, { plan, masker, contract }: ReportFacts): ChangeReport {
  const written: string[] = [];
  eachExpression(plan.configuration.blockOf(read)?.expressions, (_, path) => written.push(formatPath(path)));
  return {
    address: masker.address(read.address),
    action: 'read',
    identity: digestOf(written.sort()),
    planned: contract.planned(read),
  };
}

export const digestOfChanges = (changes: ChangeReport[]): string => digestOf(changes.map(signatureOf));
