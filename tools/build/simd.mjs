// Compiles the AssemblyScript kernels under packages/*/simd and embeds them where a source imports `simd:name`.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const SHARED_KERNELS = fileURLToPath(new URL("../../packages/complex-core/simd", import.meta.url));
// Kernels allocate nothing: their memory is static data, laid out by the compiler.
const FLAGS = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--uncheckedBehavior", "always"];

/** @param {string[]} folders */
function fingerprint(folders) {
  const hash = createHash("sha256").update(FLAGS.join(" "));
  for (const folder of folders) {
    const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
    for (const name of files.sort()) hash.update(name).update(readFileSync(join(folder, name)));
  }
  return hash.digest("hex");
}

/** A transform that marks every function `@inline`. V8 does not inline WebAssembly calls, and they spill every vector. */
async function inlineEverything() {
  const { CommonFlags, Node, NodeKind, SourceKind } = await import("assemblyscript");
  return {
    /** @param {import("assemblyscript").Parser} parser */
    afterParse({ sources }) {
      for (const source of sources.filter(({ internalPath }) => !/^~lib\/(?!@argand)/.test(internalPath))) {
        for (const statement of source.statements) {
          if (statement.kind !== NodeKind.FunctionDeclaration) continue;
          const declaration = /** @type {import("assemblyscript").FunctionDeclaration} */ (statement);
          const { range } = declaration;
          const isKernel = source.sourceKind === SourceKind.UserEntry && declaration.is(CommonFlags.Export);
          if (!isKernel)
            declaration.decorators = [
              Node.createDecorator(Node.createIdentifierExpression("inline", range), null, range),
            ];
        }
      }
    },
  };
}

/** @param {string} name */
async function compile(name) {
  const cache = join("node_modules", ".cache", "simd", fingerprint([SHARED_KERNELS, "simd"]));
  const output = join(cache, `${name}.wasm`);
  if (!existsSync(output)) {
    const { default: compiler } = await import("assemblyscript/asc");
    const transforms = /** @type {never[]} */ ([await inlineEverything()]);
    const args = [join("simd", `${name}.ts`), "--outFile", output, ...FLAGS];
    const { error, stderr } = await compiler.main(args, { transforms });
    if (error) throw new Error(`simd/${name}.ts does not compile:\n${stderr.toString()}${error.message}`);
  }
  return readFileSync(output, "base64");
}

/** @type {Map<string, Promise<string>>} */
const compiled = new Map();

/** @type {NonNullable<import("tsup").Options["esbuildPlugins"]>[number]} */
export const embedSimd = {
  name: "embed-simd",
  setup(build) {
    build.onResolve({ filter: /^simd:/ }, ({ path }) => ({ path: path.slice("simd:".length), namespace: "simd" }));
    build.onLoad({ filter: /./, namespace: "simd" }, async ({ path }) => {
      // The ESM and CommonJS builds run side by side and share one compilation.
      if (!compiled.has(path)) compiled.set(path, compile(path));
      return { contents: await compiled.get(path), loader: "text" };
    });
  },
};
