/** Notices a name that a rule reads and no examined resource has. A plan lists every attribute, so that is a typing error. */
import { nearest } from '../base/words.js';
import { code, say, type Message } from '../terraform/plan/values/message.js';
import type { Value } from '../terraform/plan/values/value.js';

/** Whether it is a map whose keys are the user's own, so that any may be missing. */
export const hasFreeKeys = ({ step }: Value): boolean =>
  /(^|_)(tags|labels|annotations|variables|triggers)(_all)?$/.test(String(step));

const MOST_CANDIDATES = 2000;

interface Missed {
  name: string;
  /** The attributes that are there instead. */
  candidates: Set<string>;
  /** It is a resource's or a block's attribute, and not a map's key. */
  isAttribute: boolean;
  /** It is read only in one of several alternatives, which may be for another type. */
  isAlternative: boolean;
}

export class Lookups {
  private readonly found = new Set<string>();
  private readonly missed = new Map<string, Missed>();
  private readonly asked = new Set<string>();

  /** `place` is the same for the same step of a rule on every resource. */
  note(place: string, parent: Value, child: Value, isAlternative = false): void {
    if (this.found.has(place) || parent.kind !== 'object' || parent.sensitive || hasFreeKeys(parent)) return;
    const name = String(child.step);
    this.asked.add(name);
    if (child.kind !== 'absent') {
      this.found.add(place);
      return;
    }
    const isAttribute = parent.origin.nesting === 0 && (!parent.parent || typeof parent.step === 'number');
    const missed = this.missed.get(place) ?? { name, candidates: new Set<string>(), isAttribute, isAlternative };
    if (missed.candidates.size < MOST_CANDIDATES)
      for (const step of parent.steps()) missed.candidates.add(String(step));
    this.missed.set(place, missed);
  }

  /** `strictness` is `all` if every type that the rule is about was examined, and `near` for only the near misses. */
  mistyped(strictness: 'all' | 'unless alternative' | 'near'): Message[] {
    return [...this.missed].flatMap(([place, { name, candidates, isAttribute, isAlternative }]) => {
      if (this.found.has(place)) return [];
      const others = [...candidates].filter((each) => !this.asked.has(each));
      const isNear = nearest(name, others, name.length > 4 ? 2 : 1) !== undefined;
      const isCertain =
        isAttribute && (strictness === 'all' || (strictness === 'unless alternative' && !isAlternative));
      if (!isNear && !isCertain) return [];
      const guess = nearest(name, others, Infinity);
      return say`Nothing that the rule examined has ${code(name)}.${guess === undefined ? '' : say` Did you mean ${code(guess)}?`}`;
    });
  }
}
