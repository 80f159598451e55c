/** What the catalog and the plan say of a role. */
import { matchesAny } from '../../../language/wildcard.js';
import type { Row } from '../../catalog/format.js';
import { lastPart } from '../owners.js';
import { perPlan } from '../reader.js';
import { grantsIn, groupsOf, named, objectsOf, read, type Grant, type Named } from './grant.js';

/** The catalog's rows for a role. Azure names a role by its name or by the end of its id. */
export const rowsFor = (role: string, { change, reading }: Grant): Row<'roles'>[] =>
  reading.catalog.rows('roles', change.type).filter((row) =>
    matchesAny(
      row.role.map((name) => name.toLowerCase()),
      role,
      lastPart(role),
    ),
  );

/** In a definition, `*` stands for every action, and makes an administrator if it is on everything. */
export function makesAdmin(role: string, objects: Named[], grant: Grant): boolean {
  if (rowsFor(role, grant).some(({ admin }) => admin)) return true;
  if (!grant.row.defines) return adminRoles(grant.reading).has(lastPart(role));
  const isUnlimited =
    read(grant, grant.row.condition).length === 0 && (objects.length === 0 || objects.some(({ text }) => text === '*'));
  const isOwnKinds = grant.row.groups && !groupsOf(grant).some((group) => /^(\*|core|rbac\..*)$/.test(group));
  return isUnlimited && !isOwnKinds && (role === '*' || /^microsoft\.authorization\/\*/.test(role));
}

/** The names of the roles that the plan defines, and that make an administrator. */
const adminRoles = perPlan((reading): Set<string> => {
  const { owners, catalog } = reading;
  const defining = owners.types
    .filter((type) => catalog.rows('grants', type).some(({ defines }) => defines))
    .flatMap(owners.ofType);
  const names = defining
    .filter(({ remains }) => remains)
    .flatMap((change) =>
      grantsIn(change, 'after', reading).flatMap((grant) => {
        const objects = objectsOf(grant).map((value) => named(value, grant));
        const isAdmin =
          grant.row.defines &&
          read(grant, grant.row.role).some(({ string = '' }) => makesAdmin(string.toLowerCase(), objects, grant));
        return isAdmin ? [change.address, ...read(grant, grant.row.who).flatMap(({ string }) => string ?? [])] : [];
      }),
    );
  return new Set(names.map((name) => lastPart(name).toLowerCase()));
});
