/** Who a role's member is: everyone, or someone of another organisation. */
import { append } from '../../../base/collections.js';
import { truth, type Truth } from '../../../base/truth.js';
import { valuesAt } from '../../catalog/rows.js';
import type { Identities, Sided } from '../../identity/identities.js';
import { ACCOUNT } from '../../identity/place.js';
import { ownAccounts } from '../aws/policies.js';
import { PLACEHOLDER } from '../model/statement.js';
import { perPlan, type Reading } from '../reader.js';

/** Anyone can have an account with Google or AWS, and on GKE that is enough to count as signed in. */
export const isEveryone = (member: string): boolean =>
  /^(\*|all|allUsers|allAuthenticatedUsers|(User|Group):system:(anonymous|unauthenticated|authenticated)|.*\/groups\/global\/\w+)$/.test(
    member,
  );

/** A service account belongs to a project, and not to a domain. */
const domainOf = (member: string): string | undefined =>
  member.includes('gserviceaccount.com')
    ? undefined
    : /^(?:domain:|(?:user:|group:)?[^:@\s]+@)([\w.-]+)$/.exec(member)?.[1]?.toLowerCase();

const accountKeyOf = (grant: Sided, identities: Identities): string =>
  JSON.stringify(identities.placeOf(grant).get(ACCOUNT));

/** The domains whose people have a role already: by the account or project in which they have it, and in all. */
const trustedDomains = perPlan(({ identities, catalog }) => {
  const byAccount = new Map<string, string[]>();
  for (const type of identities.types)
    for (const { each, who } of catalog.rows('grants', type))
      for (const change of identities.ofType(type)) {
        const { before } = change;
        const members = (each ? valuesAt(before, [each]) : [before]).flatMap((element) => valuesAt(element, who));
        for (const domain of members.flatMap(({ string = '' }) => domainOf(string) ?? []))
          append(byAccount, accountKeyOf([change, 'before'], identities), domain);
      }
  const own = identities.ofType('google_organization').flatMap(({ before }) => before.get('domain').string ?? []);
  const setOf = (domains: string[]): Set<string> => new Set([...own, ...domains].map((each) => each.toLowerCase()));
  return {
    byAccount: new Map([...byAccount].map(([account, domains]) => [account, setOf(domains)])),
    all: setOf([...byAccount.values()].flat()),
  };
});

const FREE_MAIL = /^(gmail|googlemail|outlook|hotmail|yahoo)\.com$/;

/** Unknown where the plan does not show whose own it is. */
export function isOutsider(member: string, grant: Sided, reading: Reading): Truth {
  if (member === PLACEHOLDER) return 'unknown';
  // Every identity of a pool, whatever its subject.
  if (/^principalSet:.*workloadIdentityPools\/[^/]+\/\*$/.test(member)) return 'yes';
  const account = /^(?:arn:[\w-]+:iam::)?(\d{12})\b/.exec(member)?.[1];
  const party = account ?? domainOf(member);
  if (party === undefined) return 'no';
  if (FREE_MAIL.test(party)) return 'yes';
  const { byAccount, all } = trustedDomains(reading);
  const domains = byAccount.get(accountKeyOf(grant, reading.identities)) ?? all;
  const known = account === undefined ? domains : ownAccounts(reading);
  return known.size === 0 ? 'unknown' : truth(!known.has(party));
}
