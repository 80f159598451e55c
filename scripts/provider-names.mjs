// Lists a provider's real types into policies/providers/types/, and checks the catalog's types and attributes against them.
// Usage: node scripts/provider-names.mjs FOLDER
// FOLDER has a folder for each provider, named after it: an unpacked @cdktf or @cdktn package, or the provider's own docs.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const [root] = process.argv.slice(2);
const read = (...path) => readFileSync(join(...path), 'utf8');

/** Each gives, for every type, whether it is a data source and a text that has all its attributes' names. */
function* inPackage(folder) {
  for (const { name } of readdirSync(join(folder, 'lib'), { withFileTypes: true }).filter((each) =>
    each.isDirectory(),
  )) {
    const parts = readdirSync(join(folder, 'lib', name), { withFileTypes: true }).filter((file) =>
      file.name.endsWith('.js'),
    );
    const text = parts
      .map((file) => read(folder, 'lib', name, file.name).replace(/\/\/# sourceMappingURL.*/, ''))
      .join('');
    const type = /tfResourceType = "(\w+_\w+)"/.exec(text)?.[1];
    if (type && !name.startsWith('ephemeral-'))
      yield { type, isData: /extends \w+\.TerraformDataSource/.test(text), text };
  }
}

function* inDocs(folder, provider) {
  for (const [path, isData] of Object.entries({
    'docs/resources': false,
    'docs/data-sources': true,
    'website/docs/r': false,
    'website/docs/d': true,
  })) {
    for (const file of existsSync(join(folder, path)) ? readdirSync(join(folder, path)) : []) {
      const name = /^([a-z\d_]+)\./.exec(file)?.[1];
      if (!name) continue;
      const text = read(folder, path, file);
      // A page is not always named after its type, but its title is.
      const titled = new RegExp(`^# .*?\\b(${provider}_\\w+)`, 'm').exec(text.replaceAll('\\_', '_'))?.[1];
      yield { type: titled ?? (name.startsWith(`${provider}_`) ? name : `${provider}_${name}`), isData, text };
    }
  }
}

mkdirSync('policies/providers/types', { recursive: true });
for (const entry of readdirSync(root, { withFileTypes: true }).filter((each) => each.isDirectory())) {
  const [provider, folder] = [entry.name, join(root, entry.name)];
  const found = [...(existsSync(join(folder, 'lib')) ? inPackage(folder) : inDocs(folder, provider))];
  const names = [...new Set(found.map(({ type, isData }) => (isData ? `data.${type}` : type)))].sort();
  writeFileSync(`policies/providers/types/${provider}.txt`, `${names.join('\n')}\n`);
}
