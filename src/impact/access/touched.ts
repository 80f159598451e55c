/** Whether a change edits anything that the catalog says is about access. If none does, nothing else here runs. */
import { memoize } from '../../base/collections.js';
import { pathsIn, type Condition } from '../../language/conditions.js';
import type { Change } from '../../terraform/plan/change.js';
import { areEqual } from '../../terraform/plan/values/comparison.js';
import type { PathPattern } from '../../terraform/plan/values/path.js';
import type { Row } from '../catalog/format.js';
import type { Identified } from '../identity/identities.js';

const SECTIONS = ['policies', 'attachments', 'firewalls', 'grants', 'openings'] as const;
export type AccessSection = (typeof SECTIONS)[number];

const CONDITIONS = ['where', 'open', 'private'];
const PATH_LISTS =
  /^(of|policy|sources|destinations|targets|protocol|ports|first-port|last-port|last-address|effect|priority|direction|who|role|on|condition|blocks)$/;

/** The attributes at the top of a resource that a row reads. */
const attributesOf = memoize((row: Row<AccessSection>): string[] => {
  const paths = Object.entries(row).flatMap(([key, value]: [string, unknown]): PathPattern[] => {
    if (typeof value !== 'object') return [];
    if (key === 'path' || key === 'each') return [value as PathPattern];
    if (CONDITIONS.includes(key)) return pathsIn(value as Condition);
    return PATH_LISTS.test(key) ? (value as PathPattern[]) : [];
  });
  return [...new Set(paths.map(([name]) => String(name)))];
});

export function sectionsTouchedBy(change: Change, { catalog, identities }: Identified): AccessSection[] {
  if (change.action.kind === 'no-op' || change.action.kind === 'forget') return [];
  const differs = (name: string): boolean => {
    const [before, after] = [change.before.get(name), change.after.get(name)];
    return !(before.blank && after.blank) && areEqual(before, after) !== 'yes';
  };
  // A binding that is replaced may move to another object, by an attribute that its row does not name.
  const isReplaced = (section: AccessSection): boolean =>
    section === 'grants' ? change.action.kind === 'replace' : identities.isRelocated(change);
  return SECTIONS.filter((section) =>
    catalog.rows(section, change.type).some((row) => isReplaced(section) || attributesOf(row).some(differs)),
  );
}
