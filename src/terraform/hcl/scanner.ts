/** A place in a text, and the smallest pieces of HCL. No pattern here repeats a group, which could exhaust the stack. */

/** `cause` never quotes the text, which may hold a secret. */
export class Malformed extends Error {
  constructor(
    cause: string,
    readonly offset: number,
  ) {
    super(cause);
  }
}

/** Deeper nesting is not read, so that no file can exhaust the stack. */
const MOST_DEPTH = 256;

const NAME_START = /[\p{ID_Start}_]/uy;
const ASCII_NAME_PART = /[\w-]+/y;
const OTHER_NAME_PART = /\p{ID_Continue}/uy;

export class Scanner {
  at = 0;
  /** The offset in the file just past the last piece that was taken. */
  end = 0;
  private lastLineBreak = -1;
  private isInObject = false;
  private depth = 0;

  /** `origin` is where the text starts in its file. */
  constructor(
    readonly text: string,
    private readonly origin = 0,
  ) {}

  get offset(): number {
    return this.origin + this.at;
  }

  fail(cause: string, offset = this.offset): never {
    throw new Malformed(cause, offset);
  }

  /** Moves past space and comments, and gives the next character. That is empty at the end of the text. */
  peek(): string {
    const { text } = this;
    for (;;) {
      const next = text.charAt(this.at);
      if (next === '\n') this.lastLineBreak = this.origin + this.at++;
      else if (next === ' ' || next === '\t' || next === '\r') this.at++;
      else if (next === '#' || (next === '/' && text.startsWith('//', this.at))) this.at = this.endOfLine();
      else if (next === '/' && text.startsWith('/*', this.at)) this.skipComment();
      else return next;
    }
  }

  endOfLine(): number {
    const end = this.text.indexOf('\n', this.at);
    return end < 0 ? this.text.length : end;
  }

  private skipComment(): void {
    const end = this.text.indexOf('*/', this.at + 2);
    if (end < 0) this.fail('a comment is not closed');
    this.at = end + 2;
  }

  /** Where the next piece starts in the file. */
  start(): number {
    this.peek();
    return this.offset;
  }

  /** Like `peek`, for what may continue an expression. In an object nothing on a later line does. */
  peekContinuation(): string {
    const next = this.peek();
    return this.isInObject && this.lastLineBreak >= this.end ? '' : next;
  }

  advance(length: number): void {
    this.at += length;
    this.end = this.offset;
  }

  isAt(sign: string): boolean {
    return this.text.startsWith(sign, this.at);
  }

  /** Takes the sign if it comes next. */
  accept(sign: string): boolean {
    this.peek();
    if (!this.isAt(sign)) return false;
    this.advance(sign.length);
    return true;
  }

  expect(sign: string): void {
    if (!this.accept(sign)) this.fail(`\`${sign}\` is missing`, this.end);
  }

  /** Takes what a sticky pattern matches right here. */
  take(pattern: RegExp): string | undefined {
    const from = (pattern.lastIndex = this.at);
    if (!pattern.test(this.text)) return undefined;
    this.advance(pattern.lastIndex - from);
    return this.text.slice(from, this.at);
  }

  name(): string | undefined {
    this.peek();
    const from = this.at;
    if (this.take(NAME_START) === undefined) return undefined;
    do this.take(ASCII_NAME_PART);
    while (this.text.charCodeAt(this.at) > 0x7f && this.take(OTHER_NAME_PART) !== undefined);
    return this.text.slice(from, this.at);
  }

  expectName(): string {
    return this.name() ?? this.fail('a name is missing');
  }

  /** Takes the word if it comes next, and if what follows it passes the test. */
  acceptWord(word: string, isFollowedRightly = (): boolean => true): boolean {
    this.peek();
    const { at, end, lastLineBreak } = this;
    if (this.isAt(word) && this.name() === word && isFollowedRightly()) return true;
    Object.assign(this, { at, end, lastLineBreak });
    return false;
  }

  isAtName(): boolean {
    this.peek();
    NAME_START.lastIndex = this.at;
    return NAME_START.test(this.text);
  }

  /** Reads one level deeper. Brackets say whether they are an object's, and anything else keeps what is around it. */
  nested<T>(read: () => T, isObject = this.isInObject): T {
    if (++this.depth > MOST_DEPTH) this.fail(`it is nested deeper than the limit of ${MOST_DEPTH} levels`);
    const outer = this.isInObject;
    this.isInObject = isObject;
    const result = read();
    this.isInObject = outer;
    this.depth--;
    return result;
  }
}
