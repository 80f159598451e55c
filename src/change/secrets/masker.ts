import { memoize, once } from '../../base/collections.js';
import type { Scalar } from '../../base/json.js';
import { backticked, shorten } from '../../base/words.js';
import { formatKey, replaceKeys, tokenise } from '../../terraform/plan/address.js';
import { isWriteOnly } from '../../terraform/plan/configuration/write-only.js';
import type { Plan } from '../../terraform/plan/plan.js';
import { Message, type Part } from '../../terraform/plan/values/message.js';
import { appendStep } from '../../terraform/plan/values/path.js';
import { Value } from '../../terraform/plan/values/value.js';
import { credentialsIn } from './credentials.js';
import { Finder, type Content } from './finder.js';
import { MaskedText, REDACTED } from './masked-text.js';
import { secretsOf } from './secrets.js';
import type { TextIndex } from './text-index.js';

export type Values = 'show' | 'hide';

export const UNKNOWN_TEXT = '(known after apply)';
const HIDDEN = '(hidden)';

/** The one way from a plan's values to text. Nothing that it returns holds a secret. */
export class Masker {
  private readonly secrets: () => TextIndex;
  private readonly finder = once(() => new Finder(this.secrets()));

  /** `more` are secrets of the run itself. */
  constructor(
    plan: Plan,
    readonly values: Values,
    more: string[] = [],
  ) {
    this.secrets = once(() => secretsOf(plan, more));
  }

  /** For keys and other text that names something. */
  readonly name = memoize(
    (text: string) => new MaskedText(text, [...this.secrets().spansIn(text), ...credentialsIn(text)]).shown,
  );

  /** Only the known secrets, and without opening the text. */
  readonly inText = (text: string): MaskedText => new MaskedText(text, this.secrets().spansIn(text));

  hides(value: Value): boolean {
    return this.finder().hides(value);
  }

  contentOf(value: Value): Content {
    return this.finder().contentOf(value);
  }

  holdsSecret(value: Value): boolean {
    return value.hasSensitive || this.finder().secretsIn(value).length > 0;
  }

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

  /** A scalar with its secrets taken out; undefined if nothing of it is left. */
  scalar(value: Value, found?: Content): Scalar | undefined {
    if (value.string === undefined) return this.hides(value) ? undefined : value.scalar;
    const content = found ?? this.contentOf(value);
    if (content.kind === 'hidden') return undefined;
    if (content.kind === 'json') return this.text(content.document);
    if (content.kind !== 'encoded') return content.text.shown;
    return this.holdsSecret(content.inner) ? `${content.encoding}(${this.text(content.inner)})` : value.string;
  }

  /** The whole value on one line, as JSON with placeholders. `found` is its content, if the caller has that. */
  text(value: Value, found?: Content): string {
    if (value.kind === 'unknown') return UNKNOWN_TEXT;
    if (value.missing) return 'null';
    if (value.sensitive) return REDACTED;
    if (value.kind === 'scalar') {
      const scalar = this.scalar(value, found);
      if (scalar === undefined) return REDACTED;
      return value.decoded() === value ? JSON.stringify(scalar) : String(scalar);
    }
    const parts = value.children().filter((child) => value.kind === 'list' || !child.blank);
    if (value.kind === 'list') return `[${parts.map((child) => this.text(child)).join(', ')}]`;
    const pairs = parts.map((child) => `${JSON.stringify(this.name(String(child.step)))}: ${this.text(child)}`);
    return `{${pairs.sort().join(', ')}}`;
  }

  private inSentence(value: Value, values: Values): string {
    if (value.kind === 'unknown') return isWriteOnly(value.step) ? 'a write-only value' : 'known only after apply';
    if (values === 'hide') return HIDDEN;
    if (value.sensitive) return REDACTED;
    if (value.blank) return value.missing ? 'not set' : 'empty';
    const text = value.kind === 'scalar' ? this.scalar(value) : this.text(value);
    if (text === undefined) return REDACTED;
    return /^\d+(\.\d+)*$/.test(String(text)) ? shorten(String(text), 40) : backticked(shorten(String(text), 160));
  }

  private bare(value: Value, from: Value[], values: Values): string {
    if (values === 'hide') return HIDDEN;
    if (from.some((each) => this.holdsSecret(each))) return REDACTED;
    return shorten(value.kind === 'scalar' ? String(this.scalar(value) ?? REDACTED) : this.text(value), 600);
  }

  /** By a value, and by a list that many messages share. */
  private readonly secrecy = new WeakMap<Value | Value[], boolean>();

  private readonly isSecret = (from: Value | Value[]): boolean => {
    const isSecret =
      this.secrecy.get(from) ?? (Array.isArray(from) ? from.some(this.isSecret) : this.holdsSecret(from));
    this.secrecy.set(from, isSecret);
    return isSecret;
  };

  /** The words of a message, with code spans as in Markdown. */
  say(part: Part, values = this.values): string {
    if (typeof part !== 'object') return String(part);
    if (part instanceof Message) return part.parts.map((each) => this.say(each, values)).join('');
    if (part instanceof Value) return this.inSentence(part, values);
    if ('bare' in part) return this.bare(part.bare, part.from, values);
    if ('shown' in part)
      return values === 'hide' || this.isSecret(part.from) ? part.otherwise : this.say(part.shown, values);
    if ('path' in part) {
      const path = this.path(part.path);
      return backticked(shorten(part.root ? part.root + (/^\w/.test(path) ? '.' : '') + path : path, 200));
    }
    if ('code' in part) return backticked(shorten(this.name(part.code), 200));
    const address = this.address(part.address);
    if (part.command === undefined) return backticked(address);
    // A shell would take the quotes and brackets of a key.
    const addresses = part.to === undefined ? [address] : [address, this.address(part.to)];
    return backticked([part.command, ...addresses.map((each) => `'${each.replaceAll("'", "'\\''")}'`)].join(' '));
  }
}
