/** Quoted strings, heredocs and the strings of the JSON syntax, with their interpolations and directives. */
import type { Scanner } from './scanner.js';
import type { Expression, Loop, Span } from './tree.js';

/** Templates and expressions hold each other, so the expression's reader hands these in. */
export interface Readers {
  expression: (scanner: Scanner) => Expression;
  loop: (scanner: Scanner) => Loop;
}

/** Text comes a line at a time, since `~` and `<<-` work on single lines. */
type Text = Span & { kind: 'text'; text: string };
type Sequence =
  | { kind: 'interpolation' | 'if'; expression: Expression }
  | { kind: 'for'; loop: Loop }
  | { kind: 'else' | 'endif' | 'endfor' };
type Piece = Text | (Span & Sequence);

const ORDINARY = /[^"\\$%\n]+/y;
const ESCAPE = /\\(?:[nrt"\\]|u[\dA-Fa-f]{4}|U00(?:0[\dA-Fa-f]|10)[\dA-Fa-f]{4})/y;
const LETTERS: Partial<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

const isAtSequence = (scanner: Scanner): boolean => scanner.isAt('${') || scanner.isAt('%{');

function readEscape(scanner: Scanner): string {
  const code = (scanner.take(ESCAPE) ?? scanner.fail('a backslash starts no known escape')).slice(1);
  return code.length > 1 ? String.fromCodePoint(parseInt(code.slice(1), 16)) : (LETTERS[code] ?? code);
}

/** Reads as far as the next sequence, the closing quote or the end of the line. */
function readText(scanner: Scanner, isQuoted: boolean): Text {
  const start = scanner.offset;
  for (let text = ''; ;) {
    text += scanner.take(ORDINARY) ?? '';
    const next = scanner.text.charAt(scanner.at);
    if (isQuoted && (next === '' || next === '\n')) scanner.fail('a string is not closed');
    if (next === '' || (isQuoted && next === '"') || isAtSequence(scanner))
      return { kind: 'text', text, start, end: scanner.offset };
    if (isQuoted && next === '\\') text += readEscape(scanner);
    else if (scanner.isAt('$${') || scanner.isAt('%%{')) {
      text += `${next}{`;
      scanner.advance(3);
    } else {
      text += next;
      scanner.advance(1);
      if (next === '\n') return { kind: 'text', text, start, end: scanner.offset };
    }
  }
}

function readDirective(scanner: Scanner, readers: Readers): Sequence {
  const word = scanner.name();
  if (word === 'if') return { kind: word, expression: readers.expression(scanner) };
  if (word === 'for') return { kind: word, loop: readers.loop(scanner) };
  if (word === 'else' || word === 'endif' || word === 'endfor') return { kind: word };
  return scanner.fail('a template has an unknown directive');
}

function readPieces(scanner: Scanner, readers: Readers, isQuoted: boolean, isAtEnd: () => boolean): Piece[] {
  const pieces: Piece[] = [];
  let trimsNext = false;
  while (!isAtEnd()) {
    if (!isAtSequence(scanner)) {
      const piece = readText(scanner, isQuoted);
      if (trimsNext) piece.text = piece.text.trimStart();
      trimsNext = false;
      pieces.push(piece);
      continue;
    }
    const [start, isDirective, previous] = [scanner.offset, scanner.isAt('%'), pieces.at(-1)];
    scanner.advance(2);
    if (scanner.take(/~/y) && previous?.kind === 'text') previous.text = previous.text.trimEnd();
    const read = (): Sequence =>
      isDirective
        ? readDirective(scanner, readers)
        : { kind: 'interpolation', expression: readers.expression(scanner) };
    const sequence = scanner.nested(read, false);
    trimsNext = scanner.accept('~');
    scanner.expect('}');
    pieces.push({ ...sequence, start, end: scanner.end });
  }
  return pieces;
}

/** What `<<-` does: every line loses as much indentation as the least indented one has. Blank lines are left alone. */
function unindent(pieces: Piece[]): void {
  const endsLine = (piece: Piece | undefined): boolean => piece?.kind === 'text' && piece.text.endsWith('\n');
  const isBlank = (piece: Piece): boolean => piece.kind === 'text' && endsLine(piece) && piece.text.trim() === '';
  const indentOf = (piece: Piece): number =>
    piece.kind === 'text' ? piece.text.length - piece.text.trimStart().length : 0;
  const firsts = pieces.filter((piece, at) => (at === 0 || endsLine(pieces[at - 1])) && !isBlank(piece));
  const least = firsts.reduce((fewest, piece) => Math.min(fewest, indentOf(piece)), Infinity);
  for (const piece of firsts) if (piece.kind === 'text') piece.text = piece.text.slice(least);
}

/** Joins the text, and pairs each `if` and `for` with its end. */
function assemble(pieces: Piece[], scanner: Scanner, span: Span): Expression {
  let at = 0;
  const acceptDirective = (kind: Piece['kind']): boolean => pieces[at]?.kind === kind && ++at > 0;
  const endOf = (opening: Piece, kind: 'endif' | 'endfor'): number => {
    if (!acceptDirective(kind)) scanner.fail(`a template lacks its \`${kind}\``, opening.start);
    return pieces[at - 1]?.end ?? span.end;
  };
  const branch = (opening: Piece): Expression => {
    const parts = scanner.nested(readParts);
    return { kind: 'template', parts, start: parts[0]?.start ?? opening.end, end: parts.at(-1)?.end ?? opening.end };
  };
  function readParts(): Expression[] {
    const parts: Expression[] = [];
    for (let piece; (piece = pieces[at]) && !['else', 'endif', 'endfor'].includes(piece.kind);) {
      const [{ start, end }, last] = [piece, parts.at(-1)];
      const followsText = pieces[at++ - 1]?.kind === 'text';
      if (piece.kind === 'text' && followsText && last?.kind === 'literal')
        Object.assign(last, { value: String(last.value) + piece.text, end });
      else if (piece.kind === 'text') parts.push({ kind: 'literal', value: piece.text, start, end });
      else if (piece.kind === 'interpolation') parts.push(piece.expression);
      else if (piece.kind === 'for')
        parts.push({ kind: 'template-for', ...piece.loop, body: branch(piece), start, end: endOf(piece, 'endfor') });
      else if (piece.kind === 'if') {
        const whenTrue = branch(piece);
        // Without an `else` the `endif` comes next, so this branch is empty.
        acceptDirective('else');
        const branches = { whenTrue, whenFalse: branch(piece) };
        parts.push({
          kind: 'conditional',
          condition: piece.expression,
          ...branches,
          start,
          end: endOf(piece, 'endif'),
        });
      }
    }
    return parts;
  }

  const parts = readParts();
  if (at < pieces.length) scanner.fail('a template ends a directive that it has not started', pieces[at]?.start);
  const [only] = pieces;
  if (pieces.length === 1 && only?.kind === 'interpolation') return only.expression;
  if (pieces.some(({ kind }) => kind !== 'text')) return { kind: 'template', parts, ...span };
  return { kind: 'literal', value: parts[0]?.kind === 'literal' ? parts[0].value : '', ...span };
}

/** Most strings are like this, and need none of the above. */
const PLAIN_STRING = /"[^"\\$%\n]*"/y;

export function readQuoted(scanner: Scanner, readers: Readers): Expression {
  const start = scanner.offset;
  const plain = scanner.take(PLAIN_STRING);
  if (plain !== undefined) return { kind: 'literal', value: plain.slice(1, -1), start, end: scanner.end };
  scanner.advance(1);
  const pieces = readPieces(scanner, readers, true, () => scanner.isAt('"'));
  scanner.advance(1);
  return assemble(pieces, scanner, { start, end: scanner.end });
}

export function readHeredoc(scanner: Scanner, readers: Readers): Expression {
  const start = scanner.offset;
  const isIndented = scanner.take(/<<-?/y) === '<<-';
  const marker = scanner.expectName();
  if (!scanner.take(/\r?\n/y)) scanner.fail('a heredoc’s marker is not at the end of its line');
  const acceptMarker = (): boolean => {
    if (scanner.at >= scanner.text.length) scanner.fail('a heredoc is not closed', start);
    if (scanner.text.charAt(scanner.at - 1) !== '\n') return false;
    const line = scanner.text.slice(scanner.at, scanner.endOfLine());
    if (line.trim() !== marker) return false;
    scanner.advance(line.length);
    return true;
  };
  const pieces = readPieces(scanner, readers, false, acceptMarker);
  if (isIndented) unindent(pieces);
  return assemble(pieces, scanner, { start, end: scanner.end });
}

/** The whole text is the template, as in a string of the JSON syntax. */
export function readBareTemplate(scanner: Scanner, readers: Readers): Expression {
  const start = scanner.offset;
  const pieces = readPieces(scanner, readers, false, () => scanner.at >= scanner.text.length);
  return assemble(pieces, scanner, { start, end: scanner.offset });
}
