/** HTML in which whatever is interpolated stays text, unless it is markup itself. */
import { xmlText } from '../../../base/printable.js';
import { CODE_SPAN } from '../../../base/words.js';

export class Markup {
  constructor(readonly text: string) {}
}

type Content = string | number | Markup | undefined | false | Content[];

function written(content: Content): string {
  if (content === undefined || content === false) return '';
  if (Array.isArray(content)) return content.map(written).join('');
  if (content instanceof Markup) return content.text;
  return xmlText(String(content));
}

// Not named `html`, which formatters would reflow.
export const markup = (literals: TemplateStringsArray, ...contents: Content[]): Markup =>
  new Markup(literals.map((literal, at) => literal + written(contents[at])).join(''));

/** A sentence with Markdown's code spans. */
export function sentence(words: string): Markup {
  const parts: Content[] = [];
  let copied = 0;
  for (const { 0: span, 2: code = '', index } of words.matchAll(CODE_SPAN)) {
    parts.push(words.slice(copied, index), markup`<code>${code.replace(/^ (.*) $/, '$1')}</code>`);
    copied = index + span.length;
  }
  return markup`${parts}${words.slice(copied)}`;
}
