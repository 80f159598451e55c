import { posix } from 'node:path';
import * as z from 'zod/mini';
import { GateError } from '../base/errors.js';
import { member, objectOf, stringsOf, type Json } from '../base/json.js';
import { suggest } from '../base/words.js';
import { described, text } from '../language/schema.js';
import { locatedProblem, type Document } from './document.js';
import packs from './packs.json' with { type: 'json' };
import { parseYaml } from './yaml.js';

export const MAX_POLICY_BYTES = 2 ** 20;
const MAX_FILES = 100;

export const PACKS = new Map(Object.entries(packs as Record<string, Json>));

/** Resolves to undefined if there is no such file. */
export type ReadFile = (path: string) => Promise<Buffer | undefined>;

export const headerKeys = {
  $schema: z.optional(z.string()),
  version: described('The policy format’s version.', z.optional(z.literal([1, '1']))),
  extends: described('Built-in packs, or paths relative to this file.', z.nullish(z.union([z.array(text), text]))),
};

export function readDocument(bytes: Buffer, name: string): Document {
  if (bytes.length > MAX_POLICY_BYTES)
    throw new GateError(`${name} is larger than the limit of 1 MiB. Split it, and use \`extends\`.`);
  return parseYaml(bytes, name);
}

/**
 * The document and all that it extends, each once, with a document after those that it extends. `problems` collects
 * what is wrong on the way, so that one run can report it all.
 */
export async function collectLayers(root: Document, read: ReadFile, problems: string[]): Promise<Document[]> {
  const layers: Document[] = [];
  const seen = new Set([posix.normalize(root.name)]);
  const visit = async (document: Document, trail: string[]): Promise<void> => {
    const listed = member(objectOf(document.data), 'extends');
    for (const [index, entry] of stringsOf([listed ?? []].flat()).entries()) {
      const complain = (cause: string): number =>
        problems.push(locatedProblem(document, { path: ['extends', index], text: cause }));
      const pack = PACKS.get(entry);
      const path = entry.replaceAll('\\', '/');
      const name = pack || /^(\/|[A-Za-z]:)/.test(path) ? path : posix.join(posix.dirname(document.name), path);
      if (trail.includes(name)) complain(`makes a cycle: ${[...trail, name].join(' extends ')}. Take one link out.`);
      if (seen.has(name)) continue;
      if (seen.add(name).size > MAX_FILES)
        throw new GateError(`${root.name} extends more files than the limit of ${MAX_FILES}.`);
      const bytes = pack ? undefined : await read(name);
      if (pack) await visit({ name, data: pack }, [...trail, name]);
      else if (bytes) await visit(readDocument(bytes, name), [...trail, name]);
      else if (/[./]/.test(path)) complain(`names ${name}, which does not exist. Paths are relative to this file.`);
      else complain(`is not a built-in pack. ${suggest(entry, [...PACKS.keys()])}`);
    }
    layers.push(document);
  };
  await visit(root, [...seen]);
  return layers;
}
