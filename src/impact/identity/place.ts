/** Where an object is: its account, project, subscription or cluster, and such parts as its region. */
import { every, truth, type Truth } from '../../base/truth.js';

export const ACCOUNT = 'account';

/** One part of a place. Where the plan does not spell it out, it may still show that two resources share it. */
export type PlacePart = { kind: 'known' | 'shared'; text: string } | { kind: 'unknown' };

/** By the part's name. A part that an object does not have, as a role has no region, is left out. */
export type Place = Map<string, PlacePart>;

export const UNKNOWN_PART: PlacePart = { kind: 'unknown' };

/** Azure writes one location as `West Europe` and as `westeurope`. */
export const known = (text: string): PlacePart => ({ kind: 'known', text: text.toLowerCase().replaceAll(' ', '') });

export function isSamePart(left: PlacePart, right: PlacePart): Truth {
  if (left.kind === 'unknown' || right.kind !== left.kind) return 'unknown';
  return left.kind === 'known' || left.text === right.text ? truth(left.text === right.text) : 'unknown';
}

export const isOnePlace = (left: Place, right: Place): Truth =>
  every([...left], ([name, part]) => {
    const other = right.get(name);
    return other ? isSamePart(part, other) : 'yes';
  });

/** The ids of AWS, Azure and Google that say where their object is. */
const FULL_IDS = [
  /^arn:[\w-]+:[\w-]+:(?<region>[\w-]*):(?<account>\d{12})?[^:]*:/,
  /^\/subscriptions\/(?<account>[^/]+)(?:\/resourceGroups\/(?<resource_group_name>[^/]+))?/i,
  /^(?:https:\/\/[\w.]+\.googleapis\.com\/\w+\/\w+\/)?projects\/(?<account>[^/]+)\/(?:regions\/(?<region>[^/]+)|zones\/(?<zone>[^/]+)|locations\/(?<location>[^/]+))?/,
];

/** Undefined for a text that is no full id, such as a plain name. */
export function placeInId(text: string | undefined): Place | undefined {
  for (const pattern of text === undefined ? [] : FULL_IDS) {
    const parts: Record<string, string | undefined> | undefined = pattern.exec(text ?? '')?.groups;
    if (parts) return new Map(Object.entries(parts).flatMap(([name, part]) => (part ? [[name, known(part)]] : [])));
  }
  return undefined;
}

/** Equal keys mean one place. A place with an unknown part has a key of its own, made with `unique`. */
export const keyOfPlace = (place: Place, unique: string): string =>
  [...place]
    .map(([name, part]) => `${name} ${part.kind} ${part.kind === 'unknown' ? unique : part.text}`)
    .sort()
    .join();
