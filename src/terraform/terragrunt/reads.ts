/** Where a unit reads the outputs of its dependencies. */
import { Mapping } from '../hcl/evaluation/data.js';
import type { Location } from '../hcl/file.js';
import { usesIn } from '../source/traversals.js';
import type { Dependency, Unit } from './unit.js';

export interface OutputRead {
  dependency: Dependency;
  output: string;
  location: Location;
  /** It gives a fallback, and no error, once the output is gone. */
  isGuarded: boolean;
}

export const mergesMocks = ({ setting }: Dependency): boolean =>
  setting('mock_outputs_merge_with_state') === true ||
  ['shallow', 'deep_map_only'].some((strategy) => setting('mock_outputs_merge_strategy_with_state') === strategy);

/** Its outputs are never fetched, so its mocks are the real values. */
export const skipsOutputs = ({ setting }: Dependency): boolean =>
  setting('skip_outputs') === true || setting('enabled') === false;

function hasFallback(dependency: Dependency, output: string): boolean {
  const mocks = dependency.setting('mock_outputs');
  const alwaysMocks = mergesMocks(dependency) && !dependency.has('mock_outputs_allowed_terraform_commands');
  return alwaysMocks && (!(mocks instanceof Mapping) || mocks.get(output) !== undefined);
}

export function outputsReadBy(unit: Unit): OutputRead[] {
  const fetched = unit.dependencies().filter((dependency) => !skipsOutputs(dependency));
  return (fetched.length > 0 ? unit.files : []).flatMap((file) =>
    usesIn(file.body).flatMap(({ steps: [root, name, outputs, output], offset, isCaught }): OutputRead[] => {
      const readsOutputs = root?.name === 'dependency' && outputs?.name === 'outputs';
      const dependency = readsOutputs && fetched.find((each) => each.name === name?.name);
      if (!dependency || !output) return [];
      const isGuarded = isCaught || output.hasDefault === true || hasFallback(dependency, output.name);
      return [{ dependency, output: output.name, location: file.locate(offset), isGuarded }];
    }),
  );
}
