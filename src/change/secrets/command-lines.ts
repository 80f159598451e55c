/** Passwords in common command lines, where no name beside them says what they are. */
import type { Value } from '../../terraform/plan/values/value.js';
import { isReference } from './harmless.js';
import type { Span } from './masked-text.js';

/** More of the same command, also on continued lines. */
const MORE = String.raw`(?:(?:[^\n|;&]|(?<=\\\r?)\n){0,300}?\s)?`;
const ARGUMENT = String.raw`[^\s"'|;&]{1,200}`;
const PASSWORD = String.raw`"[^"\n]{1,512}"|'[^'\n]{1,512}'|[^\s"'|;&\\-][^\s"']{0,511}`;

/** Each program, and what stands between it and its password. */
const PROGRAMS: [program: string, between: string, after?: string][] = [
  ['(?:docker|podman|buildah|nerdctl|oras|skopeo|crane auth|helm registry|az(?: acr)?|oc|cf) login', `${MORE}-p[ =]?`],
  ['mysql(?:dump|admin)?|mariadb(?:-dump)?', `${MORE}-p`],
  ['mongo(?:sh|dump|restore|import|export)?|cqlsh|cypher-shell|useradd|usermod', `${MORE}-p `],
  ['sshpass', '-p ?'],
  ['(?:redis|valkey)-cli', `${MORE}-a `],
  ['sqlcmd|bcp|mosquitto_[ps]ub|ipmitool', `${MORE}-P ?`],
  ['ldap(?:search|add|modify|delete|whoami|passwd)', `${MORE}-w `],
  ['keytool', `${MORE}-(?:dest|src)?(?:store|key)pass `],
  ['openssl', `${MORE}-pass(?:in|out|word)? pass:`],
  ['smbclient', `${MORE}-U ?[^\\s%]{1,64}%`],
  ['htpasswd', `-\\w{0,4}b\\w{0,4} (?:-\\w{1,4} ){0,3}${ARGUMENT} ${ARGUMENT} `],
  ['rabbitmqctl (?:add_user|change_password)', `\\S{1,64} `],
  ['net user', `\\S{1,64} (?!/)`],
  ['aws configure set', `\\w{0,20}(?:secret_access_key|session_token) `],
  ['vault login', `(?![\\w-]{1,20}=)`],
  ['kubectl create secret', `${MORE}--from-literal[ =][\\w.-]{1,80}=`],
  ['ConvertTo-SecureString', `(?:-String )?(?=["'])`],
  ['echo(?: -n)?', '', String.raw`(?= *\| *(?:sudo )?(?:passwd|[^\n|]{0,200}(?:--password-stdin|--with-token)))`],
];

const COMMANDS = PROGRAMS.map(
  ([program, between, after = '']) => new RegExp(String.raw`(\b(?:${program}) ${between})(${PASSWORD})${after}`, 'g'),
);

export const COMMAND_HINT = new RegExp(String.raw`\b(?:${PROGRAMS.map(([program]) => program).join('|')}) `);

export function passwordsInCommands(text: string): Span[] {
  if (!COMMAND_HINT.test(text)) return [];
  return COMMANDS.flatMap((command) =>
    [...text.matchAll(command)].flatMap(({ 1: head = '', 2: written = '', index }) => {
      const secret = written.replace(/^["']|["']$/g, '');
      const start = index + head.length;
      const isVariable = isReference(secret) || /^\$\w+$/.test(secret);
      return isVariable ? [] : { start, end: start + written.length, secrets: [secret] };
    }),
  );
}

export const SHORT_FLAG = /^-[pPaw]/;
const MOST_ARGUMENTS = 50;

/** The same where the command is a list of words, as a container's `command` and `args` are. */
export function isPasswordArgument({ parent, step, string }: Value): boolean {
  if (typeof step !== 'number' || !parent || string === undefined || step > MOST_ARGUMENTS) return false;
  if (!SHORT_FLAG.test(string) && !SHORT_FLAG.test(parent.get(step - 1).string ?? '')) return false;
  const command = parent.step === 'args' ? (parent.parent?.get('command').children() ?? []) : [];
  const line = [...command, ...parent.children().slice(0, step + 1)].map((word) => word.string ?? '').join(' ');
  return passwordsInCommands(line).some(({ end }) => end > line.length - string.length);
}
