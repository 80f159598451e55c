/** Who gains or loses access by a plan. All that is said of one subject is compared at once, so a grant that only moves is no gain. */
import { append } from '../../base/collections.js';
import type { References } from '../../terraform/graph/references.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Source } from '../../terraform/source/source.js';
import type { Row } from '../catalog/format.js';
import type { Catalogued } from '../catalog/rows.js';
import { readLimits } from './aws/limits.js';
import { readAttachments, readPolicies } from './aws/policies.js';
import { Differences, type AccessChange } from './model/differences.js';
import type { Statement } from './model/statement.js';
import { readFirewalls } from './network/firewalls.js';
import { readOpenings } from './openings.js';
import { Owners, type Side } from './owners.js';
import { isUnset, type Reading, type Said } from './reader.js';
import { readGrants } from './roles/grants.js';
import { sectionsTouchedBy, type AccessSection } from './touched.js';

const READERS = {
  policies: [readPolicies],
  attachments: [readAttachments, readLimits],
  firewalls: [readFirewalls],
  grants: [readGrants],
  openings: [readOpenings],
};

/** These are about the same subjects. */
const TOGETHER: AccessSection[] = ['policies', 'attachments'];

interface Subject {
  before: Statement[];
  after: Statement[];
  isDeleted: boolean;
}

type Entry = Said & { change: Change; side: Side };

function subjectOf(entries: Entry[], unknownAfter: Set<Change>): Subject {
  const always = entries.find((entry) => entry.always)?.always;
  const setElsewhere = new Set(
    entries.flatMap(({ isMirror, side, statements }) =>
      isMirror || side === 'after' ? [] : statements.map(({ text }) => text),
    ),
  );
  const statementsOf = (isWanted: (entry: Entry) => boolean): Statement[] =>
    entries
      .filter(isWanted)
      .flatMap(({ isMirror, statements }) =>
        isMirror ? statements.filter(({ text }) => !setElsewhere.has(text)) : statements,
      );
  const staysOn = ({ side, change }: Entry): boolean => side === 'after' || unknownAfter.has(change);
  return {
    before: [...statementsOf(({ side }) => side === 'before'), ...[always ?? []].flat()],
    after: [...statementsOf(staysOn), ...[always ?? []].flat()],
    isDeleted: entries.every(({ resource }) => resource?.action.kind === 'delete'),
  };
}

/** Only the subjects that an edited resource speaks of. What is forgotten stays as it is. */
function subjectsIn(touched: Set<Change>, sections: Set<AccessSection>, reading: Reading): Subject[] {
  const { owners, catalog } = reading;
  const entries = new Map<string, Entry[]>();
  const unknownAfter = new Set<Change>();
  for (const section of sections) {
    const resources = owners.types.filter((type) => catalog.rows(section, type).length > 0).flatMap(owners.ofType);
    for (const change of resources.filter(({ managed, deposed }) => managed && deposed === undefined)) {
      const sides: Side[] = [
        ...(change.before.missing ? [] : ['before' as const]),
        ...(change.remains ? ['after' as const] : []),
      ];
      if (change.action.kind === 'forget') unknownAfter.add(change);
      // The provider will fill the policy in, as it does a key's. One that mirrors another resource is told of there.
      const isComputed = ({ path }: Row<'policies'>): boolean =>
        !catalog.rows('mirrors', change.type).some(({ attribute }) => attribute === path[0]) &&
        change.after.select(path).some((value) => isUnset(change, value, reading));
      if (section === 'policies' && catalog.rows(section, change.type).some(isComputed)) unknownAfter.add(change);
      for (const side of sides) {
        for (const said of READERS[section].flatMap((read) => read(change, side, reading))) {
          append(entries, said.subject, { ...said, change, side });
          if (said.isUnknown && side === 'after') unknownAfter.add(change);
        }
      }
    }
  }
  const isTouched = ({ change, statements }: Entry): boolean =>
    touched.has(change) || statements.some(({ origins }) => origins.some((origin) => touched.has(origin)));
  return [...entries.values()].filter((own) => own.some(isTouched)).map((own) => subjectOf(own, unknownAfter));
}

export interface Access {
  /** The resources whose edits bear on access. */
  touched: Set<Change>;
  /** Gains first, and the gravest of them at the top. Then losses, and then what is not known. */
  changes: AccessChange[];
}

const KINDS = ['gain', 'loss', 'unknown'];

export function accessIn(catalogued: Catalogued, source: Source, references: () => References): Access {
  const sections = new Set<AccessSection>();
  const touched = new Set<Change>();
  for (const change of catalogued.plan.changes) {
    for (const section of sectionsTouchedBy(change, catalogued.catalog)) {
      touched.add(change);
      for (const each of TOGETHER.includes(section) ? TOGETHER : [section]) sections.add(each);
    }
  }
  const reading = { ...catalogued, source, owners: new Owners(catalogued.plan, references) };
  const changes = subjectsIn(touched, sections, reading).flatMap(({ before, after, isDeleted }) =>
    isDeleted
      ? []
      : [
          ...new Differences(before, after, touched).gains(),
          ...(before.length > 0 ? new Differences(after, before, touched).losses() : []),
        ],
  );
  const ordered = changes
    .filter((each) => each.changes.length > 0)
    .sort((left, right) => KINDS.indexOf(left.kind) - KINDS.indexOf(right.kind) || right.gravity - left.gravity);
  return { touched, changes: ordered };
}
