/** How `check` and `merge` give out a report. */
import * as z from 'zod/mini';
import { resolve } from 'node:path';
import { problemsOf } from '../../base/errors.js';
import { printable } from '../../base/printable.js';
import { shorten } from '../../base/words.js';
import type { Host } from '../../io/system/host.js';
import { writeText } from '../../io/system/whole-files.js';
import type { Workspace } from '../../io/system/workspace.js';
import { text } from '../../language/schema.js';
import { errorReport, type Report } from '../../report/model/report.js';
import { FORMATS, inPieces, type Format } from '../../report/render/formats.js';
import { verdictWords } from '../../report/render/wording.js';
import { EXIT, usageError, type ExitCode } from './command.js';

export const outputFlags = {
  format: z._default(z.enum(Object.keys(FORMATS) as Format[]), 'text'),
  output: z.optional(text),
};

const QUIET_SECONDS = 0.5;
const CLEAR_LINE = '\r\x1b[2K';

export const progressOn =
  ({ streams }: Host) =>
  (name: string, position: number, total: number): void => {
    if (total < 2 || process.uptime() < QUIET_SECONDS || !streams.isTerminal('stderr')) return;
    const line = printable(`Checking ${position + 1} of ${total}: ${name}`);
    streams.write('stderr', CLEAR_LINE + shorten(line, (process.stderr.columns || 80) - 1));
  };

export const wantsColour = ({ streams, env }: Host): boolean =>
  streams.isTerminal('stdout') && !env.NO_COLOR && env.TERM !== 'dumb';

export async function publish(
  host: Host,
  evaluate: () => Promise<Report>,
  { format, output }: { format: Format; output?: string },
): Promise<ExitCode> {
  const { write, isTerminal } = host.streams;
  const save = (path: string, saved: Report): void =>
    writeText(resolve(host.folder, path), inPieces(format, saved), path);
  let report: Report;
  try {
    report = await evaluate();
  } catch (error) {
    // A passing report left from an earlier run must not be taken for this one's.
    if (output !== undefined) save(output, errorReport(problemsOf(error)));
    throw error;
  } finally {
    if (process.uptime() >= QUIET_SECONDS && isTerminal('stderr')) write('stderr', CLEAR_LINE);
  }
  if (output === undefined) {
    for (const piece of inPieces(format, report, wantsColour(host))) write('stdout', piece);
  } else {
    save(output, report);
    write('stderr', `${printable(`Plan Gate: ${verdictWords(report)}. Wrote ${output}.`)}\n`);
  }
  return report.verdict === 'pass' ? EXIT.passed : EXIT.blocked;
}

export function refuseOverwriting(
  inputs: (string | undefined)[],
  output: string | undefined,
  workspace: Workspace,
): void {
  const clash =
    output !== undefined &&
    inputs.some((input) => input !== undefined && workspace.nameOf(input) === workspace.nameOf(output));
  if (clash) throw usageError(`--output would overwrite ${output}, which is also an input.`);
}
