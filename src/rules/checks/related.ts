import { groupBy, unique } from '../../base/collections.js';
import { some, type Truth } from '../../base/truth.js';
import type { Sided } from '../../impact/identity/identities.js';
import { neighboursOf, vagueNodes } from '../../terraform/graph/neighbours.js';
import type { GraphNode } from '../../terraform/graph/nodes.js';
import type { Change } from '../../terraform/plan/change.js';
import { asUnchanged } from '../../terraform/plan/state.js';
import { code, listing, say } from '../../terraform/plan/values/message.js';
import { defineCheck, failed, passed, sourceMissing, unknown, type Context } from '../engine/check.js';
import { checkEach, select, selectedByRule } from '../engine/resources.js';
import { matches, selectors, viewOf } from '../engine/selector.js';

/** Tests whether a resource is next to one of `others`: by an edge, or because one spells out its id. */
function nextTo(
  others: Change[],
  context: Context,
  trustsState: (node: GraphNode) => boolean,
): (change: Change) => Truth {
  const { graph, identities } = context;
  const nodes = neighboursOf(graph(), others, trustsState);
  const sided = (change: Change): Sided => [change, change.remains ? 'after' : 'before'];
  const values = others.flatMap((other) => other.object.children().map((value) => ({ other, value })));
  const mentions = groupBy(
    values.filter(({ value }) => value.string && value.step !== 'name'),
    ({ value }) => value.string,
  );
  const isMentioned = (change: Change): Truth =>
    some(
      identities.idsOf(sided(change)).flatMap((id) => mentions.get(id) ?? []),
      ({ other, value }) => (other === change ? 'no' : identities.names(sided(other), value, sided(change), true)),
    );
  return (change) => (nodes.has(graph().nodeOf(change)) ? 'yes' : isMentioned(change));
}

export const related = defineCheck({
  finds: 'a resource with no neighbour in the graph that matches `to`',
  options: () => ({ to: selectors }),
  skips: ['delete', 'forget'],
  run({ to }, context) {
    const { plan } = context;
    const subjects = selectedByRule(
      context,
      plan.resources.filter(({ remains }) => remains),
    ).possible;
    if (subjects.length === 0) return [];
    const graph = context.graph();
    const vague = vagueNodes(graph);
    const present = [...plan.resources, ...plan.onlyInState.filter(({ managed }) => managed).map(asUnchanged)];
    const { certain, possible } = select(
      present.filter(({ remains }) => remains),
      (view) => matches(to, view, context),
    );
    const [hasCertain, hasPossible] = [certain, possible].map((others) =>
      nextTo(others, context, (node) => vague.has(node)),
    );
    // Removing or editing the neighbour is a change to the pair, even if the resource itself stays as it is.
    const former = plan.changes.filter(
      (change) => !change.before.missing && matches(to, viewOf(change, 'before'), context) === 'yes',
    );
    const hadOne = nextTo(former, context, () => true);
    const someIsVague = possible.some((change) => vague.has(graph.nodeOf(change)));
    const types = unique(to.flatMap((selector) => selector.type ?? selector.class ?? []));
    const wanted = types.length > 0 ? listing(types.map(code), 'or') : 'resource';
    return checkEach(
      context,
      (change) => {
        if (hasCertain?.(change) === 'yes') return passed(say`It has a matching ${wanted}.`);
        if (hasPossible?.(change) !== 'no')
          return unknown(say`Whether its ${wanted} matches the rule is known only after apply.`);
        const hidden = someIsVague || (possible.length > 0 && vague.has(graph.nodeOf(change)));
        if (hidden) return sourceMissing('references that pass through locals');
        return failed(
          say`It has no related ${wanted} that matches the rule.`,
          say`Add one that refers to this resource.`,
        );
      },
      subjects.filter((change) => context.scope === 'all' || change.changed || hadOne(change) !== 'no'),
    );
  },
});
