const SECRET_WORD =
  /^(?:.*(?:password|passwd|passphrase|apikey|secretkey|privatekey)|passwords|pwd|pass|secrets?|token|credentials?|authorization)$/;

const wordSet = (words: string): Set<string> => new Set(words.split(' '));

/** `KIND_key` is a secret for these kinds, and a name or an id for the others: `kms_key`, `hash_key`, `public_key`. */
const SECRET_KEYS = wordSet(
  'access account admin api app application auth client encryption licence license master preshared primary private ' +
    'secondary shared signing storage',
);

/** A name that ends in one of these is about a secret, not the secret itself. */
const ABOUT = wordSet(
  'action age algorithm arn arns audience authentication class command config configuration count date days ' +
    'description dir directory driver duration effect enabled encryption endpoint engine env expiration expires expiry file filter ' +
    'fingerprint flow format from group header helper history host hours id ids identifier image interval issuer kind ' +
    'label labels length level lifetime limit link location manager method methods minutes mode mount name names ' +
    'namespace operator owner path pattern period permissions policy port prefix prevention principal process project ' +
    'protocol provider ref reference region repository required requirements role roles rotation schedule scheme scope ' +
    'scopes seconds selector size source spec state status store strategy suffix tag tags time timeout timestamp ttl ' +
    'type types units uri url usage user username validation validity version versions window zone',
);

/** A name that starts with one of these is a setting. */
const SETTING = wordSet(
  'allow automount disable enable existing has is manage max maximum min minimum require skip use',
);

/** These only say in which form the secret is held. */
const FORM = wordSet('b base binary content data encoded hash json pem plain plaintext raw string text v value wo');

function wordsOf(name: string): string[] {
  // In `token.example.com:sub`, only the last part names the value.
  const spaced = name
    .slice(-200)
    .replace(/^[\w-]+(\.[\w-]+){2,}[:/]/, '')
    .replace(/([a-z\d])([A-Z])/g, '$1 $2');
  return spaced
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter(Boolean);
}

export const isAboutSecret = (name: string): boolean => ABOUT.has(wordsOf(name).at(-1) ?? '');

export const SECRET_HINT = /pass|pwd|secret|token|cred|auth|key|conn/i;

/**
 * How sure a name is that its value is a secret: `likely` if it ends in such a word, as `db_password` does, and
 * `possible` if it only has one, as `password_admin` and `token_audiences` do.
 */
export function secrecyOf(name: string): 'likely' | 'possible' | undefined {
  if (!SECRET_HINT.test(name) || isAboutSecret(name)) return undefined;
  const words = wordsOf(name);
  // Kubernetes refers to these by name.
  if (SETTING.has(words[0] ?? '') || /(tls|pull)_?secrets?$/i.test(name)) return undefined;
  const isSecret = (word: string, at: number): boolean =>
    SECRET_WORD.test(word) ||
    (/^keys?$/.test(word) && (SECRET_KEYS.has(words[at - 1] ?? '') || words[at - 1] === 'secret')) ||
    (word === 'string' && words[at - 1] === 'connection');
  const last = words.findLastIndex(isSecret);
  // In an environment variable, any `_KEY` is likely to be one.
  if (last < 0) return /^[A-Z\d_]+(?<!PUBLIC|PARTITION|SORT|KMS)_KEY$/.test(name) ? 'likely' : undefined;
  return words.slice(last + 1).every((word) => FORM.has(word)) ? 'likely' : 'possible';
}

/** Whether a provider's argument holds a credential. Some, like Google's `credentials`, also take a file's path. */
export const isProviderCredential = (name: string, text: string): boolean =>
  text !== '' &&
  secrecyOf(name) !== undefined &&
  !/^[~.]{0,2}\/[\w./-]*\.\w+$|^~\/|^[\w./\\:-]+\.(json|pem|key|p12|pfx)$/.test(text);

/** These say nothing about what they hold. */
const VAGUE = wordSet(
  'auth blob body code content data key payload plaintext result seed string text val value values',
);

export const isVague = (name: string): boolean => VAGUE.has(name.toLowerCase());

const THINGS = wordSet(
  'address app application bucket cluster container database db dbname domain email environment hostname instance ' +
    'login queue schema server service stage stream table team tenant topic',
);

/** Whether an attribute of this name holds another thing's name, as `dbname` and `QUEUE` do. */
export const namesSomething = (name: string): boolean => THINGS.has(wordsOf(name).at(-1) ?? '');

/** Hashes and ids look as random as a secret does. */
export const isHashOrId = (name: string): boolean =>
  isAboutSecret(name) ||
  wordsOf(name).some((word) => /^(sha|md|hash|checksum|commit|digest|etag|revision|thumbprint|public)$/.test(word));
