import * as z from 'zod/mini';
import { once } from '../../base/collections.js';
import { count, plural } from '../../base/words.js';
import { wholeNumber } from '../../language/schema.js';
import { allEdges, reachableFrom } from '../../terraform/graph/walk.js';
import { destroys } from '../../terraform/plan/action.js';
import { Change, type Instance } from '../../terraform/plan/change.js';
import { asUnchanged } from '../../terraform/plan/state.js';
import { say } from '../../terraform/plan/values/message.js';
import { defineCheck, failed, passed, sourceMissing, unknown, type Context } from '../engine/check.js';
import { checkEach, naming } from '../engine/resources.js';
import { matches, selectors, viewOf, type Selector } from '../engine/selector.js';

const FIX = 'Avoid the replacement, or move what depends on it to a new resource first.';

/** Naming dependents takes a walk from each finding, so past this many findings they are only counted. */
const MOST_NAMED = 20;

function matching(reaches: Selector[], context: Context, result: 'yes' | 'unknown'): Set<Instance> {
  const { plan } = context;
  const all = [...plan.resources, ...plan.onlyInState.filter(({ managed }) => managed)];
  const changeOf = (instance: (typeof all)[number]): Change =>
    instance instanceof Change ? instance : asUnchanged(instance);
  return new Set(all.filter((instance) => matches(reaches, viewOf(changeOf(instance)), context) === result));
}

export const blastRadius = defineCheck({
  finds: 'a delete or replace with more than `max` dependents, or with a dependent that matches `reaches`',
  options: () => ({ max: z.optional(wholeNumber), reaches: z.optional(selectors) }),
  needsOneOf: ['max', 'reaches'],
  run({ max = Infinity, reaches }, context) {
    const targets = (result: 'yes' | 'unknown') =>
      once(() => {
        const instances = reaches ? matching(reaches, context, result) : new Set<Instance>();
        return { instances, count: context.dependents((instance) => instances.has(instance)) };
      });
    const certain = targets('yes');
    const possible = targets('unknown');
    let named = 0;
    const names = (change: Change) => {
      const start = context.graph().nodeOf(change);
      const dependents = [...reachableFrom([start], allEdges)].flatMap((node) =>
        node === start ? [] : node.instances,
      );
      return naming(dependents.filter((instance) => certain().instances.has(instance)));
    };
    const destroyed = context.plan.changes.filter(({ action }) => destroys(action));
    return checkEach(
      context,
      (change) => {
        const total = context.dependents()(change);
        const depend = `${plural(total, 'resource depends', 'resources depend')} on it`;
        if (total > max) return failed(`${depend}; the rule allows ${count(max)}.`, FIX);
        const hit = certain().count(change);
        if (hit > 0)
          return failed(
            say`Destroying it reaches ${named++ < MOST_NAMED ? names(change) : plural(hit, 'guarded resource')}.`,
            FIX,
          );
        const { graph } = context;
        if (graph().mayHaveMore(graph().nodeOf(change))) return sourceMissing('what depends on it through locals');
        return possible().count(change) > 0
          ? unknown('Whether one of its dependents matches `reaches` is known only after apply.')
          : passed(`${depend}.`);
      },
      destroyed,
      'before',
    );
  },
});
