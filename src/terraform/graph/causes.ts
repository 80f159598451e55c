/** Traces a replacement back to the edit that started it. Where the plan proves no single one, there is none. */
import ipaddr from 'ipaddr.js';
import { memoize, once } from '../../base/collections.js';
import type { Change } from '../plan/change.js';
import type { Plan } from '../plan/plan.js';
import { areEqual, canonicalText, differingSteps } from '../plan/values/comparison.js';
import type { Step } from '../plan/values/path.js';
import type { Value } from '../plan/values/value.js';
import type { Input, Inputs } from './inputs.js';
import type { References, Target } from './references.js';

export class Cause {
  constructor(
    readonly change: Change,
    /** What is edited. Empty if it is tainted, `-replace` asked for it, or it was deleted outside Terraform. */
    readonly paths: Step[][],
    /** The variable, local or module argument that the edit was made to, where that is proven. */
    readonly input?: Input,
    /** The names of all that it may have been made to. */
    readonly possibleInputs: string[] = [],
  ) {}

  get wasDeletedOutside(): boolean {
    return this.change.action.kind === 'create';
  }
}

function rangeAt(side: Value, path: Step[]): ReturnType<typeof ipaddr.parseCIDR> | undefined {
  const { string = '' } = side.at(path);
  return ipaddr.isValidCIDR(string) ? ipaddr.parseCIDR(string) : undefined;
}

/** A range that lay within the other's old one, and lies within its new one, had to move with it. */
function isRangeWithin(own: Cause, other: Cause): boolean {
  const liesWithin = (side: 'before' | 'after', path: Step[], outerPath: Step[]): boolean => {
    const [inner, outer] = [rangeAt(own.change[side], path), rangeAt(other.change[side], outerPath)];
    return (
      inner !== undefined && inner[0].kind() === outer?.[0].kind() && inner[1] >= outer[1] && inner[0].match(outer)
    );
  };
  return own.paths.every((path) =>
    other.paths.some((outer) => liesWithin('before', path, outer) && liesWithin('after', path, outer)),
  );
}

/** Whether one edit is only another effect of what lies behind the other. */
function follows(own: Cause, other: Cause): boolean {
  const inputs = other.input ? [other.input.name] : other.possibleInputs;
  const sharesInput = own.input
    ? own.input.name === other.input?.name
    : inputs.some((name) => own.possibleInputs.includes(name));
  return own === other || sharesInput || (own.paths.length > 0 && isRangeWithin(own, other));
}

/** The links behind a change end with its own edit, so the first cause is the one that lies furthest back. */
function commonCause(causes: (Cause | undefined)[]): Cause | undefined {
  const [first, ...rest] = new Set(causes);
  return first && rest.every((cause) => cause && follows(cause, first)) ? first : UNPROVEN;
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

const isQuoted = (change: Change, before: Value, target: Target, text: string): boolean =>
  target.valuesOf(change).some(({ hasUnknown, path }) => {
    const old = hasUnknown ? partsOf(before.at(path)) : [];
    return old.some(({ scalar = '' }) => scalar !== '' && text.includes(JSON.stringify(String(scalar)).slice(1, -1)));
  });

/** The one edited text of a target that, put in the place of its old one, turns `before` into `after`. */
function embeddedIn(before: Value, after: Value, target: Target): { change: Change; value: Value } | undefined {
  const edits = target.changes.length <= MOST_SEARCHED ? [...target.byOldValue().values()].flat() : [];
  const fitting = edits.filter(({ change, value }) => {
    const old = change.before.at(value.path).string;
    return (
      old && value.string !== undefined && after.string === before.string?.replaceAll(old, () => String(value.string))
    );
  });
  return before.string !== undefined && fitting.length === 1 ? fitting[0] : undefined;
}

export class Causes {
  private readonly found = new Map<Link, Cause | undefined>();

  constructor(
    private readonly plan: Plan,
    private readonly references: References,
    private readonly inputs: Inputs,
  ) {}

  private readonly deletedOutside = once(
    () => new Map(this.plan.drift.flatMap((drift) => (drift.remains ? [] : [[drift.address, drift.before]]))),
  );

  private ownEdit(change: Change, paths: Step[][]): Cause {
    const inputs = paths.map((path) => this.inputs.of(change, path));
    const edited = inputs[0]?.edited;
    const isOneInput = inputs.every((each) => each.edited?.name === edited?.name);
    const possible = inputs.map((each) => each.possible.map(({ name }) => name));
    const shared = possible[0]?.filter((name) => possible.every((names) => names.includes(name)));
    return new Cause(change, paths, isOneInput ? edited : undefined, shared);
  }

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
        target.unknown().length <= MOST_SEARCHED
          ? target
              .unknown()
              .filter((each) => isQuoted(each, this.deletedOutside().get(each.address) ?? each.before, target, old))
          : [];
      if (quoted.length > 0) return quoted;
      const isCopied = (copies[at]?.length ?? 0) > 0;
      return isDerived || isCopied ? [target] : [];
    });
    return links.every(({ length }) => length > 0) ? links.flat() : UNPROVEN;
  }

  /** A known value follows another if it was or held the same text, and will again. */
  private behindKnown(change: Change, path: Step[]): Link | undefined {
    const before = change.before.at(path);
    const after = change.after.at(path);
    for (const target of this.references.targetsOf(change, path) ?? []) {
      const matches = target.byOldValue().get(canonicalText(before)) ?? [];
      const isSameText = matches.length === 1 && matches[0] && areEqual(matches[0].value, after) === 'yes';
      const copy = isSameText ? matches[0] : embeddedIn(before, after, target);
      if (!copy) continue;
      const [name] = copy.value.path;
      const forcesIt = copy.change.replacePaths.length === 1 && copy.change.replacePaths[0]?.[0] === name;
      return forcesIt ? copy.change : this.edit(copy.change)(String(name));
    }
    return undefined;
  }

  private readonly edit = memoize((change: Change) => memoize((name: string) => this.ownEdit(change, [[name]])));

  private behindPaths(change: Change, paths: Step[][]): Link[] | undefined {
    const own: Step[][] = [];
    const links = paths.flatMap((path): (Link | undefined)[] => {
      if (change.after.at(path).hasUnknown) return this.behindUnknown(change, path) ?? [UNPROVEN];
      const link = this.behindKnown(change, path);
      if (!link) own.push(path);
      return link ? [link] : [];
    });
    if (own.length > 0) links.push(this.ownEdit(change, own));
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
    if (action.kind === 'create' && this.deletedOutside().has(link.address)) return [new Cause(link, [])];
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
        found.set(link, commonCause(behind.map((each) => found.get(each))));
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
