/** The reports that one workflow run stored. They are untrusted: whoever opens a pull request can write them. */
import * as z from 'zod/mini';
import { groupBy } from '../../base/collections.js';
import { GateError } from '../../base/errors.js';
import type { Report } from '../../report/model/report.js';
import { parseReport } from '../../report/model/stored.js';
import { withoutAttempt } from '../runner/store.js';
import type { Api } from './api.js';

const MIB = 2 ** 20;
const MAX_ZIPPED = 32 * MIB;
const MAX_UNZIPPED = 128 * MIB;
/** Deflate expands at most about a thousandfold, so one piece cannot overshoot the limit by much. */
const PIECE = 2 ** 13;
const MOST_ARTIFACTS = 1000;

const artifactShape = z.object({
  id: z.int(),
  name: z.string(),
  size_in_bytes: z.int(),
  expired: z.boolean(),
  created_at: z.nullish(z.string()),
});
export type Artifact = z.output<typeof artifactShape>;

/** Newest first. Of two with one name, as after a re-run, only the newer counts. */
export async function artifactsOf(api: Api, run: number): Promise<Artifact[]> {
  const all: Artifact[] = [];
  const shape = z.object({ artifacts: z.array(artifactShape) });
  for await (const page of api.pages(api.rest.actions.listWorkflowRunArtifacts, { ...api.repo, run_id: run }, shape)) {
    all.push(...page.artifacts);
    if (all.length >= MOST_ARTIFACTS)
      throw new GateError(`Run ${run} has ${all.length} artifacts or more, which is over the limit. Store fewer.`);
  }
  const oldestFirst = all.filter(({ name }) => name.startsWith('plan-gate')).sort((left, right) => left.id - right.id);
  return [...new Map(oldestFirst.map((each) => [each.name, each])).values()].sort((left, right) => right.id - left.id);
}

/** The action stored it, with `store: report`. */
export const isWhole = ({ name }: Artifact): boolean => /^plan-gate-report-\w+-attempt-\d+$/.test(name);
/** One job of a matrix stored it, with `store: part`. */
export const isPart = ({ name }: Artifact): boolean => /^plan-gate-part-\w+-attempt-\d+$/.test(name);

/** `artifacts` are newest first. */
export const newestAttempts = (artifacts: Artifact[]): Artifact[] =>
  [...groupBy(artifacts, ({ name }) => withoutAttempt(name)).values()].map(([newest]) => newest);

/** The sizes that an archive states are not believed. */
async function reportsInZip(bytes: Buffer, label: string): Promise<Map<string, Buffer>> {
  // Its build for Node does not survive bundling.
  const { Unzip, UnzipInflate } = await import('fflate/browser');
  const files = new Map<string, Buffer>();
  let size = 0;
  let started = 0;
  const unzip = new Unzip((file) => {
    if (!/(^|\/)report\.json$/.test(file.name)) return;
    const pieces: Uint8Array[] = [];
    started++;
    file.ondata = (error, piece, isLast) => {
      if (error) throw error;
      if ((size += piece.length) > MAX_UNZIPPED)
        throw new GateError(`${label} unpacks to more than the limit of ${MAX_UNZIPPED / MIB} MiB. Split the state.`);
      pieces.push(piece);
      if (isLast) files.set(file.name, Buffer.concat(pieces));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += PIECE)
      unzip.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
    if (files.size === started) return files;
  } catch (error) {
    if (error instanceof GateError) throw error;
  }
  throw new GateError(`${label} is a damaged archive. Run the plan again.`);
}

async function reportsIn(api: Api, { id, name, size_in_bytes: size, expired }: Artifact): Promise<[string, Report][]> {
  const label = `The artifact ${name}`;
  if (expired) throw new GateError(`${label} has expired. Run the plan again, or raise its \`retention-days\`.`);

  const bytes = size > MAX_ZIPPED ? undefined : await api.downloadArtifact(id, MAX_ZIPPED);
  if (!bytes)
    throw new GateError(
      `${label} is larger than the limit of ${MAX_ZIPPED / MIB} MiB. Store only \`report.json\` in it.`,
    );
  // With `archive: false`, the artifact is the file itself.
  if (name.endsWith('.json') && bytes[0] !== 0x50) return [[name, parseReport(bytes, label)]];
  if (bytes.toString('latin1', 0, 2) !== 'PK' && /\.\w+$/.test(name)) return [];
  if (bytes.toString('latin1', 0, 2) !== 'PK')
    throw new GateError(`${label} is a damaged archive. Run the plan again.`);
  return [...(await reportsInZip(bytes, label))].map(([file, content]) => [
    `${name}/${file}`,
    parseReport(content, label),
  ]);
}

/** A matrix's reports, or the merged one alone. `spend` is called before each download, and may throw. */
export async function reportsOf(api: Api, artifacts: Artifact[], spend?: () => void): Promise<Map<string, Report>> {
  const reports = new Map<string, Report>();
  for (const artifact of artifacts) {
    spend?.();
    const found = await reportsIn(api, artifact);
    const merged = found.find(([, report]) => report.merged);
    // One that is older than a job's own report is out of date.
    if (merged && reports.size === 0) return new Map([merged]);
    for (const [name, report] of found) if (!report.merged) reports.set(name, report);
  }
  // Earlier releases do not flag a merged report. It is the one that has every other's plans.
  const holdsAll = ({ plans }: Report): boolean =>
    plans.length > 1 &&
    [...reports.values()].every((other) =>
      other.plans.every(({ digest, name }) =>
        plans.some((plan) => plan.digest === digest && plan.name.startsWith(name)),
      ),
    );
  const whole = [...reports].find(([, report]) => holdsAll(report));
  return whole ? new Map([whole]) : reports;
}
