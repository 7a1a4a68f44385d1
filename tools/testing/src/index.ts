export type { Call, Entries } from "./entries.js";
export { correctDigits, type Value } from "./error.js";
export * from "./expect.js";
export { Random } from "./random.js";
