export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

export function groupBy<K, V>(items: Iterable<V>, keyOf: (item: V) => K): Map<K, [V, ...V[]]> {
  const groups = new Map<K, [V, ...V[]]>();
  for (const item of items) append<K, V>(groups, keyOf(item), item);
  return groups;
}

export function memoize<K, V>(compute: (key: K) => V): (key: K) => V {
  const cache = new Map<K, V>();
  return (key) => {
    const cached = cache.get(key);
    if (cached !== undefined || cache.has(key)) return cached as V;
    const value = compute(key);
    cache.set(key, value);
    return value;
  };
}

/** Remembers the answers for recent texts, up to a total length, so that memory does not grow with the plan. */
export function memoizeRecent<V>(mostCharacters: number, compute: (text: string) => V): (text: string) => V {
  const cache = new Map<string, V>();
  let characters = 0;
  return (text) => {
    if (cache.has(text)) return cache.get(text) as V;
    const value = compute(text);
    if (characters + text.length > mostCharacters) {
      cache.clear();
      characters = 0;
    }
    cache.set(text, value);
    characters += text.length;
    return value;
  };
}

export function once<V>(compute: () => V): () => V {
  let cached: { value: V } | undefined;
  return () => (cached ??= { value: compute() }).value;
}

export const unique = <V>(items: Iterable<V>): V[] => [...new Set(items)];

export const sum = <V>(items: readonly V[], amountOf: (item: V) => number): number =>
  items.reduce((total, item) => total + amountOf(item), 0);

/** By code unit, so that a report has the same order in every locale. */
export const compareText = (left: string, right: string): number => Number(left > right) - Number(left < right);
