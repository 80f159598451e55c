/** Finds the values in a plan that come from a dependency's `mock_outputs`. The real ones are known only later. */
import { memoize } from '../../base/collections.js';
import { embeddedJson, member, type Json } from '../../base/json.js';
import { entriesOf, Mapping, Sequence } from '../hcl/evaluation/data.js';
import type { Change } from '../plan/change.js';
import type { ConfigModule } from '../plan/configuration/configuration.js';
import { referents, referentsOf } from '../plan/configuration/expression.js';
import type { Plan } from '../plan/plan.js';
import { areEqual } from '../plan/values/comparison.js';
import type { Step } from '../plan/values/path.js';
import type { Value } from '../plan/values/value.js';
import { scalarText, type Setting } from '../repository/settings.js';
import type { Mock, Source } from '../source/source.js';
import { mergesMocks, skipsOutputs } from './reads.js';
import type { Dependency, Unit } from './unit.js';

interface Comparison {
  variable: string;
  mock: string;
  isSame: boolean;
}

/** Each scalar that only the mocks make known, beside what the plan was given in its place. */
function compare(variable: string, mocked: Setting, unmocked: Setting, given: Json | undefined): Comparison[] {
  // Terragrunt passes a collection as JSON.
  const collection = typeof given === 'string' ? embeddedJson(given) : given;
  if (mocked instanceof Sequence)
    return mocked.items.flatMap((each, at) =>
      compare(variable, each, unmocked instanceof Sequence ? unmocked.items[at] : undefined, member(collection, at)),
    );
  if (mocked instanceof Mapping)
    return entriesOf(mocked).flatMap(([key, each]) =>
      compare(variable, each, unmocked instanceof Mapping ? unmocked.get(key) : undefined, member(collection, key)),
    );
  const mock = scalarText(mocked);
  if (mock === undefined || scalarText(unmocked) !== undefined) return [];
  return [{ variable, mock, isSame: mock === scalarText(given) }];
}

const PLACEHOLDER = /mock|fake|dummy|placeholder|temporary/i;

function mocksOf(dependency: Dependency, unit: Unit, plan: Plan): Comparison[] {
  const commands = dependency.setting('mock_outputs_allowed_terraform_commands');
  if (skipsOutputs(dependency) || (commands instanceof Sequence && !commands.items.includes('plan'))) return [];
  const unmocked = unit.inputs();
  const mocked = unit.inputs(new Map([[dependency.name, dependency.setting('mock_outputs')]]));
  const comparisons = [...mocked]
    .filter(([name]) => Object.hasOwn(plan.variables, name))
    .flatMap(([name, value]) => compare(name, value, unmocked.get(name), member(plan.variables[name], 'value')));
  // Unless they are merged with the state, Terragrunt uses all of a dependency's mocks or none. One may equal its real value.
  const areUsed = mergesMocks(dependency) || comparisons.every(({ isSame }) => isSame);
  return comparisons.filter(({ isSame, mock }) => isSame && (areUsed || PLACEHOLDER.test(mock)));
}

export function mocksIn(plan: Plan, unit: Unit): Mock[] {
  return unit.dependencies().flatMap((dependency) => {
    const used = dependency.has('mock_outputs') ? mocksOf(dependency, unit, plan) : [];
    const variables = [...new Set(used.map(({ variable }) => variable))];
    const values = used.map(({ mock }) => mock);
    return used.length > 0 ? { dependency: dependency.name, location: dependency.location(), variables, values } : [];
  });
}

/** Whether a name in a module, such as `local.a`, gets its value from one of the root's variables. */
function feeding(variables: string[], source: Source): (module: ConfigModule, names: string[]) => boolean {
  const answersIn = memoize<ConfigModule, Map<string, boolean>>(() => new Map());
  const follow = (module: ConfigModule, name: string): boolean => {
    const [kind, own = '', , output = ''] = name.split('.');
    const child = kind === 'module' ? module.children.get(own) : undefined;
    if (child) return isFed(child, referents(member(child.outputs[output], 'expression')));
    if (kind === 'local')
      return isFed(module, referentsOf(source.modules.get(module.address)?.blocks.get(name)?.traversals ?? []));
    if (kind !== 'var') return false;
    return module.parent
      ? isFed(module.parent, referents(member(module.call.expressions, own)))
      : variables.includes(own);
  };
  const isFed = (module: ConfigModule, names: string[]): boolean =>
    names.some((name) => {
      const answers = answersIn(module);
      if (!answers.has(name)) answers.set(name, false).set(name, follow(module, name));
      return answers.get(name);
    });
  return isFed;
}

const scalarsIn = (value: Value): Value[] => (value.kind === 'scalar' ? [value] : value.children().flatMap(scalarsIn));

/** A short mock, such as `1`, has to be the whole value. */
const holds = ({ scalar }: Value, mock: string): boolean =>
  String(scalar) === mock || (mock.length >= 4 && String(scalar).includes(mock));

/** Makes the planned values that come from mocks unknown, and returns their paths. One that a resource already has is real. */
export function forgetMocks(plan: Plan, source: Source): Map<Change, Step[][]> {
  const { mocks = [] } = source;
  const isFed = feeding(
    mocks.flatMap(({ variables }) => variables),
    source,
  );
  const values = mocks.flatMap((mock) => mock.values);
  const telling = values.filter((mock) => PLACEHOLDER.test(mock));
  const found = new Map<Change, Step[][]>();
  for (const change of plan.changes.filter(({ remains }) => remains && mocks.length > 0)) {
    const module = plan.configuration.moduleOf(change);
    const expressions = plan.configuration.blockOf(change)?.expressions;
    const mocked = change.after.children().flatMap((attribute) => {
      // A plan does not show what feeds a `dynamic` block or a remote module's local, but a mock may name itself.
      const isTraced = module !== undefined && isFed(module, referents(member(expressions, attribute.step ?? '')));
      const candidates = isTraced ? values : telling;
      return scalarsIn(attribute).filter(
        (value) =>
          candidates.some((mock) => holds(value, mock)) && areEqual(change.before.at(value.path), value) !== 'yes',
      );
    });
    const paths = mocked.map(({ path }) => path);
    if (paths.length === 0) continue;
    change.makeUnknown(paths);
    found.set(change, paths);
  }
  return found;
}
