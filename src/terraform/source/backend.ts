/** Where a state is kept, as its own `backend` block says or as a `terraform_remote_state` does. */
import { posix } from 'node:path';
import { backticked, series } from '../../base/words.js';
import type { ParsedFile } from '../hcl/file.js';
import { literalText, type Block, type Body, type Expression } from '../hcl/tree.js';
import type { Backend, StatePlace } from './source.js';
import { referenceOf } from './traversals.js';

/** The settings that tell one state from another. */
const IDENTITY = new Map([
  ['azurerm', ['storage_account_name', 'container_name', 'key']],
  ['consul', ['path']],
  ['cos', ['bucket', 'prefix', 'key']],
  ['gcs', ['bucket', 'prefix']],
  ['http', ['address']],
  ['kubernetes', ['secret_suffix']],
  ['local', ['path']],
  ['oci', ['namespace', 'bucket', 'key']],
  ['oss', ['bucket', 'prefix', 'key']],
  ['pg', ['conn_str', 'schema_name']],
  ['remote', ['organization', 'workspaces.name']],
  ['s3', ['bucket', 'key']],
]);

/** A string that is written out. A path may start at the file's own folder. */
export function plainText(value: Expression | undefined): string | undefined {
  if (value?.kind !== 'template') return literalText(value);
  const [folder, path, ...rest] = value.parts;
  const isFromFolder = ['path.module', 'path.root'].includes(referenceOf(folder) ?? '') && rest.length === 0;
  const text = literalText(path);
  return isFromFolder && text !== undefined ? `.${text}` : undefined;
}

type Named = [name: string, value: Expression];

/** Undefined unless it is an object that is written out. */
export const membersOf = (value: Expression): Named[] | undefined =>
  value.kind === 'object' ? value.members.map((each) => [literalText(each.key) ?? '', each.value]) : undefined;

/** With `workspaces.name` for a nested setting. */
export function settingsOf(written: Named[], prefix = ''): [string, string | undefined][] {
  return written.flatMap(([name, value]) => {
    const members = membersOf(value);
    return members ? settingsOf(members, `${prefix}${name}.`) : [[prefix + name, plainText(value)]];
  });
}

const argumentsOf = ({ attributes }: Body): Named[] => [...attributes].map(([name, { value }]) => [name, value]);

export function backendIn(terraform: Block, { locate }: ParsedFile): Backend | undefined {
  const block = terraform.blocks.find(({ type }) => type === 'backend' || type === 'cloud');
  if (!block) return undefined;
  const nested = block.blocks.flatMap((each) => settingsOf(argumentsOf(each), `${each.type}.`));
  const textOf = (value: Expression): string => (value.kind === 'literal' ? String(value.value) : 'an expression');
  return {
    type: block.labels[0] ?? 'cloud',
    location: locate(block.start),
    settings: new Map(argumentsOf(block).map(([name, value]) => [name, textOf(value)])),
    literals: new Map([...settingsOf(argumentsOf(block)), ...nested]),
  };
}

function settingIn({ type, literals, folder }: StatePlace, name: string, root: string): string | undefined {
  if (type !== 'local') return literals.get(name)?.replace(/\/$/, '');
  const path = literals.has('path') ? literals.get('path') : 'terraform.tfstate';
  return path === undefined || posix.isAbsolute(path) ? path : posix.join(root, folder, path);
}

/** The one setting that most tells a state from others, for looking it up. Undefined if that is not written out. */
export function stateKeyOf(place: StatePlace, root: string): string | undefined {
  const name = IDENTITY.get(place.type === 'cloud' ? 'remote' : (place.type ?? ''))?.at(-1);
  return name === undefined ? undefined : settingIn(place, name, root);
}

/** Whether two places are one state. If that cannot be told, the words say why. Folders start at `root`. */
export function isSameState(left: StatePlace, right: StatePlace, root: string): boolean | string {
  const settingOf = (place: StatePlace, name: string): string | undefined =>
    settingIn(place, name, root.replaceAll('\\', '/'));
  const [type, other] = [left, right].map((place) => (place.type === 'cloud' ? 'remote' : place.type));
  if (type === undefined || other === undefined) return 'the backend is not written out';
  if (type !== other) return false;
  const names = IDENTITY.get(type);
  if (!names) return `the gate cannot compare ${backticked(type)} backends`;
  const open = names.filter((name) => settingOf(left, name) === undefined || settingOf(right, name) === undefined);
  if (names.some((name) => !open.includes(name) && settingOf(left, name) !== settingOf(right, name))) return false;
  return (
    open.length === 0 ||
    `the backend’s ${series(open.map(backticked))} ${open.length > 1 ? 'are' : 'is'} set only at run time`
  );
}
