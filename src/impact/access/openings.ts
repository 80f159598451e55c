/** Reads settings that open something by themselves: a public flag, a default action, or a block on public access. */
import { evaluateCondition } from '../../language/evaluate.js';
import type { Change, Side } from '../../terraform/plan/change.js';
import { say } from '../../terraform/plan/values/message.js';
import { formatPath } from '../../terraform/plan/values/path.js';
import type { Row } from '../catalog/format.js';
import { valuesAt } from '../catalog/rows.js';
import { nameTest, type Statement } from './model/statement.js';
import type { Owner } from './owners.js';
import { isUnset, ownersOf, unseen, type Reader, type Reading, type Said } from './reader.js';

function opening(row: Row<'openings'>, owner: Owner, settings: string[], origins: Change[]): Statement {
  const { who, gives, example, finds } = row;
  return {
    effect: 'allow',
    rank: 0,
    tests: [nameTest('setting', settings)],
    text: JSON.stringify([gives, settings]),
    origins,
    values: owner.values,
    describe: () => ({ who, what: say`${gives} ${owner.words}`, example: () => example, gravity: 5 }),
    concerns: (gain) => (finds === undefined ? {} : { [finds]: gain.request() }),
  };
}

/** Without the resource everything is open, and each of its settings closes a part. */
function closedBy(row: Row<'openings'>, owner: Owner, change: Change, side: Side): Pick<Said, 'always' | 'statements'> {
  const { blocks = [] } = row;
  const closed = blocks.filter((path) =>
    valuesAt(change[side], [path]).some(
      ({ scalar, kind }) => kind === 'unknown' || scalar === true || /^(deny|block)/i.test(String(scalar)),
    ),
  );
  const denial: Statement = {
    ...opening(row, owner, closed.map(formatPath), [change]),
    effect: 'deny',
    text: `blocks ${closed.map(formatPath).join()}`,
  };
  return { always: opening(row, owner, blocks.map(formatPath), []), statements: closed.length > 0 ? [denial] : [] };
}

function openedBy(
  row: Row<'openings'>,
  owner: Owner,
  change: Change,
  side: Side,
  reading: Reading,
): Pick<Said, 'statements' | 'isUnknown'> {
  // What a platform does by default is not this change's doing.
  if (!row.open || (row['by-default'] && (change.before.missing || !change.remains))) return { statements: [] };
  const { holds, evidence } = evaluateCondition(row.open, change[side], { change, plan: reading.plan }, 'some');
  if (holds !== 'unknown') return { statements: holds === 'yes' ? [opening(row, owner, [row.gives], [change])] : [] };
  const doubtful = evidence.find(({ value }) => !isUnset(change, value, reading))?.value;
  return { statements: doubtful ? [unseen(change, doubtful, [row.finds ?? []].flat())] : [], isUnknown: true };
}

export const readOpenings: Reader = (change, side, reading) =>
  reading.catalog.rows('openings', change.type).flatMap((row) =>
    ownersOf(row, change, side, reading).map((owner) => ({
      subject: `opening ${row.gives} ${owner.key}`,
      owner,
      // A block for the whole account is its own subject, and its going is what counts.
      resource: row.blocks && owner.resource === change ? undefined : owner.resource,
      ...(row.blocks ? closedBy(row, owner, change, side) : openedBy(row, owner, change, side, reading)),
    })),
  );
