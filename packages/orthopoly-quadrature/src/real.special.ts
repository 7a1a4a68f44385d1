export * from "./series/real.js";
