const SECRET_WORD =
  /^(?:.*(?:password|passwd|passphrase|apikey|secretkey)|pwd|pass|secrets?|token|credentials?|authorization)$/;

/** `KIND_key` is a secret for these kinds, and a name or an id for the others: `kms_key`, `hash_key`, `public_key`. */
const SECRET_KEYS = new Set(
  'access account admin api app application auth client encryption license master primary private secondary shared signing storage'.split(
    ' ',
  ),
);

/** A name that ends in one of these is about a secret, not the secret itself. */
const ABOUT = new Set(
  (
    'algorithm arn arns authentication config configuration count date days enabled endpoint expiration expiry file format ' +
    'header id ids identifier issuer length lifetime method mode name names namespace path permissions policy prefix ' +
    'provider ref region requirements rotation scopes size source status ttl type types units uri url user username validation validity version'
  ).split(' '),
);

function wordsOf(name: string): string[] {
  const spaced = name.slice(-200).replace(/([a-z\d])([A-Z])/g, '$1 $2');
  return spaced
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter(Boolean);
}

export const isAboutSecret = (name: string): boolean => ABOUT.has(wordsOf(name).at(-1) ?? '');

/** Whether an attribute, a map key or an environment variable is named like a secret. */
export function looksSecret(name: string): boolean {
  if (!/pass|pwd|secret|token|cred|auth|key|conn/i.test(name) || isAboutSecret(name)) return false;
  const words = wordsOf(name);
  const isSecret = (word: string, at: number): boolean =>
    SECRET_WORD.test(word) ||
    (word === 'key' && SECRET_KEYS.has(words[at - 1] ?? '')) ||
    (word === 'string' && words[at - 1] === 'connection');
  // In an environment variable, any `_KEY` is likely to be one.
  return words.some(isSecret) || /^[A-Z\d_]+(?<!PUBLIC|PARTITION|SORT|KMS)_KEY$/.test(name);
}

/** Whether a provider's argument holds a credential. Some, like Google's `credentials`, also take a file's path. */
export const isProviderCredential = (name: string, text: string): boolean =>
  text !== '' &&
  looksSecret(name) &&
  !/^[~.]{0,2}\/[\w./-]*\.\w+$|^~\/|^[\w./\\:-]+\.(json|pem|key|p12|pfx)$/.test(text);
