import type { Report } from '../model/report.js';
import { renderHtml } from './html/html.js';
import { jsonPieces, renderJson } from './json.js';
import { renderJunit } from './junit.js';
import { COMMENT, renderMarkdown } from './markdown/markdown.js';
import { renderSarif } from './sarif.js';
import { renderText } from './text.js';

export const FORMATS = {
  text: renderText,
  json: (report) => renderJson(report),
  // Sized for a comment, which is where other CI systems post it.
  markdown: (report) =>
    renderMarkdown(report, {
      ...COMMENT,
      elsewhere: 'the JSON report (`--format json`) or the page (`--format html`)',
    }),
  html: renderHtml,
  sarif: renderSarif,
  junit: renderJunit,
} satisfies Record<string, (report: Report, colour: boolean) => string>;

export type Format = keyof typeof FORMATS;

/** Only JSON lists everything, and so can grow to many megabytes. */
export const inPieces = (format: Format, report: Report, colour = false): Iterable<string> =>
  format === 'json' ? jsonPieces(report) : [FORMATS[format](report, colour)];
