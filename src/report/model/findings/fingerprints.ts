/** What an approval of a finding is bound to. Approval codes are hashes of these, so their form must never change. */
import { memoize, once, unique } from '../../../base/collections.js';
import { digestOf } from '../../../base/hash.js';
import { signatureOf } from '../../../change/contract/contract.js';
import type { Problem } from '../../../rules/engine/check.js';
import type { Change } from '../../../terraform/plan/change.js';
import type { ReportFacts } from '../facts.js';
import { digestOfChanges, lossHashes, signedFieldsOf, signedFieldsOfRead } from '../plan/signed.js';
import type { ChangeReport, Finding, PlanReport } from '../report.js';

export const changesOf = ({ change, covers }: Problem): Change[] | undefined => (change ? [change] : covers);

export const addressIn = ({ change, address }: Problem): string | undefined => change?.address ?? address;

export class Fingerprints {
  constructor(
    private readonly facts: ReportFacts,
    private readonly described: PlanReport,
    private readonly reports: Map<Change, ChangeReport>,
  ) {}

  private readonly signatureOf = memoize((change: Change) =>
    signatureOf(this.reports.get(change) ?? signedFieldsOf(change, this.facts)),
  );

  private readonly digestOfReads = memoize((reads: Change[]) =>
    digestOfChanges(reads.map((read) => signedFieldsOfRead(read, this.facts))),
  );

  private readonly digestWithoutReads = once(() => {
    const { changes, outputs, invocations } = this.described;
    return digestOfChanges([...changes, ...outputs, ...invocations]);
  });

  /** A hash of the changes concerned. Without any, it is one of the block's problem, or of the whole plan. */
  private ofPlannedValues(rule: string, outcome: Problem): string {
    const { plan, masker } = this.facts;
    const address = addressIn(outcome);
    const boundTo = changesOf(outcome)?.map(this.signatureOf) ?? [
      masker.say(outcome.message, 'show'),
      outcome.address === undefined ? this.digestWithoutReads() : null,
    ];
    const key = outcome.key === undefined ? [] : [masker.say(outcome.key, 'show')];
    return digestOf(rule, plan.name, address === undefined ? null : masker.address(address), boundTo, ...key);
  }

  /** Hashes of what the planned values leave out: what the changes lose, and what they will read at apply. */
  private consequencesOf(outcome: Problem): string[] {
    const changes = changesOf(outcome) ?? (outcome.address === undefined ? this.facts.plan.changes : []);
    const lost = changes.flatMap((change) => {
      const { address, lost: hashes } = this.reports.get(change) ?? {};
      return hashes ? digestOf(address, hashes) : [];
    });
    const reads = unique(changes.map(this.facts.deferredReadsOf)).filter(({ length }) => length > 0);
    return [...lost, ...reads.map(this.digestOfReads)];
  }

  /** Earlier releases hashed only the planned values. Where there is nothing more to hash, the result is theirs. */
  of(
    rule: string,
    outcome: Problem,
  ): Pick<Finding, 'fingerprint' | 'formerFingerprints' | 'unpredictedFingerprint' | 'lost'> {
    const planned = this.ofPlannedValues(rule, outcome);
    const lost = lossHashes(outcome.lost, this.facts);
    const consequences = [...(lost ?? []), ...this.consequencesOf(outcome)];
    const withConsequences = (own: string): string => (consequences.length > 0 ? digestOf(own, consequences) : own);
    const fingerprint = withConsequences(planned);

    const { unpredictedKey: key } = outcome;
    const unpredicted = key === undefined ? planned : this.ofPlannedValues(rule, { ...outcome, key });
    const former = outcome.formerly?.map((each) => this.ofPlannedValues(rule, each)) ?? [unpredicted];
    const isSame = former.length === 1 && former[0] === fingerprint;
    return {
      fingerprint,
      formerFingerprints: isSame ? undefined : former,
      unpredictedFingerprint: unpredicted === planned ? undefined : withConsequences(unpredicted),
      lost,
    };
  }
}
