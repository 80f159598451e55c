/** The Access table, with its words masked. */
import { CONCERNS } from '../../../impact/catalog/access-format.js';
import { locate } from '../../../terraform/source/locate.js';
import type { ReportFacts } from '../facts.js';
import type { AccessReport } from '../report.js';

/** Undefined where nobody gains or loses anything. */
export function describeAccess({ accessBy, catalog, masker, source }: ReportFacts): AccessReport[] | undefined {
  const rows = accessBy(catalog).changes.map(
    ({ kind, changes, words, example = '', raises, gravity }): AccessReport => {
      // Of a policy and its attachment, the attachment comes last, and is what gives the access.
      const { address = '' } = changes.at(-1) ?? {};
      const finds = CONCERNS.filter((concern) => concern in raises);
      return {
        address: masker.address(address),
        kind,
        words: masker.say(words),
        example: masker.say(example).trim() || undefined,
        finds: finds.length > 0 ? finds : undefined,
        gravity,
        location: locate(source, address),
      };
    },
  );
  const distinct = new Map(rows.toReversed().map((row) => [`${row.address} ${row.words}`, row]));
  return rows.length > 0 ? rows.filter((row) => distinct.get(`${row.address} ${row.words}`) === row) : undefined;
}
