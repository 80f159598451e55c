/** Tells which role, group or bucket a resource is about, so that all that is said of one is compared together. */
import { groupBy, memoize } from '../../base/collections.js';
import type { Change, Side } from '../../terraform/plan/change.js';
import { addressOf, code, say, type Part } from '../../terraform/plan/values/message.js';
import type { Value } from '../../terraform/plan/values/value.js';
import type { Identities } from '../identity/identities.js';
import { keyOfPlace } from '../identity/place.js';

export interface Owner {
  /** The same on both sides of the plan, and for every resource that names it for certain. */
  key: string;
  /** "role `deploy`". */
  words: Part;
  name: string | undefined;
  values: Value[];
  /** Its own resource, if the plan has that. */
  resource: Change | undefined;
  /** The keys of the other owners that it may be. */
  mayBe?: string[];
  /** Its name has become unknown, and it is taken for the owner that was named before. */
  isGuess?: boolean;
}

export const lastPart = (text: string): string =>
  text
    .replace(/^arn:([^:]*:){4}/, '')
    .split('/')
    .at(-1) ?? text;

const NO_TYPES: string[] = [];

export class Owners {
  constructor(private readonly identities: Identities) {}

  private readonly deletedByName = memoize((type: string) =>
    groupBy(
      this.identities.ofType(type).filter(({ action, deposed }) => action.kind === 'delete' && !deposed),
      (deleted) => this.identities.nameOf([deleted, 'before'])?.string,
    ),
  );

  /** An object that is deleted and created again under its name, in the same place, is the same one. */
  own(resource: Change, side: Side, noun: string): Owner {
    const { identities } = this;
    const name = identities.nameOf([resource, 'after']) ?? identities.nameOf([resource, 'before']);
    const namesakes = resource.action.kind === 'create' && name && this.deletedByName(resource.type).get(name.string);
    const predecessor = (namesakes || []).find(
      (each) => identities.isSame([each, 'before'], [resource, 'after']) === 'yes',
    );
    return {
      key: `${noun} ${(predecessor ?? resource).address}${identities.isRelocated(resource) ? ` ${side}` : ''}`,
      words: say`${noun} ${name?.string === undefined ? addressOf(resource.address) : code(lastPart(name.string))}`,
      name: name?.string,
      values: name ? [name] : [],
      resource,
    };
  }

  /** The object that a value of a resource names. */
  namedBy(change: Change, side: Side, value: Value, noun: string, types: string[] = NO_TYPES): Owner {
    const { identities } = this;
    const { resource, possible } = identities.named([change, side], value, types);
    if (resource) return this.own(resource, side, noun);
    if (value.string !== undefined) {
      const name = lastPart(value.string);
      return {
        key: `${noun} ${name} ${keyOfPlace(identities.placeOf([change, side], value), change.address)}`,
        words: say`${noun} ${code(name)}`,
        name,
        values: [value],
        resource: undefined,
        mayBe: possible.map((each) => this.own(each, side, noun).key),
      };
    }

    const source = value.kind === 'unknown' ? identities.behind(change, value) : undefined;
    const old = change.before.at(value.path);
    if (old.string !== undefined) {
      const isRenewed = source !== undefined && identities.textsOf([source, 'before']).includes(old.string);
      return { ...this.namedBy(change, 'before', old, noun, types), isGuess: !isRenewed };
    }
    return {
      key: `${noun} ${(source ?? change).address}`,
      words: say`the ${noun} of ${addressOf(change.address)}`,
      name: undefined,
      values: [],
      resource: undefined,
    };
  }
}
