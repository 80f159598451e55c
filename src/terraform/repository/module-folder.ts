/** What one folder of `.tf` files calls and reads. */
import { posix } from 'node:path';
import { Mapping, objectFrom, textOf } from '../hcl/evaluation/data.js';
import type { Scope } from '../hcl/evaluation/evaluate.js';
import { isParsed, isUnread, type Location, type UnreadFile } from '../hcl/file.js';
import { blocksOfType, valueOf, type Block, type Body } from '../hcl/tree.js';
import type { StatePlace } from '../source/source.js';
import { inFolder, isConfiguration, type ParsedFiles } from './files.js';
import { pathsReadIn } from './paths-read.js';
import { evaluate, literalsOf, localsIn, type Setting } from './settings.js';

/** A state's place, before it is known which root's folder a relative path starts in. */
export type Settings = Omit<StatePlace, 'folder'>;

export interface ModuleFolder {
  /** The folders of the local modules that it calls. */
  calls: string[];
  /** Absolute, or relative to the root. */
  paths: string[];
  /** It calls or reads something that the source does not show. */
  isUncertain: boolean;
  /** These may hold anything, such as a backend. */
  unread: UnreadFile[];
  notUtf8: Location[];
  backend: Settings | undefined;
  hasProvider: boolean;
  /** It declares a resource or calls a module, so its state is not empty. */
  manages: boolean;
  remoteStates: Settings[];
}

export const isLocalSource = (source: string): boolean => /^\.\.?([\\/]|$)/.test(source);

function settingsIn({ attributes, blocks }: Body, scope: Scope): Mapping {
  return new Mapping(
    new Map([
      ...[...attributes].map(([name, { value }]) => [name, evaluate(value, scope)] as const),
      ...blocks.map((block) => [block.type, settingsIn(block, scope)] as const),
    ]),
  );
}

/** The backend of a `terraform` block. */
export function backendAmong(blocks: Block[], scope: Scope): Settings | undefined {
  const inTerraform = blocks.flatMap((block) => (block.type === 'terraform' ? block.blocks : []));
  const backend = inTerraform.findLast(({ type }) => type === 'backend' || type === 'cloud');
  return backend && { type: backend.labels[0] ?? 'cloud', literals: new Map(literalsOf(settingsIn(backend, scope))) };
}

function scopeOf(folder: string, bodies: Body[], parsed: ParsedFiles): Scope {
  const path = objectFrom({ module: parsed.pathOf(folder), root: '.', cwd: '.' });
  const scope: Scope = {
    valueOf: (name) => names.get(name),
    call: (name, [first]) => (name === 'abspath' || name === 'pathexpand' ? first : undefined),
  };
  const names = objectFrom({ path, local: localsIn(bodies, scope) });
  return scope;
}

/** Undefined if the folder has no `.tf` files. A `.tf` file and its `.tofu` twin both count, as either tool may run. */
export function readModuleFolder(folder: string, parsed: ParsedFiles): ModuleFolder | undefined {
  const { files } = parsed;
  const names = files.namesIn(folder).filter(isConfiguration);
  if (names.length === 0) return undefined;
  const read = names.map((name) => parsed.fileAt(inFolder(folder, name)));
  const [bodies, unread] = [read.filter(isParsed).map(({ body }) => body), read.filter(isUnread)];
  const scope = scopeOf(folder, bodies, parsed);
  const blocks = bodies.flatMap((body) => body.blocks);

  // An override file may leave `source` out.
  const written = bodies
    .flatMap((body) => blocksOfType(body, 'module'))
    .flatMap((call) => valueOf(call, 'source') ?? []);
  const sources = written.map((source) => evaluate(source, scope));
  const calls = sources
    .flatMap((source) => textOf(source) ?? [])
    .filter((source) => isLocalSource(source) || posix.isAbsolute(source));
  const mayBeLocal = (source: Setting): boolean =>
    textOf(source) === undefined && !(typeof source === 'string' && /^\w/.test(source));

  const reads = bodies.map((body) => pathsReadIn(body, scope, files.workspace));
  const linked = files.namesIn(folder).flatMap((name) => files.targetOf(inFolder(folder, name)) ?? []);
  const links = blocks.filter(({ type, labels }) => type === 'data' && labels[0] === 'terraform_remote_state');
  return {
    calls: calls.map((source) => parsed.nameOf(source.replaceAll('\\', '/'), folder)),
    paths: [...reads.flatMap(({ paths }) => paths), ...linked.map((name) => parsed.pathOf(name))],
    isUncertain: unread.length > 0 || sources.some(mayBeLocal) || reads.some((read) => read.isUncertain),
    unread,
    notUtf8: read.filter(isParsed).flatMap(({ notUtf8 }) => notUtf8 ?? []),
    backend: backendAmong(blocks, scope),
    hasProvider: blocks.some(({ type }) => type === 'provider'),
    manages: unread.length > 0 || blocks.some(({ type }) => type === 'resource' || type === 'module'),
    remoteStates: links.map((link) => ({
      type: textOf(evaluate(valueOf(link, 'backend'), scope)),
      literals: new Map(literalsOf(evaluate(valueOf(link, 'config'), scope))),
    })),
  };
}
