/** Another scanner's results, in SARIF 2.1. */
import { posix } from 'node:path';
import * as z from 'zod/mini';
import { decodeJson } from '../base/encoding.js';
import { GateError } from '../base/errors.js';

export const LEVELS = ['note', 'warning', 'error'] as const;

export interface ScanResult {
  id: string;
  level: (typeof LEVELS)[number];
  message: string;
  helpUrl: string | undefined;
  /** Absolute, or relative to wherever the scanner ran. */
  file: string | undefined;
  /** The file was found in the workspace, and `file` is its name there. */
  exists?: true;
  line: number | undefined;
}

export interface Scan {
  /** The SARIF file. */
  name: string;
  tool: string;
  results: ScanResult[];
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

function resultsOf({ tool: { driver }, originalUriBaseIds: bases, results }: Run): ScanResult[] {
  const rules = new Map(driver.rules?.map((rule) => [rule.id, rule]));
  return (results ?? []).flatMap(
    ({ ruleId, ruleIndex, kind, message, locations, suppressions, baselineState, ...result }) => {
      const rule = rules.get(ruleId ?? '') ?? driver.rules?.[ruleIndex ?? -1];
      const level = result.level ?? rule?.defaultConfiguration?.level ?? 'warning';
      // Checkov lists what a comment skips, and conftest its successes and exceptions.
      const isExcused =
        suppressions?.some(({ status }) => (status ?? 'accepted') === 'accepted') ||
        rule?.shortDescription?.text === 'Policy exception';
      if (
        level === 'none' ||
        isExcused ||
        baselineState === 'absent' ||
        /^(pass|notApplicable|informational)$/.test(kind ?? '')
      )
        return [];
      const { artifactLocation: artifact, region } = locations?.[0]?.physicalLocation ?? {};
      const base = pathOf(bases?.[artifact?.uriBaseId ?? '']?.uri ?? '');
      const own = artifact?.uri ? pathOf(artifact.uri) : undefined;
      return {
        id: ruleId ?? rule?.id ?? 'result',
        level,
        message: wordsOf(message.text ?? rule?.shortDescription?.text ?? ''),
        helpUrl: rule?.helpUri?.startsWith('https://') ? rule.helpUri : undefined,
        file: own && (posix.isAbsolute(own) ? own : posix.join(base, own)),
        line: region?.startLine || undefined,
      };
    },
  );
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
    return isErrorRun ? [] : { name, tool, results: resultsOf(run) };
  });
}
