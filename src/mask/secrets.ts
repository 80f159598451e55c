import { member, objectOf, type Json } from '../base/json.js';
import type { Transition } from '../plan/change.js';
import { eachExpression } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { asUnchanged } from '../plan/state.js';
import { Value } from '../plan/value.js';
import { isProviderCredential, looksSecret } from '../providers/secret-names.js';
import { couldBeSecret, isNamedSecret } from './credentials.js';
import { TextIndex } from './text-index.js';

/** A guess from a name is weaker than a mark, so a short value is masked only where it stands. */
const SHORTEST_GUESS = 8;

const looksRandom = (text: string): boolean =>
  /^[^\s:]{10,}$/.test(text) && [/\d/, /[a-z]/, /[A-Z]/].every((kind) => kind.test(text));

function addNamed(index: TextIndex, value: Value): void {
  value.eachText(
    (step) => step === 'value' || looksSecret(step),
    (found) => {
      const text = found.string ?? '';
      if (text.length >= SHORTEST_GUESS && couldBeSecret(found) && isNamedSecret(found)) index.add(text);
    },
  );
}

function addMarked(index: TextIndex, value: Value): void {
  if (value.kind !== 'scalar') {
    for (const child of value.markedChildren()) {
      // One sensitive key marks a whole map. Keys that read like attribute names are not that key.
      if (value.sensitive && typeof child.step === 'string' && /[^A-Za-z_.-]/.test(child.step)) index.add(child.step);
      addMarked(index, child);
    }
  } else if (value.string !== undefined) {
    index.add(value.string);
    addNamed(index, value.decoded());
    // A marked document may be all secrets or, like a task definition, hold just one. Its names stay readable.
    value.decoded().eachText(
      () => true,
      ({ string = '' }) => looksRandom(string) && index.add(string),
    );
  } else if (String(value.scalar).length >= 4) {
    index.add(String(value.scalar));
  }
}

function addConfigured(index: TextIndex, plan: Plan): void {
  const add = (secret: Json | undefined): void => addMarked(index, new Value(secret, false, true));
  const { modules, providers } = plan.configuration();
  for (const { variables, call, parent } of modules.values()) {
    for (const [name, variable] of Object.entries(variables)) {
      if (member(variable, 'sensitive') !== true) continue;
      add(member(variable, 'default'));
      add(
        parent
          ? member(member(call.expressions, name), 'constant_value')
          : member(member(plan.variables, name), 'value'),
      );
    }
  }
  const variables = Object.entries(plan.variables).map(
    ([name, variable]) => [name, member(variable, 'value')] as const,
  );
  addNamed(index, new Value(Object.fromEntries(variables)));
  for (const { expressions } of providers.values()) {
    eachExpression(expressions, ({ constant_value: text }, path) => {
      if (typeof text === 'string' && isProviderCredential(String(path.at(-1)), text)) add(text);
    });
  }
  for (const output of Object.values(plan.stateOutputs))
    if (objectOf(output).sensitive === true) add(member(output, 'value'));
}

/** Marks do not follow a value that a provider copies, so the text of every secret in the plan is looked for everywhere. */
export function secretsOf(plan: Plan): TextIndex {
  const index = new TextIndex();
  const eachSide = (changes: Iterable<Transition>, add: typeof addMarked, only?: 'marked'): void => {
    for (const change of changes) {
      if (only && !change.hasSensitive) continue;
      add(index, change.before);
      // An unchanged resource has the same values on both sides.
      if (change.action.kind !== 'no-op') add(index, change.after);
    }
  };
  for (const changes of [plan.entries, plan.drift, plan.outputs.values(), plan.invocations.map(({ call }) => call)])
    eachSide(changes, addMarked, 'marked');
  for (const changes of [plan.changes, plan.drift]) eachSide(changes, addNamed);
  eachSide(plan.unmentioned().map(asUnchanged), addMarked, 'marked');
  addConfigured(index, plan);
  return index;
}
