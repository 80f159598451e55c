/** The lines that setup-terraform and Terragrunt log around a plan. */
import { stripVTControlCharacters } from 'node:util';

/** `before-plan` is a line that is only a prefix: the plan follows on it. */
export type LogLine = 'noise' | 'failure' | 'before-plan';

const CLOCK = String.raw`(?:\d\d:\d\d:\d\d(?:\.\d+)? +)`;
const TOOL = String.raw`(?:\[[^\]]*\] +)?(?:\S*(?:terraform|tofu)\S*: +)?`;

const FAILURE = new RegExp(
  String.raw`^(?:::error\b|::debug::(?:Terraform|OpenTofu) exited with code (?![02]\b)|${CLOCK}?(?:ERROR|FATAL)\b` +
    String.raw`|ERRO\[|FATA\[|(?:Units )?(?:Failed|Early Exits):? +\(?[1-9]|(?:time=\S+ |time="[^"]*" )?level=(?:error|fatal)\b)`,
);
const NOISE = new RegExp(
  String.raw`^(?:\[command\]|::(?:debug|set-output|warning|notice|group|endgroup)\b|\[terragrunt\] ` +
    String.raw`|${CLOCK}?(?:INFO|WARN|DEBUG?|TRACE?|STDERR)\b|(?:time=\S+ |time="[^"]*" )?level=(?:info|warn|debug|trace)` +
    String.raw`|❯❯ Run Summary\b|─+$|(?:Total |Units )?(?:Units|Duration|Succeeded|Excluded|Failed|Early Exits):? +\(?\d\S*$` +
    String.raw`|[\w./-]+ \.{2,} ?\d\S*$|Group \d+$|- (?:Module|Unit) \S)`,
);
const PREFIX = new RegExp(String.raw`^(?:${CLOCK}?STDOUT +)?${TOOL}$`);

/** Classifies a line of setup-terraform's wrapper or Terragrunt's log. Any other text is not ours to skip. */
export function classifyLine(line: string): LogLine | undefined {
  const text = stripVTControlCharacters(line).trim();
  if (FAILURE.test(text)) return 'failure';
  // The wrapper echoes the plan in its own lines. Anywhere else, a plan on a log line must not be lost.
  if (!text.startsWith('::') && /\{\s*"format_version"/.test(text) && NOISE.test(text)) return 'before-plan';
  if (NOISE.test(text) || text === '') return 'noise';
  const brace = text.indexOf('{');
  return brace >= 0 && PREFIX.test(text.slice(0, brace)) ? 'before-plan' : undefined;
}
