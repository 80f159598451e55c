/** Asks git about a checkout. */
import { resolve } from 'node:path';
import { childProcess } from '../system/child-process.js';
import type { Workspace } from '../system/workspace.js';

export class Git {
  private readonly folder: string;

  constructor(
    private readonly workspace: Workspace,
    top: string,
  ) {
    this.folder = resolve(workspace.root, top);
  }

  /** Undefined if git fails, or is not installed. */
  bytes(args: string[], input = '', seconds = 60): Buffer | undefined {
    // Naming the folder keeps git from searching upwards, and from refusing one that a container's user does not own.
    const place = [`--git-dir=${resolve(this.folder, '.git')}`, `--work-tree=${this.folder}`];
    const env = { ...this.workspace.host.env, GIT_TERMINAL_PROMPT: '0', GIT_LITERAL_PATHSPECS: '1' };
    const options = { cwd: this.folder, env, input, timeout: seconds * 1000, maxBuffer: 2 ** 30 };
    try {
      return childProcess().execFileSync('git', [...place, ...args], { ...options, stdio: 'pipe' });
    } catch {
      return undefined;
    }
  }

  text(args: string[], input = ''): string | undefined {
    return this.bytes(args, input)?.toString();
  }

  /** For a command that takes `-z`. */
  paths([command = '', ...args]: string[]): string[] | undefined {
    return this.text([command, '-z', ...args])
      ?.split('\0')
      .filter(Boolean);
  }

  /** Undefined if the checkout does not have it. */
  commitOf(ref: string): string | undefined {
    return this.text(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`])?.trim();
  }

  /** The texts of files at a commit, in one call. A file that the commit lacks has none. */
  textsAt(commit: string, paths: string[]): (string | undefined)[] | undefined {
    const output = this.bytes(
      ['cat-file', '--batch'],
      paths.map((path) => `${commit}:${path.replaceAll('\n', '')}\n`).join(''),
    );
    if (!output) return undefined;
    let at = 0;
    return paths.map(() => {
      const start = output.indexOf('\n', at) + 1;
      const size = /^\w+ \w+ (\d+)\n$/.exec(output.toString('latin1', at, start))?.[1];
      at = size === undefined ? start : start + Number(size) + 1;
      return size === undefined ? undefined : output.toString('utf8', start, at - 1);
    });
  }

  /** The tracked files that a sparse checkout leaves out. */
  notCheckedOut(): string[] {
    if (this.text(['config', '--bool', 'core.sparseCheckout'])?.trim() !== 'true') return [];
    return (this.paths(['ls-files', '-t']) ?? []).flatMap((line) => (line.startsWith('S ') ? line.slice(2) : []));
  }
}
