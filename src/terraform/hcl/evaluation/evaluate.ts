/** Works an expression out. Whatever is in doubt is a hole: a wrong value is worse than none. */
import type { Expression, ExpressionOf, Loop, TraversalStep } from '../tree.js';
import type { Budget } from './budget.js';
import { asBoolean, asItems, asKnownText, asNumber, asText, hidesSomeType, unified } from './conversion.js';
import {
  composed,
  fail,
  Failure,
  fromNumber,
  fromText,
  Mapping,
  Sequence,
  sizeOf,
  unsure,
  Unsure,
  type Data,
  type SequenceKind,
} from './data.js';
import { FUNCTIONS } from './functions/functions.js';
import { mayRefuse } from './functions/refusals.js';
import { hasHoles, hasOnlyIds, HOLE, Hole } from './holes.js';
import { memberOf, operate } from './operators.js';
import { orHoleIfUnsure } from './or-hole.js';

export interface Scope {
  /** Undefined for a name that it does not have, which is then a hole. */
  valueOf: (name: string) => Data | undefined;
  /** The functions that depend on where the expression is. Undefined for any other. */
  call?: (name: string, values: Data[]) => Data | undefined;
}

type Names = Scope['valueOf'];

/** The key and the value of each element. It throws if it is not known which elements there are. */
export function elementsOf(
  collection: Data,
  assumed: SequenceKind = 'list or set',
): { pairs: [Data, Data][]; isLoose: boolean } {
  if (collection instanceof Mapping)
    return collection.isOpen ? unsure() : { pairs: collection.entries, isLoose: false };
  if (!(collection instanceof Sequence)) return collection instanceof Hole ? unsure() : fail();
  const { items, isLoose } = collection;
  const kind = collection.kind === 'list or set' ? assumed : collection.kind;
  if (isLoose && items.some((item) => item instanceof Hole)) return unsure();
  const keyOf = (item: Data, at: number): Data => {
    if (kind === 'set') return item;
    return kind === 'list or set' || isLoose ? HOLE : at;
  };
  return { pairs: items.map((item, at) => [keyOf(item, at), item]), isLoose };
}

class Evaluation {
  /** Counts the steps that gave a hole and might as well have failed. `try` needs to know. */
  private doubts = 0;

  constructor(
    private readonly scope: Scope,
    private readonly budget: Budget,
  ) {}

  private doubt(): Hole {
    this.doubts++;
    return HOLE;
  }

  valueOf(expression: Expression, names: Names): Data {
    try {
      return this.budget.nested(() => this.workOut(expression, names));
    } catch (error) {
      if (error instanceof Unsure) return this.doubt();
      throw error;
    }
  }

  /** Undefined if it is certain to fail. */
  private attempt(expression: Expression, names: Names): Data | undefined {
    try {
      return this.valueOf(expression, names);
    } catch (error) {
      if (error instanceof Failure) return undefined;
      throw error;
    }
  }

  /** For a value that is about to be gone through, or that may be far larger than its expression. */
  private paidFor<T extends Data>(data: T): T {
    this.budget.spend(sizeOf(data));
    return data;
  }

  private workOut(expression: Expression, names: Names): Data {
    const valueOf = (part: Expression): Data => this.valueOf(part, names);
    switch (expression.kind) {
      case 'literal': {
        const { value, start, end } = expression;
        if (typeof value === 'number') return end - start > 15 ? HOLE : fromNumber(value);
        return typeof value === 'string' ? fromText(value) : value;
      }
      case 'variable': {
        const value = names(expression.name);
        return value === undefined ? unsure() : value;
      }
      case 'traversal':
        return this.follow(valueOf(expression.source), expression.steps, names);
      case 'tuple':
        return new Sequence(expression.elements.map(valueOf));
      case 'object':
        return this.object(expression, names);
      case 'unary':
        if (expression.operator === '!') return !asBoolean(valueOf(expression.operand));
        return fromNumber(-asNumber(valueOf(expression.operand)));
      case 'binary':
        return this.binary(expression, names);
      case 'conditional':
        return this.conditional(expression, names);
      case 'for':
        return this.comprehension(expression, names);
      case 'template':
        return this.joined(expression.parts.map(valueOf));
      case 'template-for': {
        const { scopes, isLoose } = this.iterations(expression, names);
        return isLoose ? unsure() : this.joined(scopes.map((each) => this.valueOf(expression.body, each)));
      }
      case 'call':
        return this.call(expression, names);
    }
  }

  private joined(parts: Data[]): string {
    if (parts.some((part) => part instanceof Hole)) this.doubt();
    return composed(parts.map((part) => this.paidFor(asText(part))).join(''));
  }

  private follow(start: Data, steps: TraversalStep[], names: Names): Data {
    return steps.reduce<Data>((data, step) => {
      if (step.kind === 'index') return memberOf(data, this.valueOf(step.key, names));
      if (step.kind === 'attribute') return data instanceof Sequence ? fail() : memberOf(data, step.name);
      if (data instanceof Hole) return unsure();
      // A null list fails where any other null gives an empty tuple.
      if (data === null) this.doubt();
      const { items, kind, isLoose } = data instanceof Sequence ? data : new Sequence(data === null ? [] : [data]);
      this.budget.spend(items.length);
      const followed = items.map((item) => this.follow(item, step.each, names));
      return new Sequence(followed, kind === 'tuple' ? kind : 'list', isLoose);
    }, start);
  }

  private object({ members }: ExpressionOf<'object'>, names: Names): Mapping {
    const known = new Map<string, Data>();
    let isOpen = false;
    for (const member of members) {
      const [key, value] = [asText(this.valueOf(member.key, names)), this.valueOf(member.value, names)];
      // A key that is built around an id is its own. Any other unknown key may replace an earlier member.
      if (hasHoles(key) && !hasOnlyIds(key)) {
        for (const earlier of known.keys()) known.set(earlier, HOLE);
        isOpen = true;
        this.doubt();
      } else known.set(key, value);
    }
    return new Mapping(known, 'object', isOpen);
  }

  private binary({ first, rest }: ExpressionOf<'binary'>, names: Names): Data {
    const isLogic = rest.some(({ operator }) => operator === '&&' || operator === '||');
    // Whether a failure counts beside an operand that decides depends on Terraform's version.
    const operand = (part: Expression): Data => {
      const value = isLogic ? this.attempt(part, names) : this.valueOf(part, names);
      return value === undefined || (isLogic && value === null) ? this.doubt() : this.paidFor(value);
    };
    return rest.reduce<Data>((left, { operator, operand: right }) => {
      const value = operand(right);
      if (isLogic && (left instanceof Hole || value instanceof Hole)) this.doubt();
      try {
        return operate(operator, left, value);
      } catch (error) {
        if (error instanceof Unsure || (isLogic && error instanceof Failure)) return this.doubt();
        throw error;
      }
    }, operand(first));
  }

  private conditional({ condition, whenTrue, whenFalse }: ExpressionOf<'conditional'>, names: Names): Data {
    const [taken, other] = asBoolean(this.valueOf(condition, names)) ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
    const value = this.valueOf(taken, names);
    if (other.kind === 'literal' && other.value === null) return value;
    // The other branch has a say in the type, though its failures are ignored.
    const { doubts } = this;
    const attempted = this.attempt(other, names);
    // A branch that may fail may have no say.
    const peer = attempted !== undefined && this.doubts > doubts ? HOLE : attempted;
    this.doubts = doubts;
    if (peer === undefined && other.kind === 'traversal') return value;
    if (peer === undefined || hidesSomeType(this.paidFor(peer)) || hidesSomeType(this.paidFor(value))) this.doubt();
    const isEmpty = (data: Data): boolean =>
      (data instanceof Sequence && data.kind === 'tuple' && data.size === 1) ||
      (data instanceof Mapping && data.kind === 'object' && !data.isOpen && data.keys.length === 0);
    if (peer !== undefined && isEmpty(value) && isEmpty(peer) && value instanceof Mapping === peer instanceof Mapping)
      return value;
    return unified([this.paidFor(value), peer === undefined ? HOLE : peer])[0] ?? null;
  }

  private iterations({ keyName, valueName, collection }: Loop, names: Names): { scopes: Names[]; isLoose: boolean } {
    const { pairs, isLoose } = elementsOf(this.valueOf(collection, names));
    this.budget.spend(pairs.length);
    const scopes = pairs.map(([key, value]): Names => (name) => {
      if (name === valueName) return value;
      return name === keyName ? key : names(name);
    });
    return { scopes, isLoose };
  }

  private comprehension(expression: ExpressionOf<'for'>, names: Names): Data {
    const { key, value, condition, isGrouped } = expression;
    const { scopes, isLoose } = this.iterations(expression, names);
    // Terraform tries the condition once even without any element.
    if (condition && scopes.length === 0) this.doubt();
    const kept = scopes.filter((each) => !condition || asBoolean(this.valueOf(condition, each)));
    if (!key)
      return new Sequence(
        kept.map((each) => this.valueOf(value, each)),
        'tuple',
        isLoose,
      );
    const groups = new Map<string, Data[]>();
    for (const each of kept) {
      const name = asKnownText(this.valueOf(key, each));
      const group = groups.get(name) ?? [];
      if (group.push(this.valueOf(value, each)) > 1 && !isGrouped) return isLoose ? unsure() : fail();
      groups.set(name, group);
    }
    const memberFrom = (group: Data[]): Data =>
      isGrouped ? new Sequence(group, 'tuple', isLoose) : (group[0] ?? null);
    return new Mapping(new Map([...groups].map(([name, group]) => [name, memberFrom(group)])));
  }

  /** The first that does not fail. Undefined if all do. */
  private firstOf(expressions: Expression[], names: Names): Data | undefined {
    for (const expression of expressions) {
      const { doubts } = this;
      const value = this.attempt(expression, names);
      if (value !== undefined) return this.doubts === doubts ? value : unsure();
      this.doubts = doubts;
    }
    return undefined;
  }

  private call({ name: written, arguments: given, expandsLast }: ExpressionOf<'call'>, names: Names): Data {
    const name = written.replace(/^core::/, '');
    if (name === 'try' || name === 'can') {
      const value = expandsLast ? unsure() : this.firstOf(given, names);
      if (name === 'can') return value !== undefined;
      return value === undefined ? fail() : value;
    }
    const evaluated = given.map((each) => this.valueOf(each, names));
    // These two take one member, however many there are.
    if (name !== 'lookup' && name !== 'element') for (const each of evaluated) this.paidFor(each);
    const values = expandsLast ? [...evaluated.slice(0, -1), ...asItems(evaluated.at(-1))] : evaluated;
    const own = this.scope.call?.(name, values);
    const result = own === undefined ? (FUNCTIONS.get(name) ?? unsure)(values, this.budget) : own;
    const holdsHole = (data: Data): boolean =>
      data instanceof Hole || (data instanceof Sequence && data.items.some((item) => item instanceof Hole));
    if (name !== 'jsonencode' && values.some(holdsHole)) this.doubt();
    if (mayRefuse(name, values)) this.doubt();
    return this.paidFor(result);
  }
}

/** A failure is a hole too, since Terraform has got past it. A spent budget is left to whoever made the budget. */
export function evaluateWithin(expression: Expression, scope: Scope, budget: Budget): Data {
  return orHoleIfUnsure(() => new Evaluation(scope, budget).valueOf(expression, (name) => scope.valueOf(name)));
}
