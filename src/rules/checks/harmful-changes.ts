import * as z from 'zod/mini';
import { unique } from '../../base/collections.js';
import type { Harm } from '../../impact/loss/harms.js';
import { runsDestroyProvisioner } from '../../impact/loss/provisioners.js';
import { say, sentences } from '../../terraform/plan/values/message.js';
import { defineCheck, failed, passed, sourceMissing, unknown, type Outcome } from '../engine/check.js';
import { checkEach } from '../engine/resources.js';

const FIX = 'Undo that part of the change, unless the loss is meant.';

const RUNS = 'A destroy-time provisioner will run its command, and the plan does not show what that does.';
const PROVISIONER: Harm = {
  row: { type: [], loses: RUNS, fix: 'Read the command. If it must not run, take the provisioner out first.' },
  holds: 'yes',
  words: RUNS,
  lost: [],
};

export const harmfulChanges = defineCheck({
  finds: 'a change that loses data or locks people out although it destroys nothing stateful',
  stake: () => 'data',
  options: () => ({ loss: z.optional(z.enum(['certain', 'possible'])) }),
  run({ loss }, context) {
    const harmsOf = context.harmsBy(context.catalog);
    const counts = ({ certain = false }): boolean => loss === undefined || certain === (loss === 'certain');
    return checkEach(context, (change): Outcome | undefined => {
      const runsOne = loss === 'certain' ? 'no' : runsDestroyProvisioner(change, context);
      if (runsOne === 'no' && !context.catalog.rows('harms', change.type).some(counts)) return undefined;
      const harms = [...harmsOf(change).filter(({ row }) => counts(row)), ...(runsOne === 'yes' ? [PROVISIONER] : [])];
      // Most provisioners run on create, so this doubt is no finding.
      if (harms.length === 0 && runsOne === 'unknown')
        return { ...sourceMissing('whether a provisioner runs when it is destroyed'), atMost: 'ignore' };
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
