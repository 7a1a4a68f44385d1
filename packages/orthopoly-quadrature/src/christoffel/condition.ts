// The componentwise condition number of the transformation, in one pass (Bueno and Dopico, Theorem 8).
import { ROUNDOFF } from "@argand/complex-core/kernel";
import type { Recurrence } from "../base/types.js";

/** The recurrence of (x − shift)dμ, with its sensitivity to the input. */
export interface ChristoffelResult<List = Float64Array> extends Recurrence<List> {
  /** A bound on the factor by which relative changes of the input are magnified in a coefficient. Infinite if an α is zero. */
  condition: number;
  /** 3·2⁻⁵³(1 + `condition`): to first order, the relative error that input rounded to doubles can cause. */
  error: number;
}

/** Follows the factorisation J − shift = LU, whose pivots are u and whose multipliers are l. */
export class Condition {
  private largest = 0;
  /** The last multiplier, and its condition for changes of the recurrence. */
  private l = 0;
  private ofL = 0;
  /** shift·∂l/∂shift, and that over l. They stay in range where the derivative alone would underflow. */
  private drift = 0;
  private relativeDrift = 0;

  constructor(private readonly shift: number) {}

  /** Takes in step k: α_k, the pivot, the next multiplier, and the new α_k. */
  step(isFirst: boolean, alpha: number, u: number, l: number, result: number): void {
    const { abs } = Math;
    if (!isFirst) {
      const gap = u - this.l;
      const ofBeta = abs(this.l) + abs(alpha) + abs(gap) * this.ofL + abs(gap * this.relativeDrift - this.shift);
      this.largest = Math.max(this.largest, ofBeta / abs(u));
    }
    const ofU = (abs(alpha) + abs(this.l) * (1 + this.ofL)) / abs(u);
    this.relativeDrift = (this.shift + this.drift) / u;
    const drift = l * this.relativeDrift;
    const ofAlpha = abs(l) + abs(l - u) * ofU + abs(drift - this.drift);
    this.largest = Math.max(this.largest, ofAlpha / abs(result));
    this.l = l;
    this.ofL = 1 + ofU;
    this.drift = drift;
  }

  get bounds(): Pick<ChristoffelResult, "condition" | "error"> {
    // An overflow along the way leaves NaN.
    const condition = Number.isNaN(this.largest) ? Infinity : this.largest;
    return { condition, error: 3 * ROUNDOFF * (1 + condition) };
  }
}
