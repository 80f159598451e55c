// The notices of the packages that a bundle holds.
import { readdirSync, readFileSync } from 'node:fs';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

function noticeOf(folder) {
  const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const texts = files.sort().map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim());
  return [name, license ?? 'Its package.json names no licence.', ...texts].join('\n');
}

/** `files` are the paths of all that went into the bundle. */
export function licensesOf(files) {
  const folders = new Set(files.flatMap((file) => file.replaceAll('\\', '/').match(PACKAGE_FOLDER) ?? []));
  const notices = new Set([...folders].map(noticeOf));
  return `${[...notices].sort().join('\n\n\n')}\n`;
}
