import { memoize, once } from '../base/collections.js';
import type { Scalar } from '../base/json.js';
import { backticked, shorten } from '../base/words.js';
import { formatKey, replaceKeys, tokenise } from '../plan/address.js';
import { Message, type Part } from '../plan/message.js';
import { appendStep } from '../plan/path.js';
import type { Plan } from '../plan/plan.js';
import { Value } from '../plan/value.js';
import { isSecretByName, redactCredentials } from './credentials.js';
import { secretsOf } from './secrets.js';
import { REDACTED, type TextIndex } from './text-index.js';

export type Values = 'show' | 'hide';

export const UNKNOWN_TEXT = '(known after apply)';
const HIDDEN = '(hidden)';

/** The one way from a plan's values to text. Nothing that it returns holds a secret. */
export class Masker {
  private readonly secrets: () => TextIndex;

  constructor(
    plan: Plan,
    readonly values: Values,
  ) {
    this.secrets = once(() => secretsOf(plan));
  }

  private readonly redact = memoize((text: string) => redactCredentials(this.secrets().redact(text, 'value')));

  /** For keys and other text that names something. */
  readonly name = memoize((text: string) => redactCredentials(this.secrets().redact(text, 'name')));

  /** Only instance keys can hold a secret: types and names never do. */
  address(address: string): string {
    if (!address.includes('["')) return address;
    return replaceKeys(address, (bracketed) => {
      const key = tokenise(`_${bracketed}`)?.[0]?.key;
      return typeof key !== 'string' || this.name(key) === key ? bracketed : formatKey(this.name(key));
    });
  }

  /** Ends at a sensitive map, whose keys may be the secret. Top-level steps are the provider's attribute names. */
  path({ parent, step }: Value): string {
    if (!parent || step === undefined) return '';
    if (!parent.parent) return appendStep('', step);
    const outer = this.path(parent);
    return parent.sensitive ? outer : appendStep(outer, typeof step === 'string' ? this.name(step) : step);
  }

  /** The document in a JSON string, unless the string is a secret or holds the text of a whole secret document. */
  opened(value: Value): Value {
    const document = value.decoded();
    if (document === value || value.sensitive || isSecretByName(value)) return value;
    return this.secrets().spansDocument(value.string ?? '') ? value : document;
  }

  /** A scalar with its secrets taken out; undefined if nothing of it is left. */
  scalar(value: Value): Scalar | undefined {
    const { scalar } = value;
    if (scalar === undefined || value.sensitive || isSecretByName(value)) return undefined;
    if (typeof scalar === 'boolean') return scalar;
    // A small number is no secret elsewhere just because one secret is "15".
    if (typeof scalar === 'number')
      return Math.abs(scalar) < 1000 || this.redact(String(scalar)) === String(scalar) ? scalar : undefined;
    if (value.decoded() === value) {
      const text = this.redact(scalar);
      return text === REDACTED ? undefined : text;
    }
    const document = this.opened(value);
    return document === value ? undefined : this.text(document);
  }

  /** The whole value, as JSON with placeholders. Equal values give equal text, whatever `values` is set to. */
  text(value: Value, blanked?: (value: Value) => boolean): string {
    if (value.kind === 'unknown' || blanked?.(value)) return UNKNOWN_TEXT;
    if (value.missing) return 'null';
    if (value.sensitive) return REDACTED;
    if (value.kind === 'scalar') {
      const scalar = this.scalar(value);
      if (scalar === undefined) return REDACTED;
      return value.decoded() === value ? JSON.stringify(scalar) : String(scalar);
    }
    if (value.kind === 'list')
      return `[${value
        .children()
        .map((child) => this.text(child, blanked))
        .join(', ')}]`;
    const members = value.children().filter((child) => !child.blank && !blanked?.(child));
    const pairs = members.map(
      (child) => `${JSON.stringify(this.name(String(child.step)))}: ${this.text(child, blanked)}`,
    );
    return `{${pairs.sort().join(', ')}}`;
  }

  private inSentence(value: Value, values: Values): string {
    if (value.kind === 'unknown') return 'known only after apply';
    if (values === 'hide') return HIDDEN;
    if (value.sensitive) return REDACTED;
    if (value.blank) return value.missing ? 'not set' : 'empty';
    const text = value.kind === 'scalar' ? this.scalar(value) : this.text(value);
    if (text === undefined) return REDACTED;
    return /^\d+(\.\d+)*$/.test(String(text)) ? shorten(String(text), 40) : backticked(shorten(String(text), 160));
  }

  /** The words of a message, with code spans as in Markdown. */
  say(part: Part, values = this.values): string {
    if (typeof part !== 'object') return String(part);
    if (part instanceof Message) return part.parts.map((each) => this.say(each, values)).join('');
    if (part instanceof Value) return this.inSentence(part, values);
    if ('path' in part) return backticked(shorten(this.path(part.path), 200));
    return backticked('address' in part ? this.address(part.address) : shorten(this.name(part.code), 200));
  }
}
