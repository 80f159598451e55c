/** What the names in one instance of a module stand for. */
import { memoize } from '../../base/collections.js';
import { isObject, member, type Json } from '../../base/json.js';
import { asInteger, asKnownText } from '../hcl/evaluation/conversion.js';
import { Mapping, objectFrom, Sequence, unsure, type Data } from '../hcl/evaluation/data.js';
import { elementsOf, evaluateWithin, type Scope } from '../hcl/evaluation/evaluate.js';
import { fromJson } from '../hcl/evaluation/functions/encodings.js';
import { HOLE, holeInText } from '../hcl/evaluation/holes.js';
import { memberOf } from '../hcl/evaluation/operators.js';
import { orHoleIfUnsure } from '../hcl/evaluation/or-hole.js';
import { toType } from '../hcl/evaluation/types.js';
import { valueOf, type Body, type Expression } from '../hcl/tree.js';
import { formatKey, tokenise, within, type InstanceKey } from '../plan/address.js';
import type { ConfigModule } from '../plan/configuration/configuration.js';
import { traversals } from '../plan/configuration/expression.js';
import type { Plan } from '../plan/plan.js';
import { Value } from '../plan/values/value.js';
import type { Code } from '../source/code.js';
import type { Source } from '../source/source.js';
import { blockAgrees, expressionAgrees } from './agreement.js';
import { withNames } from './blocks.js';
import type { Resources } from './resources.js';
import type { Work } from './work.js';

/** What the scopes of one plan share. */
export interface Surroundings {
  plan: Plan;
  source: Source;
  work: Work;
  resources: Resources;
  isSecret: (value: Value) => boolean;
  call: NonNullable<Scope['call']>;
}

const repetitionOf = ({ attributes }: Body): 'count' | 'for_each' | undefined =>
  (['count', 'for_each'] as const).find((name) => attributes.has(name));

/** A block is compared with the plan once, however many instances its module has. */
const agreements = new WeakMap<ConfigModule, Map<string, boolean>>();

export class ModuleScope implements Scope {
  private readonly code: Code | undefined;
  private readonly folder: string | undefined;
  private readonly known = new Map<string, () => Data>();
  readonly call: Surroundings['call'];

  /** `address` has the module's keys. Without its `key`, `each` and `count` are holes in the call. */
  constructor(
    private readonly surroundings: Surroundings,
    private readonly module: ConfigModule,
    private readonly address = '',
    private readonly caller?: { scope: ModuleScope; name: string; key: InstanceKey },
  ) {
    const found = surroundings.source.codeOf?.(module.address);
    this.code = found?.code;
    this.folder = found?.folder;
    this.call = surroundings.call;
  }

  private remembered(name: string, work: () => Data): Data {
    const known = this.known.get(name) ?? this.surroundings.work.once(() => orHoleIfUnsure(work));
    this.known.set(name, known);
    return known();
  }

  private evaluate(expression: Expression | undefined, scope: Scope = this): Data {
    return expression ? evaluateWithin(expression, scope, this.surroundings.work.budget) : HOLE;
  }

  /** A resource, a data source or a module call. Undefined unless the plan was made from it as it is written. */
  blockNamed(name: string): Body | undefined {
    const body = this.code?.blocks.get(name);
    if (!body) return undefined;
    const verdicts = agreements.get(this.module) ?? new Map<string, boolean>();
    agreements.set(this.module, verdicts);
    if (!verdicts.has(name)) {
      const planned = name.startsWith('module.')
        ? this.module.children.get(name.slice(7))?.call
        : this.module.block(name);
      verdicts.set(name, blockAgrees(body, planned));
    }
    return verdicts.get(name) ? body : undefined;
  }

  /** Any block, unchecked. */
  writtenBlock(name: string): Body | undefined {
    return this.code?.blocks.get(name);
  }

  private forEachOf(name: string): Data {
    return this.remembered(`for_each ${name}`, () => {
      const { pairs } = elementsOf(this.evaluate(valueOf(this.blockNamed(name), 'for_each')), 'set');
      return new Mapping(new Map(pairs.map(([key, value]) => [asKnownText(key), value])));
    });
  }

  /** The scope inside one instance of a block. */
  inInstance(name: string, key: InstanceKey): Scope {
    if (key === undefined) return this;
    if (typeof key === 'number') return withNames(this, new Map([['count', objectFrom({ index: key })]]));
    const value = (): Data => orHoleIfUnsure(() => memberOf(this.forEachOf(name), key));
    const each = new Mapping({
      keys: () => ['key', 'value'],
      get: (part) => (part === 'key' ? fromJson(key) : value()),
    });
    return withNames(this, new Map([['each', each]]));
  }

  private readonly children = new Map<string, ModuleScope>();

  child(name: string, key: InstanceKey): ModuleScope | undefined {
    const module = this.module.children.get(name);
    const address = within(this.address, `module.${name}${formatKey(key)}`);
    if (module && !this.children.has(address))
      this.children.set(address, new ModuleScope(this.surroundings, module, address, { scope: this, name, key }));
    return this.children.get(address);
  }

  /**
   * An argument as the plan's configuration has it. Without the source, a sole reference to a variable is taken for
   * that variable, though the plan shows `"${var.a}-b"` in the same way.
   */
  configured(planned: Json | undefined, written: Body | undefined, name: string, scope: Scope = this): Data {
    const constant = isObject(planned) ? planned.constant_value : undefined;
    if (constant !== undefined && traversals(planned).length === 0) return fromJson(constant);
    const expression = valueOf(written, name);
    if (written) return expressionAgrees(expression, planned) ? this.evaluate(expression, scope) : HOLE;
    const [only = '', ...others] = traversals(planned);
    const steps = (tokenise(only) ?? []).flatMap((step) => [step.name, step.key ?? []].flat());
    if (others.length > 0 || steps[0] !== 'var') return HOLE;
    return orHoleIfUnsure(() => steps.slice(1).reduce<Data>(memberOf, this.variables));
  }

  private given(name: string): Data | undefined {
    const { plan, source, work, isSecret } = this.surroundings;
    if (this.caller) {
      const { scope, key } = this.caller;
      const call = `module.${this.caller.name}`;
      const planned = member(this.module.call.expressions, name);
      const written = scope.writtenBlock(call);
      return planned === undefined ? undefined : scope.configured(planned, written, name, scope.inInstance(call, key));
    }
    const value = member(member(plan.variables, name), 'value');
    if (source.mocked && source.mocks?.some(({ variables }) => variables.includes(name))) return HOLE;
    work.note({ isSensitive: isSecret(new Value({ [name]: value }).get(name)) });
    // The plan leaves an ephemeral variable out.
    return value === undefined ? HOLE : fromJson(value);
  }

  variable(name: string): Data {
    return this.remembered(`var.${name}`, () => {
      const [declared, written] = [member(this.module.variables, name), this.writtenBlock(`var.${name}`)];
      this.surroundings.work.note({ isSensitive: member(declared, 'sensitive') === true });
      // The plan has the default after its conversion, so that of the source is not needed. It leaves a null out.
      const fallback = member(declared, 'default') ?? (written?.attributes.has('default') ? null : undefined);
      const given = this.given(name);
      const takesDefault =
        given === undefined || (given === null && this.evaluate(valueOf(written, 'nullable')) === false);
      if (takesDefault && fallback === undefined) return HOLE;
      const value = takesDefault ? fromJson(fallback ?? null) : given;
      const type = valueOf(written, 'type');
      if (this.code && !written) return HOLE;
      return type ? toType(value, type, (expression) => this.evaluate(expression)) : value;
    });
  }

  /** A generated file may declare more names. */
  private lazily(keys: () => Iterable<string>, get: (name: string) => Data): Mapping {
    return new Mapping({ keys, get }, 'object', true);
  }

  private readonly variables = this.lazily(
    () => Object.keys(this.module.variables),
    (name) => this.variable(name),
  );

  private outputs(): Mapping {
    const { outputs } = this.module;
    const output = (name: string): Data =>
      this.remembered(`output.${name}`, () => {
        const [planned, expression] = [member(outputs, name), valueOf(this.writtenBlock(`output.${name}`), 'value')];
        this.surroundings.work.note({ isSensitive: member(planned, 'sensitive') === true });
        return expressionAgrees(expression, member(planned, 'expression')) ? this.evaluate(expression) : HOLE;
      });
    return new Mapping({
      keys: () => Object.keys(outputs),
      get: (name) => (Object.hasOwn(outputs, name) ? output(name) : undefined),
    });
  }

  private called(name: string): Data {
    const call = `module.${name}`;
    const body = this.blockNamed(call) ?? unsure();
    const outputsOf = (key: InstanceKey): Data => this.child(name, key)?.outputs() ?? HOLE;
    // OpenTofu's `enabled` may make the call null.
    if (body.blocks.length > 0) return HOLE;
    const repetition = repetitionOf(body);
    if (!repetition) return outputsOf(undefined);
    if (repetition === 'for_each') {
      const { pairs } = elementsOf(this.forEachOf(call));
      return new Mapping(new Map(pairs.map(([key]) => [asKnownText(key), outputsOf(asKnownText(key))])));
    }
    const length = asInteger(this.evaluate(valueOf(body, 'count')));
    this.surroundings.work.budget.spend(Math.abs(length) * 20);
    return new Sequence(Array.from({ length }, (_, index) => outputsOf(index)));
  }

  private resourcesOfType(prefix: string): Mapping {
    const resource = (local: string): Data => {
      // The plan says how many instances there are, so the block's arguments need not agree.
      const block = this.module.block(local) ?? unsure();
      const repetition = (['count', 'for_each'] as const).find((name) => `${name}_expression` in block);
      return this.surroundings.resources.valueOf(within(this.address, local), repetition);
    };
    return this.lazily(
      () => [],
      (name) => this.remembered(`${prefix}.${name}`, () => resource(`${prefix}.${name}`)),
    );
  }

  readonly valueOf = memoize((name: string): Data => {
    const locals = this.code?.locals ?? new Map<string, Expression>();
    switch (name) {
      case 'var':
        return this.variables;
      case 'local':
        return this.lazily(
          () => locals.keys(),
          (local) => this.remembered(`local.${local}`, () => this.evaluate(locals.get(local))),
        );
      case 'module':
        return this.lazily(
          () => [],
          (call) => this.remembered(`module.${call}`, () => this.called(call)),
        );
      case 'data':
        return this.lazily(
          () => [],
          (type) => this.resourcesOfType(`data.${type}`),
        );
      case 'path':
        return objectFrom({ module: this.folder ?? HOLE, root: '.' }, true);
      case 'terraform':
        return objectFrom({ workspace: holeInText('text', 'terraform.workspace') }, true);
      default:
        return this.resourcesOfType(name);
    }
  });
}
