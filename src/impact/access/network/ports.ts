/** A protocol and a port as one number, so that a rule's traffic is a list of ranges. */
import type { Value } from '../../../terraform/plan/values/value.js';
import { boundsOf, edgesOf, isInRanges, PLACEHOLDER, type Range, type Test } from '../model/statement.js';

const PORTS = 65_536n;
const PROTOCOLS = new Map(
  Object.entries({ icmp: 1n, ipip: 4n, tcp: 6n, udp: 17n, gre: 47n, esp: 50n, ah: 51n, icmpv6: 58n, sctp: 132n }),
);
const WITH_PORTS = [6n, 17n, 132n];
const EVERYTHING: Range = [0n, 256n * PORTS - 1n];

function protocolsOf(text: string): bigint[] | 'all' | undefined {
  if (/^(-1|all|\*|any)$/.test(text)) return 'all';
  const number = /^\d{1,3}$/.test(text) ? BigInt(text) : PROTOCOLS.get(text);
  return number === undefined ? undefined : [number];
}

function portsOf(text: string): Range | undefined {
  if (text === '*' || text.startsWith('-1')) return [0n, PORTS - 1n];
  const [, first, last = first] = /^(\d{1,5})(?:-(\d{1,5}))?$/.exec(text.trim()) ?? [];
  return first === undefined || last === undefined ? undefined : [BigInt(first), BigInt(last)];
}

/** A rule gives either the `ends` of one range, or a `list` of ports and ranges. Undefined if any of it is not known. */
export function trafficOf(protocol: Value | undefined, ends: Value[], list: Value[]): Range[] | undefined {
  const protocols = protocolsOf(String(protocol ? protocol.scalar : 'all').toLowerCase());
  // With every protocol, AWS ignores the range.
  if (protocols === 'all' && list.every(({ string }) => string === '*')) return [EVERYTHING];
  const texts =
    ends.length > 0
      ? [ends.map(({ scalar }) => String(scalar)).join('-')]
      : list.flatMap(({ scalar }) => String(scalar).split(','));
  const ranges = (texts.length > 0 ? texts : ['*']).map(portsOf);
  const numbers = protocols === 'all' ? WITH_PORTS.slice(0, 2) : protocols;
  if (!numbers || (numbers.some((number) => WITH_PORTS.includes(number)) && ranges.includes(undefined)))
    return undefined;
  return numbers.flatMap((number): Range[] => {
    const own = WITH_PORTS.includes(number) ? ranges.filter((range) => range !== undefined) : [[0n, PORTS - 1n]];
    return own.map(([first = 0n, last = 0n]) => [number * PORTS + first, number * PORTS + last]);
  });
}

const tcp = (port: number): bigint => 6n * PORTS + BigInt(port);
/** SSH, remote desktop and the common databases make the most telling examples. */
const TELLING = [22, 3389, 5432, 3306, 1433, 6379, 27017].map(tcp);
const WEB = [tcp(80), tcp(443), 17n * PORTS + 80n, 17n * PORTS + 443n];

/** Ports 80 and 443, and ping, are what is meant to be public. */
export function isWeb(sample: string): boolean {
  const point = sample === PLACEHOLDER ? 0n : BigInt(sample);
  return WEB.includes(point) || point / PORTS === 1n || point / PORTS === 58n;
}

export function portTest(traffic: Range[] | undefined): Test {
  if (!traffic) return { key: 'port', hasPlaceholder: true, edges: [String(tcp(22))], holds: () => 'unknown' };
  const isEverything = traffic.includes(EVERYTHING);
  // The web's neighbours are needed to tell a wide range from the web alone.
  const points = [...TELLING, ...edgesOf(WEB.map((port) => [port, port]))].filter(
    (point) => isInRanges(traffic, point) === 'yes',
  );
  return {
    key: 'port',
    bounds: boundsOf(traffic, []),
    edges: [...points, ...edgesOf(traffic).filter((point) => isInRanges([EVERYTHING], point) === 'yes')].map(String),
    holds([value = '']) {
      if (value === PLACEHOLDER) return isEverything ? 'yes' : 'unknown';
      return isInRanges(traffic, BigInt(value));
    },
  };
}

function protocolName(point: bigint): string {
  const [name] = [...PROTOCOLS].find(([, number]) => number === point / PORTS) ?? [];
  return name?.toUpperCase() ?? `protocol ${point / PORTS}`;
}

function rangeWords([first, last]: Range): string {
  if (last - first >= PORTS) return 'all ports';
  const [name, from, to] = [protocolName(first), first % PORTS, last % PORTS];
  if (!WITH_PORTS.includes(first / PORTS)) return name;
  if (to - from >= PORTS - 2n) return `all ${name} ports`;
  return from === to ? `${name} port ${from}` : `${name} ports ${from}-${to}`;
}

/** The ranges that are gained. `tried` has every port at which a rule starts or ends, so a run of gained ones has no gap. */
export function portWords(tried: string[], gained: string[]): string[] {
  const isGained = new Set(gained);
  const points = [...new Set(tried)].map(BigInt).sort((left, right) => Number(left - right));
  const ranges: Range[] = [];
  for (const [at, point] of points.entries()) {
    const open = ranges.at(-1);
    if (!isGained.has(String(point))) continue;
    if (open && open[1] === points[at - 1]) open[1] = point;
    else ranges.push([point, point]);
  }
  const words = ranges.map(rangeWords);
  return ranges.length > 1 && words.includes('all ports') ? ['nearly all ports'] : words;
}

export const requestWords = (sample: string): string => rangeWords([BigInt(sample), BigInt(sample)]);
