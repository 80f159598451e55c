/** What goes to the runner itself: the log, annotations, outputs, the job summary and the report files. */
import * as core from '@actions/core';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { printable } from '../../base/printable.js';
import { shorten } from '../../base/words.js';
import { errorCode } from '../../io/system/stdio.js';
import { writeText } from '../../io/system/whole-files.js';
import { hasChanges, isDestructive, type Report } from '../../report/model/report.js';
import { FORMATS, inPieces } from '../../report/render/formats.js';
import { renderMarkdown, SUMMARY, type RunLinks } from '../../report/render/markdown/markdown.js';
import { openFindings } from '../../report/render/wording.js';

/** The runner drops a step's annotations past this many of a kind. */
const MOST_ANNOTATIONS = 10;

export class Runner {
  private readonly used = { error: 0, warning: 0 };

  private annotate(kind: 'error' | 'warning', text: string, properties: core.AnnotationProperties = {}): void {
    if (this.used[kind]++ < MOST_ANNOTATIONS) core[kind](printable(shorten(text, 3000)), properties);
    else if (!properties.title) core.info(printable(text));
  }

  readonly warn = (text: string): void => this.annotate('warning', text);

  readonly mask = (secret: string): void => core.setSecret(secret);

  /** For what needs no mending. */
  readonly notice = (text: string): void => core.notice(printable(text));

  readonly info = (text: string): void => core.info(printable(text));

  /** The most serious come first, so they are the ones that fit. */
  private annotateFindings(report: Report): void {
    for (const problem of report.error ?? []) this.annotate('error', problem);
    for (const { rule, address, plan, severity, message, fix, location } of [
      ...openFindings(report, 'error'),
      ...openFindings(report, 'warning'),
    ]) {
      const kind = report.failOn === 'never' && report.verdict === 'pass' ? 'warning' : severity;
      const properties = {
        title: printable(shorten(rule, 200)),
        file: location && printable(location.file),
        startLine: location?.line,
      };
      this.annotate(kind, `${address ?? plan}: ${message} Fix: ${fix}`, properties);
    }
  }

  /** Returns the path of `report.json`. */
  writeFiles(report: Report, folder: string, links: RunLinks): string {
    writeText(join(folder, 'report.json'), inPieces('json', report));
    writeText(join(folder, 'report.md'), renderMarkdown(report, SUMMARY, links));
    writeText(join(folder, 'report.html'), FORMATS.html(report));
    writeText(join(folder, 'report.sarif'), FORMATS.sarif(report));
    writeText(join(folder, 'report.junit.xml'), FORMATS.junit(report));
    return join(folder, 'report.json');
  }

  writeSummary(report: Report, links: RunLinks): void {
    const path = process.env.GITHUB_STEP_SUMMARY;
    try {
      if (path) appendFileSync(path, renderMarkdown(report, SUMMARY, links));
    } catch (error) {
      this.warn(`The job summary could not be written (${errorCode(error)}).`);
    }
  }

  setOutputs(report: Report, reportPath: string): void {
    core.setOutput('verdict', report.error ? 'error' : report.verdict);
    core.setOutput('errors', openFindings(report, 'error').length);
    core.setOutput('warnings', openFindings(report, 'warning').length);
    core.setOutput('unchecked', report.unchecked.length);
    core.setOutput('has-changes', report.plans.some(hasChanges));
    core.setOutput('destructive', isDestructive(report));
    core.setOutput('report', reportPath);
  }

  setStatusOutput(state: string | undefined): void {
    core.setOutput('status', state ?? '');
  }

  setRootsOutput(roots: string[]): void {
    core.setOutput('roots', JSON.stringify(roots));
  }

  log(report: Report): void {
    this.annotateFindings(report);
    core.info(FORMATS.text(report, false));
  }
}
