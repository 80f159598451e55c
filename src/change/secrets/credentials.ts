/** Secrets inside a text, known by their form or by the name before them. */
import { SECRET_HINT, secrecyOf } from '../../impact/catalog/secret-names.js';
import { isReference } from './harmless.js';
import { isSecretUnder } from './in-place.js';
import type { Span } from './masked-text.js';
import { COMMAND_HINT, passwordsInCommands } from './command-lines.js';

/** The tokens that say by their start whose they are. */
const TOKEN_PREFIXES = [
  'gh[pousr]_|github_pat_', // GitHub
  'gl(?:pat|rt|dt|ptt|cbt|oas|agent)-', // GitLab
  'xox[abeprs]-|xapp-\\d-', // Slack
  '[sr]k_(?:live|test)_|whsec_', // Stripe
  'sk-(?:ant|proj|svcacct|admin)-|sk-(?=[A-Za-z\\d]{32})|hf_(?=[A-Za-z\\d]{30})', // Anthropic, OpenAI, Hugging Face
  'AIza|GOCSPX-|ya29\\.', // Google
  'hv[sbr]\\.(?=\\w{20})|\\w{14}\\.atlasv1\\.', // Vault, HCP Terraform
  'npm_(?=[A-Za-z\\d]{30})|pypi-AgE|dckr_(?:pat|oat)_|rubygems_(?=[\\da-f]{30})', // Package registries
  'do[opr]_v1_|dapi(?=[\\da-f]{32})|pul-(?=[\\da-f]{40})|tskey-|sbp_|pscale_(?:tkn|pw)_', // Other platforms
  'glsa_|glc_(?=eyJ)|NRAK-|PMAK-|sntry[su]_|ATATT|lin_api_|shp(?:at|ss|ca)_|sq0(?:atp|csp)-', // Other services
  'SG\\.[\\w-]{16,40}\\.|dp\\.(?:pt|st|sa)\\.(?:[\\w-]{1,40}\\.)?|ops_eyJ|AGE-SECRET-KEY-', // SendGrid, secret stores
  'eyJ[\\w-]{8,400}\\.eyJ[\\w-]{8,4000}\\.', // A signed JSON Web Token
];
const TOKEN = new RegExp(String.raw`\b(?:${TOKEN_PREFIXES.join('|')})[\w-]{16,}`);

// The first group is kept. Repeats are bounded or cannot overlap, so that long values stay linear.
const FORMS = [
  /()-----BEGIN [A-Z\d ]{0,40}PRIVATE KEY[A-Z ]{0,10}-----[^]*?(?:-----END [A-Z\d ]{0,60}-----|$)/g,
  /(:\/\/[^\s:/@"']{0,256}:)(?!(?<=https?:\/\/[^/]{0,257})\d+\/)[^\s"']{1,512}(?=@)/g,
  /((?<![\w.-])[\w.-]{1,64}:)[^\s"']{1,256}(?=@(?:tcp|unix)\()/g,
  /(https?:\/\/)[^\s:/@"']{12,512}(?=@)/g,
  /(<[\w:-]{0,40}(?:password|secret|token|apikey)>)[^<\n]{4,512}(?=<)/gi,
  /(\b(?:PASSWORD|IDENTIFIED BY) ')[^'\n]{4,512}(?=')/gi,
  /(\(['"]\w{0,60}(?:PASSWORD|SECRET|TOKEN|_KEY)['"], {0,4}['"])[^'"\n]{4,512}/g,
  /(\b(?:ENV|setx?) \w{0,60}(?:password|secret|token|access_key|api_key) )[^\s"'=]{4,512}/gi,
  /(\bcurl [^\n]{0,200}?(?:-u|--user) ["']?[^\s:"']{1,64}:)[^\s"']{1,512}/g,
  /(\becho ["']?[\w.-]{1,32}:)[^\s"']{1,512}(?=["']? *\| *(?:sudo )?chpasswd)/g,
  /(\bBearer )[\w.~+/=-]{12,}/g,
  /(hooks\.slack\.com\/services\/|discord(?:app)?\.com\/api\/webhooks\/)[\w/-]+/g,
  new RegExp(`()${TOKEN.source}`, 'g'),
];

/** Most strings match none of this, and are spared the patterns. */
export const CREDENTIAL_HINT = new RegExp(
  String.raw`(?:${SECRET_HINT.source}|sig)[\w.\\"'-]{0,80}[\s=:,}>\]]|IDENTIFIED BY|curl |chpasswd|:\/\/.{0,800}@|@(?:tcp|unix)\(|Bearer |hooks\.slack|webhooks|${TOKEN.source}|${COMMAND_HINT.source}`,
  'i',
);

/** A name and its separator. The first branch is YAML's `name: X` followed by `value:`, and the second a flag. */
const ASSIGNMENT =
  /(?<![\w.-])(?:(?:name|key): {1,20}["']?([\w./-]{1,80})["']?[\s,]{1,200}value: {1,20}|--([\w-]{1,80}) (?![-=])|([\w.-]{1,80})(?:\\?["']?[ \t]{0,20}=|\\?["'][ \t]{0,20}:|:(?=[ \t]))[ \t]{0,20})/g;
const QUOTED = /\\?"(?:[^"\\\n]|\\[^\n]){0,4000}"?|'[^'\n]{0,4000}'?/y;
const WORD = /(?:\{\{[^{}\n]{1,200}\}\}|[^\s"'&;])+/y;
/** A YAML value runs to the end of its line, or through the block that follows `|` or `>`. */
const YAML_VALUE = /[|>][-+]?\r?\n( +).*(?:\r?\n(?:\1.*)?$){0,4000}|.+/my;
/** A header in a command, or a member of a mapping on one line. */
const INLINE_VALUE = /(?:\$?\{+[^{}\n]{1,200}\}+|[^"'\n,}])+/y;

function formOfValue(text: string, head: string, index: number): RegExp {
  if (!/[^"' \t]:\s+$/.test(head)) return WORD;
  const startsLine = /(?:^|\n)[ \t#-]*$/.test(text.slice(Math.max(0, index - 200), index));
  return startsLine ? YAML_VALUE : INLINE_VALUE;
}

/** Code computes its values: a call, a lookup, a shell's variable, or the start of a block. */
const isCode = (head: string, written: string): boolean =>
  /^"?(?:\$[a-z_]+"?$|\$\(|`\w+$)/.test(written) ||
  /^[[{]+\s*$/.test(written) ||
  (/ = $/.test(head) && /^[\w.]+[([]/.test(written));

/** `PASSWORD=…` in a script, `password: …` in YAML, `?sig=…` in a URL. */
function assignments(text: string): Span[] {
  const spans: Span[] = [];
  for (const match of text.matchAll(ASSIGNMENT)) {
    const [head, sibling, flag, own] = match;
    const { index } = match;
    const name = own ?? sibling ?? flag ?? '';
    const secrecy = /^(sig|.*signature)$/i.test(name) ? 'likely' : secrecyOf(name);
    if (secrecy === undefined || (flag !== undefined && secrecy !== 'likely') || index < (spans.at(-1)?.end ?? 0))
      continue;
    const start = index + head.length;
    const matchesAtStart = (each: RegExp): boolean => {
      each.lastIndex = start;
      return each.test(text);
    };
    const form = [QUOTED, formOfValue(text, head, index)].find(matchesAtStart);
    const written = text.slice(start, form?.lastIndex ?? start);
    const secret = form === QUOTED ? written.replace(/^\\?["']|\\?["']$/g, '') : written.replace(/ +#.*|\s+$/, '');
    const isProse = form === INLINE_VALUE && /^[a-z]+( [a-z.]+)+$/.test(secret);
    if (!isProse && !isCode(head, written) && isSecretUnder(name, secrecy, secret))
      spans.push({ start, end: start + written.length, secrets: [secret] });
  }
  return spans;
}

/** For a manifest that cannot be parsed, as in a script or a template: the entries under a Secret's `data`. */
export function manifestSecrets(text: string): Span[] {
  if (!text.includes('Secret')) return [];
  const spans: Span[] = [];
  for (const { 0: manifest, index: offset } of text.matchAll(/(?:^(?![ \t]*---).*\n?)+/gm)) {
    if (!/^[ \t]*"?kind"?: *["']?Secret\b/m.test(manifest)) continue;
    for (const block of manifest.matchAll(/^( *)"?(?:data|stringData)"?:.*\n((?:\1 +.*\n?)+)/gm)) {
      const entries = block[2] ?? '';
      const from = offset + block.index + block[0].length - entries.length;
      for (const { 1: key = '', 2: secret = '', index } of entries.matchAll(/^( +(?:"?[\w.-]+"?: +)?)(.+)/gm))
        if (!isReference(secret))
          spans.push({ start: from + index + key.length, end: from + index + key.length + secret.length });
    }
  }
  return spans;
}

export function credentialsIn(text: string): Span[] {
  if (!CREDENTIAL_HINT.test(text)) return [];
  const byForm = FORMS.flatMap((form) =>
    [...text.matchAll(form)]
      .map(({ 0: found, 1: kept = '', index }) => ({ start: index + kept.length, end: index + found.length }))
      .filter(({ start, end }) => !isReference(text.slice(start, end))),
  );
  return [...byForm, ...passwordsInCommands(text), ...assignments(text)];
}
