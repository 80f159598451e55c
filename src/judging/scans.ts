/** Ties a scanner's results to the blocks of a plan's source. */
import { append, groupBy } from '../base/collections.js';
import { within } from '../plan/address.js';
import type { Location, Source } from '../source/source.js';
import type { Scan, ScanResult } from '../tools/sarif.js';

export interface Tie {
  /** Without keys. A module that is called twice has each block twice. */
  blocks: string[];
  location: Location;
}

/** Checkov has gone by three names. */
export const isTool = (named: string | undefined, { tool }: Scan): boolean =>
  named === undefined ||
  [tool.toLowerCase(), /^(bridgecrew|prisma.cloud)$/i.test(tool) && 'checkov'].includes(named.toLowerCase());

function tiesOf(scans: Scan[], { modules }: Source): Map<ScanResult, Tie> {
  const byFile = new Map<string, { address: string; first: number; last: number }[]>();
  for (const [module, { blocks }] of scans.length > 0 ? modules : []) {
    for (const [name, { location, lastLine }] of blocks)
      append(byFile, location.file, { address: within(module, name), first: location.line, last: lastLine });
  }
  const byName = groupBy(byFile.keys(), (file) => file.slice(file.lastIndexOf('/') + 1));
  // A scanner that ran in a container, or in the module's folder, has a longer or a shorter path. It must fit one file.
  const fileOf = (path: string, exists: boolean): string | undefined => {
    const alike = byName
      .get(path.slice(path.lastIndexOf('/') + 1))
      ?.filter((file) => `/${file}`.endsWith(`/${path}`) || path.endsWith(`/${file}`));
    if (exists) return path;
    return alike?.length === 1 ? alike[0] : undefined;
  };
  const ties = new Map<ScanResult, Tie>();
  for (const result of scans.flatMap(({ results }) => results)) {
    const { line = 0 } = result;
    const file = result.file === undefined ? undefined : fileOf(result.file, result.exists === true);
    const blocks = byFile.get(file ?? '')?.filter(({ first, last }) => first <= line && line <= last) ?? [];
    if (file !== undefined && blocks.length > 0)
      ties.set(result, { blocks: blocks.map(({ address }) => address), location: { file, line } });
  }
  return ties;
}

/** Other scanners' results, as one plan sees them. `untied` are those that no plan so far has a block for. */
export interface Scanned {
  scans: Scan[];
  ties: Map<ScanResult, Tie>;
  untied: Set<ScanResult>;
  isLast: boolean;
}

/** Ties results to the blocks of a run's plans, one plan after another. */
export class ScanTies {
  private readonly untied: Set<ScanResult>;

  constructor(private readonly scans: Scan[]) {
    this.untied = new Set(scans.flatMap(({ results }) => results));
  }

  in(source: Source, isLast: boolean): Scanned {
    const { scans, untied } = this;
    const ties = tiesOf(scans, source);
    for (const result of ties.keys()) untied.delete(result);
    return { scans, ties, untied, isLast };
  }
}
