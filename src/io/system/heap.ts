/** How many bytes a plan may take before Node would abort. */
import { getHeapStatistics } from 'node:v8';
import { once } from '../../base/collections.js';

/** The heap's limit includes the young generation, which cannot hold a plan. This is its size on Node 24. */
const LARGEST_YOUNG_GENERATION = 192 * 2 ** 20;

export const freeHeap = once((): number => {
  const { heap_size_limit: limit } = getHeapStatistics();
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const chosen = flags.match(/(?<=--max[-_]old[-_]space[-_]size=)[1-9]\d*/g)?.at(-1);
  const oldGeneration = chosen ? Number(chosen) * 2 ** 20 : Math.max(limit - LARGEST_YOUNG_GENERATION, limit / 4);
  return oldGeneration * 0.8;
});
