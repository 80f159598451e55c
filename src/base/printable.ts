const NAMED: Record<string, string | undefined> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

// Controls, line separators, text-direction overrides, and what XML forbids.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

export const escaped = (character: string): string =>
  NAMED[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/**
 * One line that no terminal and no Actions runner acts on: the runner obeys `::` at the start of a line and `##[`
 * anywhere in it. JSON and HCL strings read the escapes back as the same characters.
 */
export function printable(text: string): string {
  return text
    .replace(UNPRINTABLE, escaped)
    .replaceAll('##[', '##\\u005b')
    .replace(/^(\s*)::/, '$1\\u003a:');
}

/** The same for XML and HTML, in an element or an attribute. */
export const xmlText = (text: string): string =>
  printable(text).replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
