import type { Backend, Location, SourceBlock, SourceModule } from './source.js';
import type treeSitter from './tree-sitter.cjs';

export type HclParser = Awaited<ReturnType<typeof treeSitter.createHclParser>>;
type Node = NonNullable<ReturnType<HclParser['parse']>>['rootNode'];

interface Block {
  node: Node;
  /** The block's type, then its labels. */
  words: string[];
  blocks: () => Block[];
  attributes: () => Map<string, Node>;
}

const childrenOfType = (node: Node | undefined, type: string): Node[] =>
  node?.namedChildren.filter((child) => child.type === type) ?? [];

const unquote = (text: string): string => text.replace(/^"(.*)"$/s, '$1');

function blockOf(node: Node): Block {
  const children = node.namedChildren;
  const body = children.find(({ type }) => type === 'body');
  const nameOf = (attribute: Node): string => attribute.firstNamedChild?.text ?? '';
  return {
    node,
    words: children
      .filter(({ type }) => type === 'identifier' || type === 'string_lit')
      .map(({ text }) => unquote(text)),
    blocks: () => childrenOfType(body, 'block').map(blockOf),
    attributes: () => new Map(childrenOfType(body, 'attribute').map((attribute) => [nameOf(attribute), attribute])),
  };
}

const valueText = (attribute: Node | undefined): string | undefined =>
  attribute && unquote(childrenOfType(attribute, 'expression')[0]?.text ?? '');

/** Like Terraform, follows a traversal through literal keys and stops at a splat or a computed key. */
function traversalsIn(node: Node, ownKey?: RegExp): string[] {
  const found = new Set<string>();
  for (const variable of node.descendantsOfType('variable_expr')) {
    let traversal = variable.text;
    for (let next = variable.nextNamedSibling; next; next = next.nextNamedSibling) {
      const key = next.type === 'index' ? /^(?:\.(\d+)|\[\s*(\d+|"[^"$]*")\s*\])$/.exec(next.text) : undefined;
      if (next.type === 'get_attr') traversal += `.${next.lastNamedChild?.text ?? ''}`;
      else if (key && !traversal.endsWith(']')) traversal += `[${key[1] ?? key[2] ?? ''}]`;
      else if (ownKey?.test(next.text)) traversal += '[*]';
      else break;
    }
    found.add(traversal);
  }
  return [...found];
}

const REFERENCE = /^(?:\$\{)?[\w-]+(?:\.[\w-]+|\[(?:\d+|"[^"$]*")\])*\}?$/;

const computedIn = (node: Node): string[] =>
  node
    .descendantsOfType('attribute')
    .flatMap((attribute) =>
      REFERENCE.test(valueText(attribute) ?? '') ? [] : (attribute.firstNamedChild?.text ?? []),
    );

const lifecycleOf = (block: Block): Map<string, Node> | undefined =>
  block
    .blocks()
    .find(({ words }) => words[0] === 'lifecycle')
    ?.attributes();

function resourceIn(block: Block, locationOf: (node: Node) => Location): Partial<SourceBlock> {
  const lifecycle = lifecycleOf(block);
  const triggers = lifecycle?.get('replace_triggered_by');
  const nested = block.blocks().map(({ words, node }) => [words[words[0] === 'dynamic' ? 1 : 0] ?? '', node] as const);
  return {
    arguments: new Map(
      [...nested.reverse(), ...block.attributes()].map(([name, node]) => [
        name,
        { location: locationOf(node), functions: [...(node.text.match(/\b\w+(?=\()/g) ?? [])] },
      ]),
    ),
    replaceTriggers: triggers && traversalsIn(triggers, /^\[\s*(each\.key|count\.index)\s*\]$/),
    provisioners: block
      .blocks()
      .filter(({ words }) => words[0] === 'provisioner')
      .map((each) => ({
        when: valueText(each.attributes().get('when')) === 'destroy' ? 'delete' : 'create',
        computed: new Set(computedIn(each.node)),
      })),
    preventDestroy: preventDestroyIn(lifecycle),
  };
}

function preventDestroyIn(lifecycle: Map<string, Node> | undefined): SourceBlock['preventDestroy'] {
  const text = valueText(lifecycle?.get('prevent_destroy'));
  return text === undefined ? text : text === 'true' || (text === 'false' ? false : 'unknown');
}

function backendIn(terraform: Block, locationOf: (node: Node) => Location): Backend | undefined {
  const block = terraform.blocks().find(({ words }) => words[0] === 'backend' || words[0] === 'cloud');
  if (!block) return undefined;
  const settings = new Map([...block.attributes()].map(([name, attribute]) => [name, valueText(attribute) ?? '']));
  return { type: block.words[1] ?? 'cloud', location: locationOf(block.node), settings };
}

function nameOf(block: Block): string {
  const [kind, ...labels] = block.words;
  if (kind === 'resource') return labels.join('.');
  if (kind === 'variable') return `var.${labels.join('.')}`;
  const extra = kind === 'provider' ? 'alias' : kind === 'removed' ? 'from' : undefined;
  const suffix = extra && valueText(block.attributes().get(extra));
  return [...block.words, ...(suffix ? [suffix] : [])].join('.');
}

function readBlocks(root: Node, file: string, module: SourceModule): void {
  const locationOf = (node: Node): Location => ({ file, line: node.startPosition.row + 1 });
  const add = (name: string, node: Node, resource: Partial<SourceBlock> = {}): void => {
    // An override file merges into the block that it overrides.
    const original = module.blocks.get(name);
    module.blocks.set(name, {
      location: original?.location ?? locationOf(node),
      lastLine: original?.lastLine ?? node.endPosition.row + 1,
      computed: new Set([...(original?.computed ?? []), ...(node.text.includes('var.') ? computedIn(node) : [])]),
      provisioners: resource.provisioners?.length ? resource.provisioners : original?.provisioners,
      traversals: [...(original?.traversals ?? []), ...traversalsIn(node)],
      arguments: new Map([...(original?.arguments ?? []), ...(resource.arguments ?? [])]),
      replaceTriggers: resource.replaceTriggers ?? original?.replaceTriggers,
      preventDestroy: resource.preventDestroy ?? original?.preventDestroy,
    });
  };
  for (const block of blockOf(root).blocks()) {
    const [kind] = block.words;
    if (kind === 'locals') for (const [name, attribute] of block.attributes()) add(`local.${name}`, attribute);
    else add(nameOf(block), block.node, kind === 'resource' ? resourceIn(block, locationOf) : undefined);
    if (kind === 'terraform') module.backend = backendIn(block, locationOf) ?? module.backend;
  }
}

/** `text` is undefined for a file that could not be read. */
export function parseModule(parser: HclParser, files: { name: string; text: string | undefined }[]): SourceModule {
  const module: SourceModule = { blocks: new Map(), files: files.map(({ name }) => name), unread: [] };
  const overrides = (name: string): number => Number(/(^|[/_])override\.(tf|tofu)$/.test(name));
  for (const { name, text } of files.toSorted((left, right) => overrides(left.name) - overrides(right.name))) {
    const tree = text === undefined ? null : parser.parse(text);
    if (tree && !tree.rootNode.hasError) readBlocks(tree.rootNode, name, module);
    else module.unread.push(name);
    tree?.delete();
  }
  return module;
}
