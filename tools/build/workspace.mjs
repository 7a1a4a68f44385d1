import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Holds the state of the sources at the last full build. */
export const BUILD_STAMP = join(ROOT, "node_modules", ".argand-build");
