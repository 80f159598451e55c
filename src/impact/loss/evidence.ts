import type { Truth } from '../../base/truth.js';
import type { Loss } from '../../terraform/plan/loss.js';
import type { Part } from '../../terraform/plan/values/message.js';

/** What one key of a harm's row found: `facts` are sentences, and `names` are the words for what is lost. */
export interface Evidence {
  holds: Truth;
  facts?: Part[];
  names?: Part[];
  lost?: Loss[];
}
