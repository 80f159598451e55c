/** A change's diff as lines to read, each starting with `+`, `-`, `!`, `#` or a space. */
import { abridged, count } from '../../base/words.js';
import type { DiffLine } from '../../change/diff/line.js';
import type { ChangeReport } from '../model/report.js';

const SIGNS = { add: '+', remove: '-', change: '!' };
const ENCODINGS = { base64: 'from Base64', gzip: 'from gzip in Base64' };

/** About what GitHub shows of a line without scrolling. */
const WIDTH = 110;

/** `whole` abridges nothing, and gives each computed attribute its line. */
type Extent = 'compact' | 'whole';

const labelOf = ({ label, path }: DiffLine): string => label ?? path;
const isText = (line: DiffLine | undefined, like: DiffLine): boolean =>
  line?.line !== undefined && line.path === like.path;

function remarks({ forcesReplacement, encoding }: DiffLine): string {
  const words = [
    ...(forcesReplacement ? ['forces replacement'] : []),
    ...(encoding ? [`decoded ${ENCODINGS[encoding]}`] : []),
  ];
  return words.length > 0 ? `  # ${words.join('; ')}` : '';
}

/** Lines of a text that replace as many others are edits of those, and need not repeat all that they share. */
function withEditsInView(diff: DiffLine[]): DiffLine[] {
  const lines = diff.map((line) => ({ ...line }));
  const abridge = (old: DiffLine, fresh: DiffLine): void => {
    const before = old.before ?? '';
    const after = fresh.after ?? '';
    if (Math.min(before.length, after.length) > WIDTH / (old === fresh ? 2 : 1))
      [old.before, fresh.after] = abridged(before, after);
  };
  let removed: DiffLine[] = [];
  for (const [at, line] of lines.entries()) {
    if (line.op === 'change' && line.only === undefined) abridge(line, line);
    if (line.above || !isText(lines[at - 1], line) || lines[at - 1]?.below) removed = [];
    if (line.line !== undefined && line.op === 'remove') removed.push(line);
    const old = line.op === 'add' ? removed.shift() : undefined;
    if (old) abridge(old, line);
  }
  return lines;
}

function textLines(
  line: DiffLine,
  previous: DiffLine | undefined,
  indent: string,
  name: string,
  sign: string,
): string[] {
  const context = (texts: string[] = []): string[] => texts.map((text) => `  ${indent}  ${text}`);
  // Spaces at the end of a line may be all that changes in it.
  const text = (line.before ?? line.after ?? '').replace(/(?<! ) +$/, (spaces) => '·'.repeat(spaces.length));
  return [
    ...(isText(previous, line) ? [] : [`${sign} ${indent}${name}:${remarks(line)}`]),
    ...context(line.gap ? ['…'] : []),
    ...context(line.above),
    `${SIGNS[line.op]} ${indent}  ${text}`,
    ...context(line.below),
  ];
}

function valueWords({ before, after, only }: DiffLine): string {
  const sides = [before, after].filter((side) => side !== undefined).join(' → ');
  if (only === 'layout') return ': only its layout, order or encoding changes';
  if (only === 'emptiness') return ': a null turns into an empty value, or back';
  if (only === 'order') return `: new order${sides === '' ? '' : ` ${sides}`}`;
  return sides === '' ? '' : `: ${sides}`;
}

export function diffLines({ action, diff = [], diffOmitted = 0 }: ChangeReport, extent: Extent = 'compact'): string[] {
  const computed = extent === 'whole' ? [] : diff.filter((line) => line.computed);
  const shown = extent === 'whole' ? diff : withEditsInView(diff.filter((line) => !line.computed));
  const lines = shown.flatMap((line, at) => {
    const { within, op, beside } = line;
    const previous = shown[at - 1];
    // The members of an added or removed object stand under it.
    const opens = within !== undefined && (previous?.within !== within || previous.op !== op);
    const [indent, name] =
      within === undefined ? ['', labelOf(line)] : ['  ', labelOf(line).slice(within.length).replace(/^\./, '')];
    const head = [
      ...(beside === undefined ? [] : [`  ${beside}`]),
      ...(opens ? [`${SIGNS[op]} ${within}:${remarks(line)}`] : []),
    ];
    const isWhole = within !== undefined || action === 'create' || action === 'delete';
    if (line.line !== undefined)
      return [...head, ...textLines(line, previous, indent, name, isWhole ? SIGNS[op] : '!')];
    return [
      ...head,
      `${line.computed ? ' ' : SIGNS[op]} ${indent}${name}${valueWords(line)}${within === undefined ? remarks(line) : ''}`,
    ];
  });
  if (computed.length > 0) lines.push(`# known after apply: ${computed.map(labelOf).join(', ')}`);
  if (diffOmitted > 0) lines.push(`# and ${count(diffOmitted)} more, past the report’s limit: see \`terraform show\``);
  if (action === 'update' && lines.length === 0)
    lines.push('# no value changes: only what is marked sensitive, or null for empty');
  return lines;
}
