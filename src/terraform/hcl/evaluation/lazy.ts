import type { Data, Members } from './data.js';
import { HOLE } from './holes.js';

/** Each member is worked out once, when it is first asked for. One that needs itself is a hole. */
export function lazyMembers<T>(written: Map<string, T>, workOut: (each: T) => Data): Members {
  const known = new Map<string, Data>();
  return {
    keys: () => written.keys(),
    get(name) {
      const each = written.get(name);
      if (each === undefined || known.has(name)) return known.get(name);
      known.set(name, HOLE);
      known.set(name, workOut(each));
      return known.get(name);
    },
  };
}
