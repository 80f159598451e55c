export const count = (amount: number): string => String(amount).replace(/\B(?=(\d{3})+$)/g, ',');

/** " ×300" after a name that stands for several instances, and nothing after one. */
export const times = (amount: number): string => (amount > 1 ? ` ×${count(amount)}` : '');

export const plural = (amount: number, one: string, many = `${one}s`): string =>
  `${count(amount)} ${amount === 1 ? one : many}`;

/** "a, b and c", or "a, b and 7 more" past `most`. */
export function series(items: readonly string[], conjunction = 'and', most = Infinity): string {
  const shown = items.length > most ? [...items.slice(0, most), `${count(items.length - most)} more`] : [...items];
  const last = shown.pop() ?? '';
  return shown.length === 0 ? last : `${shown.join(', ')} ${conjunction} ${last}`;
}

export function shorten(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

export const longestBacktickRun = (text: string): number =>
  (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);

/** A fence of backticks, and what it holds. */
export const CODE_SPAN = /(?<!`)(`+)(?!`)(.*?)(?<!`)\1(?!`)/g;

/** Sets a name or value off in a sentence, as a Markdown code span does. */
export function backticked(text: string): string {
  const fence = '`'.repeat(longestBacktickRun(text) + 1);
  const pad = /^[` ]|[` ]$|^$/.test(text) ? ' ' : '';
  return `${fence}${pad}${text}${pad}${fence}`;
}

function editDistance(left: string, right: string): number {
  let row = Array.from({ length: right.length + 1 }, (_, column) => column);
  for (let line = 0; line < left.length; line++) {
    const next = [line + 1];
    for (let column = 0; column < right.length; column++) {
      const swap = (row[column] ?? 0) + Number(left[line] !== right[column]);
      next.push(Math.min(swap, (row[column + 1] ?? 0) + 1, (next[column] ?? 0) + 1));
    }
    row = next;
  }
  return row[right.length] ?? 0;
}

/** The closest of the names, if it is at most `most` edits away. */
export function nearest(word: string, names: readonly string[], most: number): string | undefined {
  const typed = word.slice(0, 100).toLowerCase();
  const [closest] = names
    .map((name) => ({ name, distance: editDistance(typed, name.slice(0, 100).toLowerCase()) }))
    .sort((left, right) => left.distance - right.distance);
  return closest && closest.distance <= most ? closest.name : undefined;
}

/** Names the nearest valid word, or lists them all when none is near. */
export function suggest(word: string, valid: readonly string[]): string {
  const guess = nearest(word, valid, Math.max(2, Math.min(word.length, 100) / 2));
  if (guess !== undefined) return `Did you mean ${backticked(guess)}?`;
  return valid.length === 0 ? 'There are none.' : `Use ${series(valid.map(backticked), 'or', 30)}.`;
}

export function money(amount: number, currency: string): string {
  const [whole = '', cents = ''] = Math.abs(amount).toFixed(2).split('.');
  return `${amount < 0 ? '-' : ''}${count(Number(whole))}.${cents} ${currency}`;
}

const KEPT_AROUND = 30;

/** Two long texts without most of the start and the end that they share, so that their difference is in view. */
export function abridged(before: string, after: string): [string, string] {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  let end = 0;
  while (start < shortest && before[start] === after[start]) start++;
  while (end < shortest - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  const cut = (text: string): string => {
    const head =
      start > 2 * KEPT_AROUND
        ? `${text.slice(0, KEPT_AROUND - 10)}…${text.slice(start - KEPT_AROUND, start)}`
        : text.slice(0, start);
    const tail = text.slice(text.length - end);
    return head + text.slice(start, text.length - end) + (end > KEPT_AROUND + 10 ? shorten(tail, KEPT_AROUND) : tail);
  };
  return [cut(before), cut(after)];
}

export const capitalised = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);
