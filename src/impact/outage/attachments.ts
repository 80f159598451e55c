/** The platform deletes an object's attachments with it. One that names it by a text that stays is not created again. */
import { groupBy, memoize, unique } from '../../base/collections.js';
import { some } from '../../base/truth.js';
import { matchesAny } from '../../language/wildcard.js';
import type { Change } from '../../terraform/plan/change.js';
import { addressOf, listing, say } from '../../terraform/plan/values/message.js';
import type { Row } from '../catalog/format.js';
import { reallyDestroys } from '../catalog/kept.js';
import { valuesAt } from '../catalog/rows.js';
import type { Identified } from '../identity/identities.js';
import type { Outage } from './outage.js';

/** An attachment's own names do not name its parent. */
const OWN = new Set<unknown>(['id', 'arn', 'description', 'statement_id']);

export function attachmentsIn({ plan, catalog, identities }: Identified): (change: Change) => Outage[] {
  const stayingByParent = memoize((type: string) =>
    memoize(({ takes = [], by }: Row<'outages'>) => {
      const types = takes.map((pattern) => (pattern.startsWith('_') ? type + pattern : pattern));
      const staying = plan.resources.filter(
        (each) => ['no-op', 'update'].includes(each.action.kind) && each.type !== type && matchesAny(types, each.type),
      );
      const links = staying.flatMap((attachment) => {
        const { after } = attachment;
        const values = by ? valuesAt(after, by) : after.children().filter(({ step }) => !OWN.has(step));
        return values.map((value) => ({ value, attachment }));
      });
      return groupBy(links, ({ value }) => value.string);
    }),
  );

  return (change) =>
    (reallyDestroys(change) && change.deposed === undefined ? catalog.rows('outages', change.type) : []).flatMap(
      (row): Outage[] => {
        const links = (row.takes ? identities.textsOf([change, 'before']) : [])
          .flatMap((text) => stayingByParent(change.type)(row).get(text) ?? [])
          .map(({ attachment, value }) => ({
            attachment,
            isOwn: identities.names([attachment, 'after'], value, [change, 'before'], true),
          }));
        const holds = some(links, ({ isOwn }) => isOwn);
        if (holds === 'no') return [];
        const lost = unique(links.filter(({ isOwn }) => isOwn === holds).map(({ attachment }) => attachment));
        const names = listing(lost.map(({ address }) => addressOf(address)));
        const them = lost.length > 1 ? 'them' : 'it';
        return [
          {
            holds,
            words: say`Deleting it also deletes ${names}, and this plan does not create ${them} again. From then until another apply, ${row.stops}.`,
            fix: say`Give ${names} a \`replace_triggered_by\` that names this resource, or plan with \`-replace\` for ${them} too.`,
          },
        ];
      },
    );
}
