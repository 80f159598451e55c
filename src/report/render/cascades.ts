/** Replacements that go back to one edit. */
import { groupBy, sum } from '../../base/collections.js';
import { backticked, capitalised, plural, series, times } from '../../base/words.js';
import { parseAddress } from '../../terraform/plan/address.js';
import { BUILT_IN } from '../../impact/catalog/catalog.js';
import type { ChangeReport } from '../model/report.js';
import type { LossRow } from './rows.js';

export interface Cascade {
  plan: string;
  cause: NonNullable<ChangeReport['cause']>;
  /** The edited resource, if it is replaced itself. */
  root: LossRow | undefined;
  /** Most dangerous first. */
  followers: LossRow[];
}

const holdsData = ({ item }: LossRow): boolean =>
  BUILT_IN.classOfType(parseAddress(item.address)?.type ?? '') !== undefined;
export const sizeOf = (rows: LossRow[]): number => sum(rows, ({ addresses }) => addresses.length);

/** In the order of their most dangerous rows. */
export function cascadesIn(losses: LossRow[]): Cascade[] {
  const caused = losses.flatMap((row) => (row.item.cause ? { row, cause: row.item.cause } : []));
  return [...groupBy(caused, ({ row, cause }) => JSON.stringify([row.plan, cause.words])).values()].map((members) => {
    const [{ row, cause }] = members;
    const rows = members.map((member) => member.row);
    const root = rows.find(({ addresses }) => addresses.length === 1 && addresses[0] === cause.address);
    const followers = rows
      .filter((each) => each !== root)
      .sort((left, right) => right.danger - left.danger || Number(holdsData(right)) - Number(holdsData(left)));
    return { plan: row.plan, cause, root, followers };
  });
}

/** "Changing `cidr_block` on `aws_vpc.main` replaces 14 resources, among them `aws_db_instance.main`." */
export function cascadeWords({ cause, root, followers }: Cascade): string {
  const total = sizeOf(followers) + Number(root !== undefined);
  const grave = followers.filter((row) => row.danger > 0 || holdsData(row));
  const named = (grave.length > 0 ? grave : followers).slice(0, 3);
  const names = named.map(({ label, addresses }) => backticked(label ?? '') + times(addresses.length));
  const replaced =
    named.length === followers.length
      ? series(root ? ['it', ...names] : names)
      : `${plural(total, 'resource')}, among them ${series(names)}`;
  return `${capitalised(cause.words)} replaces ${replaced}.`;
}
