import { directEdges, reachableFrom, reversed } from '../../../terraform/graph/walk.js';
import { Change, type Instance } from '../../../terraform/plan/change.js';
import type { ReportFacts } from '../facts.js';
import type { ChangeReport } from '../report.js';

const MOST_USED = 20;
const MOST_VISITED = 200;

const isCreated = (instance: Instance): boolean => instance instanceof Change && instance.action.kind === 'create';

/** Another pull request's graph lacks what this one creates, so the report says which existing blocks that uses. */
export function addDependencies(reports: Map<Change, ChangeReport>, { plan, graph, masker }: ReportFacts): void {
  const created = [...reports].filter(([{ action }]) => action.kind === 'create');
  if (created.length === 0 || created.length === plan.resources.length) return;
  const starts = new Set(created.map(([change]) => graph().nodeOf(change)));
  const back = reversed(graph().nodes, directEdges, (node) => starts.has(node) || !node.isResource);
  for (const [change, report] of created) {
    let visits = 0;
    const near = reachableFrom(
      [graph().nodeOf(change)],
      (node) => back(node).slice(0, MOST_VISITED),
      (node) => !node.isResource && visits++ < MOST_USED,
    );
    const existing = [...near].filter(({ instances: [first] }) => first?.managed && !isCreated(first));
    if (existing.length > 0)
      report.dependsOn = existing.slice(0, MOST_USED).map(({ address }) => masker.address(address));
  }
}
