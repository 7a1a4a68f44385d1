import { ConvergenceError } from "../errors.js";

/** The work that one call may still do, in units of one short BigInt product (about a tenth of a microsecond). */
interface Budget {
  readonly caller: string;
  left: number;
}

/** A working precision, with the work limit of the call that it serves. It is passed down, never global. */
export class Precision {
  private readonly productCost: number;

  private constructor(
    readonly bits: number,
    /** Whether balls at this precision keep their radii. */
    readonly tracksError: boolean,
    private readonly budget: Budget,
  ) {
    // V8 multiplies by Karatsuba's method at the sizes that matter.
    this.productCost = 1 + Math.exp(1.6 * Math.log(bits / 480));
  }

  /** The precision at which a call starts, with `work` units to spend. */
  static start(caller: string, bits: number, work: number): Precision {
    return new Precision(Math.ceil(bits), true, { caller, left: work });
  }

  get caller(): string {
    return this.budget.caller;
  }

  withBits(bits: number): Precision {
    const precision = new Precision(Math.max(16, Math.ceil(bits)), this.tracksError, this.budget);
    // A precision that the call cannot afford is refused before any number of that length exists.
    precision.spend(4);
    return precision;
  }

  /** More bits, for a step whose cancellation is predicted. */
  raised(extraBits: number): Precision {
    return extraBits > 0 ? this.withBits(this.bits + extraBits) : this;
  }

  /** Plain floating point, for iterations that correct themselves or are checked by a second run. */
  untracked(): Precision {
    return new Precision(this.bits, false, this.budget);
  }

  /** Pays for full-length products. Ball arithmetic pays for itself; loops on raw BigInts must call this. */
  spend(products: number): void {
    this.spendUnits(products * this.productCost);
  }

  /** Pays for additions, shifts and products with short integers. */
  spendLinear(operations: number): void {
    this.spendUnits(operations * (0.4 + this.bits / 4000));
  }

  /** Pays for work that does not depend on the precision. */
  spendUnits(units: number): void {
    if (!((this.budget.left -= units) >= 0)) this.giveUp("the promised accuracy is out of reach within the work limit");
  }

  giveUp(reason: string): never {
    throw new ConvergenceError(`${this.budget.caller}: ${reason}`);
  }
}
