import { createHmac } from 'node:crypto';
import { GateError } from '../../base/errors.js';

/** 128 bits, even in hex. With a shorter key, both it and the secrets could be guessed from a report. */
const SHORTEST_KEY = 32;

/** What lets hidden values be compared. A plain hash of a secret can be guessed, and an HMAC cannot. */
export class Key {
  constructor(readonly secret: string) {
    if (secret.length >= SHORTEST_KEY) return;
    throw new GateError(
      `The key (\`key\`, \`PLAN_GATE_KEY\`) is too short to be safe: it needs ${SHORTEST_KEY} characters. Make one with \`openssl rand -hex 32\`.`,
    );
  }

  digestOf(...parts: unknown[]): string {
    return createHmac('sha256', this.secret).update(JSON.stringify(parts)).digest('hex').slice(0, 32);
  }

  /** Tells one key from another, and nothing else about it. */
  get id(): string {
    return this.digestOf('key id').slice(0, 16);
  }
}
