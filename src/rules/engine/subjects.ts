/** What a rule can go through besides resources. Each is given a Change's form, so that one language serves them all. */
import { groupBy } from '../../base/collections.js';
import { listOf, member, objectOf, stringOf, type Json, type JsonObject } from '../../base/json.js';
import { secrecyOf } from '../../impact/catalog/secret-names.js';
import { blocksOfType, type Body } from '../../terraform/hcl/tree.js';
import type { Action } from '../../terraform/plan/action.js';
import { within } from '../../terraform/plan/address.js';
import { Change, type Instance } from '../../terraform/plan/change.js';
import type { ConfigModule } from '../../terraform/plan/configuration/configuration.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { argumentsOf, marked, markedObject, rootVariable, type Marked } from '../../terraform/predict/configured.js';
import type { Predictions } from '../../terraform/predict/predictions.js';
import type { ModuleScope } from '../../terraform/predict/scope.js';
import type { Source } from '../../terraform/source/source.js';

export const SUBJECTS = [
  'resource',
  'data',
  'module',
  'provider',
  'provisioner',
  'variable',
  'output',
  'plan',
] as const;
export type Subject = (typeof SUBJECTS)[number];

/** These have no transition: they are judged whatever `scope` says. */
export const isDeclared = (subject: Subject): boolean => subject !== 'resource' && subject !== 'output';

const known = (value: Json | undefined): Marked => ({ value: value ?? null });

function configured(
  instance: Omit<Instance, 'managed'>,
  values: Record<string, Marked>,
  provider?: string,
  action: Action = { kind: 'no-op' },
): Change {
  const { value: after, unknown, sensitive } = markedObject(Object.entries(values));
  const change = { before: null, after, after_unknown: unknown, after_sensitive: sensitive };
  return new Change({ ...instance, managed: false }, action, change, { provider_name: provider });
}

const blockIn = (module: string, local: string, type: string): Omit<Instance, 'managed'> => ({
  address: within(module, local),
  module,
  local,
  type,
});

function dataSources(plan: Plan): Change[] {
  const deferred = plan.entries.filter(({ local, action }) => local.startsWith('data.') && action.kind !== 'delete');
  const read = plan.onlyInState.filter(({ local }) => local.startsWith('data.'));
  return [
    ...deferred,
    ...read.map((resource) => {
      const { entry } = resource;
      const change = { before: null, after: entry.values, after_sensitive: entry.sensitive_values };
      return new Change(resource, { kind: 'read' }, change, entry, resource.load);
    }),
  ];
}

function moduleCalls(modules: ConfigModule[], predictions: Predictions): Change[] {
  return modules.flatMap(({ address, parent, source, call }) => {
    if (!parent) return [];
    const local = address.slice(address.lastIndexOf('module.'));
    const values = {
      source: known(source),
      version: known(call.version_constraint),
      arguments: argumentsOf(call.expressions, parent.address, (scope) => scope.writtenBlock(local), predictions),
    };
    // It lies in itself, so that `module-source` selects it.
    return configured({ address, module: address, local, type: 'module' }, values);
  });
}

function providers(plan: Plan, predictions: Predictions): Change[] {
  const { configuration } = plan;
  const declared = [...configuration.providers.values()];
  const names = new Set(declared.flatMap(({ name, source }) => [name, source?.split('/').at(-1)]));
  // A provider that is used but never declared has no entry in the configuration.
  const implied = [...groupBy(plan.entries, ({ provider }) => provider).keys()].flatMap((source) => {
    const name = source.replace(/^.*\/|^provider\.|\.[^/]*$/g, '');
    return names.has(name)
      ? []
      : { label: name, name, source, module: '', versionConstraint: undefined, expressions: {} };
  });
  return [...declared, ...implied].map(({ label, name, source, module, versionConstraint, expressions }) => {
    const local = `provider.${label}`;
    const values = {
      version: known(versionConstraint),
      alias: known(label === name ? null : label.slice(name.length + 1)),
      module: known(module === '' ? null : module),
      arguments: argumentsOf(expressions, module, (scope) => scope.writtenBlock(local), predictions),
    };
    return configured(blockIn(module, local, name), values, source ?? name);
  });
}

/** Only the source says which run on destroy. Without it, each counts whenever it might run. */
function provisioners(plan: Plan, source: Source, predictions: Predictions): Change[] {
  const { configuration } = plan;
  return plan.changes.flatMap((change) => {
    const { kind } = change.action;
    const module = configuration.moduleOf(change);
    const block = configuration.blockOf(change);
    const written = module && source.modules.get(module.address)?.blocks.get(change.local)?.provisioners;
    return listOf(block?.provisioners).flatMap((provisioner, at) => {
      const runs =
        kind === 'replace' || ((kind === 'create' || kind === 'delete') && (written?.[at]?.when ?? kind) === kind);
      if (!runs || !module) return [];
      const bodyIn = (scope: ModuleScope): Body | undefined => {
        const body = scope.writtenBlock(change.local);
        return body && blocksOfType(body, 'provisioner')[at];
      };
      const values = { arguments: argumentsOf(member(provisioner, 'expressions'), change.module, bodyIn, predictions) };
      const instance = {
        address: change.address,
        module: change.module,
        local: change.local,
        type: stringOf(member(provisioner, 'type')) ?? '',
      };
      return configured(instance, values, change.provider, change.action);
    });
  });
}

/** Under the key `value`, it would lose what its name says about it. */
const maskedByName = (name: string, value: Marked): Marked =>
  secrecyOf(name) === 'likely' ? { ...value, sensitive: true } : value;

function variablesOf(module: ConfigModule, plan: Plan, predictions: Predictions): Change[] {
  return Object.entries(module.variables).map(([name, declaration]) => {
    const { description, default: fallback, sensitive = false } = objectOf(declaration);
    return configured(blockIn(module.address, `var.${name}`, 'variable'), {
      description: known(description),
      default: maskedByName(name, { ...known(fallback), sensitive }),
      sensitive: known(sensitive),
      value: maskedByName(
        name,
        module.parent ? marked(predictions.variable(module.address, name)) : rootVariable(plan, name),
      ),
    });
  });
}

function outputs(plan: Plan): Change[] {
  return [...plan.outputs].map(([name, output]) => {
    const { action, hasSensitive: sensitive } = output;
    const raw = objectOf(member(plan.outputChanges, name));
    const side = (value: Json | undefined): JsonObject => ({ value, sensitive });
    const marks = { value: sensitive || secrecyOf(name) === 'likely' };
    const change = {
      before: action.kind === 'create' ? null : side(raw.before),
      after: action.kind === 'delete' ? null : side(raw.after),
      after_unknown: { value: raw.after_unknown },
      after_sensitive: marks,
    };
    return new Change({ ...blockIn('', `output.${name}`, 'output'), managed: false }, action, change, {});
  });
}

export function rootVariables(plan: Plan): Marked {
  const { root } = plan.configuration;
  return markedObject(
    Object.keys({ ...root.variables, ...plan.variables }).map((name) => [name, rootVariable(plan, name)]),
  );
}

export function subjectsOf(subject: Subject, plan: Plan, source: Source, predictions: Predictions): Change[] {
  if (subject === 'resource') return plan.resources;
  const modules = [...plan.configuration.modules.values()];
  switch (subject) {
    case 'data':
      return dataSources(plan);
    case 'module':
      return moduleCalls(modules, predictions);
    case 'provider':
      return providers(plan, predictions);
    case 'provisioner':
      return provisioners(plan, source, predictions);
    case 'variable':
      return modules.flatMap((module) => variablesOf(module, plan, predictions));
    case 'output':
      return outputs(plan);
    case 'plan': {
      const version =
        plan.terraformVersion === undefined ? { value: undefined, unknown: true } : known(plan.terraformVersion);
      return [configured(blockIn('', '', 'plan'), { terraform_version: version, variables: rootVariables(plan) })];
    }
  }
}
