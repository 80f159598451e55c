/** HTML in which whatever is interpolated stays text, unless it is markup itself. */
import { printable } from '../../base/printable.js';

export class Markup {
  constructor(readonly text: string) {}
}

type Content = string | number | Markup | undefined | false | Content[];

function written(content: Content): string {
  if (content === undefined || content === false) return '';
  if (Array.isArray(content)) return content.map(written).join('');
  if (content instanceof Markup) return content.text;
  return printable(String(content)).replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

// Not named `html`, which formatters would reflow.
export const markup = (literals: TemplateStringsArray, ...contents: Content[]): Markup =>
  new Markup(literals.map((literal, at) => literal + written(contents[at])).join(''));

/** A sentence with Markdown's code spans. */
export function sentence(words: string): Markup {
  const parts = words.split(/(?<!`)(`+)(?!`)(.*?)(?<!`)\1(?!`)/);
  return markup`${parts.map((part, at) => [part, '', markup`<code>${part.replace(/^ (.*) $/, '$1')}</code>`][at % 3])}`;
}
