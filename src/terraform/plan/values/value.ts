import { embeddedJson, isObject, member, numberOf, objectOf, type Json, type Scalar } from '../../../base/json.js';
import { embeddedYaml } from './embedded-yaml.js';
import { WILDCARD, type PathPattern, type Step } from './path.js';
import { hasMark, hasSome, inside, isBlank, isEmptyObject, type Maybe, type MemberTest } from './raw.js';

export type Kind = 'unknown' | 'absent' | 'null' | 'scalar' | 'list' | 'object';

/** What a value is part of. */
export interface Origin {
  /** The resource's type; empty for anything else. */
  type: string;
  /** The address of that resource, also for what is in its documents. */
  address?: string | undefined;
  /** How many documents and encodings it lies in. */
  nesting: number;
  /** What is predicted of the JSON in unknown texts, by their paths. */
  documents?: Map<string, Masked>;
}

/** JSON, with a mask for its unknown parts. */
export interface Masked {
  value: Maybe;
  unknown?: Maybe;
}

/** What is predicted of one attribute. */
export interface Filling extends Masked {
  name: string;
  isSensitive?: boolean;
  documents?: (Masked & { path: Step[] })[];
}

/** In the mask of a predicted object, this stands for the members whose keys are not known. */
export const OTHER_KEYS = '(other keys)';

const NO_RESOURCE: Origin = { type: '', nesting: 0 };

function kindOf(raw: Maybe, unknown: Maybe): Kind {
  if (unknown === true) return 'unknown';
  if (raw === undefined || raw === null) {
    if (hasMark(unknown)) return 'unknown';
    return raw === null ? 'null' : 'absent';
  }
  if (typeof raw !== 'object') return 'scalar';
  return Array.isArray(raw) ? 'list' : 'object';
}

/**
 * A plan value with its masks. The raw JSON is private: a check has to ask what kind a value is, so it cannot take an
 * unknown one for a missing one, and it hands the Value itself to a message, where it is masked.
 */
export class Value {
  readonly kind: Kind;
  private document: Value | undefined;
  private yaml: Value | undefined;

  constructor(
    private readonly raw: Maybe,
    private readonly unknownMask?: Maybe,
    private readonly mark?: Maybe,
    /** The other side's sensitivity mask: what is secret after a change was secret before it. */
    private readonly otherMark?: Maybe,
    readonly parent?: Value,
    readonly step?: Step,
    readonly origin: Origin = NO_RESOURCE,
  ) {
    this.kind = kindOf(raw, unknownMask);
  }

  /** For `comparison.ts` alone, which would be several times slower if it built a Value for each member. */
  static readonly rawOf = (value: Value): Maybe => value.raw;
  static readonly unknownMaskOf = (value: Value): Maybe => value.unknownMask;

  get scalar(): Scalar | undefined {
    return this.kind === 'scalar' ? (this.raw as Scalar) : undefined;
  }

  get string(): string | undefined {
    return this.kind === 'scalar' && typeof this.raw === 'string' ? this.raw : undefined;
  }

  /** Terraform converts numeric strings, and providers use both forms. */
  get number(): number | undefined {
    return numberOf(this.scalar);
  }

  /** The plan holds no object or attribute here. */
  get missing(): boolean {
    return this.kind === 'absent' || this.kind === 'null';
  }

  /** Known to be absent, null or empty. */
  get blank(): boolean {
    return isBlank(this.raw) && !this.hasUnknown;
  }

  get hasUnknown(): boolean {
    return hasMark(this.unknownMask);
  }

  get hasSensitive(): boolean {
    return hasMark(this.mark) || hasMark(this.otherMark);
  }

  get sensitive(): boolean {
    return this.kind === 'scalar' ? this.hasSensitive : this.mark === true || this.otherMark === true;
  }

  get path(): Step[] {
    return this.parent && this.step !== undefined ? [...this.parent.path, this.step] : [];
  }

  /** The whole `before` or `after` that it lies in. */
  get top(): Value {
    return this.parent?.top ?? this;
  }

  /** The top of a resource, or of a document in a string. */
  get isRoot(): boolean {
    return this.parent?.origin !== this.origin;
  }

  get pathInDocument(): Step[] {
    return this.isRoot || !this.parent || this.step === undefined ? [] : [...this.parent.pathInDocument, this.step];
  }

  /** Whether the member is a known scalar that is not empty. */
  has(key: string): boolean {
    const found = member(this.raw, key);
    return typeof found === 'number' || (typeof found === 'string' && found !== '');
  }

  get(step: Step): Value {
    const { raw, unknownMask, mark, otherMark } = this;
    const mayBeThere = isObject(unknownMask) && OTHER_KEYS in unknownMask && member(raw, step) === undefined;
    const unknown = this.kind === 'unknown' || mayBeThere || member(unknownMask, step);
    return new Value(member(raw, step), unknown, inside(mark, step), inside(otherMark, step), this, step, this.origin);
  }

  /** Like `select`, this goes on into the document in a JSON or YAML string. */
  at(path: readonly Step[]): Value {
    return path.reduce<Value>((value, step) => value.opened().get(step), this);
  }

  /** Every value that a path with wildcards reaches. An unknown collection yields one unknown element. */
  select(path: Readonly<PathPattern>, visit?: (parent: Value, child: Value, at: number) => void): Value[] {
    let values: Value[] = [this];
    for (const [at, step] of path.entries()) {
      values = values.flatMap((value) => {
        // At the end of a path, `[*]` reads a text as a list of one.
        const parent = step === WILDCARD && at === path.length - 1 ? value.decoded() : value.opened();
        if (step === WILDCARD) return parent.elements(path[at + 1]);
        const children = parent.follow(step);
        if (visit) for (const child of children) visit(child.parent ?? parent, child, at);
        return children;
      });
    }
    return values;
  }

  /** One step of a path in a rule. A name that is asked of a list is asked of each element, as in `block.name`. */
  follow(step: Step): Value[] {
    const holder = this.opened();
    if (holder.kind !== 'list' || typeof step === 'number') return [holder.get(step)];
    // Other tools write a position as `block.0.name`.
    if (/^\d+$/.test(step)) return [holder.get(Number(step))];
    return holder.blank ? [holder.get(step)] : holder.children().flatMap((element) => element.follow(step));
  }

  /** IAM and others write a list of one as the element alone. `next` is the name that is looked for in each. */
  private elements(next: PathPattern[number] | undefined): Value[] {
    if (this.kind === 'unknown') return [this.get(0)];
    const isElement =
      this.origin.nesting > 0 &&
      typeof next === 'string' &&
      (this.step === 'Statement' || this.get(next).kind !== 'absent');
    return (this.kind === 'scalar' && !this.blank) || (this.kind === 'object' && isElement) ? [this] : this.children();
  }

  /** An unknown member is missing from the value and named only by the mask. */
  steps(): Step[] {
    if (this.kind === 'list') return (this.raw as Json[]).map((_, index) => index);
    if (this.kind !== 'object') return [];
    const keys = Object.keys(this.raw as object);
    if (!isObject(this.unknownMask)) return keys;
    for (const key in this.unknownMask) {
      if (!Object.hasOwn(this.raw as object, key) && hasMark(this.unknownMask[key])) keys.push(key);
    }
    return keys;
  }

  children(): Value[] {
    return this.steps().map((step) => this.get(step));
  }

  /** The children that are sensitive or hold something that is. */
  markedChildren(): Value[] {
    const isMarked = (step: Step): boolean => hasMark(inside(this.mark, step)) || hasMark(inside(this.otherMark, step));
    return this.steps()
      .filter(isMarked)
      .map((step) => this.get(step));
  }

  /** Whether any member, at any depth, passes a test of its key and its text. It builds no Value, and so is quick. */
  some(test: MemberTest): boolean {
    return hasSome('', this.raw, test);
  }

  /** The members of an object for which `some` holds. */
  membersWithSome(test: MemberTest): Value[] {
    const members: Value[] = [];
    if (isObject(this.raw))
      for (const key in this.raw) if (hasSome(key, this.raw[key], test)) members.push(this.get(key));
    return members;
  }

  /** The same values, as if Terraform had marked none. */
  unmarked(): Value {
    return new Value(this.raw, this.unknownMask, undefined, undefined, this.parent, this.step, this.origin);
  }

  /** The same values, without the marks of the other side. */
  withOwnMarks(): Value {
    return new Value(this.raw, this.unknownMask, this.mark, undefined, this.parent, this.step, this.origin);
  }

  /** A value in the same place that is not known. */
  asUnknown(): Value {
    return new Value(undefined, true, this.mark, this.otherMark, this.parent, this.step, this.origin);
  }

  /** What this string has inside it, in the string's place. */
  holding(content: Json): Value {
    return this.holdingMasked({ value: content });
  }

  holdingMasked({ value, unknown }: Masked, isSensitive = false): Value {
    const origin = { type: '', address: this.origin.address, nesting: this.origin.nesting + 1 };
    return new Value(value, unknown, this.sensitive || isSensitive, undefined, this.parent, this.step, origin);
  }

  /** A copy of a resource's values, with predictions for some attributes. */
  filledWith(fillings: Filling[]): Value {
    const withAll = (own: Maybe, partOf: (filling: Filling) => Maybe): Maybe =>
      own === true
        ? own
        : { ...objectOf(own), ...Object.fromEntries(fillings.map((each) => [each.name, partOf(each)])) };
    const documents = fillings.flatMap((each) => each.documents ?? []);
    return new Value(
      withAll(this.raw, ({ value }) => value),
      withAll(this.unknownMask, ({ unknown }) => unknown),
      withAll(this.mark, ({ name, isSensitive }) => isSensitive === true || member(this.mark, name)),
      this.otherMark,
      undefined,
      undefined,
      { ...this.origin, documents: new Map(documents.map((each) => [JSON.stringify(each.path), each])) },
    );
  }

  /** In a document or a manifest, an empty object says something, as `podSelector: {}` does. */
  get isEmptyObject(): boolean {
    return isEmptyObject(this.raw) && !this.hasUnknown;
  }

  /** The document in a JSON string such as an IAM policy, in the string's place; any other value as it is. */
  decoded(): Value {
    if (this.document) return this.document;
    const predicted = this.kind === 'unknown' && this.origin.documents?.get(JSON.stringify(this.path));
    if (predicted) return (this.document = this.holdingMasked(predicted));
    const content = this.string === undefined ? undefined : embeddedJson(this.string);
    this.document = content === undefined ? this : this.holding(content);
    return this.document;
  }

  /** Like `decoded`, for YAML too. */
  opened(): Value {
    if (this.string === undefined || this.decoded() !== this) return this.decoded();
    if (!this.yaml) {
      const content = embeddedYaml(this.string)?.data;
      this.yaml = content === undefined ? this : this.holding(content);
    }
    return this.yaml;
  }
}

export const UNKNOWN = new Value(undefined, true);
