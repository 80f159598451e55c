/** Secrets that no mark points out: known by their form, or by the name beside them. */
import type { Value } from '../plan/value.js';
import { isAboutSecret, looksSecret } from '../providers/secret-names.js';
import { REDACTED } from './text-index.js';

// The first group is kept. Repeats are bounded or cannot overlap, so that long values stay linear.
const FORMS = [
  /()-----BEGIN [A-Z\d ]{0,40}PRIVATE KEY[A-Z ]{0,10}-----[^]*?(?:-----END [A-Z\d ]{0,60}-----|$)/g,
  /()LS0tLS1CRUdJTi[\w+/=]+/g,
  /(:\/\/[^\s:/@"']{0,256}:)(?!\d+\/)[^\s"']{1,512}(?=@)/g,
  /(https?:\/\/)[^\s:/@"']{12,512}(?=@)/g,
  /(\bBearer )[\w.~+/=-]{12,}/g,
  /(hooks\.slack\.com\/services\/)[\w/]+/g,
  /()\b(?:gh[pousr]_|github_pat_|glpat-|xox[abprs]-|sk_live_)[\w-]{16,}/g,
];

const ASSIGNMENT = /(?<![\w.-])([\w.-]{1,80})(?:\\?["']?[ \t]{0,20}=[ \t]{0,20}|\\?["']:[ \t]{0,20}|:[ \t]{1,20})/g;
const ASSIGNED = /\\?"(?:[^"\\\n]|\\[^\n]){0,4000}"?|'[^'\n]{0,4000}'?|[^\s"'&;]+/y;

/** `PASSWORD=…` in a script, `password: …` in YAML, `?sig=…` in a URL. */
function redactAssignments(text: string): string {
  let [result, copied] = ['', 0];
  for (const { 0: head, 1: name = '', index } of text.matchAll(ASSIGNMENT)) {
    if (index < copied || !(looksSecret(name) || /^(sig|.*signature)$/i.test(name))) continue;
    const start = (ASSIGNED.lastIndex = index + head.length);
    if (!ASSIGNED.test(text)) continue;
    result += text.slice(copied, start) + REDACTED;
    copied = ASSIGNED.lastIndex;
  }
  return result + text.slice(copied);
}

export function redactCredentials(text: string): string {
  if (!/[:=\s/]|LS0t|gh._|github_pat|glpat|xox|sk_live/.test(text)) return text;
  return redactAssignments(FORMS.reduce((rest, form) => rest.replace(form, `$1${REDACTED}`), text));
}

const SIBLINGS = ['name', 'key', 'Name', 'Key'];

/** Whether the value's own name says that it is a secret, or its sibling does: `{name: "API_KEY", value: …}`. */
export function isNamedSecret({ step, parent }: Value): boolean {
  if (typeof step !== 'string') return parent !== undefined && isNamedSecret(parent);
  if (looksSecret(step)) return true;
  return /^(\w*_)?values?$/i.test(step) && SIBLINGS.some((name) => looksSecret(parent?.get(name).string ?? ''));
}

/** A flag is no secret, and an ARN only points at one. */
export const couldBeSecret = ({ scalar }: Value): boolean =>
  typeof scalar === 'number' || (typeof scalar === 'string' && scalar !== '' && !scalar.startsWith('arn:'));

/** Also what lies inside something named like a secret, but for its names and ids. */
export function isSecretByName(value: Value): boolean {
  if (!couldBeSecret(value)) return false;
  if (isNamedSecret(value)) return true;
  for (let outer = value.parent; outer; outer = outer.parent) {
    if (isNamedSecret(outer)) return value.string !== undefined && !isAboutSecret(String(value.step));
  }
  return false;
}
