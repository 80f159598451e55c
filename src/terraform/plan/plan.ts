/** Checks a plan's sections, and builds the Plan from them. */
import * as z from 'zod/mini';
import { compareText } from '../../base/collections.js';
import { GateError } from '../../base/errors.js';
import { listOf, member, objectOf, stringOf, type Json, type JsonObject } from '../../base/json.js';
import type { Load, PlanDocument } from '../reader/deferred.js';
import { MAKE_PLAN } from '../reader/recognise.js';
import { compareAddresses } from './address.js';
import { actionOf, parseChange, stepsOf, Transition, type Change } from './change.js';
import { Configuration } from './configuration/configuration.js';
import { readState, type StateResource, type StoredDependencies } from './state.js';
import type { Step } from './values/path.js';
import { Value } from './values/value.js';

export interface PlanName {
  /** As reported: the path, with the run's id before it and `#N` after it where those apply. */
  name: string;
  path: string;
  /** Where the plan and its root are, from the repository's top. These do not depend on the working directory. */
  placesInRepository?: string[];
}

/** A provider side effect that is not a resource change. */
export interface Invocation {
  address: string;
  trigger: string | undefined;
  /** Its arguments are the `after` side. */
  call: Transition;
}

export interface FailedCheck {
  address: string;
  problems: Value[];
}

export interface Plan extends PlanName {
  terraformVersion: string | undefined;
  /** When it was made. Plans have this since Terraform 1.5. */
  timestamp?: string | undefined;
  /** A policy test wrote it, and lists only some attributes. */
  isSketch?: true;
  errored: boolean;
  /** Undefined in OpenTofu and before Terraform 1.8. */
  complete: boolean | undefined;
  /** How many changes and actions are put off to a later plan. */
  deferred: number;
  /** Every entry, unchanged ones and data sources too, by address. */
  entries: Change[];
  /** The managed resources, whether they change or not. */
  resources: Change[];
  /** The managed resources that the plan changes, moves or imports. */
  changes: Change[];
  drift: Change[];
  /** The before and after of each output, by name. */
  outputs: Map<string, Transition>;
  /** The `output_changes` section as the plan has it. */
  outputChanges: JsonObject;
  invocations: Invocation[];
  failedChecks: FailedCheck[];
  relevantAttributes: { resource: string; attribute: Step[] }[];
  variables: JsonObject;
  stateOutputs: JsonObject;
  configuration: Configuration;
  storedDependencies: StoredDependencies[];
  /** What the state holds and the plan does not mention. */
  onlyInState: StateResource[];
}

// Sections are only checked for their shape here: zod would copy a list of 100,000 entries.
const list = z.nullish(z.custom<Json[]>(Array.isArray));
const object = z.nullish(z.custom<JsonObject>((value) => typeof value === 'object' && !Array.isArray(value)));

const envelope = z.object({
  format_version: z.string(),
  errored: z.nullish(z.boolean()),
  complete: z.nullish(z.boolean()),
  resource_changes: list,
  resource_drift: list,
  deferred_changes: list,
  action_invocations: list,
  deferred_action_invocations: list,
  relevant_attributes: list,
  checks: list,
  variables: object,
  output_changes: object,
  planned_values: object,
  prior_state: object,
  configuration: object,
});

function parseChanges(entries: Json[] | null | undefined, section: string, name: string, load: Load): Change[] {
  const changes = (entries ?? []).map((entry, index) => {
    const change = parseChange(load(entry), load);
    if (typeof change !== 'string') return change;
    throw new GateError(`${name} is not a valid plan: \`${section}[${index}]\` ${change}. ${MAKE_PLAN}`);
  });
  return changes.sort(
    (left, right) =>
      compareAddresses(left.address, right.address) || compareText(left.deposed ?? '', right.deposed ?? ''),
  );
}

/** Each side is an object with the output as its only member, so that the name stays with the value. */
function parseOutputs(outputs: JsonObject, configured: JsonObject): Map<string, Transition> {
  const parse = (name: string): [string, Transition] => {
    const change = objectOf(outputs[name]);
    // Plans before Terraform 0.15 flag a sensitive output only in the configuration.
    const marked = member(member(configured, name), 'sensitive') === true ? { after_sensitive: true } : {};
    const parts = Object.entries<Json | undefined>({ ...change, ...marked }).map(
      ([key, part]) => [key, { [name]: part }] as const,
    );
    return [name, new Transition(actionOf(change) ?? { kind: 'update' }, Object.fromEntries(parts))];
  };
  return new Map(Object.keys(outputs).sort().map(parse));
}

function parseInvocation(item: Json): Invocation {
  const entry = objectOf(item);
  return {
    address: stringOf(entry.address) ?? 'action',
    trigger: stringOf(member(entry.lifecycle_action_trigger, 'triggering_resource_address')),
    call: new Transition(
      { kind: 'create' },
      { after: entry.config_values, after_unknown: entry.config_unknown, after_sensitive: entry.config_sensitive },
    ),
  };
}

function parseFailedChecks(item: Json): FailedCheck[] {
  const failed = (entry: Json): boolean => ['fail', 'error'].includes(stringOf(member(entry, 'status')) ?? '');
  const instances = listOf(member(item, 'instances')).filter(failed);
  return (instances.length === 0 && failed(item) ? [item] : instances).map((instance) => ({
    address: stringOf(member(member(instance, 'address'), 'to_display')) ?? 'check',
    problems: listOf(member(instance, 'problems')).map((problem) => new Value(member(problem, 'message'))),
  }));
}

export function parsePlan({ sections, load }: PlanDocument, { name, path }: PlanName): Plan {
  const parsed = envelope.safeParse(sections, { jitless: true });
  if (!parsed.success) {
    const key = String(parsed.error.issues[0]?.path[0]);
    throw new GateError(`${name} is not a valid plan: \`${key}\` has the wrong type. ${MAKE_PLAN}`);
  }
  const raw = parsed.data;
  if (!/^[01]\.\d+$/.test(raw.format_version)) {
    const version = /^\d{1,3}(\.\d{1,3})?$/.test(raw.format_version) ? ` ${raw.format_version}` : '';
    throw new GateError(
      `${name} has an unsupported plan format version${version}; this release reads 0.x and 1.x. ` +
        'Update Plan Gate, or run `terraform show -json` with a Terraform that writes 1.x.',
    );
  }
  const entries = parseChanges(raw.resource_changes, 'resource_changes', name, load);
  const resources = entries.filter(({ managed }) => managed);
  const { onlyInState, dependencies } = readState(raw.prior_state?.values, load, entries);
  if (entries.length === 0) refuseStripped(readState(raw.planned_values, load, onlyInState).onlyInState, name);
  const configuration = new Configuration(raw.configuration ?? {}, load);
  return {
    name,
    path,
    terraformVersion: stringOf(sections.terraform_version),
    timestamp: stringOf(sections.timestamp),
    outputChanges: raw.output_changes ?? {},
    errored: raw.errored ?? false,
    complete: raw.complete ?? undefined,
    deferred: (raw.deferred_changes?.length ?? 0) + (raw.deferred_action_invocations?.length ?? 0),
    entries,
    resources,
    changes: resources.filter(({ changed }) => changed),
    drift: parseChanges(raw.resource_drift, 'resource_drift', name, load).filter(
      ({ managed, action }) => managed && action.kind !== 'no-op',
    ),
    outputs: parseOutputs(raw.output_changes ?? {}, configuration.root.outputs),
    invocations: (raw.action_invocations ?? []).map(parseInvocation),
    failedChecks: (raw.checks ?? []).flatMap(parseFailedChecks),
    relevantAttributes: (raw.relevant_attributes ?? []).map((entry) => ({
      resource: stringOf(member(entry, 'resource')) ?? '',
      attribute: stepsOf(member(entry, 'attribute')),
    })),
    variables: raw.variables ?? {},
    stateOutputs: objectOf(load(member(raw.prior_state?.values, 'outputs'))),
    configuration,
    storedDependencies: dependencies,
    onlyInState,
  };
}

/** Without `resource_changes` a plan looks empty. If it plans new resources all the same, a filter removed them. */
function refuseStripped(notInState: StateResource[], name: string): void {
  if (!notInState.some(({ managed }) => managed)) return;
  throw new GateError(`${name} plans new resources but has no \`resource_changes\`: it was filtered. ${MAKE_PLAN}`);
}

/** The managed resources in the state before the apply. */
export function stateSize({ resources, onlyInState }: Plan): number {
  const existing = resources.filter(({ action, deposed }) => action.kind !== 'create' && deposed === undefined);
  return existing.length + onlyInState.filter(({ managed }) => managed).length;
}
