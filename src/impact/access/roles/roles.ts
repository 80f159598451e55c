/** What the catalog and the plan say of a role. */
import { and, some, truth, type Truth } from '../../../base/truth.js';
import { matchesAny } from '../../../language/wildcard.js';
import type { Row } from '../../catalog/format.js';
import { PLACEHOLDER } from '../model/statement.js';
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
export function makesAdmin(role: string, objects: Named[], grant: Grant): Truth {
  if (role === PLACEHOLDER) return 'unknown';
  if (rowsFor(role, grant).some(({ admin }) => admin)) return 'yes';
  if (!grant.row.defines) return adminRoles(grant.reading).get(lastPart(role)) ?? 'no';
  const isEveryAction = role === '*' || /^microsoft\.authorization\/\*/.test(role);
  if (!isEveryAction || read(grant, grant.row.condition).length > 0) return 'no';
  const hasOneLike = (names: string[], pattern: RegExp): Truth =>
    some(names, (name) => (name === PLACEHOLDER ? 'unknown' : truth(pattern.test(name))));
  const texts = objects.map(({ text }) => text);
  const isOnEverything = objects.length === 0 ? 'yes' : hasOneLike(texts, /^\*$/);
  return and(isOnEverything, grant.row.groups ? hasOneLike(groupsOf(grant), /^(\*|core|rbac\..*)$/) : 'yes');
}

/** The roles that the plan defines and that make an administrator, or may do so, by their names. */
const adminRoles = perPlan((reading): Map<string, Truth> => {
  const { identities, catalog } = reading;
  const grants = identities.types
    .filter((type) => catalog.rows('grants', type).some(({ defines }) => defines))
    .flatMap(identities.ofType)
    .filter(({ remains }) => remains)
    .flatMap((change) => grantsIn(change, 'after', reading))
    .filter(({ row }) => row.defines);
  const roles = new Map<string, Truth>();
  for (const grant of grants) {
    const objects = objectsOf(grant).map((value) => named(value, grant));
    const isAdmin = some(read(grant, grant.row.role), ({ string }) =>
      makesAdmin(string?.toLowerCase() ?? PLACEHOLDER, objects, grant),
    );
    const names = [grant.change.address, ...read(grant, grant.row.who).flatMap(({ string }) => string ?? [])];
    for (const name of names.map((each) => lastPart(each).toLowerCase()))
      if (isAdmin !== 'no' && roles.get(name) !== 'yes') roles.set(name, isAdmin);
  }
  return roles;
});
