import { Contract } from '../../change/contract/contract.js';
import { Masker } from '../../change/secrets/masker.js';
import type { Facts } from '../../rules/engine/facts.js';

/** What is known of a plan, with the masker and the hashing that describing it takes. */
export interface ReportFacts extends Facts {
  masker: Masker;
  contract: Contract;
}
