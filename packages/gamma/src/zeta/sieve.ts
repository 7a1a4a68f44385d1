/** Visits k^−s for k = 2, …, last. It is multiplicative in k, so only primes need `power`. */
export function sievePowers<T>(
  last: number,
  power: (prime: number) => T,
  multiply: (a: T, b: T) => T,
  visit: (value: T) => void,
): void {
  const factors = new Int32Array(last + 1);
  // The powers that are factors of later ones, from k = 2.
  const kept: T[] = [];
  for (let k = 2; k <= last; k++) {
    const factor = factors[k];
    if (factor === 0) for (let multiple = k * k; multiple <= last; multiple += k) factors[multiple] = k;
    const value = factor === 0 ? power(k) : multiply(kept[factor - 2], kept[k / factor - 2]);
    if (2 * k <= last) kept.push(value);
    visit(value);
  }
}
