/** Another scanner's results, in SARIF 2.1. */
import { posix } from 'node:path';
import * as z from 'zod/mini';
import { decodeJson } from '../../base/encoding.js';
import { GateError } from '../../base/errors.js';
import { groupBy } from '../../base/collections.js';

export const LEVELS = ['note', 'warning', 'error'] as const;

export interface ScanResult {
  id: string;
  level: (typeof LEVELS)[number];
  message: string;
  helpUrl: string | undefined;
  /** Absolute, or relative to wherever the scanner ran. */
  file: string | undefined;
  /** The files of the workspace that `file` may be. There are several if it is not known where the scanner ran. */
  places?: Place[];
  line: number | undefined;
  /** How often the scanner reported it. For a block with several instances, some report it once for each. */
  times: number;
}

export interface Place {
  file: string;
  /** The folder that was scanned, if that is known. */
  scanned: string | undefined;
}

export interface Scan {
  /** The SARIF file. */
  name: string;
  tool: string;
  /** The folder that was scanned, as the scanner saw it. Only Trivy says. */
  folder: string | undefined;
  results: ScanResult[];
  /** How many results the scanner itself excused. */
  suppressed: number;
}

const sarif = z.lazy(() => {
  const text = z.nullish(z.string());
  const level = z.nullish(z.enum([...LEVELS, 'none']));
  const list = <T>(item: z.ZodMiniType<T>) => z.nullish(z.array(item));
  const artifact = z.object({ uri: text, uriBaseId: text });
  const place = z.object({
    artifactLocation: z.nullish(artifact),
    region: z.nullish(z.object({ startLine: z.nullish(z.int()) })),
  });
  const result = z.object({
    ruleId: text,
    ruleIndex: z.nullish(z.int()),
    level,
    kind: text,
    baselineState: text,
    message: z.object({ text }),
    locations: list(z.object({ physicalLocation: z.nullish(place) })),
    suppressions: list(z.object({ status: text })),
  });
  const rule = z.object({
    id: z.string(),
    helpUri: text,
    shortDescription: z.nullish(z.object({ text })),
    defaultConfiguration: z.nullish(z.object({ level })),
  });
  const run = z.object({
    tool: z.object({ driver: z.object({ name: z.string(), rules: list(rule) }) }),
    invocations: list(z.object({ executionSuccessful: z.boolean() })),
    originalUriBaseIds: z.nullish(z.record(z.string(), artifact)),
    results: list(result),
  });
  return z.object({ runs: z.array(run).check(z.minLength(1)) });
});

type Run = z.output<typeof sarif>['runs'][number];

function pathOf(uri: string): string {
  const path = uri.replace(/^file:\/\/(\/(?=[A-Za-z]:))?/, '').replaceAll('\\', '/');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** Trivy writes a form of several lines, and for a secret the line that it found. */
const wordsOf = (message: string): string =>
  /^Message: (.+)/m.exec(message)?.[1] ??
  message
    .replace(/^Match: .*/ms, '')
    .trim()
    .replace(/\s*\n\s*/g, '; ');

type Result = NonNullable<Run['results']>[number];

function fileOf({ locations }: Result, { originalUriBaseIds: bases }: Run): string | undefined {
  const artifact = locations?.[0]?.physicalLocation?.artifactLocation;
  if (!artifact?.uri) return undefined;
  const path = pathOf(artifact.uri);
  return posix.isAbsolute(path) ? path : posix.join(pathOf(bases?.[artifact.uriBaseId ?? '']?.uri ?? ''), path);
}

function scanOf(run: Run, name: string): Scan {
  const { driver } = run.tool;
  const rules = new Map(driver.rules?.map((rule) => [rule.id, rule]));
  const distinct = new Map<string, ScanResult>();
  let suppressed = 0;
  for (const result of run.results ?? []) {
    const { ruleId, ruleIndex, kind, message, locations, suppressions, baselineState } = result;
    const rule = rules.get(ruleId ?? '') ?? driver.rules?.[ruleIndex ?? -1];
    const level = result.level ?? rule?.defaultConfiguration?.level ?? 'warning';
    const isNoProblem = baselineState === 'absent' || /^(pass|notApplicable|informational)$/.test(kind ?? '');
    // Checkov lists what a comment skips, and conftest its exceptions.
    const isExcused =
      suppressions?.some(({ status }) => (status ?? 'accepted') === 'accepted') === true ||
      rule?.shortDescription?.text === 'Policy exception';
    if (isExcused) suppressed++;
    if (level === 'none' || isNoProblem || isExcused) continue;

    const read = {
      id: ruleId ?? rule?.id ?? 'result',
      level,
      message: wordsOf(message.text ?? rule?.shortDescription?.text ?? ''),
      helpUrl: rule?.helpUri?.startsWith('https://') ? rule.helpUri : undefined,
      file: fileOf(result, run),
      line: locations?.[0]?.physicalLocation?.region?.startLine || undefined,
    };
    const key = JSON.stringify(read);
    distinct.set(key, { ...read, times: (distinct.get(key)?.times ?? 0) + 1 });
  }
  const folder = run.originalUriBaseIds?.ROOTPATH?.uri;
  return {
    name,
    tool: driver.name,
    folder: folder ? pathOf(folder) : undefined,
    results: [...distinct.values()],
    suppressed,
  };
}

/** conftest says this of a namespace that has no rule, and still reports success. One that has rules says more. */
function skippedFile(run: Run): string | undefined {
  const isSkipped = ({ ruleId, level }: Result): boolean => level === 'none' && /\/skip(ped)?$/.test(ruleId ?? '');
  const byFile = groupBy(run.results ?? [], (result) => fileOf(result, run) ?? 'its input');
  return [...byFile].find(([, results]) => results.every(isSkipped))?.[0];
}

export function parseSarif(bytes: Buffer, name: string): Scan[] {
  const fix = 'Give `sarif` the file that the scanner writes with its SARIF format.';
  const parsed = sarif.safeParse(decodeJson(bytes, name, fix));
  if (!parsed.success) throw new GateError(`${name} is not SARIF 2.1, or has no run. ${fix}`);
  return parsed.data.runs.flatMap((run) => {
    const tool = run.tool.driver.name;
    // tflint reports its own failures as the results of a second run.
    const isErrorRun = tool === 'tflint-errors';
    const hasFailed = isErrorRun
      ? run.results?.some(({ level }) => level !== 'warning')
      : !run.results || run.invocations?.some((each) => !each.executionSuccessful);
    if (hasFailed)
      throw new GateError(
        `${name} is from a scan that failed, so its results are not complete. Mend the scanner’s error first.`,
      );
    const skipped = skippedFile(run);
    if (skipped !== undefined)
      throw new GateError(
        `${name} says that ${tool} ran no rule on ${skipped}, so nothing was checked. Give it the \`--policy\` folder and the \`--namespace\` that have your rules.`,
      );
    return isErrorRun ? [] : scanOf(run, name);
  });
}
