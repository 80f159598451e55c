/** Address ranges as numbers. IPv6 addresses lie above all of IPv4. */
import ipaddr from 'ipaddr.js';
import { memoizeRecent, once } from '../../../base/collections.js';
import { boundsOf, edgesOf, isInRanges, PLACEHOLDER, type Range, type Test } from '../model/statement.js';

const IPV4: Range = [0n, 2n ** 32n - 1n];
const IPV6: Range = [2n ** 128n, 2n ** 129n - 1n];
export const EVERYWHERE = [IPV4, IPV6];

const isAddress = (text: string): boolean => ipaddr.IPv4.isValidFourPartDecimal(text) || ipaddr.IPv6.isValid(text);

const numberOf = memoizeRecent(100_000, (text: string): bigint | undefined => {
  if (!isAddress(text)) return undefined;
  const bytes = ipaddr.parse(text).toByteArray();
  return BigInt(`0x${Buffer.from(bytes).toString('hex')}`) + (bytes.length === 4 ? 0n : IPV6[0]);
});

function textOf(point: bigint): string[] {
  if (isInRanges(EVERYWHERE, point) === 'no') return [];
  const hex = point < IPV6[0] ? point.toString(16).padStart(8, '0') : point.toString(16).slice(1);
  return [ipaddr.fromByteArray([...Buffer.from(hex, 'hex')]).toString()];
}

/** An address, a CIDR block or `FIRST-LAST`. Undefined for any other text. */
export function rangeOf(text: string): Range | undefined {
  const [start = '', rest] = text.trim().split(/[/-]/);
  const first = numberOf(start);
  if (first === undefined || rest === undefined) return first === undefined ? undefined : [first, first];
  if (text.includes('-')) return [first, numberOf(rest) ?? first];
  const free = (first < IPV6[0] ? 32 : 128) - Number(rest);
  if (!Number.isInteger(free) || free < 0) return undefined;
  const size = 2n ** BigInt(free);
  return [first - (first % size), first - (first % size) + size - 1n];
}

export const rangesOf = (texts: string[]): Range[] => texts.map(rangeOf).filter((range) => range !== undefined);

const notOnInternet = once(() =>
  rangesOf([
    '0.0.0.0/8',
    '10.0.0.0/8',
    '100.64.0.0/10',
    '127.0.0.0/8',
    '169.254.0.0/16',
    '172.16.0.0/12',
    '192.168.0.0/16',
    '224.0.0.0/3',
    '::/3',
    '4000::/2',
    '8000::/1',
  ]),
);

const edgesOfInternet = once(() => edgesOf(notOnInternet()).flatMap(textOf));

/** More than any one organisation has: over a /8, or in IPv6 over a /16. */
export const isWide = ([first, last]: Range): boolean => last - first >= (first < IPV6[0] ? 2n ** 24n : 2n ** 112n);

/** Kept for documentation, so an example names nobody. */
const STRANGERS = ['203.0.113.7', '198.51.100.7', '2001:db8::7'];

/** Whether an address could be anyone's: on the internet, and in none of the ranges that single someone out. */
export function isStrangers(text: string, tests: Test[]): boolean {
  const point = numberOf(text);
  const singledOut = tests.flatMap(({ narrow = [] }) => narrow);
  return point !== undefined && isInRanges([...notOnInternet(), ...singledOut], point) === 'no';
}

/** `names` are sources that are no addresses, such as security groups. A range of everything takes them in too. */
export function addressTest(key: string, ranges: Range[], names: string[] = []): Test {
  const hasPlaceholder = names.includes(PLACEHOLDER);
  const isEverything = ranges.some(([first, last]) => first === IPV4[0] && last >= IPV4[1]);
  const holds: Test['holds'] = ([value = '']) => {
    const point = numberOf(value);
    if (point === undefined && isEverything) return 'yes';
    if (value === PLACEHOLDER) return 'unknown';
    if (names.includes(value) || isInRanges(ranges, point) === 'yes') return 'yes';
    return hasPlaceholder ? 'unknown' : 'no';
  };
  const wide = ranges.some(isWide) ? [...STRANGERS, ...edgesOfInternet()] : [];
  const edges = [...wide, ...edgesOf(ranges).flatMap(textOf), ...names.filter((name) => name !== PLACEHOLDER)];
  const bounds = isEverything || hasPlaceholder ? undefined : boundsOf(ranges, names);
  return { key, holds, edges, bounds, hasPlaceholder, narrow: ranges.filter((range) => !isWide(range)) };
}
