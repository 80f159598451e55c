/** Reads security groups, firewalls and lists of allowed addresses. */
import { unique } from '../../../base/collections.js';
import { series } from '../../../base/words.js';
import type { Change, Side } from '../../../terraform/plan/change.js';
import { addressOf, code, listing, say, type Part } from '../../../terraform/plan/values/message.js';
import type { PathPattern } from '../../../terraform/plan/values/path.js';
import type { Value } from '../../../terraform/plan/values/value.js';
import type { Row } from '../../catalog/format.js';
import { holds, valuesAt } from '../../catalog/rows.js';
import {
  eachOf,
  PLACEHOLDER,
  type Gain,
  type Range,
  type Request,
  type Statement,
  type Test,
} from '../model/statement.js';
import type { Owner } from '../owners.js';
import { isUnset, ownersOf, unseen, type Reader, type Reading } from '../reader.js';
import { addressTest, EVERYWHERE, isStrangers, isWide, rangeOf } from './addresses.js';
import { isWeb, portTest, portWords, requestWords, trafficOf } from './ports.js';

/** One end of a connection, as a rule names it. */
interface End {
  ranges: Range[];
  name: string | undefined;
  words: Part;
}

const ANYWHERE: End = { ranges: EVERYWHERE, name: undefined, words: 'anyone' };
const UNKNOWN_END: End = { ranges: [], name: PLACEHOLDER, words: 'a source that is known after apply' };
const AZURE = 'every Azure customer';

interface Rule {
  row: Row<'firewalls'>;
  change: Change;
  side: Side;
  /** The block, or the whole resource. */
  element: Value;
  owner: Owner;
  reading: Reading;
}

/** A path is looked for in the rule's block, and then on its resource. */
function read({ element, change, side, reading }: Rule, paths: PathPattern[] | undefined): Value[] {
  const own = valuesAt(element, paths);
  const isElsewhere = own.length === 0 && paths?.every(([name = '']) => element.get(String(name)).kind === 'absent');
  const values = isElsewhere ? valuesAt(change[side], paths) : own;
  return values.filter((value) => value.scalar !== false && !isUnset(change, value, reading));
}

function endOf(value: Value, rule: Rule): End {
  const { change, owner, reading } = rule;
  if (value.scalar === true) return { ranges: [], name: owner.key, words: 'any of its members' };
  if (value.string === undefined) {
    const source = reading.identities.behind(change, value);
    const isGroup = source !== undefined && /security_group|prefix_list|service_account/.test(source.type);
    return isGroup
      ? { ranges: [], name: source.before.get('id').string ?? source.address, words: addressOf(source.address) }
      : UNKNOWN_END;
  }
  if (/^(\*|any|internet|0\.0\.0\.0)$/i.test(value.string) && !rule.row['last-address']) return ANYWHERE;

  const [last] = read(rule, rule.row['last-address']);
  if (last?.kind === 'unknown') return UNKNOWN_END;
  const text = last && last.string !== value.string ? `${value.string}-${last.string ?? ''}` : value.string;
  // Azure's databases take this for all of Azure.
  if (last && text === '0.0.0.0') return { ranges: [], name: AZURE, words: AZURE };
  const range = rangeOf(text);
  if (!range) return { ranges: [], name: text, words: code(text) };
  return {
    ranges: [range],
    name: undefined,
    words: /\/0$|^0\.0\.0\.0-255\./.test(text) ? say`anyone (${code(text)})` : code(text),
  };
}

const testOf = (key: string, ends: End[]): Test =>
  addressTest(
    key,
    ends.flatMap(({ ranges }) => ranges),
    ends.flatMap(({ name }) => name ?? []),
  );

const testsOf = ({ earlier, later }: Gain, key: string): Test[] =>
  [...earlier, ...later].flatMap(({ tests }) => tests.filter((test) => test.key === key));

function endWords(ends: End[], gained: string[], join: (parts: Part[]) => Part): Part {
  const isGained = (end: End): boolean =>
    gained.some(
      (value) => end.name === value || (end.name === undefined && testOf('', [end]).holds([value]) === 'yes'),
    );
  const named = ends.some(isGained) ? ends.filter(isGained) : ends;
  const widest = named.find(({ ranges }) => ranges.some(isWide));
  return widest?.words ?? join(unique(named.map(({ words }) => words)));
}

function toStatement(rule: Rule, isOutbound: boolean): Statement | undefined {
  const { row, change, element, owner } = rule;
  const remote = read(rule, isOutbound ? (row.destinations ?? row.sources) : row.sources);
  const local = read(
    rule,
    isOutbound && row.destinations ? (row.targets ?? []) : [...(row.targets ?? []), ...(row.destinations ?? [])],
  );
  const ends =
    remote.length === 0 && row['anywhere-by-default'] ? [ANYWHERE] : remote.map((value) => endOf(value, rule));
  if (ends.length === 0) return undefined;
  const targets = local.map((value) => endOf(value, rule));
  const [protocol] = read(rule, row.protocol);
  const [first, last, ports] = [read(rule, row['first-port']), read(rule, row['last-port']), read(rule, row.ports)];
  const traffic = trafficOf(protocol, [...first, ...last], ports);
  const [effect] = read(rule, row.effect);
  const [priority] = read(rule, row.priority);
  const values = [...remote, ...local, ...first, ...last, ...ports, ...[protocol ?? []].flat(), ...owner.values];

  const isDeny = row.denies === true || /deny/i.test(effect?.string ?? '');
  // A deny whose priority is not known may come first, or may never be reached.
  const isUnranked = isDeny && priority?.kind === 'unknown';
  const rank = isUnranked ? 0 : (priority?.number ?? 1000);
  const tests = [
    { ...portTest(isUnranked ? undefined : traffic), values: [...first, ...last, ...ports] },
    testOf('source', ends),
    testOf('target', targets.length > 0 ? targets : [ANYWHERE]),
  ];
  const limited = targets.filter((end) => end !== ANYWHERE);
  const thing =
    limited.length > 0
      ? say`${listing(
          limited.map(({ words }) => words),
          'and',
          3,
        )} in ${owner.words}`
      : owner.words;
  const example = (request: Request): Part => {
    const [source = '', port = ''] = ['source', 'port'].map((key) => request.get(key)?.[0]);
    const end = ends.find(({ name }) => name === source)?.words ?? code(source);
    return say`${row.protocol ? requestWords(port) : 'a connection'} ${isOutbound ? 'to' : 'from'} ${end}`;
  };
  const describe = (gain: Gain): ReturnType<Statement['describe']> => {
    const tried = testsOf(gain, 'port').flatMap(({ edges = [] }) => edges);
    // Where a gained range ends shows where another rule's starts, and that may be a secret.
    const from = testsOf(gain, 'port').flatMap((test) => test.values ?? []);
    const shown = series(portWords(tried, gain.valuesOf('port')), 'and', 4);
    const words = row.protocol ? { shown, from, otherwise: 'some ports' } : 'access';
    const end = endWords(ends, gain.valuesOf('source'), isOutbound ? listing : eachOf);
    if (isOutbound) return { who: thing, what: say`${words} outbound, to ${end}`, example, gravity: 0 };
    return { who: end, what: say`${words} ${row.protocol ? 'on' : 'to'} ${thing}`, example, gravity: 3 };
  };
  const concerns: Statement['concerns'] = (gain) => {
    if (isOutbound || row.private) return {};
    const sources = testsOf(gain, 'source');
    const counts = (key: string, [value = '']: string[]): boolean => key !== 'port' || !isWeb(value);
    const from = (isWanted: (source: string) => boolean): Request | undefined =>
      gain.request((key, given) => counts(key, given) && (key !== 'source' || isWanted(given[0] ?? '')));
    const mayBeAnyone =
      ends.some(({ name }) => name === PLACEHOLDER) && from((source) => source === PLACEHOLDER) ? 'unknown' : undefined;
    return {
      public: from((source) => isStrangers(source, sources)) ?? mayBeAnyone,
      outside: from((source) => source === AZURE),
    };
  };
  const isUnclear = traffic === undefined || [effect, priority].some((value) => value?.kind === 'unknown');
  return {
    effect: isDeny ? 'deny' : 'allow',
    rank,
    tests,
    text: JSON.stringify([
      isDeny,
      rank,
      tests.map(({ edges, hasPlaceholder }) => [edges, hasPlaceholder && change.address]),
    ]),
    origins: [change],
    values,
    doubt: isUnclear
      ? unseen(
          change,
          element.parent ? element : (protocol ?? element),
          [],
          'has a port, a protocol or an effect that is not known',
        ).doubt
      : undefined,
    describe,
    concerns: isUnclear
      ? () => ({
          public:
            !isOutbound && !row.private && ends.some(({ ranges, name }) => ranges.some(isWide) || name === PLACEHOLDER)
              ? 'unknown'
              : undefined,
        })
      : concerns,
  };
}

export const readFirewalls: Reader = (change, side, reading) =>
  reading.catalog.rows('firewalls', change.type).flatMap((row) => {
    if (holds(row.where, change[side], change, reading.plan) === 'no') return [];
    const attribute = change[side].get(String(row.each?.[0]));
    const all = row.each ? valuesAt(change[side], [row.each]) : [change[side]];
    const elements = all.filter((element) => !isUnset(change, element, reading));
    const isMirror = reading.catalog.rows('mirrors', change.type).some((mirror) => mirror.attribute === attribute.step);
    return ownersOf(row, change, side, reading).flatMap((owner) =>
      elements.map((element) => {
        const rule = { row, change, side, element, owner, reading };
        const isOutbound =
          row.outbound ?? /^(egress|outbound|true)$/i.test(String(read(rule, row.direction)[0]?.scalar));
        const isUnknown = element.kind === 'unknown';
        const statement = isUnknown
          ? unseen(change, attribute, isOutbound || row.private ? [] : ['public'])
          : toStatement(rule, isOutbound);
        const subject = `${isOutbound ? 'outbound' : 'inbound'} ${owner.key}`;
        return {
          subject,
          owner,
          resource: owner.resource,
          statements: statement ? [statement] : [],
          isMirror,
          isUnknown,
        };
      }),
    );
  });
