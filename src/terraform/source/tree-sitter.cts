// CommonJS, because the ES build of web-tree-sitter does not survive bundling.
import fs = require('node:fs');
import path = require('node:path');
import treeSitter = require('web-tree-sitter');

/** `npm run bundle` puts the .wasm files beside the bundle. */
const besideBundle = (name: string): string => path.resolve(__dirname, name);

async function createHclParser(): Promise<treeSitter.Parser> {
  await treeSitter.Parser.init({ locateFile: besideBundle });
  const grammar = await treeSitter.Language.load(fs.readFileSync(besideBundle('tree-sitter-hcl.wasm')));
  return new treeSitter.Parser().setLanguage(grammar);
}

export = { createHclParser };
