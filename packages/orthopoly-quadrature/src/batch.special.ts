export * from "./series/batch.js";
