export * from "./coulomb/coulomb.js";
export type { CoulombWaves, CoulombWavesOptions } from "./coulomb/table.js";
