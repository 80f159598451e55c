/** What the gate needs from the files of one module. */
import { parseFile, type ParsedFile, type SourceFile } from '../hcl/file.js';
import {
  attributesIn,
  blocksOfType,
  literalText,
  valueOf,
  withAllParts,
  type Attribute,
  type Block,
  type Expression,
  type Span,
} from '../hcl/tree.js';
import { backendIn, plainText } from './backend.js';
import { overridden } from './code.js';
import type { SourceBlock, SourceModule } from './source.js';
import { isReference, referenceOf, traversalsIn } from './traversals.js';

const valuesOf = (attributes: Attribute[]): Expression[] => attributes.map(({ value }) => value);

/** Without a provider's namespace. */
const functionsIn = (expressions: Expression[]): string[] =>
  expressions
    .flatMap((expression) => withAllParts(expression))
    .flatMap((part) => (part.kind === 'call' ? part.name.replace(/.*::/, '') : []));

/** A keyword or a reference. Terraform also takes either in quotes. */
const wordOf = (value: Expression | undefined): string | undefined =>
  value?.kind === 'literal' ? String(value.value) : referenceOf(value);

function preventDestroyIn(value: Expression | undefined): SourceBlock['preventDestroy'] {
  if (value === undefined) return undefined;
  const word = wordOf(value);
  return word === 'true' || word === 'false' ? word === 'true' : 'unknown';
}

export function ignoredIn(value: Expression): string[] {
  const written = value.kind === 'tuple' ? value.elements : [value];
  return written.flatMap((each) => /^[\w-]+/.exec(literalText(each) ?? traversalsIn([each])[0] ?? '') ?? []);
}

const hasEnabled = (block: Block): boolean =>
  blocksOfType(block, 'lifecycle').some(({ attributes }) => attributes.has('enabled'));

function argumentsIn(block: Block, { locate }: ParsedFile): SourceBlock['arguments'] {
  const found: SourceBlock['arguments'] = new Map();
  // Of several blocks with one name, the first counts.
  for (const nested of block.blocks.toReversed()) {
    const name = nested.type === 'dynamic' ? (nested.labels[0] ?? '') : nested.type;
    const functions = functionsIn(valuesOf(attributesIn(nested)));
    found.set(name, { location: locate(nested.start), functions, isReference: false });
  }
  for (const { name, value, start } of block.attributes.values())
    found.set(name, { location: locate(start), functions: functionsIn([value]), isReference: isReference(value) });
  return found;
}

function resourceIn(block: Block, file: ParsedFile): Partial<SourceBlock> {
  const [lifecycle] = blocksOfType(block, 'lifecycle');
  const [triggers, ignored] = [valueOf(lifecycle, 'replace_triggered_by'), valueOf(lifecycle, 'ignore_changes')];
  return {
    arguments: argumentsIn(block, file),
    replaceTriggers: triggers && traversalsIn([triggers], true),
    provisioners: blocksOfType(block, 'provisioner').map((each) => ({
      when: wordOf(valueOf(each, 'when')) === 'destroy' ? 'delete' : 'create',
    })),
    ignored: ignored && ignoredIn(ignored),
    preventDestroy: preventDestroyIn(valueOf(lifecycle, 'prevent_destroy')),
  };
}

/** These blocks are told apart by an argument. */
const NAMING_ARGUMENTS = new Map([
  ['provider', 'alias'],
  ['removed', 'from'],
]);

function addressOf(block: Block): string {
  const { type, labels } = block;
  if (type === 'resource') return labels.join('.');
  if (type === 'variable') return `var.${labels.join('.')}`;
  const suffix = wordOf(valueOf(block, NAMING_ARGUMENTS.get(type) ?? ''));
  return [type, ...labels, ...(suffix ? [suffix] : [])].join('.');
}

/** The addresses of a file's resources, data sources and module calls, which a plan lists too. */
export const declaredIn = ({ body }: ParsedFile): string[] =>
  [...body.blocks, ...blocksOfType(body, 'check').flatMap(({ blocks }) => blocks)]
    .filter(({ type }) => ['resource', 'data', 'module'].includes(type))
    .map(addressOf);

function readBlocks(file: ParsedFile, module: SourceModule): void {
  const add = (name: string, { start, end }: Span, attributes: Attribute[], more: Partial<SourceBlock> = {}): void => {
    // An override file merges into the block that it overrides.
    const original = module.blocks.get(name);
    const traversals = traversalsIn(valuesOf(attributes));
    module.blocks.set(name, {
      location: original?.location ?? file.locate(start),
      lastLine: original?.lastLine ?? file.locate(end).line,
      provisioners: more.provisioners?.length ? more.provisioners : original?.provisioners,
      traversals: [...(original?.traversals ?? []), ...traversals],
      arguments: new Map([...(original?.arguments ?? []), ...(more.arguments ?? [])]),
      replaceTriggers: more.replaceTriggers ?? original?.replaceTriggers,
      literal: more.literal,
      ignored: more.ignored ?? original?.ignored,
      hasEnabled: original?.hasEnabled === true || more.hasEnabled,
      preventDestroy: more.preventDestroy ?? original?.preventDestroy,
    });
  };
  for (const block of file.body.blocks) {
    const { type } = block;
    if (type === 'locals') {
      for (const local of block.attributes.values()) {
        add(`local.${local.name}`, local, [local], { literal: plainText(local.value) });
        module.code.locals.set(local.name, local.value);
      }
      continue;
    }
    const { blocks } = module.code;
    blocks.set(addressOf(block), overridden(blocks.get(addressOf(block)), block));
    const resource = ['resource', 'removed', 'module'].includes(type) ? resourceIn(block, file) : {};
    add(addressOf(block), block, attributesIn(block), { ...resource, hasEnabled: hasEnabled(block) });
    if (type === 'terraform') module.backend = backendIn(block, file) ?? module.backend;
    if (type === 'check')
      for (const data of blocksOfType(block, 'data')) add(addressOf(data), data, attributesIn(data));
  }
}

export const isOverride = ({ file }: { file: string }): boolean => /(^|[/_])override\.(tf|tofu)(\.json)?$/.test(file);

export function parseModule(files: SourceFile[]): SourceModule {
  const module: SourceModule = {
    blocks: new Map(),
    code: { blocks: new Map(), locals: new Map() },
    mayHavePatterns: files.some(({ text = '' }) => /(regex|regexall|replace|templatefile)\(/.test(text)),
    files: files.map(({ name }) => name),
    unread: [],
  };
  const rank = ({ name }: SourceFile): number => Number(isOverride({ file: name }));
  const overridesLast = files.toSorted((left, right) => rank(left) - rank(right));
  for (const file of overridesLast.map((each) => parseFile(each))) {
    if (file.kind === 'unread') module.unread.push(file);
    else readBlocks(file, module);
  }
  return module;
}
