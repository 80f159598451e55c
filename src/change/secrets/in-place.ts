/** Secrets that no mark points out, known by where they stand: under a name, beside one, or in a shape. */
import { memoize } from '../../base/collections.js';
import { isAboutSecret, isHashOrId, isVague, secrecyOf } from '../../impact/catalog/secret-names.js';
import { isSecretByShape } from '../../impact/catalog/secret-shapes.js';
import { unpack } from '../../terraform/plan/values/encoded.js';
import type { Value } from '../../terraform/plan/values/value.js';
import { isPasswordArgument } from './command-lines.js';
import { isEveryday, isHarmless, isRandom, looksRandom } from './harmless.js';

type Secrecy = ReturnType<typeof secrecyOf>;

export const SIBLINGS = ['name', 'key', 'Name', 'Key'];

/** Attribute names repeat, by the hundred thousand. */
export const secrecyOfKey = memoize(secrecyOf);

const isValueKey = memoize((key: string) => /^(\w*_)?values?$/i.test(key));

/** Whether a text is a secret under a name of this secrecy. API Gateway's `authorization` names a method. */
export function isSecretUnder(name: string, secrecy: Secrecy, text: string): boolean {
  if (secrecy === undefined || (name === 'authorization' && /^[A-Z_]+$/.test(text))) return false;
  return secrecy === 'likely' ? !isHarmless(text) && !/^\d{1,3}$/.test(text) : !isEveryday(text);
}

/** By its own name, its list's, the flag before it (`["--token", …]`) or its sibling (`{name: "API_KEY", value: …}`). */
function secrecyAt(value: Value): Secrecy {
  const { step, parent } = value;
  if (value.isRoot || !parent || step === undefined) return undefined;
  if (typeof step === 'number') {
    const flag = /^--([\w-]+)$/.exec(parent.get(step - 1).string ?? '')?.[1];
    return flag === undefined || value.string?.startsWith('--') ? secrecyAt(parent) : secrecyOf(flag);
  }
  if (!isValueKey(step)) return secrecyOfKey(step);
  const named = SIBLINGS.map((name) => secrecyOf(parent.get(name).string ?? ''));
  return secrecyOfKey(step) ?? named.find((each) => each !== undefined);
}

/** What a value is called: by its own key or its list's, or by the name beside it in `{name: "HOST", value: …}`. */
export function labelOf(value: Value): string {
  const { step, parent } = value;
  if (value.isRoot || !parent || step === undefined) return '';
  if (typeof step === 'number') return labelOf(parent);
  const beside = isValueKey(step) ? SIBLINGS.map((name) => parent.get(name).string).find(Boolean) : undefined;
  return beside ?? step;
}

const isVagueKey = memoize(isVague);

/** A random text under a name such as `value`. Base64 is judged by what it holds. */
function isRandomUnderVagueName(value: Value): boolean {
  if (value.isRoot || !isVagueKey(String(value.step)) || !isRandom(value.string ?? '')) return false;
  const inner = unpack(value)?.inner?.string;
  return !isHashOrId(labelOf(value)) && (inner === undefined || isRandom(inner.trim()));
}

export const isClientId = memoize((key: string) => /^client[_-]?id$/i.test(key));

/** Beside a client's id, a `key` is its secret, unless it reads as a name. */
function isClientKey({ step, parent, string: text = '' }: Value): boolean {
  if (!/^key$/i.test(String(step)) || !parent?.steps().some((each) => isClientId(String(each)))) return false;
  return !isHarmless(text) && (looksRandom(text) || isRandom(text) || /^[\da-f-]{20,}$/i.test(text));
}

/** Kubernetes and Google name a secret's entry in a block such as `secretKeyRef`. */
const isInReference = ({ parent }: Value): boolean => {
  const block = typeof parent?.step === 'number' ? parent.parent : parent;
  return /(_r|R)ef(erence)?$|^secret_(environment_variables|volumes)$/.test(String(block?.step));
};

/** A block named `authorization` grants roles, and holds no credential. */
const holdsSecrets = (outer: Value): boolean =>
  secrecyAt(outer) === 'likely' && !/authorization$/i.test(String(outer.step));

export function isSecretInPlace(value: Value): boolean {
  const { scalar, step } = value;
  if (scalar === undefined || typeof scalar === 'boolean' || scalar === '') return false;
  const name = String(step);
  const text = String(scalar);
  let isInsideSecret = false;
  for (let outer: Value | undefined = value; outer && !outer.isRoot; outer = outer.parent) {
    // In a list of settings, the names say what is set.
    if (isSecretByShape(outer)) return !(typeof value.parent?.step === 'number' && isAboutSecret(name));
    isInsideSecret ||= outer !== value && holdsSecrets(outer);
  }
  if (isPasswordArgument(value) || isClientKey(value) || (isRandomUnderVagueName(value) && !isInReference(value)))
    return true;
  const secrecy = secrecyAt(value);
  if ((secrecy === undefined && !isInsideSecret) || isInReference(value)) return false;
  if (isSecretUnder(name, secrecy, text)) return true;
  return isInsideSecret && typeof scalar === 'string' && !isAboutSecret(name) && name !== 'key' && !isEveryday(text);
}
