import { testPreset } from "./tools/build/vitest.mjs";

export default testPreset;
