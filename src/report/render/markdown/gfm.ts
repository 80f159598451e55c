/** Users' text as GitHub-flavoured Markdown that stays text. */
import { printable } from '../../../base/printable.js';
import { backticked, CODE_SPAN, longestBacktickRun, shorten } from '../../../base/words.js';

export const code = (text: string, most = 300): string => backticked(printable(shorten(text, most)));

/** In a table a pipe ends the cell even inside a code span, and renderers disagree on a backslash before it. */
export const inCell = (markdown: string): string =>
  markdown.replace(/\\+\|?|\|/g, (run) => (run.endsWith('|') ? `${run.slice(0, -1).repeat(2)}\\|` : run));

/** GitHub turns these into mentions, links, emoji or maths after parsing, so only a code span keeps them inert. */
const ACTIVE = /[@`$]|#\d|GH-\d|:\/\/|www\.|mailto:|xmpp:|:[\w+-]+:/i;

function plain(text: string): string {
  return text.replace(/\S+/g, (word) => {
    if (ACTIVE.test(word)) return backticked(word);
    return word.replace(/[\\*[\]<>&~|]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g, '\\$&');
  });
}

/** A sentence with code spans. Whatever it holds, the result is inline text and code spans. */
export function prose(sentence: string, most = 1500): string {
  const text = printable(shorten(sentence, most)).trim();
  const parts: string[] = [];
  let copied = 0;
  for (const { 0: span, index } of text.matchAll(CODE_SPAN)) {
    parts.push(plain(text.slice(copied, index)), span);
    copied = index + span.length;
  }
  parts.push(plain(text.slice(copied)));
  // Two spans that touch would read as one longer delimiter.
  const joined = parts.reduce((all, part) =>
    all.endsWith('`') && part.startsWith('`') ? `${all} ${part}` : all + part,
  );
  return joined.replace(/^[-+=#]/, '\\$&').replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}

export function fenced(language: string, lines: string[]): string {
  const body = lines.map(printable).join('\n');
  const fence = '`'.repeat(Math.max(3, longestBacktickRun(body) + 1));
  return `${fence}${language}\n${body}\n${fence}`;
}

/** A path for a URL, with nothing left in it that ends a Markdown link. */
export const urlPath = (path: string): string =>
  [...Buffer.from(path)]
    .map((byte) =>
      /[\w./-]/.test(String.fromCharCode(byte))
        ? String.fromCharCode(byte)
        : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`,
    )
    .join('');

/** `summary` is the project's own words. */
export const collapsed = (summary: string, body: string, open = false): string =>
  `<details${open ? ' open' : ''}><summary>${summary}</summary>\n\n${body}\n\n</details>`;
