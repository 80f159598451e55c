/** Texts that are no secret, though they stand where one might. */

/** These are all over a plan, so masking one where it is part of something would mangle the report and give it away. */
const COMMON_WORDS = new Set(
  (
    'admin administrator api app application backend cluster config database default demo dev development example ' +
    'external frontend http https internal latest linux local localhost main mariadb master mongodb mysql nginx oracle ' +
    'password postgres postgresql primary private prod production public redis root sandbox secondary secret server ' +
    'service stage staging standard system terraform test testing token ubuntu user username web windows'
  ).split(' '),
);

export const isCommonWord = (text: string): boolean => text.length < 14 && COMMON_WORDS.has(text.toLowerCase());

export const looksRandom = (text: string): boolean =>
  /^[^\s:]{10,}$/.test(text) && [/\d/, /[a-z]/, /[A-Z]/].every((kind) => kind.test(text));

/** A variable or a template's slot. One with a default, `${A:-b}`, holds a value. */
const EXPANSION = /\$+\{[\w. [\]"/*()-]{1,200}\}|\$[A-Z_][A-Z\d_]*\b|\$\d\b|\{\{[^{}]{1,200}\}\}|%[A-Z_]+%/g;

const POINTER = new RegExp(
  String.raw`^(?:arn:|\$\(|${'`'}.*(?:\s|${'`'}$)|<[\w -]+>$|!(?:Ref|Sub|GetAtt) |@Microsoft\.KeyVault\(|alias/|/?subscriptions/` +
    String.raw`|projects/[^/]+/|(?:file|gs|op|s3|sm|ssm|vault|secretsmanager|ref\+\w+):/*[\w-]+[/.]` +
    String.raw`|https://[\w-]+\.vault\.azure\.net/|https://www\.googleapis\.com/)`,
);

/** Base64 may start with a slash too, but its pieces do not read as names. */
const isPath = (text: string): boolean =>
  /^(?:[~.]{0,2}(?:\/[\w.@-]+)+\/?|[a-z][a-z_-]*(?:\/[a-z][\w.-]*)+)$/.test(text) &&
  (text.lastIndexOf('/') > 0 || /^\/[a-z._-]+$/.test(text)) &&
  text.split(/[/._-]/).every((piece) => !looksRandom(piece) && piece.length < 24);

/** It says where a secret is, and is none itself. */
export function isReference(text: string): boolean {
  if (text.length > 2000) return false;
  const literal = text.replace(EXPANSION, '');
  const isOnlyExpansion = literal !== text && /^(?:Bearer|Basic|token)?\W*$/.test(literal);
  return isOnlyExpansion || POINTER.test(text.replace(/^(?:Bearer|Basic|token) /, '')) || isPath(text);
}

const SETTING =
  /^(?:\W{0,2}|true|false|yes|no|on|off|null|none|auto|default|(?:en|dis)abled?|required|optional|allow|deny|always|never|seconds|minutes|hours|days|Bearer|Basic)$/i;
const DURATION =
  /^(?:(?:\d{1,7}(?:ms|[smhdwy]))+|P(?=.)(?:\d+[YMWD])*(?:T(?:\d+[HMS])+)?|\d+ (?:second|minute|hour|day)s?)$/;

/** What cannot be a secret under any name. */
export const isHarmless = (text: string): boolean => SETTING.test(text) || DURATION.test(text) || isReference(text);

const ENUM = /^[A-Z]{2,}\d{0,4}(?:[_-](?:[A-Z]+\d{0,4}|\d{1,4}))*$/;
const SMALL_NUMBER = /^v?-?\d{1,5}(?:\.\d{1,4}){0,3}(?:\/\d+)?$/;
const SENTENCE = /^[A-Z][a-z]*(?: [A-Za-z][\w'’,.()/-]*){2,}$/;
const REGION = /^[a-z]{2,}(?:-gov)?-(?:north|south|east|west|central)[a-z]*-?\d(?:-?[a-z])?$/;
const PLAIN_URL = /^https?:\/\/[\w.-]+(?::\d+)?(?:\/[a-z\d._-]{0,19})*$/;

/** What is taken for a setting where there is only a hint of a secret. */
export const isEveryday = (text: string): boolean =>
  isHarmless(text) ||
  isCommonWord(text) ||
  [ENUM, SMALL_NUMBER, SENTENCE, REGION, PLAIN_URL].some((form) => form.test(text));

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
/** As in `subnet-0a1b2c3d4e5f67890`. */
const CLOUD_ID = /^(?:[a-z]+\d?-)+[\da-f]{8,}$/;

/**
 * Stricter than `looksRandom`, for a text whose name gives no hint. In a random text, digits, capitals and small letters
 * take turns about twice as often as in a name.
 */
export function isRandom(text: string): boolean {
  if (!/^[\w+/=~-]{20,200}$/.test(text) || UUID.test(text) || CLOUD_ID.test(text) || isPath(text)) return false;
  const turns = text.match(/[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[A-Za-z])/g)?.length ?? 0;
  return turns >= text.length / 4 || /^[\da-f]{32,}$/.test(text);
}
