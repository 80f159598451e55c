/** The units that a `terragrunt.stack.hcl` generates. They are worked out here, so the stack need not be generated first. */
import { posix } from 'node:path';
import { textOf } from '../hcl/evaluation/data.js';
import { hasHoles } from '../hcl/evaluation/holes.js';
import type { UnreadFile } from '../hcl/file.js';
import { inFolder, STACK_FILE, type ParsedFiles } from '../repository/files.js';
import { isLocalSource } from '../repository/module-folder.js';
import type { Setting } from '../repository/settings.js';
import { Reading } from './file.js';

/** Where a unit is, and what it is made from. */
export interface UnitPlace {
  folder: string;
  /** The folder that its files are copied from. It is the unit's own, unless a stack has it in the repository. */
  template: string;
  values?: Setting;
  /** What the stack files around it have read, themselves included. */
  stackReads?: string[];
  isUncertain?: boolean;
  /** The stack file that it stands for, if that could not be read. */
  unread?: UnreadFile[];
}

export type CodeSource = { kind: 'local'; folder: string } | { kind: 'remote'; address: string } | { kind: 'unknown' };

/** `from` is where a relative path starts. `//` only marks what Terragrunt copies. */
export function codeSourceOf(written: Setting, from: string, parsed: ParsedFiles): CodeSource {
  if (typeof written !== 'string') return { kind: 'unknown' };
  if (/^([\w+]+::|[\w+]+:\/\/|[\w.-]+@|[\w-]+\.[\w.-]+\/)/.test(written) && !isLocalSource(written))
    return { kind: 'remote', address: written };
  if (hasHoles(written)) return { kind: 'unknown' };
  return { kind: 'local', folder: parsed.nameOf(written.replace(/\?.*/, ''), from) };
}

const MOST_NESTED = 10;

export interface Stack {
  units: UnitPlace[];
  /** The folders that it copies. They are patterns for units and stacks, and are never planned themselves. */
  templates: string[];
}

export function readStack(place: UnitPlace, parsed: ParsedFiles, depth = 0): Stack {
  const { folder, template, values, stackReads = [] } = place;
  const reading = new Reading(parsed, folder);
  const file = depth < MOST_NESTED ? reading.open(inFolder(template, STACK_FILE)) : undefined;
  // What it would generate is unknown, so the folder itself stands for it.
  const unknownUnit: UnitPlace = { folder, template: folder, isUncertain: true, unread: reading.unread };
  if (!file) return { units: [unknownUnit], templates: [] };
  file.names.set('values', values);
  file.notePathsRead();

  const stack: Stack = { units: [], templates: [] };
  for (const block of file.body.blocks.filter(({ type }) => type === 'unit' || type === 'stack')) {
    const setting = (name: string): Setting => file.setting(block, name);
    const path = textOf(setting('path'));
    if (path === undefined) {
      stack.units.push(unknownUnit);
      continue;
    }
    const generated = parsed.nameOf(
      posix.join(setting('no_dot_terragrunt_stack') === true ? '.' : '.terragrunt-stack', path),
      folder,
    );
    const source = codeSourceOf(setting('source'), template, parsed);
    const member: UnitPlace = {
      folder: generated,
      template: source.kind === 'local' ? source.folder : generated,
      values: setting('values'),
      stackReads: [...stackReads, ...reading.names],
      isUncertain: place.isUncertain === true || reading.isUncertain || source.kind === 'unknown',
    };
    const inner = block.type === 'stack' ? readStack(member, parsed, depth + 1) : { units: [member], templates: [] };
    stack.units.push(...inner.units);
    stack.templates.push(...inner.templates, ...(source.kind === 'local' ? [source.folder] : []));
  }
  return stack;
}
