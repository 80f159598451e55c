import * as z from 'zod/mini';
import { parseArgs } from 'node:util';
import { GateError } from '../../base/errors.js';
import { printable } from '../../base/printable.js';
import { suggest } from '../../base/words.js';
import type { Workspace } from '../../io/system/workspace.js';
import { validate } from '../../rules/policy/document.js';

export const EXIT = { passed: 0, blocked: 1, error: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** `apply` ends with Terraform's exit status, which may be any. */
export type Command = (args: string[], workspace: Workspace) => Promise<number>;

export function print({ host }: Workspace, lines: string[]): void {
  host.streams.write('stdout', lines.map((line) => `${printable(line)}\n`).join(''));
}

export const usageError = (cause: string): GateError => new GateError(`${cause} See \`plan-gate --help\`.`);

/** How many arguments a command takes, and what to call the first. */
export interface Arity {
  name: string;
  least: number;
  most: number;
}

/** Every flag takes a value. `--approve`, `--sarif` and `--others` may be repeated. */
export function parseArguments<S extends Record<string, z.ZodMiniType>>(
  args: string[],
  flags: S,
  { name, least, most }: Arity,
): { positionals: string[]; options: z.output<z.ZodMiniObject<S>> } {
  const known = Object.keys(flags);
  const config = Object.fromEntries(known.map((flag) => [flag, { type: 'string' as const }]));
  const { tokens, positionals } = parseArgs({ args, options: config, strict: false, tokens: true });
  const given: Record<string, string> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name: flag, rawName, value, inlineValue } = token;
    if (!known.includes(flag))
      throw usageError(
        `Unknown flag ${rawName}. ${suggest(
          rawName,
          known.map((each) => `--${each}`),
        )}`,
      );
    if (value === undefined || (!inlineValue && value.startsWith('--'))) throw usageError(`${rawName} needs a value.`);
    if (flag in given && !['approve', 'sarif', 'others'].includes(flag)) throw usageError(`${rawName} is given twice.`);
    given[flag] = flag in given ? `${given[flag] ?? ''}\n${value}` : value;
  }
  if (positionals.length < least) throw usageError(`${name} is missing.`);
  if (positionals.length > most) throw usageError(`Unexpected argument ${positionals[most] ?? ''}.`);
  const { value, problems } = validate(z.object(flags), given);
  if (!value) throw new GateError(problems.map(({ path, text }) => `--${String(path[0])} ${text}`));
  return { positionals, options: value };
}
