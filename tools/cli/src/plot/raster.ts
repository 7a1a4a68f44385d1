import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";

function readDependency(path: string): Buffer<ArrayBuffer> {
  return readFileSync(createRequire(import.meta.url).resolve(path));
}

/** A PNG of an SVG. The font comes with the command, since a server may have none. */
export async function toPng(svg: string): Promise<Uint8Array> {
  await initWasm(readDependency("@resvg/resvg-wasm/index_bg.wasm"));
  const fontBuffers = ["latin", "greek"].map((script) =>
    readDependency(`@fontsource/inter/files/inter-${script}-400-normal.woff2`),
  );
  return new Resvg(svg, { font: { fontBuffers } }).render().asPng();
}
