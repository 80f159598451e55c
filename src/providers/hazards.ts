/** Settings that make a delete lose more. */
import { code, pathOf, say, type Message } from '../plan/message.js';
import type { Value } from '../plan/value.js';
import type { Row } from './format.js';

export function isDangerous(row: Row<'hazards'>, value: Value): boolean {
  if (value.kind === 'unknown' || value.kind === 'absent') return false;
  if (row.unset) return value.blank || value.scalar === false;
  // Durations are strings such as "86400s".
  if (row.below !== undefined) return parseFloat(String(value.scalar)) < row.below;
  return [value, ...value.children()].some(({ scalar }) => scalar === row.value);
}

/** Completes "To be safe, …". */
export function safeSetting({ safe, value: dangerous, below, unset }: Row<'hazards'>, value: Value): Message {
  const plain = safe ?? (typeof dangerous === 'boolean' ? !dangerous : undefined);
  if (plain !== undefined) return say`set ${pathOf(value)} to ${code(String(plain))}`;
  if (unset) return say`give ${pathOf(value)} a value`;
  if (below !== undefined) return say`set ${pathOf(value)} to ${below} or more`;
  return typeof dangerous === 'number'
    ? say`set ${pathOf(value)} above ${dangerous}`
    : say`take ${code(String(dangerous))} out of ${pathOf(value)}`;
}
