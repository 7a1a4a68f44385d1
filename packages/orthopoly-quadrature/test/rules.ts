// What the tests of rules share.
import { expectAllDigits } from "@argand/testing";

export function expectRule(got, want, digits = 13, label = "rule"): void {
  expectAllDigits(got.nodes, want.nodes, digits, `${label}: nodes`);
  expectAllDigits(got.weights, want.weights, digits, `${label}: weights`);
}

/** The rule for the weight moved to centre + scale·x. */
export function moved({ nodes, weights }, centre, scale): { nodes: Float64Array; weights: Float64Array } {
  return { nodes: nodes.map((x) => centre + scale * x), weights: weights.map((w) => scale * w) };
}

export function factorial(k: number): bigint {
  return k < 2 ? 1n : BigInt(k) * factorial(k - 1);
}
