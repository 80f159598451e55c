/** What changes and what depends on it, as an SVG with a column for each step of dependency. */
import { groupBy } from '../../../base/collections.js';
import { plural, times } from '../../../base/words.js';
import type { PlanReport } from '../../model/report.js';
import { markup, type Markup } from './markup.js';

type Graph = NonNullable<PlanReport['graph']>;

const WIDTH = 230;
const HEIGHT = 40;
const GAP_X = 36;
const GAP_Y = 10;
const LONGEST_LABEL = 32;
/** Blocks that nothing connects are set in rows of this many. */
const COLUMNS = 4;

/** The column and row of each node. Connected nodes form a band of rows. */
function layOut({ nodes, edges }: Graph): { column: number; row: number }[] {
  const cells = nodes.map((_, at) => ({ band: at, column: 0, row: 0 }));
  const links = edges.flatMap(({ from, to }) => (cells[from] && cells[to] ? { from: cells[from], to: cells[to] } : []));
  // Enough rounds for the longest path, and a bound for a cycle.
  for (let round = 0; round < cells.length; round++) {
    for (const { from, to } of links) {
      from.band = to.band = Math.min(from.band, to.band);
      to.column = Math.min(Math.max(to.column, from.column + 1), cells.length);
    }
  }
  const bands = [...groupBy(cells, ({ band }) => band).values()];
  let top = 0;
  for (const band of bands.filter(({ length }) => length > 1)) {
    const columns = [...groupBy(band, ({ column }) => column)].sort(([left], [right]) => left - right);
    columns.forEach(([, members], column) =>
      members.forEach((cell, at) => Object.assign(cell, { column, row: top + at })),
    );
    top += Math.max(...columns.map(([, { length }]) => length));
  }
  const lone = bands.filter(({ length }) => length === 1).flat();
  lone.forEach((cell, at) => Object.assign(cell, { column: at % COLUMNS, row: top + Math.floor(at / COLUMNS) }));
  return cells;
}

export function picture(graph: Graph): Markup {
  const corners = layOut(graph).map(({ column, row }) => ({
    x: 1 + column * (WIDTH + GAP_X),
    y: 1 + row * (HEIGHT + GAP_Y),
  }));
  const lines = graph.edges.map((edge) => {
    const from = corners[edge.from];
    const to = corners[edge.to];
    if (!from || !to) return undefined;
    const startX = from.x + WIDTH;
    const startY = from.y + HEIGHT / 2;
    const endY = to.y + HEIGHT / 2;
    // An arrow that skips a column runs between the rows, or it would seem to start at the box that it passes behind.
    const lane = from.y + HEIGHT + GAP_Y / 2;
    const [x, y] = to.x - startX > GAP_X ? [to.x - GAP_X, lane] : [startX, startY];
    const detour = x !== startX && `L${startX + GAP_X / 2} ${lane}H${x}`;
    return markup`<path d="M${startX} ${startY}${detour}C${x + GAP_X / 2} ${y} ${to.x - GAP_X / 2} ${endY} ${to.x} ${endY}m-6 -4l6 4l-6 4"/>`;
  });
  const boxes = graph.nodes.map(({ address, instances, action }, at) => {
    const { x = 0, y = 0 } = corners[at] ?? {};
    const label = address.length > LONGEST_LABEL ? `…${address.slice(1 - LONGEST_LABEL)}` : address;
    const words = (action === 'no-op' ? 'unchanged' : action) + times(instances);
    return markup`<g class="${action}"><title>${address}</title><rect x="${x}" y="${y}" width="${WIDTH}" height="${HEIGHT}" rx="6"/><text x="${x + 8}" y="${y + 16}">${label}</text><text class="verb" x="${x + 8}" y="${y + 32}">${words}</text></g>`;
  });
  const width = Math.max(...corners.map(({ x }) => x)) + WIDTH + 1;
  const height = Math.max(...corners.map(({ y }) => y)) + HEIGHT + 1;
  const rest =
    graph.omitted > 0 && ` ${plural(graph.omitted, 'less dangerous block is', 'less dangerous blocks are')} not drawn.`;
  return markup`<figure><div class="scrolls" tabindex="0"><svg role="img" aria-label="What changes, and what depends on it" width="${width}" height="${height}">${lines}${boxes}</svg></div><figcaption>An arrow leads to what depends on a resource.${rest}</figcaption></figure>`;
}
