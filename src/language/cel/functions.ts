/** The functions that the gate adds to CEL, or replaces. Each throws on an argument that it cannot use. */
import ipaddr from 'ipaddr.js';
import type { SemVer } from 'semver';
import { memoize, sum } from '../../base/collections.js';
import { compilePattern } from '../pattern.js';

let coerce: (version: string, options: { includePrerelease: boolean }) => SemVer | null;

export async function loadFunctions(): Promise<void> {
  coerce = (await import('semver/functions/coerce.js')).default;
}

export const SIGNATURES = [
  'sum(list): dyn',
  'list.sum(): dyn',
  'items(dyn): list',
  'matches(string, string): bool',
  'compareVersions(string, string): int',
  'satisfies(string, string): bool',
  'cidrContains(string, string): bool',
];

function textOf(value: unknown): string {
  if (typeof value !== 'string') throw new TypeError('text is needed');
  return value;
}

function versionOf(value: unknown): SemVer {
  const version = /^\s*v?\d/.test(textOf(value)) ? coerce(textOf(value), { includePrerelease: true }) : null;
  if (!version) throw new TypeError('a version is needed');
  return version;
}

/** In Terraform's syntax: `>= 1.5, != 1.6.0, ~> 1.7`. */
function satisfies(version: SemVer, constraint: string): boolean {
  return constraint.split(',').every((term) => {
    const [, operator = '=', written = ''] = /^\s*(~>|[<>!]=|[<>=])?\s*(.*?)\s*$/.exec(term) ?? [];
    const bound = versionOf(written);
    const fixed = Math.max(written.split('.').length - 1, 1);
    const order = version.compare(bound);
    if (operator === '~>')
      return order >= 0 && version.major === bound.major && (fixed < 2 || version.minor === bound.minor);
    if (operator === '!=') return order !== 0;
    if (order === 0) return operator.includes('=');
    return operator.includes(order < 0 ? '<' : '>');
  });
}

function rangeOf(value: unknown): [ipaddr.IPv4 | ipaddr.IPv6, number] {
  const text = textOf(value);
  return ipaddr.parseCIDR(text.includes('/') ? text : `${text}/${text.includes(':') ? 128 : 32}`);
}

function cidrContains(outer: unknown, inner: unknown): boolean {
  const [network, bits] = rangeOf(outer);
  const [address, ownBits] = rangeOf(inner);
  return network.kind() === address.kind() && ownBits >= bits && address.match(network, bits);
}

function numberOf(value: unknown): number {
  if (typeof value !== 'number') throw new TypeError('numbers are needed');
  return value;
}

export const patternOf = memoize(compilePattern);

export const FUNCTIONS = new Map<string, (...args: unknown[]) => unknown>([
  ['sum', (list) => sum(list as unknown[], numberOf)],
  // CEL's own would be a JavaScript RegExp, which one short text can stall.
  ['matches', (text, pattern) => patternOf(textOf(pattern)).test(textOf(text))],
  // The library's own also change letters outside ASCII, and take other characters for white space.
  ['lowerAscii', (text) => textOf(text).replace(/[A-Z]+/g, (letters) => letters.toLowerCase())],
  ['upperAscii', (text) => textOf(text).replace(/[a-z]+/g, (letters) => letters.toUpperCase())],
  ['trim', (text) => textOf(text).replace(/^\p{White_Space}+|(?<!\p{White_Space})\p{White_Space}+$/gu, '')],
  ['compareVersions', (left, right) => versionOf(left).compare(versionOf(right))],
  ['satisfies', (version, constraint) => satisfies(versionOf(version), textOf(constraint))],
  ['cidrContains', cidrContains],
]);
