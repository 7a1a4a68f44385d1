export * from "./coulomb/big.js";
export type { CoulombWaves, CoulombWavesOptions } from "./coulomb/table.js";
