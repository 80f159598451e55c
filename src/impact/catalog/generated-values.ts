/** Which of the `random` provider's values are secrets. It marks only `random_password` and `random_bytes`. Model-labelled. */
import type { Value } from '../../terraform/plan/values/value.js';
import { secrecyOf } from './secret-names.js';

/** Each of these is the generated value, in one spelling or another. */
const SPELLINGS = new Set<unknown>('id result hex dec b64 b64_std b64_url base64 bcrypt_hash'.split(' '));

/** What is shorter than these is a suffix for a name. */
const SHORTEST_STRING = 16;
const SHORTEST_WITH_SIGNS = 8;
const FEWEST_BYTES = 16;

export const isGeneratedType = (type: string): boolean => type.startsWith('random_');

function isTooLongForName(resource: Value): boolean {
  const { string: text = '' } = [resource.get('result'), resource.get('id')].find(({ string }) => string) ?? {};
  switch (resource.origin.type) {
    case 'random_string':
      return text.length >= (/[^\w-]/.test(text) ? SHORTEST_WITH_SIGNS : SHORTEST_STRING);
    case 'random_id':
      return (resource.get('byte_length').number ?? resource.get('hex').string?.length ?? 0) >= FEWEST_BYTES;
    default:
      return resource.origin.type === 'random_bytes';
  }
}

/** By its size, by what its block is called, or because another spelling of it is marked. */
export function isGeneratedSecret({ parent, step, origin: { type, address = '' } }: Value): boolean {
  if (!parent || parent.parent || !SPELLINGS.has(step) || !isGeneratedType(type)) return false;
  // A password's `id` is the word `none`.
  if (step === 'id' && parent.get('id').string === 'none') return false;
  const isMarked = parent.children().some((each) => SPELLINGS.has(each.step) && each.sensitive);
  const name =
    address
      .replace(/\[.*?\]/g, '')
      .split('.')
      .at(-1) ?? '';
  return isMarked || isTooLongForName(parent) || secrecyOf(name) === 'likely' || /(^|_)(key|salt)$/.test(name);
}
