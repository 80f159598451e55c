/** A change's diff as lines to read, each starting with `+`, `-`, `!`, `#` or a space. */
import { abridged, count, plural } from '../../base/words.js';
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

function remarks({ forcesReplacement, encoding, predicted, only }: DiffLine): string {
  const words = [
    ...(predicted && only !== 'prediction' ? ['predicted'] : []),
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
  if (only === 'prediction') return ': known after apply, and predicted to stay the same';
  if (only === 'layout') return ': only its layout, order or encoding changes';
  if (only === 'emptiness') return ': a null turns into an empty value, or back';
  if (only === 'order') return `: new order${sides === '' ? '' : ` ${sides}`}`;
  return sides === '' ? '' : `: ${sides}`;
}

/** A state has `false` or 0 for what nobody set, and a new object has null. */
const isDefault = ({ op, before, after, within, forcesReplacement, line }: DiffLine): boolean =>
  op !== 'change' &&
  !forcesReplacement &&
  within === undefined &&
  line === undefined &&
  /^(false|0)$/.test(before ?? after ?? '');

/** Kubernetes providers keep what the server has beside what was written. */
function secondCopiesIn(diff: DiffLine[]): DiffLine[] {
  const asOriginal = (path: string): string =>
    path.replace(/^object\b/, 'manifest').replace(/^yaml_body_parsed\b/, 'yaml_body');
  const textOf = ({ path, op, before, after }: DiffLine): string =>
    JSON.stringify([asOriginal(path), op, before, after]);
  const copies = diff.filter(({ path, forcesReplacement }) => !forcesReplacement && asOriginal(path) !== path);
  if (copies.length === 0) return [];
  const originals = new Set(diff.filter(({ path }) => asOriginal(path) === path).map(textOf));
  return copies.filter((line) => originals.has(textOf(line)));
}

const MOST_COMPUTED_NAMED = 4;

function computedWords(computed: DiffLine[]): string[] {
  if (computed.length > MOST_COMPUTED_NAMED) return [`${count(computed.length)} attributes known after apply`];
  return computed.length > 0 ? [`known after apply: ${computed.map(labelOf).join(', ')}`] : [];
}

export function diffLines({ action, diff = [], diffOmitted = 0 }: ChangeReport, extent: Extent = 'compact'): string[] {
  const computed = extent === 'whole' ? [] : diff.filter((line) => line.computed);
  const set = diff.filter((line) => !line.computed);
  const defaults = extent === 'whole' || action !== 'replace' ? [] : set.filter(isDefault);
  const copies = extent === 'whole' ? [] : secondCopiesIn(set);
  const silent = new Set([...defaults, ...copies]);
  const shown = extent === 'whole' ? diff : withEditsInView(set.filter((line) => !silent.has(line)));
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
      `${line.computed || (line.only === 'prediction' && !line.forcesReplacement) ? ' ' : SIGNS[op]} ${indent}${name}${valueWords(line)}${within === undefined ? remarks(line) : ''}`,
    ];
  });
  const counted = [
    // A data source is read for the sake of these.
    ...(action === 'read' ? [] : computedWords(computed)),
    ...(defaults.length > 0 ? [`${plural(defaults.length, 'default')} set or unset`] : []),
    ...(copies.length > 0 ? [`${plural(copies.length, 'line')} of the manifest’s second copy`] : []),
  ];
  if (counted.length > 0) lines.push(`# ${counted.join('; ')}`);
  if (diffOmitted > 0) lines.push(`# and ${count(diffOmitted)} more, past the report’s limit: see \`terraform show\``);
  if (action === 'update' && lines.length === 0)
    lines.push('# no value changes: only what is marked sensitive, or null for empty');
  return lines;
}
