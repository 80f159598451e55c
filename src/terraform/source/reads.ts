/** Where the files of one folder read the outputs of other states. */
import { posix } from 'node:path';
import { settingsOf } from './backend.js';
import type { Location, StatePlace } from './source.js';
import {
  literalOf,
  membersOf,
  valueText,
  visitFile,
  type Block,
  type HclParser,
  type Node,
  type SourceFile,
} from './syntax.js';

/** A `terraform_remote_state`, or Terragrunt's `dependency`. */
export interface Link {
  /** `data.terraform_remote_state.NAME` or `dependency.NAME`. */
  name: string;
  /** For a dependency, the unit's folder; undefined if that is worked out at run time. */
  target: StatePlace | string | undefined;
  hasFallback: (output: string) => boolean;
}

export interface Read {
  link: Link;
  output: string;
  location: Location;
  /** It gives a fallback, and no error, once the output is gone. */
  isGuarded: boolean;
}

const STEP = /\s*(?:\.\s*([\w-]+|\*)|\[\s*"([^"$]*)"\s*\]|\[[^\]]*\])/gy;

/** The names in a whole traversal. A key that is worked out at run time is `*`. */
function stepsOf(variable: Node): string[] {
  let text = '';
  for (
    let next = variable.nextNamedSibling;
    next && /^(get_attr|index|splat)$/.test(next.type);
    next = next.nextNamedSibling
  )
    text += next.text;
  return [variable.text, ...[...text.matchAll(STEP)].map(([, name, key]) => name ?? key ?? '*')];
}

const functionOf = (call: Node): string => call.firstNamedChild?.text ?? '';
const argumentsOf = (call: Node): Node[] =>
  call.namedChildren
    .find(({ type }) => type === 'function_arguments')
    ?.namedChildren.filter(({ type }) => type === 'expression') ?? [];

function isCaught(node: Node): boolean {
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (
      outer.type === 'function_call' &&
      (functionOf(outer) === 'can' || (functionOf(outer) === 'try' && argumentsOf(outer).length > 1))
    )
      return true;
    if (outer.type === 'conditional' && /\b(can|keys)\s*\(/.test(outer.firstNamedChild?.text ?? '')) return true;
  }
  return false;
}

function linkIn({ words: [kind, ...labels], attributes }: Block, file: string): Link | undefined {
  const folder = posix.dirname(file);
  if (kind === 'data' && labels[0] === 'terraform_remote_state') {
    const { config, backend, defaults } = Object.fromEntries(attributes());
    const members = config ? membersOf(config) : new Map<string, Node>();
    const target = {
      type: literalOf(backend),
      literals: new Map(members ? settingsOf(members) : [['path', undefined]]),
      folder,
    };
    const fallbacks = defaults && membersOf(defaults);
    const hasFallback = (output: string): boolean => fallbacks?.has(output) ?? defaults !== undefined;
    return { name: `data.${labels.join('.')}`, target, hasFallback };
  }
  if (kind !== 'dependency') return undefined;
  const settings = attributes();
  // In an included file, a path is relative to whichever unit includes it.
  const path = posix.basename(file) === 'terragrunt.hcl' ? literalOf(settings.get('config_path')) : undefined;
  const mergesMocks = /shallow|deep|true/.test(
    valueText(
      settings.get('mock_outputs_merge_strategy_with_state') ?? settings.get('mock_outputs_merge_with_state'),
    ) ?? '',
  );
  const mocks = membersOf(settings.get('mock_outputs'));
  const alwaysMocks = mergesMocks && !settings.has('mock_outputs_allowed_terraform_commands');
  const isSkipped =
    valueText(settings.get('skip_outputs')) === 'true' || valueText(settings.get('enabled')) === 'false';
  return {
    name: `dependency.${labels.join('.')}`,
    target: path && posix.join(folder, path.replace(/\/(terragrunt\.hcl)?$/, '')),
    hasFallback: (output) => isSkipped || (alwaysMocks && (mocks?.has(output) ?? true)),
  };
}

/** A traversal, with what is needed of its surroundings once the tree is gone. */
interface Use {
  steps: string[];
  location: Location;
  isGuarded: boolean;
}

function useOf(variable: Node, location: Location): Use {
  const steps = stepsOf(variable);
  const call = variable.parent?.parent?.parent;
  const [map, key, fallback] = call?.type === 'function_call' && functionOf(call) === 'lookup' ? argumentsOf(call) : [];
  const looked = map?.id === variable.parent?.id ? /^"([^"$]*)"$/.exec(key?.text ?? '')?.[1] : undefined;
  // The default of a lookup inside an output does not help once the output itself is gone.
  const hasDefault =
    looked !== undefined &&
    fallback !== undefined &&
    (steps.at(-1) === 'outputs' || (steps[0] === 'local' && steps.length === 2));
  return {
    steps: looked === undefined ? steps : [...steps, looked],
    location,
    isGuarded: hasDefault || isCaught(variable),
  };
}

/** `unread` are the files that did not parse. */
export function readsIn(parser: HclParser, files: SourceFile[]): { reads: Read[]; unread: string[] } {
  const links = new Map<string, Link>();
  /** The locals that stand for a link, or for all its outputs. */
  const aliases = new Map<string, string[]>();
  const uses: Use[] = [];
  const unread = files.filter(
    (file) =>
      !visitFile(parser, file, (root, locate) => {
        for (const block of root.blocks()) {
          const link = linkIn(block, file.name);
          if (link) links.set(link.name, link);
          for (const [name, attribute] of block.words[0] === 'locals' ? block.attributes() : []) {
            const [, alias] =
              /^(?:\$\{)?(data\.terraform_remote_state\.[\w-]+(?:\[\d+\])?(?:\.outputs)?)\}?$/.exec(
                valueText(attribute) ?? '',
              ) ?? [];
            if (alias !== undefined) aliases.set(name, alias.replace(/\[\d+\]/, '').split('.'));
          }
        }
        for (const variable of root.node.descendantsOfType('variable_expr'))
          if (['data', 'dependency', 'local'].includes(variable.text)) uses.push(useOf(variable, locate(variable)));
      }),
  );
  const reads = uses.flatMap(({ steps: written, location, isGuarded }): Read[] => {
    const steps = written[0] === 'local' ? [...(aliases.get(written[1] ?? '') ?? []), ...written.slice(2)] : written;
    const length = steps[0] === 'data' ? 3 : 2;
    const link = links.get(steps.slice(0, length).join('.'));
    const at = steps.indexOf('outputs', length);
    // An instance key may stand between the name and `outputs`.
    const output = at === length || at === length + 1 ? steps[at + 1] : undefined;
    return link && output !== undefined
      ? [{ link, output, location, isGuarded: isGuarded || link.hasFallback(output) }]
      : [];
  });
  return { reads, unread: unread.map(({ name }) => name) };
}
