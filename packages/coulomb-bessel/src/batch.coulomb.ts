export * from "./coulomb/batch.js";
