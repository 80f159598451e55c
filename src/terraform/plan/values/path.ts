export type Step = string | number;

export const WILDCARD = Symbol('[*]');
export type PathPattern = (Step | typeof WILDCARD)[];

const STEP = /(?:^|\.)([^.[\]"\s]+)|\[(?:(\d+)|(\*)|("(?:[^"\\]|\\.)*"))\]/y;

/** Reads `settings[0].tier`, `ingress[*].from_port` or `tags["a.b"]`. */
export function parsePath(text: string): PathPattern | undefined {
  const steps: PathPattern = [];
  STEP.lastIndex = 0;
  do {
    const match = STEP.exec(text);
    if (!match) return undefined;
    const [, name, index, , quoted] = match;
    try {
      if (quoted !== undefined) steps.push(JSON.parse(quoted) as string);
      else if (index !== undefined) steps.push(Number(index));
      else steps.push(name === undefined || name === '*' ? WILDCARD : name);
    } catch {
      return undefined;
    }
  } while (STEP.lastIndex < text.length);
  return steps;
}

export function appendStep(path: string, step: PathPattern[number]): string {
  if (typeof step !== 'string') return `${path}[${step === WILDCARD ? '*' : step}]`;
  if (!/^[A-Za-z_][\w-]*$/.test(step)) return `${path}[${JSON.stringify(step)}]`;
  return path === '' ? step : `${path}.${step}`;
}

export const formatPath = (steps: Readonly<PathPattern>): string => steps.reduce(appendStep, '');

/** Whether one path is the other or lies inside it. */
export const overlaps = (left: Readonly<PathPattern>, right: readonly Step[]): boolean =>
  left.every((step, at) => at >= right.length || step === WILDCARD || step === right[at]);

/** The path with the first element in the place of each wildcard. */
export const firstElements = (path: PathPattern): Step[] => path.map((step) => (step === WILDCARD ? 0 : step));
