/** Works out the expressions that need nothing but literals, locals and functions on paths and text. */
import { posix } from 'node:path';
import { blocksOfType, type Attribute, type Body, type Expression, type TraversalStep } from '../hcl/tree.js';

/** Undefined is unknown. A text may be known only in part: it then has `UNKNOWN_PART` where the rest goes. */
export type Evaluated = string | number | boolean | null | undefined | Evaluated[] | Members;

/** An object. Its members may be worked out only when they are asked for. */
export interface Members {
  keys(): Iterable<string>;
  get(key: string): Evaluated;
}

export const UNKNOWN_PART = '\0';

export interface Scope {
  valueOf: (name: string) => Evaluated;
  call?: (name: string, values: Evaluated[]) => Evaluated;
}

export const textOf = (value: Evaluated): string | undefined =>
  typeof value === 'string' && !value.includes(UNKNOWN_PART) ? value : undefined;

export const isMembers = (value: Evaluated): value is Members =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const entriesOf = (value: Evaluated): [string, Evaluated][] =>
  isMembers(value) ? [...value.keys()].map((key) => [key, value.get(key)]) : [];

export const membersFrom = (members: Record<string, Evaluated>): Members => new Map(Object.entries(members));

const inText = (value: Evaluated): string =>
  value === undefined || typeof value === 'object' ? UNKNOWN_PART : String(value);

const ON_TEXT = new Map<string, (first: string, second: string, third: string) => Evaluated>(
  Object.entries({
    basename: (path: string) => posix.basename(path),
    dirname: (path: string) => posix.dirname(path),
    lower: (text: string) => text.toLowerCase(),
    upper: (text: string) => text.toUpperCase(),
    trimspace: (text: string) => text.trim(),
    trimprefix: (text: string, start: string) => (text.startsWith(start) ? text.slice(start.length) : text),
    trimsuffix: (text: string, end: string) => (text.endsWith(end) ? text.slice(0, text.length - end.length) : text),
    split: (separator: string, text: string) => text.split(separator),
    // Between slashes, the second argument is a regular expression.
    replace: (text: string, old: string, by: string) => (/^\/.+\/$/.test(old) ? undefined : text.split(old).join(by)),
  }),
);

function format([pattern, ...values]: Evaluated[]): Evaluated {
  const isSimple = typeof pattern === 'string' && !/%[^sdv]/.test(pattern);
  return isSimple ? pattern.replace(/%[sdv]/g, () => inText(values.shift())) : undefined;
}

/** An unknown argument could replace any member before it, so only those after it are kept. */
function merge(values: Evaluated[]): Evaluated {
  const known = values.slice(values.lastIndexOf(undefined) + 1);
  return new Map(known.flatMap(entriesOf));
}

function call(name: string, values: Evaluated[], scope: Scope): Evaluated {
  const [first, second] = values;
  if (name === 'format') return format(values);
  if (name === 'merge') return merge(values);
  if (name === 'try' || name === 'tostring' || name === 'pathexpand') return first;
  if (name === 'lookup') return memberOf(first, second);
  if (name === 'join') return Array.isArray(second) ? second.map(inText).join(inText(first)) : undefined;
  const onText = ON_TEXT.get(name);
  if (!onText) return scope.call?.(name, values);
  const texts = values.map(textOf);
  return texts.includes(undefined) ? undefined : onText(texts[0] ?? '', texts[1] ?? '', texts[2] ?? '');
}

function memberOf(collection: Evaluated, key: Evaluated): Evaluated {
  const name = textOf(inText(key));
  if (name === undefined) return undefined;
  if (Array.isArray(collection)) return collection[Number(name)];
  return isMembers(collection) ? collection.get(name) : undefined;
}

/** Longer than any path. Locals that repeat each other could otherwise double a text without end. */
const LONGEST_TEXT = 100_000;

const unlessTooLong = (value: Evaluated): Evaluated =>
  typeof value === 'string' && value.length > LONGEST_TEXT ? undefined : value;

export function evaluate(expression: Expression | undefined, scope: Scope): Evaluated {
  const valueOf = (part: Expression): Evaluated => evaluate(part, scope);
  const take = (from: Evaluated, step: TraversalStep): Evaluated => {
    if (step.kind === 'splat') return undefined;
    return memberOf(from, step.kind === 'attribute' ? step.name : valueOf(step.key));
  };
  switch (expression?.kind) {
    case 'literal':
      return expression.value;
    case 'variable':
      return scope.valueOf(expression.name);
    case 'tuple':
      return expression.elements.map(valueOf);
    case 'object':
      return new Map(expression.members.map(({ key, value }) => [inText(valueOf(key)), valueOf(value)]));
    case 'traversal':
      return expression.steps.reduce(take, valueOf(expression.source));
    case 'template':
      return unlessTooLong(expression.parts.map(valueOf).map(inText).join(''));
    case 'call':
      if (expression.expandsLast) return undefined;
      return unlessTooLong(call(expression.name, expression.arguments.map(valueOf), scope));
    default:
      return undefined;
  }
}

/** A longer chain of locals than this is unknown, so that it cannot exhaust the stack. */
const LONGEST_CHAIN = 50;

/** Each is worked out once, when it is first asked for. One that needs itself is unknown. */
function lazyMembers(attributes: Map<string, Attribute>, scope: Scope): Members {
  const known = new Map<string, Evaluated>();
  let chain = 0;
  return {
    keys: () => attributes.keys(),
    get(name) {
      if (known.has(name) || chain >= LONGEST_CHAIN) return known.get(name);
      known.set(name, undefined);
      chain++;
      known.set(name, evaluate(attributes.get(name)?.value, scope));
      chain--;
      return known.get(name);
    },
  };
}

export const localsIn = (bodies: Body[], scope: Scope): Members =>
  lazyMembers(
    new Map(bodies.flatMap((body) => blocksOfType(body, 'locals').flatMap(({ attributes }) => [...attributes]))),
    scope,
  );

/** The settings of a backend, with `workspaces.name` for a nested one. One that is not wholly known is undefined. */
export function literalsOf(settings: Evaluated, prefix = ''): [string, string | undefined][] {
  return entriesOf(settings).flatMap(([name, value]): [string, string | undefined][] =>
    isMembers(value) && prefix === '' ? literalsOf(value, `${name}.`) : [[prefix + name, textOf(inText(value))]],
  );
}
