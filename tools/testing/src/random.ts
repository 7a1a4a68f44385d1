interface Point {
  re: number;
  im: number;
}

/** A seeded source of test points. */
export class Random {
  constructor(private state: number) {}

  /** Uniform on [low, high), with all 53 bits random. */
  uniform(low = 0, high = 1): number {
    return low + (high - low) * (((this.word() >>> 5) * 2 ** 26 + (this.word() >>> 6)) / 2 ** 53);
  }

  integer(least: number, most: number): number {
    return Math.floor(this.uniform(least, most + 1));
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.integer(0, choices.length - 1)];
  }

  sign(): number {
    return this.pick([-1, 1]);
  }

  /** Uniform in the logarithm. */
  logUniform(low: number, high: number): number {
    return Math.exp(this.uniform(Math.log(low), Math.log(high)));
  }

  /** Uniform on left ≤ re < right, |im| < height. */
  box(left: number, right: number, height: number): Point {
    return { re: this.uniform(left, right), im: this.uniform(-height, height) };
  }

  /** Any phase, and a distance from `centre` that is uniform in the logarithm. */
  ring(inner: number, outer: number, centre: Point = { re: 0, im: 0 }): Point {
    const radius = this.logUniform(inner, outer);
    const phase = this.uniform(-Math.PI, Math.PI);
    return { re: centre.re + radius * Math.cos(phase), im: centre.im + radius * Math.sin(phase) };
  }

  /** A counter in steps of the golden ratio, through two rounds of shifting and multiplying. */
  private word(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (bits ^ (bits >>> 16)) >>> 0;
  }
}
