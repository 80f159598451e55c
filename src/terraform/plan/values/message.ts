import { capitalised } from '../../../base/words.js';
import type { Value } from './value.js';

export type Part =
  | string
  | number
  | Value
  | Message
  | { code: string }
  | { address: string; command?: string; to?: string }
  | { path: Value; root?: string }
  /** A value without a code span, which is hidden if any that it was worked out `from` is. */
  | { bare: Value; from: Value[] }
  /** Words that were worked out `from` values. If any of those is hidden, `otherwise` stands in their place. */
  | { shown: Part; from: Value[]; otherwise: string };

/** A sentence whose plan values are still values. Only the report's masker can turn it into text. */
export class Message {
  constructor(readonly parts: readonly Part[]) {}
}

/** Interpolated strings must be the project's or the policy's own words; anything from a plan goes in as a part. */
export function say(words: TemplateStringsArray, ...parts: Part[]): Message {
  const joined: Part[] = [];
  for (let at = 0; at < words.length; at++) joined.push(words[at] ?? '', parts[at] ?? '');
  return new Message(joined);
}

export const code = (text: string): Part => ({ code: text });
export const addressOf = (address: string): Part => ({ address });
export const pathOf = (value: Value): Part => ({ path: value });

/** "a, b and c", or "a, b and 7 more" past `most`. */
export function listing(parts: readonly Part[], conjunction = 'and', most = 5): Message {
  const shown = parts.length > most ? [...parts.slice(0, most), `${parts.length - most} more`] : parts;
  const separator = (at: number): string => {
    if (at === 0) return '';
    return at === shown.length - 1 ? ` ${conjunction} ` : ', ';
  };
  return new Message(shown.flatMap((part, at) => [separator(at), part]));
}

export function sentences(parts: readonly Part[], most = 5): Message {
  const rest = parts.length > most ? [`And ${parts.length - most} more.`] : [];
  return new Message([...parts.slice(0, most), ...rest].flatMap((part, at) => (at === 0 ? [part] : [' ', part])));
}

/** With a capital, if it starts with the project's own words. */
export function startingSentence(part: Part): Part {
  if (typeof part === 'string') return capitalised(part);
  if (!(part instanceof Message)) return part;
  const first = part.parts.findIndex((each) => each !== '');
  return new Message(part.parts.map((each, at) => (at === first ? startingSentence(each) : each)));
}
