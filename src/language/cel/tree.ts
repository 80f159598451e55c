/** What an expression's syntax tree says about it, before it runs. */
import type { ASTNode } from '@marcbachmann/cel-js';

export const MACROS = ['all', 'exists', 'exists_one', 'filter', 'map'];

export function childrenOf(node: ASTNode): ASTNode[] {
  switch (node.op) {
    case 'value':
    case 'id':
      return [];
    case '.':
    case '.?':
      return [node.args[0]];
    case '!_':
    case '-_':
      return [node.args];
    case 'call':
      return node.args[1];
    case 'rcall':
      return [node.args[1], ...node.args[2]];
    case 'map':
      return node.args.flat();
    default:
      return node.args;
  }
}

export const nodesIn = (node: ASTNode): ASTNode[] => [node, ...childrenOf(node).flatMap(nodesIn)];

/** The names that a macro or `cel.bind` does not give a meaning to, each where it is used. */
function freeNames(node: ASTNode): ASTNode[] {
  if (node.op === 'id') return [node];
  if (node.op !== 'rcall' || ![...MACROS, 'bind'].includes(node.args[0])) return childrenOf(node).flatMap(freeNames);
  const [name, receiver, [variable, ...rest]] = node.args;
  const [outside, inside] = name === 'bind' ? [rest.slice(0, 1), rest.slice(1)] : [[receiver], rest];
  return [...outside.flatMap(freeNames), ...inside.flatMap(freeNames).filter(({ args }) => args !== variable?.args)];
}

export interface Uses {
  /** Such as `after` and `plan`. */
  names: Set<string>;
  /** The members of `params` that it needs. */
  params: string[];
  /** It reads `it.action`, or compares `after` with null. */
  asksAboutDeletes: boolean;
}

export function usesOf(tree: ASTNode): Uses {
  const free = new Set(freeNames(tree));
  const isName = (node: ASTNode, name: string): boolean => free.has(node) && node.args === name;
  const nodes = nodesIn(tree);
  const membersOf = (name: string, among: ASTNode[]): string[] =>
    among.flatMap((node) => (node.op === '.' && isName(node.args[0], name) ? node.args[1] : []));
  const comparesAfterWithNull = (node: ASTNode): boolean =>
    (node.op === '==' || node.op === '!=') &&
    node.args.some((side) => isName(side, 'after')) &&
    node.args.some((side) => side.op === 'value' && side.args === null);

  const tested = nodes.flatMap((node) => (node.op === 'call' && node.args[0] === 'has' ? nodesIn(node) : []));
  const optional = membersOf('params', tested);
  return {
    names: new Set([...free].map(({ args }) => args as string)),
    params: membersOf('params', nodes).filter((name) => !optional.includes(name)),
    asksAboutDeletes: membersOf('it', nodes).includes('action') || nodes.some(comparesAfterWithNull),
  };
}

/** Why the gate does not run this piece of CEL. It would get a wrong answer for it. */
export function whyUnsupported(node: ASTNode): string | undefined {
  const called = node.op === 'call' ? node.args[0] : undefined;
  const isUnsigned = node.op === 'value' && typeof node.args === 'object' && node.args !== null && 'value' in node.args;
  if (isUnsigned || called === 'uint') return 'unsigned integers are not supported: use plain ones';
  if (node.op === 'value' && typeof node.args === 'bigint' && !Number.isSafeInteger(Number(node.args)))
    return 'integers beyond 2^53 are not supported: write it in quotes to compare it with a value of the plan';
  if (
    node.op === 'value' &&
    node.args instanceof Uint8Array &&
    /\P{ASCII}/u.test(node.input.slice(node.start, node.end))
  )
    return 'a bytes literal must be ASCII: use escapes, or `bytes("…")`';
  const isOptional = node.op === 'id' && node.args === 'optional';
  return isOptional ? 'optional values are not supported: use `has`' : undefined;
}
