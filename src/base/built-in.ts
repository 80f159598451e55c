/** The packs and the catalog. `npm run bundle` turns `policies/` into JSON beside the bundle, where it is read on demand. */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Json } from './json.js';

/** The source, the compiled code and the bundles all lie two folders deep. The bundler must not follow this path. */
const fromRoot = (path: string): string => resolve(__dirname, ['..', '..', path].join('/'));

export const builtIn = (name: string): Json =>
  JSON.parse(readFileSync(fromRoot(`dist/cli/data/${name}.json`), 'utf8')) as Json;
