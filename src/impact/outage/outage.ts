import type { Truth } from '../../base/truth.js';
import type { Part } from '../../terraform/plan/values/message.js';

export interface Outage {
  holds: Truth;
  /** Sentences that say what stops, and when. */
  words: Part;
  fix: Part;
}
