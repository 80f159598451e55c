/** Works out what the arguments that are "(known after apply)" will be. Nothing is evaluated until it is asked for. */
import { memoize, once } from '../../base/collections.js';
import type { Json } from '../../base/json.js';
import { isKnown, Mapping, Sequence, sizeOf, type Data } from '../hcl/evaluation/data.js';
import type { Scope } from '../hcl/evaluation/evaluate.js';
import { HOLE, Hole, holesIn, isOneHole } from '../hcl/evaluation/holes.js';
import { orHoleIfUnsure } from '../hcl/evaluation/or-hole.js';
import { blocksOfType, valueOf, type Body } from '../hcl/tree.js';
import { parseAddress, splitModules, tokenise } from '../plan/address.js';
import type { Change } from '../plan/change.js';
import type { Plan } from '../plan/plan.js';
import type { Value } from '../plan/values/value.js';
import { nameOfBlock } from '../source/code.js';
import { ignoredIn } from '../source/module.js';
import type { Source } from '../source/source.js';
import { argumentOf } from './blocks.js';
import { functionsOf } from './files.js';
import { agrees, completed } from './planned-data.js';
import { DOCUMENT_TYPE, documentFrom } from './policy-document.js';
import { Resources } from './resources.js';
import { ModuleScope } from './scope.js';
import { Work, type Worked } from './work.js';

/** One attribute: what the plan knows of it, and what the source adds. `data` is null if the argument turns out unset. */
export type Prediction = Worked;

/** With `ignore_changes`, an update keeps the old value, or a part of it. */
function mayIgnore(body: Body, name: string): boolean {
  const ignored = blocksOfType(body, 'lifecycle').flatMap((block) => valueOf(block, 'ignore_changes') ?? []);
  return ignored.flatMap(ignoredIn).some((each) => each === name || each === 'all');
}

export class Predictions {
  private readonly work: Work;
  private readonly resources: Resources;

  /** `isSecret` also finds the secrets that Terraform has not marked. */
  constructor(
    private readonly plan: Plan,
    private readonly source: Source,
    private readonly isSecret: (value: Value) => boolean,
  ) {
    this.work = new Work(plan.entries.length);
    const predictedAttribute = (change: Change, name: string): Data | undefined =>
      change.type === DOCUMENT_TYPE && /^(minified_)?json$/.test(name) ? this.documentOf(change)() : undefined;
    this.resources = new Resources({ plan, work: this.work, isSecret, predictedAttribute });
  }

  private readonly root = once(() => {
    const { plan, source, work, resources, isSecret } = this;
    const call = functionsOf(source, work);
    return new ModuleScope({ plan, source, work, resources, isSecret, call }, plan.configuration.root);
  });

  private readonly scopeOf = memoize((module: string) =>
    splitModules(tokenise(`${module}${module === '' ? '' : '.'}a.b`) ?? []).module.reduce<ModuleScope | undefined>(
      (scope, { name, key }) => scope?.child(name, key),
      this.root(),
    ),
  );

  private blockOf(change: Change): { body: Body; scope: Scope } | undefined {
    const module = this.scopeOf(change.module);
    const body = module?.blockNamed(change.local);
    return module && body && { body, scope: module.inInstance(change.local, parseAddress(change.address)?.key) };
  }

  private readonly documentOf = memoize((read: Change) =>
    this.work.once(() => {
      const { budget } = this.work;
      const block = this.blockOf(read);
      this.work.note({ hasUnknown: true, isSensitive: read.hasSensitive, documents: [read.address] });
      const argument = (name: string): Data => {
        const value = read.after.get(name);
        const data =
          value.hasUnknown && block ? argumentOf(block.body, name, block.scope, { budget, isOpen: false }) : HOLE;
        // A data source fills in nothing that is left unset here.
        if (data === null && value.kind === 'unknown') return null;
        return completed(value, agrees(value, data, budget) ? data : HOLE, budget);
      };
      return orHoleIfUnsure(() => documentFrom(argument));
    }),
  );

  private predict(value: Value, { body, scope }: { body: Body; scope: Scope }): Prediction | undefined {
    const { budget } = this.work;
    const outcome = { isUnset: false, isExplained: false };
    const worked = this.work.within(() => {
      const data = argumentOf(body, String(value.step), scope, { budget, isOpen: true });
      outcome.isUnset = value.kind === 'unknown' && data === null;
      outcome.isExplained = data !== undefined && !isKnown(data);
      if (outcome.isUnset) return null;
      const whole = agrees(value, data, budget) ? completed(value, data, budget) : HOLE;
      // Whoever uses it goes through all of it.
      budget.spend(sizeOf(whole));
      return whole;
    });
    // If nothing unknown goes into it, the provider works it out, or the source is another than the plan's.
    if (!outcome.isUnset && !outcome.isExplained && !worked.hasUnknown) return undefined;
    return worked.data instanceof Hole
      ? undefined
      : { ...worked, isSensitive: worked.isSensitive || value.hasSensitive };
  }

  /** By the attribute's name. */
  readonly of = memoize((change: Change): Map<string, Prediction> => {
    const predictions = new Map<string, Prediction>();
    const block = this.source.codeOf && change.remains && change.after.hasUnknown ? this.blockOf(change) : undefined;
    if (!block) return predictions;
    for (const name of new Set([...block.body.attributes.keys(), ...block.body.blocks.map(nameOfBlock)])) {
      const value = change.after.get(name);
      const isIgnored = change.action.kind === 'update' && mayIgnore(block.body, name);
      const prediction = value.hasUnknown && !isIgnored ? this.predict(value, block) : undefined;
      if (prediction) predictions.set(name, prediction);
    }
    return predictions;
  });

  /** The prediction for a part of an attribute. */
  at(change: Change, { path: [name, ...steps] }: Value): Prediction | undefined {
    const whole = this.of(change).get(String(name));
    const data = steps.reduce<Data | undefined>((outer, step) => {
      if (outer instanceof Sequence) return outer.items[Number(step)];
      return outer instanceof Mapping ? outer.get(String(step)) : undefined;
    }, whole?.data);
    return whole && data !== undefined && !(data instanceof Hole) ? { ...whole, data } : undefined;
  }

  /** The instance and the attribute that a hole names. */
  behindHole(name: string): { change: Change; value: Value } | undefined {
    return this.resources.holes.get(name);
  }

  /** The resource whose id a value will be. */
  resourceAt(change: Change, value: Value): Change | undefined {
    const data = this.at(change, value)?.data;
    const [hole] = typeof data === 'string' && isOneHole(data) ? holesIn(data) : [];
    return hole?.kind === 'id' ? this.behindHole(hole.name)?.change : undefined;
  }

  /** An argument of a block that is no resource. `written` finds that block in the module's code. */
  configured(module: string, planned: Json, name: string, written: (scope: ModuleScope) => Body | undefined): Worked {
    const scope = this.scopeOf(module);
    return this.work.within(() => (scope ? scope.configured(planned, written(scope), name) : HOLE));
  }

  variable(module: string, name: string): Worked {
    const scope = this.scopeOf(module);
    return this.work.within(() => (scope ? scope.variable(name) : HOLE));
  }
}
