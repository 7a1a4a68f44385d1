/** A mistake in an expression, or one that has no value. */
export class ExpressionError extends Error {
  override readonly name = "ExpressionError";

  /** `offset` is where in the text the mistake starts. */
  constructor(problem: string, offset?: number) {
    super(offset === undefined ? problem : `${problem} (at character ${offset + 1})`);
  }
}
