/** Who gains or loses access by a plan. All that is said of one subject is compared at once, so a grant that only moves is no gain. */
import { append, sum } from '../../base/collections.js';
import type { Change, Side } from '../../terraform/plan/change.js';
import { say } from '../../terraform/plan/values/message.js';
import { CONCERNS } from '../catalog/access-format.js';
import type { Row } from '../catalog/format.js';
import { readLimits } from './aws/limits.js';
import { readAttachments, readPolicies } from './aws/policies.js';
import { Budget, stepsForPlan } from './model/budget.js';
import { Differences, type AccessChange } from './model/differences.js';
import type { Statement } from './model/statement.js';
import { readFirewalls } from './network/firewalls.js';
import { readOpenings } from './openings.js';
import { Owners } from './owners.js';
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
  /** The statements may go to another owner than before, which has had none of them. */
  isGuess?: true;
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

/** A deny that is deleted may have guarded any of the owners that it may be about. */
function deniesElsewhere(said: Said, change: Change, side: Side): Entry[] {
  const { owner, subject } = said;
  const statements = said.statements.filter(({ effect }) => effect === 'deny');
  if (!owner?.mayBe || change.action.kind !== 'delete' || statements.length === 0) return [];
  const start = subject.slice(0, -owner.key.length);
  return owner.mayBe.map((key) => ({ ...said, subject: start + key, statements, change, side }));
}

/** Only the subjects that an edited resource speaks of. What is forgotten stays as it is. */
function subjectsIn(touched: Set<Change>, sections: Set<AccessSection>, reading: Reading): Subject[] {
  const { identities, catalog } = reading;
  const entries = new Map<string, Entry[]>();
  const unknownAfter = new Set<Change>();
  const guessed: Subject[] = [];
  for (const section of sections) {
    const resources = identities.types
      .filter((type) => catalog.rows(section, type).length > 0)
      .flatMap(identities.ofType);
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
          for (const entry of deniesElsewhere(said, change, side)) append(entries, entry.subject, entry);
          if (said.owner?.isGuess && !said.always)
            guessed.push({ before: [], after: said.statements, isDeleted: false, isGuess: true });
          if (said.isUnknown && side === 'after') unknownAfter.add(change);
        }
      }
    }
  }
  const isTouched = ({ change, statements }: Entry): boolean =>
    touched.has(change) || statements.some(({ origins }) => origins.some((origin) => touched.has(origin)));
  const edited = [...entries.values()].filter((own) => own.some(isTouched));
  return [...edited.map((own) => subjectOf(own, unknownAfter)), ...guessed];
}

export interface Access {
  /** The resources whose edits bear on access. */
  touched: Set<Change>;
  /** Gains first, and the gravest of them at the top. Then losses, and then what is not known. */
  changes: AccessChange[];
}

const KINDS = ['gain', 'loss', 'unknown'];

/** Only what would raise a concern is worth a doubt about its owner. */
function inDoubt(gain: AccessChange): AccessChange[] {
  const mayRaise = CONCERNS.filter((concern) => concern in gain.raises);
  const words = say`What it applies to is known only after apply. If that is not what it was, this is new: ${gain.words}`;
  return mayRaise.length > 0
    ? [{ ...gain, kind: 'unknown', words, example: '', raises: {}, mayRaise, gravity: 0 }]
    : [];
}

/** `steps` is the budget for the whole plan, if not the usual one. */
export function accessIn(identified: Omit<Reading, 'owners'>, steps?: number): Access {
  const sections = new Set<AccessSection>();
  const touched = new Set<Change>();
  for (const change of identified.plan.changes) {
    for (const section of sectionsTouchedBy(change, identified)) {
      touched.add(change);
      for (const each of TOGETHER.includes(section) ? TOGETHER : [section]) sections.add(each);
    }
  }
  const reading = { ...identified, owners: new Owners(identified.identities) };
  const subjects = subjectsIn(touched, sections, reading).filter(({ isDeleted }) => !isDeleted);
  const statements = sum(subjects, ({ before, after }) => before.length + after.length);
  const budget = new Budget(steps ?? stepsForPlan(subjects.length, statements));
  // The gains go first, so that no loss uses up their steps.
  const gains = subjects.flatMap(({ before, after, isGuess }) => {
    const own = new Differences(before, after, touched, budget).gains();
    return isGuess ? own.flatMap(inDoubt) : own;
  });
  const losses = subjects.flatMap(({ before, after }) =>
    before.length > 0 ? new Differences(after, before, touched, budget).losses() : [],
  );
  const ordered = [...gains, ...losses]
    .filter((each) => each.changes.length > 0)
    .sort((left, right) => KINDS.indexOf(left.kind) - KINDS.indexOf(right.kind) || right.gravity - left.gravity);
  return { touched, changes: ordered };
}
