/** Secrets that no mark points out: known by their form, or by the name beside them. */
import type { Value } from '../plan/value.js';
import { isAboutSecret, looksSecret } from '../providers/secret-names.js';
import { REDACTED } from './text-index.js';

// The first group is kept. Repeats are bounded or cannot overlap, so that long values stay linear.
const FORMS = [
  /()-----BEGIN [A-Z\d ]{0,40}PRIVATE KEY[A-Z ]{0,10}-----[^]*?(?:-----END [A-Z\d ]{0,60}-----|$)/g,
  // PEM and gzip in Base64, which cannot be searched.
  /()(?:LS0tLS1CRUdJTi|H4sI)[\w+/=]{16,}/g,
  /(:\/\/[^\s:/@"']{0,256}:)(?!(?<=https?:\/\/[^/]{0,257})\d+\/)[^\s"']{1,512}(?=@)/g,
  /((?<![\w.-])[\w.-]{1,64}:)[^\s"']{1,256}(?=@(?:tcp|unix)\()/g,
  /(https?:\/\/)[^\s:/@"']{12,512}(?=@)/g,
  /(\bBearer )[\w.~+/=-]{12,}/g,
  /(hooks\.slack\.com\/services\/)[\w/]+/g,
  /()\b(?:gh[pousr]_|github_pat_|glpat-|xox[abprs]-|sk_live_)[\w-]{16,}/g,
];

/** A name and its separator. The second branch is YAML's `name: X` followed by `value:`. */
const ASSIGNMENT =
  /(?<![\w.-])(?:(?:name|key): {1,20}["']?([\w./-]{1,80})["']?[\s,]{1,200}value: {1,20}|([\w.-]{1,80})(?:\\?["']?[ \t]{0,20}=|\\?["'][ \t]{0,20}:|:(?=[ \t]))[ \t]{0,20})/g;
const QUOTED = /\\?"(?:[^"\\\n]|\\[^\n]){0,4000}"?|'[^'\n]{0,4000}'?/y;
const WORD = /[^\s"'&;]+/y;
/** A YAML value runs to the end of its line, or through the block that follows `|` or `>`. */
const YAML_VALUE = /[|>][-+]?\r?\n( +).*(?:\r?\n(?:\1.*)?$){0,4000}|.+/my;

/** `PASSWORD=…` in a script, `password: …` in YAML, `?sig=…` in a URL. */
function redactAssignments(text: string): string {
  let [result, copied] = ['', 0];
  for (const { 0: head, 1: sibling, 2: name = sibling ?? '', index } of text.matchAll(ASSIGNMENT)) {
    if (index < copied || !(looksSecret(name) || /^(sig|.*signature)$/i.test(name))) continue;
    const start = index + head.length;
    const value = [QUOTED, /[^"' \t]:\s+$/.test(head) ? YAML_VALUE : WORD].find(
      (form) => ((form.lastIndex = start), form.test(text)),
    );
    if (!value) continue;
    result += text.slice(copied, start) + REDACTED;
    copied = value.lastIndex;
  }
  return result + text.slice(copied);
}

function redactPlain(text: string): string {
  if (!/[:=\s/]|LS0t|H4sI|gh._|github_pat|glpat|xox|sk_live/.test(text)) return text;
  return redactAssignments(FORMS.reduce((rest, form) => rest.replace(form, `$1${REDACTED}`), text));
}

export function redactCredentials(text: string): string {
  // User data is often a script in Base64.
  const decoded =
    text.length >= 16 && !/[^A-Za-z\d+/=]/.test(text) ? Buffer.from(text, 'base64').toString('latin1') : '';
  return redactPlain(decoded) === decoded ? redactPlain(text) : REDACTED;
}

const SIBLINGS = ['name', 'key', 'Name', 'Key'];

/** Whether the value's own name says that it is a secret, or its sibling does: `{name: "API_KEY", value: …}`. */
export function isNamedSecret({ step, parent }: Value): boolean {
  if (typeof step !== 'string') return parent !== undefined && isNamedSecret(parent);
  if (looksSecret(step)) return true;
  return /^(\w*_)?values?$/i.test(step) && SIBLINGS.some((name) => looksSecret(parent?.get(name).string ?? ''));
}

/** A flag is no secret, an ARN only points at one, and API Gateway's `authorization` names a method, such as `NONE`. */
export function couldBeSecret({ scalar, step }: Value): boolean {
  if (typeof scalar !== 'string') return typeof scalar === 'number';
  return !/^(true|false|)$|^arn:/.test(scalar) && !(step === 'authorization' && /^[A-Z_]+$/.test(scalar));
}

/** Also what lies inside something named like a secret, but for its names and ids. */
export function isSecretByName(value: Value): boolean {
  if (!couldBeSecret(value)) return false;
  if (isNamedSecret(value)) return true;
  for (let outer = value.parent; outer; outer = outer.parent) {
    if (isNamedSecret(outer)) return value.string !== undefined && !isAboutSecret(String(value.step));
  }
  return false;
}
