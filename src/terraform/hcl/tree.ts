/** The tree of a file, whichever of HCL's two syntaxes it is in. */

/** Offsets in the file's text. `end` is just past the last character. */
export interface Span {
  start: number;
  end: number;
}

export interface Body {
  attributes: Map<string, Attribute>;
  blocks: Block[];
}

export interface Attribute extends Span {
  name: string;
  value: Expression;
}

export interface Block extends Body, Span {
  type: string;
  labels: string[];
}

export type BinaryOperator = '||' | '&&' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '+' | '-' | '*' | '/' | '%';

/** A splat takes the steps in `each` on every element. */
export type TraversalStep =
  { kind: 'attribute'; name: string } | { kind: 'index'; key: Expression } | { kind: 'splat'; each: TraversalStep[] };

/** The `for k, v in collection` of an expression or a template. */
export interface Loop {
  keyName: string | undefined;
  valueName: string;
  collection: Expression;
}

/** Parentheses leave no node, and neither does a string that is one interpolation and nothing else. */
export type Expression = Span &
  (
    | { kind: 'literal'; value: string | number | boolean | null }
    | { kind: 'variable'; name: string }
    | { kind: 'traversal'; source: Expression; steps: TraversalStep[] }
    | { kind: 'call'; name: string; arguments: Expression[]; expandsLast: boolean }
    | { kind: 'tuple'; elements: Expression[] }
    | { kind: 'object'; members: { key: Expression; value: Expression }[] }
    | { kind: 'unary'; operator: '-' | '!'; operand: Expression }
    /** The operators have one precedence, and apply from the left. A list keeps a long chain from making a deep tree. */
    | { kind: 'binary'; first: Expression; rest: { operator: BinaryOperator; operand: Expression }[] }
    /** A template's `if` is one too, with a template in each branch. */
    | { kind: 'conditional'; condition: Expression; whenTrue: Expression; whenFalse: Expression }
    /** With a `key` it makes an object, and without one a tuple. */
    | (Loop & { kind: 'for'; key?: Expression; value: Expression; isGrouped: boolean; condition?: Expression })
    /** Escapes, `~` and the indentation of `<<-` are already worked into its text. */
    | { kind: 'template'; parts: Expression[] }
    | (Loop & { kind: 'template-for'; body: Expression })
  );

export type ExpressionOf<K extends Expression['kind']> = Extract<Expression, { kind: K }>;

export function keysIn(steps: TraversalStep[]): Expression[] {
  return steps.flatMap((step) => {
    if (step.kind === 'splat') return keysIn(step.each);
    return step.kind === 'index' ? step.key : [];
  });
}

/** The expressions directly inside one, in the order in which they are written. */
export function partsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case 'literal':
    case 'variable':
      return [];
    case 'traversal':
      return [expression.source, ...keysIn(expression.steps)];
    case 'call':
      return expression.arguments;
    case 'tuple':
      return expression.elements;
    case 'object':
      return expression.members.flatMap(({ key, value }) => [key, value]);
    case 'unary':
      return [expression.operand];
    case 'binary':
      return [expression.first, ...expression.rest.map(({ operand }) => operand)];
    case 'conditional':
      return [expression.condition, expression.whenTrue, expression.whenFalse];
    case 'for':
      return [expression.collection, expression.key ?? [], expression.value, expression.condition ?? []].flat();
    case 'template':
      return expression.parts;
    case 'template-for':
      return [expression.collection, expression.body];
  }
}

/** The expression and all that are inside it, at any depth, each before its parts. */
export function withAllParts(expression: Expression, found: Expression[] = []): Expression[] {
  found.push(expression);
  for (const part of partsOf(expression)) withAllParts(part, found);
  return found;
}

/** Those of nested blocks too, in the order in which they are written. */
export const attributesIn = ({ attributes, blocks }: Body): Attribute[] =>
  [...attributes.values(), ...blocks.flatMap(attributesIn)].sort((left, right) => left.start - right.start);

export const blocksOfType = ({ blocks }: Body, type: string): Block[] => blocks.filter((block) => block.type === type);

export const valueOf = (body: Body | undefined, name: string): Expression | undefined =>
  body?.attributes.get(name)?.value;

/** Undefined unless it is a string that is written out. */
export const literalText = (expression: Expression | undefined): string | undefined =>
  expression?.kind === 'literal' && typeof expression.value === 'string' ? expression.value : undefined;
