/** Three-valued logic. Every member is truthy, so compare it; never test it with `if`. */
export type Truth = 'yes' | 'no' | 'unknown';

export const truth = (holds: boolean): Truth => (holds ? 'yes' : 'no');

export const not = (value: Truth): Truth => (value === 'unknown' ? value : truth(value === 'no'));

export function and(left: Truth, right: Truth): Truth {
  if (left === 'no' || right === 'no') return 'no';
  return left === 'yes' ? right : 'unknown';
}

export function every<T>(items: Iterable<T>, test: (item: T) => Truth): Truth {
  let result: Truth = 'yes';
  for (const item of items) {
    result = and(result, test(item));
    if (result === 'no') break;
  }
  return result;
}

export const some = <T>(items: Iterable<T>, test: (item: T) => Truth): Truth =>
  not(every(items, (item) => not(test(item))));
