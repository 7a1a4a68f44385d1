// What the sibling packages build on. It follows their needs and is not part of the public API.
export * from "./engine/asymptotic-series.js";
export * from "./engine/combination.js";
export * from "./engine/power-series.js";
export * from "./engine/terminating.js";
export * from "./kernel.confluent.js";
