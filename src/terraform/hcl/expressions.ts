/** The expressions of the native syntax. */
import type { Scanner } from './scanner.js';
import { readHeredoc, readQuoted, type Readers } from './templates.js';
import type { BinaryOperator, Expression, ExpressionOf, Loop, TraversalStep } from './tree.js';

/** The loosest come first. Within a level, an operator comes before one that it starts with. */
const PRECEDENCE: BinaryOperator[][] = [
  ['||'],
  ['&&'],
  ['==', '!='],
  ['<=', '>=', '<', '>'],
  ['+', '-'],
  ['*', '/', '%'],
];
const OPERATOR_STARTS = new Set(PRECEDENCE.flat().map((operator) => operator.charAt(0)));

const NUMBER = /\d+(?:(?:\.\d*)?[eE][+-]?\d+|\.\d+)?/y;
const KEYWORDS = new Map<string, boolean | null>(Object.entries({ true: true, false: false, null: null }));

function readLoop(scanner: Scanner): Loop {
  const first = scanner.expectName();
  const second = scanner.accept(',') ? scanner.expectName() : undefined;
  if (!scanner.acceptWord('in')) scanner.fail('`in` is missing');
  const names = second === undefined ? { keyName: undefined, valueName: first } : { keyName: first, valueName: second };
  return { ...names, collection: readExpression(scanner) };
}

export const READERS: Readers = { expression: readExpression, loop: readLoop };

function readFor(scanner: Scanner, start: number, closer: string): Expression {
  const loop = readLoop(scanner);
  scanner.expect(':');
  const key = closer === '}' ? readExpression(scanner) : undefined;
  if (key) scanner.expect('=>');
  const value = readExpression(scanner);
  const isGrouped = key !== undefined && scanner.accept('...');
  const condition = scanner.acceptWord('if') ? readExpression(scanner) : undefined;
  scanner.expect(closer);
  return { kind: 'for', ...loop, key, value, isGrouped, condition, start, end: scanner.end };
}

/** Leaves the closing bracket, and a `...` before it, to the caller. */
function readList(scanner: Scanner, closer: string): Expression[] {
  const items: Expression[] = [];
  while (scanner.peek() !== closer) {
    items.push(readExpression(scanner));
    if (!scanner.accept(',')) break;
  }
  return items;
}

/** A bare name is the key itself. In parentheses or an interpolation it is a variable. */
function readKey(scanner: Scanner): Expression {
  const isBare = scanner.isAtName();
  const key = readExpression(scanner);
  if (!isBare || (key.kind !== 'variable' && key.kind !== 'literal')) return key;
  const value = key.kind === 'variable' ? key.name : String(key.value);
  return { kind: 'literal', value, start: key.start, end: key.end };
}

function readObject(scanner: Scanner, start: number): Expression {
  const members: ExpressionOf<'object'>['members'] = [];
  while (!scanner.accept('}')) {
    if (scanner.peek() === '') scanner.fail('an object is not closed', start);
    const key = readKey(scanner);
    if (!scanner.accept(':')) scanner.expect('=');
    members.push({ key, value: readExpression(scanner) });
    scanner.accept(',');
  }
  return { kind: 'object', members, start, end: scanner.end };
}

/** The opening bracket has been taken. */
function readBracketed(scanner: Scanner, opener: string, start: number): Expression {
  if (opener === '(') {
    const inner = readExpression(scanner);
    scanner.expect(')');
    return inner;
  }
  if (scanner.acceptWord('for', () => scanner.isAtName())) return readFor(scanner, start, opener === '[' ? ']' : '}');
  if (opener === '{') return scanner.nested(() => readObject(scanner, start), true);
  const elements = readList(scanner, ']');
  scanner.expect(']');
  return { kind: 'tuple', elements, start, end: scanner.end };
}

/** A keyword, a variable or a call, such as `provider::aws::arn_parse(a)`. */
function readNamed(scanner: Scanner, first: string, start: number): Expression {
  let name = first;
  while (scanner.peekContinuation() === ':' && scanner.accept('::')) name += `::${scanner.expectName()}`;
  if (name === first && scanner.peekContinuation() !== '(') {
    const [keyword, { end }] = [KEYWORDS.get(name), scanner];
    return keyword === undefined
      ? { kind: 'variable', name, start, end }
      : { kind: 'literal', value: keyword, start, end };
  }
  scanner.expect('(');
  const values = scanner.nested(() => readList(scanner, ')'), false);
  const expandsLast = scanner.accept('...');
  scanner.expect(')');
  return { kind: 'call', name, arguments: values, expandsLast, start, end: scanner.end };
}

function readPrimary(scanner: Scanner): Expression {
  const [next, start] = [scanner.peek(), scanner.offset];
  if (next === '"') return readQuoted(scanner, READERS);
  if (next === '(' || next === '[' || next === '{') {
    scanner.advance(1);
    return scanner.nested(() => readBracketed(scanner, next, start), false);
  }
  if (scanner.isAt('<<')) return readHeredoc(scanner, READERS);
  const name = scanner.name();
  if (name !== undefined) return readNamed(scanner, name, start);
  const digits = scanner.take(NUMBER) ?? scanner.fail('an expression is missing');
  return { kind: 'literal', value: Number(digits), start, end: scanner.end };
}

/** `.name`, `.0` or `.*`, after the dot. */
function readDottedStep(scanner: Scanner): TraversalStep {
  if (scanner.accept('*')) return { kind: 'splat', each: scanner.nested(() => readSteps(scanner, 'dotted')) };
  const start = scanner.start();
  const digits = scanner.take(/\d+/y);
  if (digits === undefined) return { kind: 'attribute', name: scanner.expectName() };
  return { kind: 'index', key: { kind: 'literal', value: Number(digits), start, end: scanner.end } };
}

/** `[key]` or `[*]`, after the opening bracket. */
function readBracketedStep(scanner: Scanner): TraversalStep {
  const key = scanner.accept('*') ? undefined : scanner.nested(() => readExpression(scanner), false);
  scanner.expect(']');
  return key ? { kind: 'index', key } : { kind: 'splat', each: scanner.nested(() => readSteps(scanner, 'all')) };
}

/** `[*]` reaches over all the steps after it, and `.*` only as far as the next bracket. */
function readSteps(scanner: Scanner, reach: 'all' | 'dotted'): TraversalStep[] {
  const steps: TraversalStep[] = [];
  for (;;) {
    const next = scanner.peekContinuation();
    const isStep = next === '.' ? !scanner.isAt('...') : next === '[' && reach === 'all';
    if (!isStep) return steps;
    scanner.advance(1);
    steps.push(next === '.' ? readDottedStep(scanner) : readBracketedStep(scanner));
  }
}

function readTerm(scanner: Scanner): Expression {
  const [operator, start] = [scanner.peek(), scanner.offset];
  if (operator === '-' || operator === '!') {
    scanner.advance(1);
    return { kind: 'unary', operator, operand: scanner.nested(() => readTerm(scanner)), start, end: scanner.end };
  }
  const source = readPrimary(scanner);
  const steps = readSteps(scanner, 'all');
  return steps.length === 0 ? source : { kind: 'traversal', source, steps, start, end: scanner.end };
}

/** Reads a term, and the operations on it whose level in `PRECEDENCE` is `loosest` or tighter. */
function readOperations(scanner: Scanner, loosest: number): Expression {
  const start = scanner.start();
  let first = readTerm(scanner);
  const mayContinue = (): boolean => OPERATOR_STARTS.has(scanner.peekContinuation());
  for (let level = PRECEDENCE.length - 1; level >= loosest && mayContinue(); level--) {
    const rest: ExpressionOf<'binary'>['rest'] = [];
    for (let operator; mayContinue() && (operator = PRECEDENCE[level]?.find((sign) => scanner.accept(sign)));)
      rest.push({ operator, operand: scanner.nested(() => readOperations(scanner, level + 1)) });
    if (rest.length > 0) first = { kind: 'binary', first, rest, start, end: scanner.end };
  }
  return first;
}

export function readExpression(scanner: Scanner): Expression {
  const start = scanner.start();
  const condition = readOperations(scanner, 0);
  if (scanner.peekContinuation() !== '?') return condition;
  scanner.advance(1);
  return scanner.nested(() => {
    const whenTrue = readExpression(scanner);
    scanner.expect(':');
    return { kind: 'conditional', condition, whenTrue, whenFalse: readExpression(scanner), start, end: scanner.end };
  });
}
