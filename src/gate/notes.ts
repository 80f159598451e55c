/** Notes on what kept the rules from seeing everything. */
import { unique } from '../base/collections.js';
import { backticked, series } from '../base/words.js';
import { isStoppedBy, type Outcome } from '../rules/engine/check.js';
import type { Warning } from '../rules/policy/warnings.js';
import { placeWords } from '../terraform/hcl/file.js';
import type { Plan } from '../terraform/plan/plan.js';
import type { Source } from '../terraform/source/source.js';

export function sourceNote({ gap, modules }: Source, outcomes: Outcome[]): string | undefined {
  const unread = [...modules.values()].flatMap((module) => module.unread);
  const [first] = unread;
  if (first) {
    const names = series(unique(unread.map(({ file }) => file)).map(backticked), 'and', 3);
    return `${names} could not be parsed, so locations and some answers are missing. At ${placeWords(first)}, ${first.cause}. Check with \`terraform validate\`.`;
  }
  if (gap === undefined || !outcomes.some((outcome) => isStoppedBy('source', outcome))) return undefined;
  return `Some rules need the \`.tf\` files, but ${gap}. Set \`source\` (\`--source\`) to the root module’s folder.`;
}

/** `mocked` is undefined where mocks are judged as they are. */
export function mockNotes({ name }: Plan, { mocks = [] }: Source, mocked: Source['mocked']): string[] {
  if (mocked?.size === 0) return [];
  return mocks.map(({ dependency, location, variables }) => {
    const names = series(
      variables.map((variable) => backticked(`var.${variable}`)),
      'and',
      5,
    );
    const effect = mocked ? 'What is made from them counts as unknown.' : 'Applying this plan would apply the mocks.';
    return `${backticked(name)} was planned with the \`mock_outputs\` of the dependency ${backticked(dependency)} (${placeWords(location)}) for ${names}. ${effect}`;
  });
}

/** A type that a plan has is no typing error, whatever the catalog says. */
export function withoutWarningsOnTypesIn(warnings: Warning[], { entries, onlyInState }: Plan): Warning[] {
  if (warnings.length === 0) return warnings;
  const types = new Set([...entries, ...onlyInState].map(({ managed, type }) => (managed ? type : `data.${type}`)));
  return warnings.filter(({ type }) => type === undefined || !types.has(type));
}
