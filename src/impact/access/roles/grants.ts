/** Reads members, bindings and assignments of roles, and the definitions of roles. */
import { isUnset, unseen, type Reader, type Said } from '../reader.js';
import { grantsIn, named, read } from './grant.js';
import { saidOf } from './statements.js';

export const readGrants: Reader = (change, side, reading) =>
  grantsIn(change, side, reading).flatMap((grant): Said | Said[] => {
    const { row, element } = grant;
    const attribute = change[side].get(String(row.each?.[0]));
    if (element.kind === 'unknown') {
      const statements = isUnset(change, element, reading)
        ? []
        : [unseen(change, attribute, ['public', 'admin', 'outside'])];
      return { subject: `unseen ${change.address}`, statements, isUnknown: true };
    }
    const isMirror = reading.catalog.rows('mirrors', change.type).some((mirror) => mirror.attribute === attribute.step);
    const members = read(grant, row.who).filter(({ string }) => !string?.startsWith('deleted:'));
    const givesNothing = row.gives === undefined && read(grant, row.role).length === 0;
    return (givesNothing ? [] : members).map((value) => ({ ...saidOf(named(value, grant), value, grant), isMirror }));
  });
