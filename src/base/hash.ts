import { hash } from 'node:crypto';

/** The first 128 bits of SHA-256, in hex. Parts are JSON-encoded, so no two lists share an input. */
export const digestOf = (...parts: unknown[]): string => hash('sha256', JSON.stringify(parts), 'hex').slice(0, 32);
