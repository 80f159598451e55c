/** Marks do not follow a value that a provider copies, so the text of every secret in the plan is looked for everywhere. */
import { memoize } from '../../base/collections.js';
import { member, objectOf, type Json } from '../../base/json.js';
import {
  isAboutSecret,
  isProviderCredential,
  isVague,
  namesSomething,
  secrecyOf,
} from '../../impact/catalog/secret-names.js';
import {
  isMarkedWholesale,
  mayHoldUnmarkedSecret,
  SECRET_CONDITION,
  SHAPE_WORDS,
} from '../../impact/catalog/secret-shapes.js';
import type { Transition } from '../../terraform/plan/change.js';
import { eachExpression } from '../../terraform/plan/configuration/expression.js';
import { isWriteOnly } from '../../terraform/plan/configuration/write-only.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { asUnchanged } from '../../terraform/plan/state.js';
import { embeddedYaml } from '../../terraform/plan/values/embedded-yaml.js';
import { looksEncoded, MAX_NESTING, unpack } from '../../terraform/plan/values/encoded.js';
import type { MemberTest } from '../../terraform/plan/values/raw.js';
import { Value } from '../../terraform/plan/values/value.js';
import { SHORT_FLAG } from './command-lines.js';
import { counterpartsOf } from './counterparts.js';
import { CREDENTIAL_HINT } from './credentials.js';
import { Finder } from './finder.js';
import { isEveryday, isRandom, looksRandom } from './harmless.js';
import { isClientId, labelOf, secrecyOfKey, SIBLINGS } from './in-place.js';
import { TextIndex } from './text-index.js';

/** A guess from a name is weaker than a mark, so a short value is masked only where it stands. */
const SHORTEST_GUESS = 8;

/** Encoded text has capitals, which the long words and paths in ids and ARNs seldom do. */
const mayHoldEncoded = (text: string): boolean =>
  text.length >= 16 && /[A-Z]/.test(text) && /[A-Za-z\d+/]{16}/.test(text);

const IN_DOCUMENT = /sts:ExternalId|aws:Referer|client_?id/i;

const pointsAtSibling = (key: string, text: string): boolean =>
  SHAPE_WORDS.includes(text) ||
  (key === 'variable' && SECRET_CONDITION.test(text)) ||
  isClientId(key) ||
  ((SIBLINGS.includes(key) || text.startsWith('--')) && secrecyOf(text) !== undefined);

const textHints = (key: string, text: string): boolean =>
  pointsAtSibling(key, text) ||
  SHORT_FLAG.test(text) ||
  (text.length > SHORTEST_GUESS && (CREDENTIAL_HINT.test(text) || IN_DOCUMENT.test(text) || mayHoldEncoded(text)));

/** A quick test that spares most resources the search. It may say yes too often, but never no. */
function secretHints(): MemberTest {
  const isVagueKey = memoize(isVague);
  return (key, text) => {
    if (secrecyOfKey(key) !== undefined) return true;
    return text !== undefined && (textHints(key, text) || (isVagueKey(key) && isRandom(text)));
  };
}

/** The parts of a value that are worth searching, without their marks. */
function suspectsIn(value: Value, hintsAtSecret: MemberTest): Value[] {
  const whole = value.unmarked();
  if (mayHoldUnmarkedSecret(value.origin.type)) return [whole];
  if (value.kind !== 'object') return value.some(hintsAtSecret) ? [whole] : [];
  const members = whole.membersWithSome(hintsAtSecret);
  return members.some(({ step, string = '' }) => pointsAtSibling(String(step), string)) ? [whole] : members;
}

/** Whether a part of something marked is a name, a host or the like, going by what it is called. */
function isOrdinary(value: Value): boolean {
  const label = labelOf(value);
  const text = String(value.scalar);
  // A URL may have a secret in its path, and a name may be one that nobody could guess.
  const readsAsName = !/:\/\/|[?=]/.test(text) && !looksRandom(text) && !text.split(/[/:.@]/).some(isRandom);
  return (isAboutSecret(label) || namesSomething(label)) && readsAsName;
}

const NONE_KNOWN = new TextIndex();

class Learner {
  readonly index = new TextIndex();
  private readonly hintsAtSecret = secretHints();
  private readonly learned = new Set<string>();
  /** What a data source reads from a store that marks everything. Terraform then marks each use of it too. */
  private readonly plain = new Set<string | undefined>();

  /** A text that is a secret, with all that is inside it. */
  add(value: Value): void {
    const { string: text, origin } = value;
    if (text === undefined) {
      const written = String(value.scalar);
      if (written.length >= 4) this.index.add(written);
      return;
    }
    if (this.learned.has(text)) return;
    this.learned.add(text);
    const yaml = embeddedYaml(text);
    const document = yaml ? value.holding(yaml.data) : value.decoded();
    this.index.add(text, document === value ? 'with lines' : 'whole');
    if (origin.nesting >= MAX_NESTING) return;
    if (document !== value) return this.addLeaves(document);
    const inner = looksEncoded(text) ? unpack(value)?.inner : undefined;
    if (inner) return this.add(inner);
    if (!/[\s=:]/.test(text)) return;
    // A marked script or URL may be marked for one word in it.
    this.addUnmarked(value.holding(text));
    for (const word of text.split(/[\s=:"',;@&]+/)) if (word !== text && looksRandom(word)) this.index.add(word);
  }

  /** A marked document may be all secrets or, like a task definition, hold just one. Its everyday words stay readable. */
  private addLeaves(value: Value): void {
    if (value.kind !== 'scalar') return value.children().forEach((child) => this.addLeaves(child));
    const text = String(value.scalar);
    const shortest = secrecyOfKey(labelOf(value)) === 'likely' ? 4 : SHORTEST_GUESS;
    if (text.length >= shortest && !isEveryday(text) && !isOrdinary(value)) this.add(value);
    else this.addOrdinary(value);
  }

  private addOrdinary(value: Value): void {
    this.index.addLocal(value, 'its name');
    this.index.addMember(value);
    this.addUnmarked(value.holding(String(value.scalar)));
  }

  private addMarkedScalar(value: Value): void {
    const text = String(value.scalar);
    // One secret marks a whole map or list, and the plain words beside it are not that secret.
    if (value.parent?.sensitive && secrecyOfKey(labelOf(value)) === undefined) {
      const isPlain = isOrdinary(value) || isEveryday(text);
      if (isPlain) return typeof value.step === 'string' ? this.addOrdinary(value) : this.add(value);
    }
    this.add(value);
    this.index.addWord(text);
    if (text.length < 4 && typeof value.scalar !== 'boolean') this.index.addLocal(value, 'any name');
  }

  addMarked(value: Value): void {
    const mayBePlain = isMarkedWholesale(value) || this.plain.has(value.string);
    if (mayBePlain && !isRandom(value.string ?? '')) return;
    if (value.kind === 'scalar') return this.addMarkedScalar(value);
    for (const child of value.markedChildren()) {
      // One sensitive key marks a whole map. Keys that read like attribute names are not that key.
      if (value.sensitive && typeof child.step === 'string' && /[^A-Za-z_.-]/.test(child.step))
        this.index.add(child.step);
      this.addMarked(child);
    }
  }

  addUnmarked(value: Value): void {
    for (const part of suspectsIn(value, this.hintsAtSecret))
      for (const secret of new Finder(NONE_KNOWN).secretsIn(part))
        if (secret.length >= SHORTEST_GUESS) this.add(value.holding(secret));
  }

  addPlain(dataSource: Transition): void {
    for (const value of dataSource.hasSensitive ? dataSource.before.markedChildren() : [])
      if (isMarkedWholesale(value) && value.string !== undefined) this.plain.add(value.string);
  }

  addChange(change: Transition): void {
    // An unchanged resource has the same values on both sides.
    if (change.action.kind === 'no-op') return this.addSide(change.beforeUncached());
    this.addSide(change.before);
    this.addSide(change.after);
  }

  private addSide(side: Value): void {
    if (side.hasSensitive) this.addMarked(side);
    this.addUnmarked(side);
  }
}

function configuredSecrets(plan: Plan): (Json | undefined)[] {
  const secrets: (Json | undefined)[] = [];
  const { modules, providers } = plan.configuration;
  for (const { variables, call, parent } of modules.values()) {
    for (const [name, variable] of Object.entries(variables)) {
      if (member(variable, 'sensitive') !== true) continue;
      const given = parent
        ? member(member(call.expressions, name), 'constant_value')
        : member(member(plan.variables, name), 'value');
      secrets.push(member(variable, 'default'), given);
    }
  }
  for (const { expressions } of providers.values()) {
    eachExpression(expressions, ({ constant_value: text }, path) => {
      if (typeof text === 'string' && isProviderCredential(String(path.at(-1)), text)) secrets.push(text);
    });
  }
  for (const output of Object.values(plan.stateOutputs))
    if (objectOf(output).sensitive === true) secrets.push(member(output, 'value'));
  return secrets;
}

/** What is written out for a write-only attribute is in no value of the plan, unless a provider copies it. */
function writeOnlyLiterals({ changes, configuration }: Plan): Json[] {
  const literals: Json[] = [];
  for (const change of changes.filter(({ after }) => after.steps().some(isWriteOnly))) {
    eachExpression(configuration.blockOf(change)?.expressions, ({ constant_value: literal }, path) => {
      if (literal !== undefined && isWriteOnly(path.at(-1))) literals.push(literal);
    });
  }
  return literals;
}

/** `more` are secrets of the run itself. */
export function secretsOf(plan: Plan, more: string[]): TextIndex {
  const learner = new Learner();
  for (const secret of [...more, ...configuredSecrets(plan), ...writeOnlyLiterals(plan)])
    learner.addMarked(new Value(secret, false, true));
  const variables = Object.entries(plan.variables).map(([name, each]) => [name, member(each, 'value')] as const);
  learner.addUnmarked(new Value(Object.fromEntries(variables)));

  for (const resource of plan.onlyInState) if (!resource.managed) learner.addPlain(asUnchanged(resource));
  for (const resource of plan.onlyInState) learner.addChange(asUnchanged(resource));
  const others = [...plan.drift, ...plan.outputs.values(), ...plan.invocations.map(({ call }) => call)];
  for (const change of [...plan.entries, ...others]) learner.addChange(change);

  const finder = new Finder(learner.index);
  const counterparts = [...plan.changes, ...others].flatMap(({ before, after }) =>
    counterpartsOf(before, after, finder),
  );
  for (const text of counterparts) learner.add(new Value(text));
  return learner.index;
}
