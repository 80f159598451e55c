import { hash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { writeFiles } from '../files.js';

const EMPTY_TREE = '4b825dc642cb6eb9a060e54bf8d69288fbee4904';

/** Commits and branches. The commits are git's own objects, so the real `git` reads a checkout of one. */
export class Repository {
  commits = new Map<string, { parents: string[]; files: Record<string, string>; object: string }>();
  branches: Record<string, string> = {};

  commit(message: string, parents: string[] = [], files = {}) {
    const person = 'Codertocat <codertocat@example.com> 1557933565 +0000';
    const lines = [`tree ${EMPTY_TREE}`, ...parents.map((sha) => `parent ${sha}`), `author ${person}`];
    const body = `${lines.join('\n')}\ncommitter ${person}\n\n${message}\n`;
    const object = `commit ${Buffer.byteLength(body)}\0${body}`;
    const sha = hash('sha1', object);
    this.commits.set(sha, { parents, files, object });
    return sha;
  }

  resolve(ref: string) {
    return this.commits.has(ref) ? ref : this.branches[ref];
  }

  /** The commit and its ancestors, oldest first. */
  history(sha: string): string[] {
    return [...new Set([...this.commits.get(sha).parents.flatMap((parent) => this.history(parent)), sha])];
  }

  /** What `actions/checkout` leaves: one commit, detached and shallow. */
  checkOut(folder: string, sha: string, origin: string) {
    writeFiles(folder, {
      '.git/HEAD': `${sha}\n`,
      '.git/shallow': `${sha}\n`,
      '.git/config': `[remote "origin"]\n\turl = ${origin}\n`,
      '.git/refs/heads/.keep': '',
      [`.git/objects/${sha.slice(0, 2)}/${sha.slice(2)}`]: deflateSync(this.commits.get(sha).object),
    });
  }
}
