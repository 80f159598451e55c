/** The functions that read files. Paths start at the root module, as they do for Terraform. */
import { memoize } from '../../base/collections.js';
import { asEntries, asKnownText } from '../hcl/evaluation/conversion.js';
import { fromText, unsure, type Data } from '../hcl/evaluation/data.js';
import { evaluateWithin } from '../hcl/evaluation/evaluate.js';
import { parseTemplate } from '../hcl/native-syntax.js';
import type { Source } from '../source/source.js';
import type { Work } from './work.js';

/** Returns the functions that need more than their arguments. */
export function functionsOf({ readFile }: Source, work: Work): (name: string, values: Data[]) => Data | undefined {
  const { budget } = work;
  const read = memoize((path: string) => readFile?.(path));
  const parsed = memoize(parseTemplate);
  // A file that is missing here may have been there for the plan.
  const textAt = (path: Data | undefined): string => {
    budget.spend(200);
    const text = read(asKnownText(path)) ?? unsure();
    budget.spend(text.length >> 4);
    return text;
  };
  const rendered = (text: string, variables: Data | undefined): Data => {
    const names = new Map(asEntries(variables));
    const template = parsed(text) ?? unsure();
    const result = evaluateWithin(template, { valueOf: (name) => names.get(name), call }, budget);
    // A template that is one interpolation gives its value as it is, in some versions.
    return typeof result === 'string' ? result : unsure();
  };
  function call(name: string, [first, second]: Data[]): Data | undefined {
    if (name === 'file') return fromText(textAt(first));
    if (name === 'templatefile') return rendered(textAt(first), second);
    if (name === 'templatestring') return rendered(asKnownText(first), second);
    if (name !== 'sensitive' && name !== 'nonsensitive') return undefined;
    work.note({ isSensitive: true });
    return first;
  }
  return call;
}
