import * as z from 'zod/mini';
import { unique } from '../../base/collections.js';
import { harmsIn } from '../../impact/loss/harms.js';
import { say, sentences } from '../../terraform/plan/message.js';
import { defineCheck, failed, passed, unknown } from '../engine/check.js';
import { checkEach } from '../engine/resources.js';

const FIX = 'Undo that part of the change, unless the loss is meant.';

export const harmfulChanges = defineCheck({
  finds: 'a change that loses data or locks people out although it destroys nothing stateful',
  options: () => ({ loss: z.optional(z.enum(['certain', 'possible'])) }),
  run({ loss }, context) {
    const harmsOf = harmsIn(context);
    const counts = ({ certain = false }): boolean => loss === undefined || certain === (loss === 'certain');
    return checkEach(context, (change) => {
      if (!context.catalog.rows('harms', change.type).some(counts)) return undefined;
      const harms = harmsOf(change).filter(({ row }) => counts(row));
      if (harms.length === 0) return passed('It loses nothing that the catalog knows of.');
      const known = harms.filter(({ holds }) => holds === 'yes');
      const words = sentences((known.length > 0 ? known : harms).map((harm) => harm.words));
      const lost = harms.flatMap((harm) => harm.lost);
      if (known.length === 0)
        return { ...unknown(say`Whether this happens is known only after apply: ${words}`), lost };
      return { ...failed(words, unique(known.map(({ row }) => row.fix ?? FIX)).join(' ')), lost };
    });
  },
});
