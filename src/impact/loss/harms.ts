/** Changes that lose data or access although nothing stateful is destroyed. */
import { and, not, some, truth, type Truth } from '../../base/truth.js';
import { evaluateCondition, explain, lossesIn } from '../../language/evaluate.js';
import { matchesAny } from '../../language/wildcard.js';
import { destroys } from '../../terraform/plan/action.js';
import type { Change } from '../../terraform/plan/change.js';
import type { Loss } from '../../terraform/plan/loss.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { canonicalText } from '../../terraform/plan/values/comparison.js';
import { listing, say, sentences, type Part } from '../../terraform/plan/values/message.js';
import type { PathPattern } from '../../terraform/plan/values/path.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { mayBeSet } from '../../terraform/source/left-to-provider.js';
import type { Row } from '../catalog/format.js';
import { settingThatKeeps } from '../catalog/kept.js';
import { holds, valuesAt } from '../catalog/rows.js';
import type { Identified } from '../identity/identities.js';
import type { Evidence } from './evidence.js';
import { newExpiries } from './expiry.js';
import { helmValuesOf } from './helm-values.js';
import { parentsIn } from './parents.js';
import { retentionCuts } from './retention.js';
import { holdersIn } from './stored.js';

type HarmRow = Row<'harms'>;

export interface Harm {
  row: HarmRow;
  holds: Truth;
  words: Part;
  lost: Loss[];
}

const MOST_NAMED = 8;

export function removed({ each, within, except = [] }: NonNullable<HarmRow['removes']>, change: Change): Evidence {
  const holdersOf = (value: Value): Value[] => {
    const holder = value.parent?.get(within ?? '');
    const isOwnName = value.step === within;
    const outer = value.parent ? holdersOf(value.parent) : [];
    return holder?.kind === 'scalar' && !isOwnName ? [...outer, holder] : outer;
  };
  // Columns and principals are the same whatever their case.
  const idOf = (value: Value): string => [value, ...holdersOf(value)].map(canonicalText).join().toLowerCase();
  const remaining = valuesAt(change.after, each);
  const kept = new Set(remaining.map(idOf));
  const lost = valuesAt(change.before, each).filter(
    (value) => !kept.has(idOf(value)) && !matchesAny(except, value.string ?? ''),
  );
  if (lost.length === 0) return { holds: 'no' };
  const isOpen = remaining.some((value) => value.kind === 'unknown');
  const names = lost.map((value) => {
    const holder = holdersOf(value).at(-1);
    return holder ? say`${value} (${holder})` : value;
  });
  return { holds: isOpen ? 'unknown' : 'yes', names, lost: lost.map((value) => [value, ...holdersOf(value)]) };
}

/** For statements in a list that only grows, such as a database's DDL. */
function added({ each, like }: NonNullable<HarmRow['adds']>, change: Change, plan: Plan): Evidence {
  const earlier = new Set(valuesAt(change.before, each).map(canonicalText));
  const plain = ({ string = '' }: Value): string => string.trim().replace(/\s+/g, ' ').toLowerCase();
  const found = valuesAt(change.after, each).filter(
    (value) => !earlier.has(canonicalText(value)) && matchesAny(like, plain(value)),
  );
  if (found.length > 0) return { holds: 'yes', names: found, lost: found.map((value) => [value]) };
  return { holds: valuesAt(change.after, each).some((value) => mayBeSet(change, value, { plan })) ? 'unknown' : 'no' };
}

function gained(path: PathPattern, change: Change, plan: Plan): Evidence {
  // Some blocks say all by being there, and are empty.
  const hasBlock = (side: Value): Truth =>
    some(side.select(path), (list) => (mayBeSet(change, list, { plan }) ? 'unknown' : truth(list.steps().length > 0)));
  return { holds: and(hasBlock(change.after), not(hasBlock(change.before))) };
}

function named({ each, where, name }: NonNullable<HarmRow['names']>, change: Change, plan: Plan): Evidence {
  const object = destroys(change.action) ? change.before : change.after;
  const found = valuesAt(object, each).filter((value) => holds(where, value, change, plan) === 'yes');
  // Where the names are elements of a list, having none means that nothing is lost.
  if (found.length === 0 && name !== undefined) return { holds: 'no' };
  const names = found.map((value) => (name === undefined ? value : value.get(name))).filter(({ blank }) => !blank);
  return { holds: 'yes', names, lost: names.map((value) => [value]) };
}

const sideOf = ({ reads }: HarmRow, side: Value): Value => (reads ? helmValuesOf(side) : side);

function harmOf(row: HarmRow, change: Change, plan: Plan, holdersOf: ReturnType<typeof holdersIn>): Harm {
  const evidence: Evidence[] = [];
  if (row.was && !row.reads) {
    // An old setting can decide whether anything is lost, as one that keeps the data on a delete does.
    const settings = evaluateCondition(row.was, change.before, { change, plan }, 'some').evidence;
    evidence.push({ holds: 'yes', lost: settings.map(({ value }) => [value]) });
  }
  if (row.where) {
    const evaluation = evaluateCondition(row.where, change.after, { change, plan }, 'some');
    evidence.push({
      holds: evaluation.holds,
      facts: evaluation.evidence.length > 0 ? [explain(evaluation, { change, plan }, false)] : [],
      lost: lossesIn(evaluation, change),
    });
  }
  if (row['no-longer']) {
    const holdsOn = (side: Value): Truth => holds(row['no-longer'], sideOf(row, side), change, plan);
    evidence.push({ holds: and(holdsOn(change.before), not(holdsOn(change.after))) });
  }
  if (row.removes) evidence.push(removed(row.removes, change));
  if (row.expiry) evidence.push(newExpiries(row.expiry, change, plan));
  if (row.retention) evidence.push(retentionCuts(row.retention, change, plan));
  if (row.gains) evidence.push(gained(row.gains, change, plan));
  if (row.adds) evidence.push(added(row.adds, change, plan));
  if (row.stored) evidence.push(holdersOf(row.stored, change));
  if (row.names) evidence.push(named(row.names, change, plan));
  const names = evidence.flatMap((each) => each.names ?? []);
  const loses =
    names.length === 0 ? row.loses : say`${row.loses.replace(/\.$/, '')}: ${listing(names, 'and', MOST_NAMED)}.`;
  const facts = evidence.flatMap((each) => each.facts ?? []);
  return {
    row,
    holds: evidence.reduce<Truth>((all, each) => and(all, each.holds), 'yes'),
    words: facts.length > 0 ? say`${sentences(facts)} ${loses}` : loses,
    lost: evidence.flatMap((each) => each.lost ?? []),
  };
}

/** A resource with `of` is a setting of another object, and so acts on what that holds when it comes or goes. */
function actionsOf({ action, of, expiry, retention }: HarmRow): string[] {
  if (action) return action;
  if (of && expiry) return ['create', 'update', 'replace'];
  return of && retention ? ['update', 'replace', 'delete'] : ['update'];
}

/** Whatever a delete loses, a replacement loses too, unless it gives the same object the same setting again. */
function losesAsDelete(row: HarmRow, change: Change, plan: Plan): boolean {
  if (!actionsOf(row).includes('delete') || !destroys(change.action)) return false;
  const subjectOf = (side: Value): string =>
    valuesAt(side, [...(row.of ?? []), ...(row.names?.each ?? [])])
      .map(canonicalText)
      .join();
  const isAboutSame = row.of !== undefined && subjectOf(change.before) === subjectOf(change.after);
  return !isAboutSame || holds(row.was, change.after, change, plan) === 'no';
}

function applies(row: HarmRow, change: Change, plan: Plan): Truth {
  const actions = actionsOf(row);
  if (!actions.includes(change.action.kind) && !losesAsDelete(row, change, plan)) return 'no';
  if (actions.includes('delete') && settingThatKeeps(change)) return 'no';
  return truth(holds(row.was, row.was ? sideOf(row, change.before) : change.before, change, plan) === 'yes');
}

/** Returns the harms of a change. */
export function harmsIn(identified: Identified): (change: Change) => Harm[] {
  const { plan, catalog } = identified;
  const holdersOf = holdersIn(plan);
  const parentComesOrGoes = parentsIn(identified);
  return (change) =>
    catalog.rows('harms', change.type).flatMap((row) => {
      const doesApply = applies(row, change, plan);
      const counts = doesApply === 'no' ? doesApply : and(doesApply, not(parentComesOrGoes(row, change)));
      const harm = counts === 'no' ? undefined : harmOf(row, change, plan, holdersOf);
      return !harm || harm.holds === 'no' ? [] : { ...harm, holds: and(counts, harm.holds) };
    });
}
