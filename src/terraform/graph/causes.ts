/** Traces a replacement back to the edit that started it. Where the plan proves no single one, there is none. */
import { memoize } from '../../base/collections.js';
import type { Change } from '../plan/change.js';
import { areEqual, canonicalText, differingSteps } from '../plan/comparison.js';
import type { Step } from '../plan/path.js';
import type { Plan } from '../plan/plan.js';
import type { Value } from '../plan/value.js';
import type { References, Target } from './references.js';

export class Cause {
  constructor(
    readonly change: Change,
    /** What is edited. Empty if it is tainted, or `-replace` asked for it. */
    readonly paths: Step[][],
  ) {}
}

/** A step on the way back. A Target stands for all of its unknown instances at once. */
type Link = Cause | Change | Target;
const UNPROVEN = undefined;

/** The value itself, and each scalar in it. */
const partsOf = (value: Value): Value[] => [value, ...value.children().flatMap(partsOf)];
const unknownsIn = (value: Value): number => partsOf(value).filter(({ kind }) => kind === 'unknown').length;

/** These are unknown in every plan. */
const IMPURE = ['timestamp', 'uuid', 'bcrypt'];

/** Searching one text for the values of more instances than this would not stay linear. */
const MOST_SEARCHED = 64;

const isQuoted = (change: Change, target: Target, text: string): boolean =>
  target.valuesOf(change).some(({ hasUnknown, path }) => {
    const old = hasUnknown ? partsOf(change.before.at(path)) : [];
    return old.some(({ scalar = '' }) => scalar !== '' && text.includes(JSON.stringify(String(scalar)).slice(1, -1)));
  });

export class Causes {
  private readonly found = new Map<Link, Cause | undefined>();

  constructor(
    private readonly plan: Plan,
    private readonly references: References,
  ) {}

  /** The instances whose present values are in this attribute's. */
  private copiedFrom(target: Target, old: Value): { change: Change; value: Value }[] {
    return partsOf(old).flatMap((part) => {
      const matches = target.byOldValue().get(canonicalText(part)) ?? [];
      // A value that many instances share does not tell which one is meant.
      return matches[0]?.change === matches.at(-1)?.change ? matches.slice(0, 1) : [];
    });
  }

  private behindUnknown(change: Change, path: Step[]): Link[] | undefined {
    // Beside the unknown part, a known one may be edited too.
    if (areEqual(change.before.at(path), change.after.at(path)) === 'no' && !change.before.at(path).blank)
      return UNPROVEN;
    const functions = this.references.functionsIn(change, path);
    if (functions.some((name) => IMPURE.includes(name))) return UNPROVEN;
    const targets = this.references.targetsOf(change, path)?.filter((target) => target.unknown().length > 0);
    if (!targets?.length) return UNPROVEN;
    const copies = targets.map((target) =>
      this.copiedFrom(target, change.before.at(path)).filter(({ value }) => value.hasUnknown),
    );
    const copied = copies.flat().map((copy) => copy.change);
    if (copied.length >= unknownsIn(change.after.at(path))) return copied;
    // Without a trace of the old value, the reference may be new, and so an edit of its own. A function leaves none.
    const isDerived = functions.length > 0 && !change.before.at(path).blank;
    const old = canonicalText(change.before.at(path));
    const links = targets.map((target, at) => {
      const quoted =
        target.unknown().length <= MOST_SEARCHED ? target.unknown().filter((each) => isQuoted(each, target, old)) : [];
      if (quoted.length > 0) return quoted;
      const isCopied = (copies[at]?.length ?? 0) > 0;
      return isDerived || isCopied ? [target] : [];
    });
    return links.every(({ length }) => length > 0) ? links.flat() : UNPROVEN;
  }

  /** A known value follows another if it was the same text, and will be again. */
  private behindKnown(change: Change, path: Step[]): Link | undefined {
    const before = change.before.at(path);
    const after = change.after.at(path);
    for (const target of this.references.targetsOf(change, path) ?? []) {
      const matches = target.byOldValue().get(canonicalText(before)) ?? [];
      const [copy] = matches;
      if (matches.length !== 1 || !copy || areEqual(copy.value, after) !== 'yes') continue;
      const [name] = copy.value.path;
      const forcesIt = copy.change.replacePaths.length === 1 && copy.change.replacePaths[0]?.[0] === name;
      return forcesIt ? copy.change : this.edit(copy.change)(String(name));
    }
    return undefined;
  }

  private readonly edit = memoize((change: Change) => memoize((name: string) => new Cause(change, [[name]])));

  private behindPaths(change: Change, paths: Step[][]): Link[] | undefined {
    const own: Step[][] = [];
    const links = paths.flatMap((path): (Link | undefined)[] => {
      if (change.after.at(path).hasUnknown) return this.behindUnknown(change, path) ?? [UNPROVEN];
      const link = this.behindKnown(change, path);
      if (!link) own.push(path);
      return link ? [link] : [];
    });
    if (own.length > 0) links.push(new Cause(change, own));
    return links.every((link) => link !== UNPROVEN) ? links : UNPROVEN;
  }

  /** What sets off an update or a read: its attributes, but for those that the provider computes. */
  private editedPaths(change: Change): Step[][] {
    const { before, after } = change;
    const steps = change.managed
      ? differingSteps(before, after)
      : after.steps().filter((step) => after.get(step).hasUnknown);
    const isSet = (path: Step[]): boolean =>
      !after.at(path).hasUnknown || this.plan.configuration.isSetByReference(change, path);
    return steps.map((step) => [step]).filter(isSet);
  }

  private linksOf(link: Change | Target): Link[] | undefined {
    if ('changes' in link) return link.unknown();
    const { action, reason } = link;
    if (action.kind === 'update' || action.kind === 'read') return this.behindPaths(link, this.editedPaths(link));
    if (action.kind !== 'replace') return UNPROVEN;
    if (reason === 'replace_because_tainted' || reason === 'replace_by_request') return [new Cause(link, [])];
    if (reason !== 'replace_by_triggers') return this.behindPaths(link, link.replacePaths);
    const triggers = this.references.triggersOf(link);
    return triggers?.flatMap((target) => this.triggering(target));
  }

  private readonly triggering = memoize((target: Target): Link[] =>
    target.changes.filter((change) => target.attribute === undefined || target.valuesOf(change).length > 0),
  );

  /** Without recursion, since a chain may be as long as the plan. */
  causeOf(change: Change): Cause | undefined {
    const { found } = this;
    const stack: { link: Link; behind?: Link[] }[] = [{ link: change }];
    for (let top; (top = stack.at(-1));) {
      const { link, behind } = top;
      if (behind) {
        const causes = new Set(behind.map((each) => found.get(each)));
        found.set(link, causes.size === 1 ? [...causes][0] : UNPROVEN);
      } else if (!found.has(link)) {
        // A link counts as unproven while it is open, which ends a cycle.
        found.set(link, link instanceof Cause ? link : UNPROVEN);
        top.behind = link instanceof Cause ? undefined : this.linksOf(link);
        for (const each of top.behind ?? []) stack.push({ link: each });
        if (top.behind) continue;
      }
      stack.pop();
    }
    return found.get(change);
  }
}
