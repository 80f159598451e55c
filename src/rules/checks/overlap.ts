import { append, groupBy, once, unique } from '../../base/collections.js';
import { destroysObject, signatureOf, type SignedFields } from '../../change/contract/contract.js';
import type { GraphNode } from '../../terraform/graph/nodes.js';
import { allEdges, reachableFrom, type Edges } from '../../terraform/graph/walk.js';
import { destroys } from '../../terraform/plan/action.js';
import type { Change } from '../../terraform/plan/change.js';
import { addressOf, code, listing, say, sentences, type Part } from '../../terraform/plan/values/message.js';
import { defineCheck, failed, passed, type Context } from '../engine/check.js';
import type { OtherChange, OtherPlan } from '../engine/facts.js';
import { checkEach } from '../engine/resources.js';

const FIX = 'Agree on an order. Whoever merges second should update their branch, and read the new plan first.';

const VERBS: Record<string, string | undefined> = {
  create: 'creates',
  delete: 'destroys',
  replace: 'replaces',
  forget: 'forgets',
  update: 'updates',
};

/** "updates `size` on it". `object` is the resource. */
function actionWords({ action, planned = {}, importing }: SignedFields, object: Part): Part {
  const names = action === 'update' ? unique(Object.keys(planned).map((path) => path.replace(/[.[@#].*/, ''))) : [];
  const verb = VERBS[action] ?? (importing ? 'imports' : 'moves');
  return names.length > 0 ? say`${verb} ${listing(names.map(code), 'and', 3)} on ${object}` : say`${verb} ${object}`;
}

const labelOf = ({ pullRequest, name }: OtherPlan): Part =>
  pullRequest === undefined ? code(name) : `pull request #${pullRequest}`;

/** What both plans inherit, from drift or an unapplied main, is in both. One of them may add an edit of its own to it. */
function isInherited(own: SignedFields, other: SignedFields): boolean {
  const holdsAll = ({ planned: whole = {} }: SignedFields, { planned: part = {} }: SignedFields): boolean =>
    Object.entries(part).every(([path, value]) => JSON.stringify(whole[path]) === JSON.stringify(value));
  const areUpdates = own.action === 'update' && other.action === 'update';
  return signatureOf(own) === signatureOf(other) || (areUpdates && (holdsAll(own, other) || holdsAll(other, own)));
}

/** For each node that the edges reach, the first start that reaches it. One walk serves all the starts. */
function origins<T>(starts: [GraphNode, T][], edges: Edges): Map<GraphNode, T> {
  const reached = new Map<GraphNode, T>();
  for (const [start, origin] of starts)
    for (const node of reachableFrom([start], edges, (each) => !reached.has(each)))
      if (node !== start && !reached.has(node)) reached.set(node, origin);
  return reached;
}

function conflictsWith(other: OtherPlan, context: Context, nodes: () => Map<string, GraphNode>): Map<Change, Part[]> {
  const { plan, graph } = context;
  const theirs = groupBy(other.changes, ({ address, previousAddress }) => previousAddress ?? address);
  const conflicts = new Map<Change, Part[]>();
  const shared = new Set<OtherChange>();
  const alone: Change[] = [];
  for (const change of plan.changes) {
    const own = other.signedFieldsOf(change);
    const same = theirs.get(own.previousAddress ?? own.address)?.filter(({ deposed }) => deposed === own.deposed) ?? [];
    for (const each of same) shared.add(each);
    if (same.length === 0) alone.push(change);
    for (const each of same.filter((one) => !isInherited(own, one)))
      append(
        conflicts,
        change,
        say`This plan ${actionWords(own, 'it')}, and ${labelOf(other)} ${actionWords(each, 'it')}.`,
      );
  }
  const onlyTheirs = other.changes.filter(
    (each) => !shared.has(each) && each.action !== 'no-op' && each.deposed === undefined,
  );
  if (alone.length === 0 || onlyTheirs.length === 0) return conflicts;

  const at = (addresses: string[], each: OtherChange): [GraphNode, OtherChange][] =>
    addresses.flatMap((address) => nodes().get(address) ?? []).map((node) => [node, each]);
  const lost = origins(
    onlyTheirs.filter(destroysObject).flatMap((each) => at([each.address], each)),
    allEdges,
  );
  // What they delete or forget needs nothing any more. What they create is not in this graph, so it names what it uses.
  const staying = onlyTheirs.filter(({ action }) => action !== 'delete' && action !== 'forget');
  const used = staying.flatMap((each) => at(each.dependsOn ?? [], each));
  const needed = new Map([
    ...origins([...staying.flatMap((each) => at([each.address], each)), ...used], graph().dependencies()),
    ...used,
  ]);
  for (const change of alone) {
    const node = graph().nodeOf(change);
    const gone = change.remains ? lost.get(node) : undefined;
    const user = destroys(change.action) ? needed.get(node) : undefined;
    const said = (each: OtherChange, relation: string): Part =>
      say`This plan ${actionWords(other.signedFieldsOf(change), 'it')}, and ${labelOf(other)} ${actionWords(each, addressOf(each.address))}, ${relation}.`;
    if (gone) append(conflicts, change, said(gone, 'which it depends on'));
    if (user) append(conflicts, change, said(user, 'which depends on it'));
  }
  return conflicts;
}

export const overlap = defineCheck({
  finds:
    'a resource that another open pull request changes too, or one that changes while the other destroys what it depends on',
  options: () => ({}),
  unapprovable: 'its findings come and go with other pull requests, and would void the codes of the rest',
  run(_, context) {
    const { others, graph } = context;
    if (others.length === 0) return [];
    const nodes = once(() => {
      const byAddress = new Map<string, GraphNode>();
      for (const node of graph().nodes)
        for (const { address } of [node, ...node.instances]) byAddress.set(address, node);
      return byAddress;
    });
    const conflicts = others.map((other) => ({ other, found: conflictsWith(other, context, nodes) }));
    const checkChange = (change: Change) => {
      const involved = conflicts.filter(({ found }) => found.has(change));
      if (involved.length === 0) return passed('No other pull request touches it.');
      const pullRequests = unique(involved.flatMap(({ other }) => other.pullRequest ?? []));
      const words = sentences(involved.flatMap(({ found }) => found.get(change) ?? []));
      return { ...failed(words, FIX), pullRequests: pullRequests.length > 0 ? pullRequests : undefined };
    };
    return checkEach(context, checkChange, context.plan.changes);
  },
});
