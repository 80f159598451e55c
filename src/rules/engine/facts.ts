/** What is known of one plan before any rule runs. */
import type { SignedFields } from '../../change/contract/contract.js';
import type { Access } from '../../impact/access/access.js';
import { Catalog } from '../../impact/catalog/catalog.js';
import type { Identities } from '../../impact/identity/identities.js';
import type { Move } from '../../impact/identity/moves.js';
import type { Harm } from '../../impact/loss/harms.js';
import type { Graph } from '../../terraform/graph/build.js';
import { Cause } from '../../terraform/graph/causes.js';
import { References } from '../../terraform/graph/references.js';
import { Change, type Instance } from '../../terraform/plan/change.js';
import type { Loss } from '../../terraform/plan/loss.js';
import type { Plan } from '../../terraform/plan/plan.js';
import type { Shift } from '../../terraform/plan/shifts.js';
import type { Predictions } from '../../terraform/predict/predictions.js';
import type { Source } from '../../terraform/source/source.js';
import type { Cost } from '../tools/infracost.js';
import { Scanned } from './scans.js';
import type { Subject } from './subjects.js';

/** Undefined where the run does not say. */
export type RunFacts = Partial<Record<'event' | 'actor' | 'author' | 'base', string | undefined>>;

export interface OtherChange extends SignedFields {
  dependsOn?: string[] | undefined;
}

/** The plan of the same name in another pull request. */
export interface OtherPlan {
  /** Its report's name. */
  name: string;
  pullRequest: number | undefined;
  changes: OtherChange[];
  /** One of this plan's changes, hashed as the other's were. */
  signedFieldsOf: (change: Change) => SignedFields;
}

/** Everything known about one plan. What is costly is a function, and is worked out once. */
export interface Facts {
  plan: Plan;
  catalog: Catalog;
  /** By the trusted version of the catalog, since a yes may excuse a finding. */
  identities: Identities;
  source: Source;
  cost: Cost | undefined;
  run: RunFacts;
  scanned: Scanned;
  others: OtherPlan[];
  subjects: (subject: Subject) => Change[];
  graph: () => Graph;
  /** Counts the dependents of a resource that the plan removes. */
  dependents: (counts?: (instance: Instance) => boolean) => (change: Change) => number;
  references: () => References;
  predictions: Predictions;
  /** The edit that a replacement goes back to. It may be the resource's own. */
  causeOf: (change: Change) => Cause | undefined;
  /** What a change harms without a stateful destroy. A rule reads it by its own version of the catalog. */
  harmsBy: (catalog: Catalog) => (change: Change) => Harm[];
  /** What the catalog says that a change loses. */
  lossesOf: (change: Change) => Loss[];
  /** Who gains and loses access. A rule reads it by its own version of the catalog. */
  accessBy: (catalog: Catalog) => Access;
  /** The same from the plan alone, as earlier releases found it. */
  unpredictedAccessBy: (catalog: Catalog) => Access;
  /** The data sources that are read only at apply, and that a change's unknown values may come from. */
  deferredReadsOf: (change: Change) => Change[];
  /** By the delete that is really a rename. */
  moves: () => Map<Change, Move>;
  /** By each resource that only moves within its `count` list, or whose place another takes. */
  shifts: () => Map<Change, Shift>;
}
