/** The gate could not evaluate. Each problem is one line that names the file, the cause and the fix. */
export class GateError extends Error {
  readonly problems: string[];

  constructor(problems: string | string[]) {
    super([problems].flat().join('\n'));
    this.problems = [problems].flat();
  }
}

/** What to tell the user about anything thrown. A foreign error's text may quote a plan, so only its kind is shown. */
export function problemsOf(error: unknown): string[] {
  if (error instanceof GateError) return error.problems;
  const kind = error instanceof Error ? error.name : typeof error;
  return [`Stopped by an unexpected ${kind}, so nothing passed. Please report this with your Terraform version.`];
}
