/** Many times what the largest plan has. Past it, objects are not deferred, and count against the heap. */
const MOST = 2 ** 24;

/** The index of a file: where each deferred object starts and ends, numbered in the order of their starts. */
export class Offsets {
  count = 0;
  private pairs = new Uint32Array(2 ** 10);

  get isFull(): boolean {
    return this.count === MOST;
  }

  /** Returns the object's number. */
  open(start: number): number {
    if (this.count * 2 === this.pairs.length) {
      const grown = new Uint32Array(this.pairs.length * 2);
      grown.set(this.pairs);
      this.pairs = grown;
    }
    this.pairs[this.count * 2] = start;
    return this.count++;
  }

  close(number: number, end: number): void {
    this.pairs[number * 2 + 1] = end;
  }

  /** Past the last object, an offset that no file reaches. */
  startOf(number: number): number {
    return number < this.count ? (this.pairs[number * 2] as number) : 2 ** 32;
  }

  endOf(number: number): number {
    return this.pairs[number * 2 + 1] as number;
  }
}
