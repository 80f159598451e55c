import * as z from 'zod/mini';
import { problemsOf } from '../base/errors.js';
import { printable } from '../base/printable.js';
import { shorten } from '../base/words.js';
import { loadPolicy } from '../files/policy.js';
import { writeText } from '../files/io.js';
import { isTerminal, write } from '../files/stdio.js';
import type { Workspace } from '../files/workspace.js';
import { text } from '../language/schema.js';
import { enforcing } from '../policy/both-versions.js';
import { FORMATS, inPieces, type Format } from '../render/formats.js';
import { verdictWords } from '../render/wording.js';
import { errorReport, type Report } from '../report/report.js';
import { checkPlans, mergeShards, readReports, runOptions } from '../run.js';
import { EXIT, parseArguments, usageError, type Command, type ExitCode } from './command.js';

const outputFlags = { format: z._default(z.enum(Object.keys(FORMATS) as Format[]), 'text'), output: z.optional(text) };

const QUIET_SECONDS = 0.5;
const CLEAR_LINE = '\r\x1b[2K';

function showProgress(name: string, position: number, total: number): void {
  if (total < 2 || process.uptime() < QUIET_SECONDS || !isTerminal('stderr')) return;
  const line = printable(`Checking ${position + 1} of ${total}: ${name}`);
  write('stderr', CLEAR_LINE + shorten(line, (process.stderr.columns || 80) - 1));
}

const wantsColour = (): boolean => isTerminal('stdout') && !process.env.NO_COLOR && process.env.TERM !== 'dumb';

async function publish(
  evaluate: () => Promise<Report>,
  { format, output }: { format: Format; output?: string },
): Promise<ExitCode> {
  let report: Report;
  try {
    report = await evaluate();
  } catch (error) {
    // A passing report left from an earlier run must not be taken for this one's.
    if (output !== undefined) writeText(output, inPieces(format, errorReport(problemsOf(error))));
    throw error;
  } finally {
    if (process.uptime() >= QUIET_SECONDS && isTerminal('stderr')) write('stderr', CLEAR_LINE);
  }
  if (output === undefined) {
    for (const piece of inPieces(format, report, wantsColour())) write('stdout', piece);
  } else {
    writeText(output, inPieces(format, report));
    write('stderr', `${printable(`Plan Gate: ${verdictWords(report)}. Wrote ${output}.`)}\n`);
  }
  return report.verdict === 'pass' ? EXIT.passed : EXIT.blocked;
}

function refuseOverwriting(inputs: string[], output: string | undefined, workspace: Workspace): void {
  const clash = output !== undefined && inputs.some((input) => workspace.nameOf(input) === workspace.nameOf(output));
  if (clash) throw usageError(`--output would overwrite ${output}, which is also an input.`);
}

export const check: Command = (args, workspace) => {
  const { positionals, options } = parseArguments(
    args,
    { ...runOptions, ...outputFlags },
    { name: 'PLAN', least: 1, most: Infinity },
  );
  refuseOverwriting(positionals, options.output, workspace);
  const settings = { ...options, key: process.env.PLAN_GATE_KEY?.trim() };
  return publish(
    async () =>
      checkPlans(
        workspace,
        positionals,
        enforcing(await loadPolicy(workspace, options.policy)),
        settings,
        showProgress,
      ),
    options,
  );
};

export const merge: Command = (args, workspace) => {
  const { 'fail-on': failOn, values, approve, 'expect-plans': expectPlans } = runOptions;
  const flags = { 'fail-on': failOn, values, approve, 'expect-plans': expectPlans, ...outputFlags };
  const { positionals, options } = parseArguments(args, flags, { name: 'REPORT', least: 1, most: Infinity });
  refuseOverwriting(positionals, options.output, workspace);
  return publish(async () => mergeShards(await readReports(workspace, positionals), options), options);
};
