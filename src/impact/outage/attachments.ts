/** The platform deletes an object's attachments with it. One that names it by a text that stays is not created again. */
import { groupBy, memoize } from '../../base/collections.js';
import { matchesAny } from '../../language/wildcard.js';
import type { Change } from '../../terraform/plan/change.js';
import { addressOf, listing, say } from '../../terraform/plan/values/message.js';
import type { Row } from '../catalog/format.js';
import { reallyDestroys } from '../catalog/kept.js';
import { namesOf, valuesAt, type Catalogued } from '../catalog/rows.js';
import type { Outage } from './outage.js';
import { mayBeInOnePlace } from './owners.js';

/** An attachment's own names do not name its parent. */
const OWN = new Set<unknown>(['id', 'arn', 'description', 'statement_id']);

export function attachmentsIn({ plan, catalog }: Catalogued): (change: Change) => Outage[] {
  const stayingByParent = memoize((type: string) =>
    memoize(({ takes = [], by }: Row<'outages'>) => {
      const types = takes.map((pattern) => (pattern.startsWith('_') ? type + pattern : pattern));
      const staying = plan.resources.filter(
        (each) => ['no-op', 'update'].includes(each.action.kind) && each.type !== type && matchesAny(types, each.type),
      );
      const links = staying.flatMap((attachment) => {
        const { after } = attachment;
        const values = by ? valuesAt(after, by) : after.children().filter(({ step }) => !OWN.has(step));
        return values.flatMap(({ string }) => (string === undefined ? [] : { name: string, attachment }));
      });
      return groupBy(links, ({ name }) => name);
    }),
  );

  return (change) =>
    (reallyDestroys(change) && change.deposed === undefined ? catalog.rows('outages', change.type) : []).flatMap(
      (row): Outage[] => {
        const links = row.takes
          ? namesOf(change.before).flatMap((name) => stayingByParent(change.type)(row).get(name) ?? [])
          : [];
        const lost = [...new Set(links.map(({ attachment }) => attachment))].filter((attachment) =>
          mayBeInOnePlace(change, attachment, plan),
        );
        if (lost.length === 0) return [];
        const names = listing(lost.map(({ address }) => addressOf(address)));
        const them = lost.length > 1 ? 'them' : 'it';
        return [
          {
            holds: 'yes',
            words: say`Deleting it also deletes ${names}, and this plan does not create ${them} again. From then until another apply, ${row.stops}.`,
            fix: say`Give ${names} a \`replace_triggered_by\` that names this resource, or plan with \`-replace\` for ${them} too.`,
          },
        ];
      },
    );
}
