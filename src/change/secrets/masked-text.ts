export const REDACTED = '(sensitive)';

/** A part of a text that is hidden. */
export interface Span {
  start: number;
  end: number;
  /** The secrets in it, where they are not the part itself: it may have quotes, or be an encoding. */
  secrets?: string[];
}

function merged(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const { start, end } of spans.toSorted((left, right) => left.start - right.start)) {
    const last = result.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}

export interface Line {
  shown: string;
  /** The line as it is. Only for comparing: never show it. */
  raw: string;
}

/** A text, and the parts of it that are hidden. */
export class MaskedText {
  /** In order, and apart. */
  readonly spans: Span[];
  readonly shown: string;

  constructor(
    private readonly raw: string,
    private readonly found: Span[],
  ) {
    this.spans = found.length < 2 ? found : merged(found);
    this.shown =
      this.spans.length === 0
        ? raw
        : this.pieces()
            .map(({ shown }) => shown)
            .join('');
  }

  private pieces(): Line[] {
    const { raw, spans } = this;
    const plain = (start = 0, end?: number): Line => ({ shown: raw.slice(start, end), raw: raw.slice(start, end) });
    const pieces = spans.flatMap(({ start, end }, at) => [
      plain(spans[at - 1]?.end, start),
      { shown: REDACTED, raw: raw.slice(start, end) },
    ]);
    return [...pieces, plain(spans.at(-1)?.end)];
  }

  get secrets(): string[] {
    return [...new Set(this.found.flatMap(({ start, end, secrets }) => secrets ?? this.raw.slice(start, end)))];
  }

  /** A secret of many lines is part of one. */
  lines(): Line[] {
    const lines: Line[] = [{ shown: '', raw: '' }];
    for (const piece of this.pieces()) {
      const [first = '', ...rest] = piece.shown.split('\n');
      const current = lines.at(-1) as Line;
      current.shown += first;
      current.raw += piece.shown === piece.raw ? first : piece.raw;
      for (const line of rest) lines.push({ shown: line, raw: line });
    }
    return lines;
  }
}
