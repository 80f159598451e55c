/** Where the files of one folder read the outputs of other states. */
import { posix } from 'node:path';
import { isParsed, isUnread, parseFile, type Location, type SourceFile } from '../hcl/file.js';
import { blocksOfType, valueOf, type Block } from '../hcl/tree.js';
import { membersOf, plainText, settingsOf } from './backend.js';
import type { StatePlace } from './source.js';
import { stepsOf, usesIn, type NamedStep } from './traversals.js';

/** A `terraform_remote_state`. */
export interface Link {
  /** `data.terraform_remote_state.NAME`. */
  name: string;
  target: StatePlace;
  hasFallback: (output: string) => boolean;
}

export interface Read {
  link: Link;
  output: string;
  location: Location;
  /** It gives a fallback, and no error, once the output is gone. */
  isGuarded: boolean;
}

function linkIn(block: Block, file: string): Link {
  const [config, defaults] = [valueOf(block, 'config'), valueOf(block, 'defaults')];
  const members = config ? membersOf(config) : [];
  const target = {
    type: plainText(valueOf(block, 'backend')),
    literals: new Map(members ? settingsOf(members) : [['path', undefined]]),
    folder: posix.dirname(file),
  };
  const fallbacks = defaults && membersOf(defaults);
  const hasFallback = (output: string): boolean =>
    fallbacks?.some(([name]) => name === output) ?? defaults !== undefined;
  return { name: `data.${block.labels.join('.')}`, target, hasFallback };
}

/** The step that names an output. An instance key may stand between the link's name and `outputs`. */
function outputIn(steps: NamedStep[]): NamedStep | undefined {
  const outputs = [3, 4].find((at) => steps[at]?.name === 'outputs');
  return outputs === undefined ? undefined : steps[outputs + 1];
}

/** `unread` are the files that did not parse. */
export function readsIn(sources: SourceFile[]): { reads: Read[]; unread: string[] } {
  const files = sources.map((each) => parseFile(each));
  const links = new Map<string, Link>();
  /** The locals that may stand for a link, or for all its outputs. */
  const aliases = new Map<string, NamedStep[]>();
  for (const { body, locate } of files.filter(isParsed)) {
    for (const block of blocksOfType(body, 'data').filter(({ labels }) => labels[0] === 'terraform_remote_state')) {
      const link = linkIn(block, locate(block.start).file);
      links.set(link.name, link);
    }
    for (const { name, value } of blocksOfType(body, 'locals').flatMap(({ attributes }) => [...attributes.values()])) {
      const steps = stepsOf(value);
      if (steps && !outputIn(steps)) aliases.set(name, steps);
    }
  }
  const reads = files.filter(isParsed).flatMap(({ body, locate }) =>
    usesIn(body).flatMap(({ steps: written, offset, isCaught }): Read[] => {
      const [root, local, ...rest] = written;
      const steps = root?.name === 'local' ? (aliases.get(local?.name ?? '')?.concat(rest) ?? []) : written;
      const linkName = steps.slice(0, 3).map(({ name }) => name);
      const [link, output] = [links.get(linkName.join('.')), outputIn(steps)];
      if (!link || !output) return [];
      const isGuarded = isCaught || output.hasDefault === true || link.hasFallback(output.name);
      return [{ link, output: output.name, location: locate(offset), isGuarded }];
    }),
  );
  return { reads, unread: files.filter(isUnread).map(({ file }) => file) };
}
