/** What stays unknown. In a text, a hole is a few characters of Unicode's private area, so texts can simply be joined. */

/** A value of any type. Its name, such as `aws_s3_bucket.logs.tags`, is empty if it is worked out from others. */
export class Hole {
  /** A count may be known to be at least `least`. */
  constructor(
    readonly name = '',
    readonly least?: number,
  ) {}
}

export const HOLE = new Hole();

const LETTERS = {
  /** A name or an id that a cloud makes up. It has no quote, space or wildcard. */
  id: 'i',
  /** Any text. Inside JSON it could end a string, and add members. */
  text: 't',
  /** Any text, escaped for a JSON string. */
  escaped: 'e',
  /** Any JSON value, in the place of the whole string that it is in. */
  value: 'v',
  /** It has no text. The JSON after it is right in meaning, but its layout and the order of its sets are not known. */
  layout: 'l',
} as const;

export type HoleKind = keyof typeof LETTERS;

export interface HoleInText {
  kind: HoleKind;
  name: string;
}

const KINDS = new Map(Object.entries(LETTERS).map(([kind, letter]) => [letter as string, kind as HoleKind]));
const IN_TEXT = /\ue002([a-z][\w-]*)\ue003/;

export const holeInText = (kind: HoleKind, name = ''): string =>
  `\ue002${LETTERS[kind]}${Buffer.from(name).toString('base64url')}\ue003`;

export const hasHoles = (text: string): boolean => text.includes('\ue002');

/** Text from outside with these characters could pose as a hole of ours. */
export const posesAsHole = (text: string): boolean => /[\ue000-\ue00f]/.test(text);

/** The known texts are at the even positions, and the holes between them. */
export const piecesOf = (text: string): (string | HoleInText)[] =>
  text.split(IN_TEXT).map((piece, at) => {
    if (at % 2 === 0) return piece;
    return { kind: KINDS.get(piece.charAt(0)) ?? 'text', name: Buffer.from(piece.slice(1), 'base64url').toString() };
  });

export const holesIn = (text: string): HoleInText[] => piecesOf(text).filter((piece) => typeof piece !== 'string');

export const knownPiecesOf = (text: string): string[] => piecesOf(text).filter((piece) => typeof piece === 'string');

export const replaceHoles = (text: string, by: (hole: HoleInText) => string): string =>
  piecesOf(text)
    .map((piece) => (typeof piece === 'string' ? piece : by(piece)))
    .join('');

export const isOneHole = (text: string): boolean => /^\ue002[\w-]+\ue003$/.test(text);

/** True of a text without holes too. */
export const hasOnlyIds = (text: string): boolean => holesIn(text).every(({ kind }) => kind === 'id');
