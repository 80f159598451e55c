/** What expressions refer to. */
import {
  attributesIn,
  keysIn,
  partsOf,
  withAllParts,
  type Body,
  type Expression,
  type TraversalStep,
} from '../hcl/tree.js';

const isOwnKey = (key: Expression): boolean => ['each.key', 'count.index'].includes(referenceOf(key) ?? '');

/** The text of the steps as far as a splat, a computed key or a second key, and whether that is all of them. */
function followed(steps: TraversalStep[], keepsOwnKey: boolean): { text: string; isWhole: boolean } {
  let text = '';
  for (const [at, step] of steps.entries()) {
    if (step.kind === 'attribute') text += `.${step.name}`;
    else if (step.kind === 'index' && step.key.kind === 'literal' && steps[at - 1]?.kind !== 'index')
      text += `[${JSON.stringify(step.key.value)}]`;
    else if (step.kind === 'index' && keepsOwnKey && isOwnKey(step.key)) text += '[*]';
    else return { text, isWhole: false };
  }
  return { text, isWhole: true };
}

/** `a.b[0].c`, if the expression is that and nothing more. */
export function referenceOf(expression: Expression | undefined): string | undefined {
  if (expression?.kind === 'variable') return expression.name;
  if (expression?.kind !== 'traversal' || expression.source.kind !== 'variable') return undefined;
  const { text, isWhole } = followed(expression.steps, false);
  return isWhole ? expression.source.name + text : undefined;
}

/** It only passes a value on. */
export function isReference(expression: Expression): boolean {
  if (expression.kind !== 'traversal') return expression.kind === 'variable';
  const isWrittenOut = (step: TraversalStep): boolean =>
    step.kind === 'attribute' || (step.kind === 'index' && step.key.kind === 'literal');
  return expression.source.kind === 'variable' && expression.steps.every(isWrittenOut);
}

/** Like Terraform, follows each through literal keys. With `keepsOwnKey`, `[*]` stands for the instance's own key. */
export function traversalsIn(expressions: Expression[], keepsOwnKey = false): string[] {
  const found = new Set<string>();
  const visit = (expression: Expression): void => {
    if (expression.kind === 'traversal' && expression.source.kind === 'variable') {
      found.add(expression.source.name + followed(expression.steps, keepsOwnKey).text);
      keysIn(expression.steps).forEach(visit);
    } else if (expression.kind === 'variable') found.add(expression.name);
    else partsOf(expression).forEach(visit);
  };
  expressions.forEach(visit);
  return [...found];
}

/** One name on the way to a value. A key that is worked out at run time has the name `*`. */
export interface NamedStep {
  name: string;
  /** It is the key of a `lookup` with a default. */
  hasDefault?: boolean;
}

/** A place where a value is read by name. */
export interface Use {
  steps: NamedStep[];
  offset: number;
  /** An error there gives a fallback. */
  isCaught: boolean;
}

const keyName = (key: Expression): string => (key.kind === 'literal' ? String(key.value) : '*');

function namedSteps(step: TraversalStep): NamedStep[] {
  if (step.kind === 'splat') return [{ name: '*' }, ...step.each.flatMap(namedSteps)];
  return [{ name: step.kind === 'attribute' ? step.name : keyName(step.key) }];
}

/** `lookup(a.b, "c")` as `a`, `b` and `c`. Undefined if it does not start at a variable. */
export function stepsOf(expression: Expression | undefined): NamedStep[] | undefined {
  if (expression?.kind === 'variable') return [{ name: expression.name }];
  if (expression?.kind === 'traversal') return stepsOf(expression.source)?.concat(expression.steps.flatMap(namedSteps));
  if (expression?.kind !== 'call' || expression.name !== 'lookup') return undefined;
  const [map, key, fallback] = expression.arguments;
  return key && stepsOf(map)?.concat({ name: keyName(key), hasDefault: fallback !== undefined });
}

function catchesErrors(expression: Expression): boolean {
  if (expression.kind === 'call')
    return expression.name === 'can' || (expression.name === 'try' && expression.arguments.length > 1);
  const looksFirst = (part: Expression): boolean => part.kind === 'call' && ['can', 'keys'].includes(part.name);
  return expression.kind === 'conditional' && withAllParts(expression.condition).some(looksFirst);
}

export function usesIn(body: Body): Use[] {
  const uses: Use[] = [];
  const visit = (expression: Expression, isCaught: boolean, isStartOfUse: boolean): void => {
    const steps = isStartOfUse ? undefined : stepsOf(expression);
    if (steps) uses.push({ steps, offset: expression.start, isCaught });
    const arePartsCaught = isCaught || catchesErrors(expression);
    for (const [at, part] of partsOf(expression).entries())
      visit(part, arePartsCaught, at === 0 && (isStartOfUse || steps !== undefined));
  };
  for (const { value } of attributesIn(body)) visit(value, false, false);
  return uses;
}
