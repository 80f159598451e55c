import { unique } from '../../base/collections.js';
import { outagesIn } from '../../impact/outage/outages.js';
import { say, sentences } from '../../terraform/plan/values/message.js';
import { defineCheck, failed, passed, unknown } from '../engine/check.js';
import { checkEach } from '../engine/resources.js';

export const outage = defineCheck({
  finds: 'a change that restarts, stops or removes something that serves users',
  stake: () => 'service',
  options: () => ({}),
  run(_, context) {
    const outagesOf = outagesIn(context);
    const isCatalogued = (type: string): boolean =>
      context.catalog.rows('outages', type).length + context.catalog.rows('mirrors', type).length > 0;
    return checkEach(context, (change) => {
      if (change.action.kind === 'create' || !isCatalogued(change.type)) return undefined;
      const outages = outagesOf(change);
      if (outages.length === 0) return passed('It stops nothing that the catalog knows of.');
      const known = outages.filter(({ holds }) => holds === 'yes');
      if (known.length === 0)
        return unknown(
          say`The plan does not show whether this happens: ${sentences(outages.map(({ words }) => words))}`,
          'Apply what it depends on first, or refer to the resource that is meant. Until then, read the diff.',
        );
      return failed(sentences(known.map(({ words }) => words)), sentences(unique(known.map(({ fix }) => fix))));
    });
  },
});
