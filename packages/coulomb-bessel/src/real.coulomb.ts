export * from "./coulomb/real.js";
export type { CoulombWavesOptions } from "./coulomb/table.js";
