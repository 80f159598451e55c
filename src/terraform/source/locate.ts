import type { Location } from '../hcl/file.js';
import { withoutKeys } from '../plan/address.js';
import type { Instance } from '../plan/change.js';
import { sourceOfModule, type Source, type SourceBlock } from './source.js';

/** The block behind an address, or one of its arguments; or else the nearest `module` call around it that is in the source. */
export function locate({ modules }: Source, address: string, argument?: string | number): Location | undefined {
  if (modules.size === 0) return undefined;
  const names = withoutKeys(address).split('.');
  let location: Location | undefined;
  for (let at = 0; at < names.length; at += 2) {
    const blocks = modules.get(names.slice(0, at).join('.'))?.blocks;
    const rest = names.slice(at).join('.');
    const block = blocks?.get(rest) ?? blocks?.get(`removed.${rest}`);
    if (block || names[at] !== 'module')
      return block?.arguments?.get(String(argument))?.location ?? block?.location ?? location;
    location = blocks?.get(`module.${names[at + 1] ?? ''}`)?.location ?? location;
  }
  return location;
}

/** Whether a call around it has OpenTofu's `enabled`. */
export function isInDisabledModule({ modules }: Source, module: string): boolean {
  const names = withoutKeys(module).split('.');
  return names.some(
    (_, at) =>
      at % 2 === 0 &&
      modules.get(names.slice(0, at).join('.'))?.blocks.get(names.slice(at, at + 2).join('.'))?.hasEnabled,
  );
}

/** A resource's own block, in a downloaded module too. */
export const sourceOfResource = (source: Source, { module, local }: Instance): SourceBlock | undefined =>
  sourceOfModule(source, withoutKeys(module))?.blocks.get(local);
