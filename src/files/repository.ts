/** The Terraform and Terragrunt files of the whole repository. They are listed once, and only if something asks. */
import { readdirSync, type Dirent } from 'node:fs';
import { posix, resolve } from 'node:path';
import { groupBy, once } from '../base/collections.js';
import { decodeText } from '../base/encoding.js';
import { parsedJson, member, objectOf, stringOf, type Json } from '../base/json.js';
import type { Workspace } from './workspace.js';

const MAX_SOURCE_BYTES = 20 * 2 ** 20;
export const MOST_FOLDERS = 100_000;

export const isConfiguration = (name: string): boolean => /^[^.#].*\.(tf|tofu)(\.json)?$/.test(name);

/** What a folder declares, from a glance at its text. That is enough to choose which folder to parse. */
export interface Outline {
  /** Resources, data sources and module calls, by address. */
  blocks: string[];
  /** The folders of the local modules that it calls. */
  calls: string[];
  hasBackendOrProvider: boolean;
}

const entriesOf = (node: Json | undefined): [string, Json | undefined][] =>
  [node].flat().flatMap((each) => Object.entries(objectOf(each)).filter(([name]) => name !== '//'));

function outlineOfJson(data: Json | undefined): Outline {
  const under = (key: string): [string, Json | undefined][] =>
    entriesOf(data).flatMap(([name, each]) => (name === key ? entriesOf(each) : []));
  const named = (key: string, prefix: string): string[] =>
    under(key).flatMap(([type, blocks]) => entriesOf(blocks).map(([name]) => `${prefix}${type}.${name}`));
  return {
    blocks: [...named('resource', ''), ...named('data', 'data.'), ...under('module').map(([name]) => `module.${name}`)],
    calls: under('module').flatMap(([, call]) => stringOf(member([call].flat()[0], 'source')) ?? []),
    hasBackendOrProvider:
      under('provider').length > 0 || under('terraform').some(([name]) => name === 'backend' || name === 'cloud'),
  };
}

function outlineOfHcl(written: string): Outline {
  const text = written.replace(/^[ \t]*\/\*[^]*?(\*\/|$(?![^]))/gm, '');
  const headers = text.matchAll(/^[ \t]*(resource|data|module)[ \t]+"?([\w-]+)"?(?:[ \t]+"?([\w-]+)"?)?[ \t]*\{/gm);
  return {
    blocks: [...headers].map(([, kind, ...labels]) =>
      [kind === 'resource' ? undefined : kind, ...labels].filter(Boolean).join('.'),
    ),
    calls: text.match(/(?<=\bsource[ \t]{0,40}=[ \t]{0,40}")[^"]*/g) ?? [],
    hasBackendOrProvider: /(^|\{)[ \t]*((backend|provider)[ \t]+"?[\w-]+"?|cloud)[ \t]*\{/m.test(text),
  };
}

export class Repository {
  constructor(private readonly workspace: Workspace) {}

  entriesIn(folder: string): Dirent[] {
    try {
      return readdirSync(resolve(this.workspace.root, folder), { withFileTypes: true });
    } catch {
      return [];
    }
  }

  textOf(name: string): string | undefined {
    try {
      return decodeText(this.workspace.read(name, MAX_SOURCE_BYTES), name);
    } catch {
      return undefined;
    }
  }

  /** The command may be run in any folder of a checkout. */
  private top(): string {
    for (
      let folder = '.';
      resolve(this.workspace.root, folder) !== resolve(this.workspace.root, folder, '..');
      folder = posix.join(folder, '..')
    )
      if (this.workspace.stat(`${folder}/.git`)) return folder;
    return '.';
  }

  /** By folder. Undefined if there are too many folders to go through. Hidden ones hold caches and downloads. */
  readonly files = once((): Map<string, string[]> | undefined => {
    const found = new Map<string, string[]>();
    const folders = [this.top()];
    for (const folder of folders) {
      if (folders.length > MOST_FOLDERS) return undefined;
      const entries = this.entriesIn(folder).filter(({ name }) => !name.startsWith('.') && name !== 'node_modules');
      for (const entry of entries) if (entry.isDirectory()) folders.push(posix.join(folder, entry.name));
      const names = entries.flatMap((entry) =>
        !entry.isDirectory() && (isConfiguration(entry.name) || entry.name.endsWith('.hcl')) ? entry.name : [],
      );
      const own = this.workspace.nameOf(folder);
      if (names.length > 0)
        found.set(
          own,
          names.sort().map((name) => posix.join(own, name)),
        );
    }
    return found;
  });

  /** The folders that have a `terragrunt.hcl`. */
  readonly units = once(() =>
    [...(this.files() ?? [])].flatMap(([folder, names]) =>
      names.includes(posix.join(folder, 'terragrunt.hcl')) ? folder : [],
    ),
  );

  private outlineOf(folder: string, names: string[]): Outline {
    const parts = names.map((name) => {
      const text = this.textOf(name) ?? '';
      return name.endsWith('.json') ? outlineOfJson(parsedJson(text)) : outlineOfHcl(text);
    });
    const local = parts.flatMap(({ calls }) => calls).filter((source) => /^\.\.?\//.test(source));
    return {
      blocks: parts.flatMap(({ blocks }) => blocks),
      calls: local.map((source) => this.workspace.nameOf(posix.join(folder, source))),
      hasBackendOrProvider: parts.some((part) => part.hasBackendOrProvider),
    };
  }

  private readonly outlines = once(() =>
    [...(this.files() ?? [])].flatMap(([folder, all]) => {
      const names = all.filter((name) => isConfiguration(posix.basename(name)));
      return names.length > 0 ? { folder, ...this.outlineOf(folder, names) } : [];
    }),
  );

  private readonly byBlocks = once(() => groupBy(this.outlines(), ({ blocks }) => signatureOf(blocks)));

  /** The folders that declare exactly these blocks. */
  declaring(blocks: string[]): string[] {
    return (
      this.byBlocks()
        .get(signatureOf(blocks))
        ?.map(({ folder }) => folder) ?? []
    );
  }

  /** The modules that no other calls. Where some have a backend or a provider, only those. */
  roots(): string[] {
    const called = new Set(this.outlines().flatMap(({ calls }) => calls));
    const uncalled = this.outlines().filter(
      ({ folder }) => !called.has(folder) && !/(^|\/)(\.\.|modules|examples?|tests?)(\/|$)/.test(folder),
    );
    const configured = uncalled.filter(({ hasBackendOrProvider }) => hasBackendOrProvider);
    return (configured.length > 0 ? configured : uncalled).map(({ folder }) => folder).sort();
  }
}

const signatureOf = (blocks: string[]): string => [...new Set(blocks)].sort().join();
