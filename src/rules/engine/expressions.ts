/** Runs a rule's expressions on one subject: what their names stand for, and what they read, in words. */
import { memoize, once, unique } from '../../base/collections.js';
import { member, objectOf, stringsOf, type Json, type JsonObject } from '../../base/json.js';
import { UNKNOWN_TEXT } from '../../change/secrets/masker.js';
import { classOf } from '../../impact/catalog/classes.js';
import { tagsOf } from '../../impact/catalog/tags.js';
import type { Names } from '../../language/cel/compile.js';
import { Members, NOT_KNOWN, Trace, type Data } from '../../language/cel/data.js';
import { evaluate, shown, type Expression, type Result, type Template } from '../../language/cel/expression.js';
import { Lookups } from '../../language/lookups.js';
import type { Reading } from '../../language/operators.js';
import type { Change } from '../../terraform/plan/change.js';
import { eachExpression } from '../../terraform/plan/configuration/expression.js';
import { addressOf, listing, Message, say, type Part } from '../../terraform/plan/values/message.js';
import { UNKNOWN, Value } from '../../terraform/plan/values/value.js';
import type { Facts } from './facts.js';
import { moduleSourcesOf } from './module-source.js';
import { rootVariables } from './subjects.js';
import { tagValue } from './tag-requirement.js';

/** About a second's work, and more for each subject, so that only what grows faster than the plan is stopped. */
const STEPS = 10_000_000;
const STEPS_EACH = 2000;

const jsonOf = (data: unknown): Json =>
  JSON.parse(
    JSON.stringify(data, (_, each: unknown) => {
      if (typeof each === 'bigint') return Number(each);
      return each instanceof Map ? Object.fromEntries<unknown>(each) : each;
    }),
  ) as Json;

/** The part of a rule's context that an expression can read. */
interface Readable extends Pick<Facts, 'plan' | 'catalog' | 'run'> {
  params: JsonObject;
  lookups: Lookups | undefined;
}

export class Expressions {
  private readonly budget = { steps: STEPS };
  /** What the expression calls each tree of values. */
  private readonly roots = new WeakMap<Value, { name: string; of?: Change }>();

  constructor(private readonly context: Readable) {}

  private named(name: string, value: Value, of?: Change): Value {
    if (this.roots.get(value)?.of !== of || !this.roots.has(value)) this.roots.set(value, { name, of });
    return value;
  }

  /** Undefined is unknown. */
  private field(root: string, key: string, json: Json | undefined, of?: Change): Value {
    return this.named(root, new Value({ [key]: json }, { [key]: json === undefined }), of).get(key);
  }

  private tagsOf(change: Change): Data {
    const side = change.remains ? 'after' : 'before';
    this.named(side, change.judged(side), change);
    const tags = tagsOf(change, side, this.context);
    const keys = (): string[] => {
      if (tags?.open) throw NOT_KNOWN;
      return [...(tags?.values.keys() ?? [])];
    };
    const get = (key: string): Value | undefined => {
      const value = tags && tagValue(tags, key);
      if (!value && tags?.open) throw NOT_KNOWN;
      return value;
    };
    return new Members(get, keys);
  }

  /** An attribute that refers to nothing has an empty list. */
  private referencesOf(change: Change): Data {
    const block = this.context.plan.configuration.blockOf(change);
    if (!block) return UNKNOWN;
    const inAttribute = (name: string): Value => {
      const found: string[] = [];
      eachExpression(member(block.expressions, name), ({ references }) => found.push(...stringsOf(references)));
      return this.field('it.references', name, unique(found), change);
    };
    return new Members(inAttribute, () => Object.keys(objectOf(block.expressions)));
  }

  private readonly itOf = (change: Change): Members => {
    const field = (key: string, json: Json | undefined): Value => this.field('it', key, json, change);
    const { address, type, local, action } = change;
    return Members.of({
      address: () => field('address', address),
      type: () => field('type', type),
      name: () => field('name', local.slice(local.lastIndexOf('.') + 1)),
      provider: () => field('provider', change.provider),
      action: () => field('action', action.kind),
      create_first: () => field('create_first', action.kind === 'replace' && action.createFirst),
      class: () => field('class', classOf(change, this.context) ?? null),
      module_sources: () => field('module_sources', moduleSourcesOf(change.module, this.context.plan)),
      tags: () => this.tagsOf(change),
      references: () => this.referencesOf(change),
      before: () => this.named('before', change.before, change),
      after: () => this.named('after', change.expected, change),
    });
  };

  private readonly globals = memoize((name: string): Data => {
    const { plan, run, params } = this.context;
    if (name === 'params') return this.named(name, new Value(params));
    if (name === 'run')
      return Members.of(
        Object.fromEntries(
          (['event', 'actor', 'author', 'base'] as const).map((key) => [key, () => this.field(name, key, run[key])]),
        ),
      );
    return Members.of({
      name: () => this.field(name, 'name', plan.name),
      terraform_version: () => this.field(name, 'terraform_version', plan.terraformVersion),
      variables: once(() => {
        const { value, unknown, sensitive } = rootVariables(plan);
        return this.named('plan.variables', new Value(value, unknown, sensitive));
      }),
      changes: once(() => plan.changes.map(this.itOf)),
    });
  });

  private readonly readingOf = (value: Value): Reading | undefined => {
    const change = this.roots.get(value.top)?.of;
    return change && { change, plan: this.context.plan };
  };

  /** Without a change, the names about one are unknown. */
  run(
    expression: Expression,
    change: Change | undefined,
    { finish, isLenient }: { finish?: typeof shown; isLenient?: boolean } = {},
  ): { result: Result; reads: Value[] } {
    const names: Names = (name) => {
      if (name === 'before' || name === 'after') return change ? this.named(name, change[name], change) : UNKNOWN;
      if (name === 'it') return change ? this.itOf(change) : UNKNOWN;
      return ['params', 'plan', 'run'].includes(name) ? this.globals(name) : undefined;
    };
    this.budget.steps += STEPS_EACH;
    const trace = new Trace(this.budget, this.readingOf, finish ? undefined : this.context.lookups, isLenient);
    return { result: evaluate(expression, names, trace, finish?.(trace)), reads: trace.reads };
  }

  /** Whether it is a member of `run` that is unknown. No apply will tell that. */
  isLeftUnsaid({ kind, parent }: Value): boolean {
    return kind === 'unknown' && parent !== undefined && this.roots.get(parent)?.name === 'run';
  }

  /** "`after.size` is 2 and `before.size` is 10". A collection is left out where its parts were read. */
  describe(reads: Value[], own: Change): Message {
    const sample = reads.length > 200 ? reads.slice(-200) : reads;
    const parents = new Set(sample.flatMap(({ parent }) => parent ?? []));
    const said = new Map<string, Part>();
    for (const value of sample.filter((each) => !parents.has(each))) {
      const { name = '', of } = this.roots.get(value.top) ?? {};
      const owner = of && of !== own ? say` of ${addressOf(of.address)}` : '';
      const state = this.isLeftUnsaid(value) ? 'not given in this run' : value;
      said.set(
        JSON.stringify([name, of?.address, value.path]),
        say`${{ path: value, root: name }}${owner} is ${state}`,
      );
    }
    return listing([...said.values()]);
  }

  fill(template: Template, change: Change | undefined): Message {
    const parts = template.map((piece): Part => {
      if (typeof piece === 'string') return piece;
      const { result, reads } = this.run(piece, change, { finish: shown, isLenient: true });
      if (result.kind !== 'known') return result.kind === 'unknown' ? UNKNOWN_TEXT : '(not available)';
      return { bare: result.data instanceof Value ? result.data : new Value(jsonOf(result.data)), from: reads };
    });
    return new Message(parts);
  }
}
