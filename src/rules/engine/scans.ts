/** The results of other scanners in one run: which plan each is about, its masked words, and which were left out. */
import { isDeepStrictEqual } from 'node:util';
import { append, groupBy, sum } from '../../base/collections.js';
import { backticked, plural, series } from '../../base/words.js';
import { MaskedText, type Span } from '../../change/secrets/masked-text.js';
import type { Masker } from '../../change/secrets/masker.js';
import type { Plan } from '../../terraform/plan/plan.js';
import type { Source } from '../../terraform/source/source.js';
import type { Scan, ScanResult } from '../tools/sarif.js';
import { isInside, PlanOutline, unitOf, type Tie } from './scan-ties.js';

/** Checkov has gone by three names. */
export const isTool = (named: string | undefined, { tool }: Scan): boolean =>
  named === undefined ||
  [tool.toLowerCase(), /^(bridgecrew|prisma.cloud)$/i.test(tool) && 'checkov'].includes(named.toLowerCase());

export class Scanned {
  private readonly outlines = new Map<string, PlanOutline>();
  private readonly secrets = new Map<ScanResult, Span[]>();
  private ties = new Map<ScanResult, Map<PlanOutline, Tie[]>>();
  private readonly considered = new Set<ScanResult>();
  private readonly reported = new Set<ScanResult>();
  /** Results that belong to no plan are reported with this one. */
  private lastPlan: string | undefined;

  constructor(readonly scans: Scan[] = []) {}

  private get results(): ScanResult[] {
    return this.scans.flatMap(({ results }) => results);
  }

  get isEmpty(): boolean {
    return this.scans.every(({ results }) => results.length === 0);
  }

  /** Every plan of the run is shown here before any is judged: a result may quote a secret of any of them. */
  learn(plan: Plan, source: Source, masker: Masker, isLast: boolean): void {
    if (isLast) this.lastPlan = plan.name;
    if (this.isEmpty || this.outlines.has(plan.name)) return;
    this.outlines.set(plan.name, new PlanOutline(plan, source));
    this.ties = new Map();
    for (const result of this.results)
      for (const span of masker.inText(result.message).spans) append(this.secrets, result, span);
  }

  isLast({ name }: Plan): boolean {
    return name === this.lastPlan;
  }

  messageOf(result: ScanResult): string {
    return new MaskedText(result.message, this.secrets.get(result) ?? []).shown;
  }

  private tiesAt(
    path: string,
    result: ScanResult,
    scanned: string | undefined,
    isExact: boolean,
  ): [PlanOutline, Tie | undefined][] {
    const all = [...this.outlines.values()];
    const unit = unitOf(path);
    if (unit !== undefined && !all.some((outline) => outline.path === path)) {
      const own = all.filter((outline) => outline.isOfUnit(unit));
      return (own.length > 0 ? own : all).map((outline) => [outline, outline.tieOfCopy(path, result, own.length > 0)]);
    }
    // A scan of one root says nothing of another root that calls the same module.
    const ties = all.map((outline): [PlanOutline, Tie | undefined] => [outline, outline.tieOf(path, result, isExact)]);
    const ofScanned = ties.filter(([{ folder }, tie]) => tie && scanned !== undefined && isInside(folder, scanned));
    return ofScanned.length > 0 ? ofScanned : ties;
  }

  private tiesOf(result: ScanResult): Map<PlanOutline, Tie[]> {
    const known = this.ties.get(result);
    if (known) return known;
    const { file, places = [] } = result;
    const found =
      places.length === 0 && file !== undefined
        ? this.tiesAt(file, result, undefined, false)
        : places.flatMap((place) => this.tiesAt(place.file, result, place.scanned, true));
    // Of several files that a path may be, those that have a block on that line are the likely ones.
    const hasBlock = found.some(([, tie]) => tie?.kind === 'blocks');
    const ties = new Map<PlanOutline, Tie[]>();
    for (const [outline, tie] of found) {
      if (!tie || (hasBlock && tie.kind !== 'blocks')) continue;
      const isKnown = ties.get(outline)?.some((other) => isDeepStrictEqual(other, tie));
      if (!isKnown) append(ties, outline, tie);
    }
    this.ties.set(result, ties);
    return ties;
  }

  tiesIn({ name }: Plan, result: ScanResult): Tie[] {
    const outline = this.outlines.get(name);
    return (outline && this.tiesOf(result).get(outline)) ?? [];
  }

  /** How many plans a result may be about. */
  planCount(result: ScanResult): number {
    return this.tiesOf(result).size;
  }

  /** How many resource instances it may be about, in all plans. */
  instanceCount(result: ScanResult): number {
    return sum([...this.tiesOf(result)], ([outline, ties]) => {
      const blocks = ties.flatMap((tie) => (tie.kind === 'blocks' ? tie.blocks : []));
      return sum(blocks, (block) => outline.instancesOf(block));
    });
  }

  /** A rule notes each result that is at its level and not ignored, and whether it made a finding of it. */
  record(result: ScanResult, isReported: boolean): void {
    this.considered.add(result);
    if (isReported) this.reported.add(result);
  }

  /** One for each scanner that had results which no rule reported. */
  notes(): string[] {
    return [...groupBy(this.scans, ({ tool }) => tool)].flatMap(([tool, scans]) => {
      const leftOut = scans.flatMap(({ results }) => results).filter((result) => !this.reported.has(result));
      const unchanged = leftOut.filter((result) => this.considered.has(result)).length;
      const reasons: [number, string][] = [
        [unchanged, 'about blocks that no change uses'],
        [leftOut.length - unchanged, 'below the rule’s `level` or in its `ignore`'],
        [sum(scans, ({ suppressed }) => suppressed), 'suppressed by the scanner'],
      ];
      const total = sum(reasons, ([amount]) => amount);
      const why = reasons.flatMap(([amount, words]) => (amount > 0 ? `${plural(amount, 'is', 'are')} ${words}` : []));
      return total === 0
        ? []
        : `${plural(total, 'result')} of ${backticked(tool)} ${total === 1 ? 'was' : 'were'} left out: ${series(why)}.`;
    });
  }
}
