import { hidesSomeType } from '../conversion.js';
import { Mapping, Sequence, type Data } from '../data.js';

/** Whether a function may have refused its arguments for their types, which are not all kept here. */
export function mayRefuse(name: string, values: Data[]): boolean {
  const [first, , fallback = null] = values;
  if (name === 'lookup') {
    if (!(first instanceof Mapping) || first.kind === 'object' || fallback === null) return false;
    return typeof fallback === 'object' || typeof first.get(first.keys[0] ?? '') !== typeof fallback;
  }
  const isCollection = (data: Data): boolean => data instanceof Sequence || data instanceof Mapping;
  if (name === 'coalesce' && !values.some(isCollection)) return false;
  return (
    /^(to(list|set|map)|chunklist|coalesce|compact|concat|distinct|sort|set\w+)$/.test(name) &&
    values.some(hidesSomeType)
  );
}
