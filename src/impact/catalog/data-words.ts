/** Words that suggest stored data, for providers that the catalog does not know. Model-labelled. */
import type { Change } from '../../terraform/plan/change.js';
import type { Value } from '../../terraform/plan/values/value.js';

const HOLDERS =
  'database|db|table|keyspace|collection|index|indices|bucket|volume|disk|filesystem|file_system|share|snapshot|backup|' +
  'archive|vault|store|datastore|storage|dataset|warehouse|ledger|repository|repo|registry|queue|topic|stream|mailbox|' +
  'secret|cache|redis|valkey|postgres|postgresql|pg|mysql|mariadb|mongo|mongodb|kafka|clickhouse|opensearch|schema';

/** A type is named after its last word: a `bucket_policy` is no bucket. */
const HOLDING_TYPE = new RegExp(`_(${HOLDERS})s?(?:_(?:instance|cluster|server|service|account|branch))?(?:_v\\d+)?$`);
const HOLDING_BLOCK = /(^|_)(disk|volume|database|table|column|partition|bucket|mount_point|storage)s?$/;
const HOLDING_ATTRIBUTE =
  /^(delet(e|ion)_protect|termination_protect|force_destroy|(disk|storage|volume)_(size|gb|capacity)|backup_(retention|schedule)|point_in_time|number_of_shards|replication_factor|skip_final_snapshot)/;

/** The word in the type, or else the attribute, that suggests it. */
export function signOfData({ type, before }: Change): string | undefined {
  const names = before.steps().map(String);
  const isSet = (name: string): boolean => HOLDING_BLOCK.test(name) && isBlock(before.get(name).get(0));
  return HOLDING_TYPE.exec(type)?.[1] ?? names.find((name) => HOLDING_ATTRIBUTE.test(name) || isSet(name));
}

const isBlock = (value: Value): boolean => value.kind === 'object' && !value.blank;

/** The lists or maps of blocks, such as disks, that an update leaves with fewer in them. */
export function shrunkenBlocks(before: Value, after: Value): Value[] {
  if (after.kind === 'unknown') return [];
  return before.children().flatMap((old) => {
    const planned = after.get(old.step ?? '');
    const blocksIn = (value: Value): number => value.children().filter(isBlock).length || Number(isBlock(value));
    const isHolder = typeof old.step === 'string' && HOLDING_BLOCK.test(old.step) && !planned.hasUnknown;
    return isHolder && blocksIn(planned) < blocksIn(old) ? [old] : shrunkenBlocks(old, planned);
  });
}
