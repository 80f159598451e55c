/** Follows `extends` through packs, files and other repositories. */
import { posix } from 'node:path';
import * as z from 'zod/mini';
import { builtIn } from '../../base/built-in.js';
import { GateError } from '../../base/errors.js';
import { member, objectOf, stringsOf } from '../../base/json.js';
import { suggest } from '../../base/words.js';
import { described, text } from '../../language/schema.js';
import type { Complain, Document } from './document.js';
import { parseYaml } from './yaml.js';

export const MAX_POLICY_BYTES = 2 ** 20;
const MAX_FILES = 100;

export const PACKS = stringsOf(builtIn('packs/index'));
export const packDocument = (name: string): Document => ({ name, data: builtIn(`packs/${name}`) });

/** Resolves to undefined if there is no such file. */
export type ReadFile = (path: string) => Promise<Buffer | undefined>;

export interface RemoteFile {
  owner: string;
  repo: string;
  path: string;
  ref: string;
}

/** Throws if the file cannot be had. */
export type ReadRemote = (file: RemoteFile) => Promise<{ bytes: Buffer; commit: string }>;

export interface Readers {
  file: ReadFile;
  remote: ReadRemote;
}

function remoteOf(name: string): RemoteFile | undefined {
  const [, owner, repo = '', path = '', ref = ''] =
    /^github:([\w-]+)\/(?!\.+\/)([\w.-]+)\/([^@]+)@(\S+)$/.exec(name) ?? [];
  return owner === undefined || /(^|\/)\.\.(\/|$)|^\//.test(path) || ref.includes('..')
    ? undefined
    : { owner, repo, path, ref };
}

/** A relative path in a file of another repository stays in that repository, at the same ref. */
function nameOf(entry: string, from: string): string {
  const path = entry.replaceAll('\\', '/');
  if (PACKS.includes(entry) || entry.startsWith('github:')) return entry;
  const remote = remoteOf(from);
  const isAbsolute = /^(\/|[A-Za-z]:)/.test(path);
  const joined = isAbsolute ? path : posix.join(posix.dirname(remote?.path ?? from), path);
  return remote ? `github:${remote.owner}/${remote.repo}/${joined}@${remote.ref}` : joined;
}

export const headerKeys = {
  $schema: z.optional(z.string()),
  version: described('The policy format’s version.', z.optional(z.literal([1, '1']))),
  extends: described(
    'Built-in packs, paths relative to this file, or `github:OWNER/REPO/PATH@REF`.',
    z.nullish(z.union([z.array(text), text])),
  ),
  params: described(
    'Values for expressions. A file’s own replace those that it inherits.',
    z.nullish(z.record(z.string(), z.unknown())),
  ),
};

export function readDocument(bytes: Buffer, name: string): Document {
  if (bytes.length > MAX_POLICY_BYTES)
    throw new GateError(`${name} is larger than the limit of 1 MiB. Split it, and use \`extends\`.`);
  return parseYaml(bytes, name);
}

async function load(name: string, read: Readers): Promise<Document | undefined> {
  if (PACKS.includes(name)) return packDocument(name);
  const remote = remoteOf(name);
  if (!remote) {
    const bytes = name.startsWith('github:') ? undefined : await read.file(name);
    return bytes && readDocument(bytes, name);
  }
  const { bytes, commit } = await read.remote(remote);
  return { ...readDocument(bytes, name), commit };
}

/** The document and all that it extends, each once, with a document after those that it extends. */
export async function withExtendedFiles(root: Document, read: Readers, complain: Complain): Promise<Document[]> {
  const documents: Document[] = [];
  const seen = new Set([posix.normalize(root.name)]);
  const visit = async (document: Document, trail: string[]): Promise<void> => {
    const listed = member(objectOf(document.data), 'extends');
    for (const [index, entry] of stringsOf([listed ?? []].flat()).entries()) {
      const refuse = (cause: string): void => complain(document, { path: ['extends', index], text: cause });
      const name = nameOf(entry, document.name);
      if (trail.includes(name)) refuse(`makes a cycle: ${[...trail, name].join(' extends ')}. Take one link out.`);
      if (seen.has(name)) continue;
      if (seen.add(name).size > MAX_FILES)
        throw new GateError(`${root.name} extends more files than the limit of ${MAX_FILES}.`);
      const extended = await load(name, read);
      if (extended) await visit(extended, [...trail, name]);
      else if (name.startsWith('github:'))
        refuse('must look like `github:OWNER/REPO/PATH@REF`, with a path that stays in that repository.');
      else if (/[./\\]/.test(entry)) refuse(`names ${name}, which does not exist. Paths are relative to this file.`);
      else refuse(`is not a built-in pack. ${suggest(entry, PACKS)}`);
    }
    documents.push(document);
  };
  await visit(root, [...seen]);
  return documents;
}
