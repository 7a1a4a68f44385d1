import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { install, packLibraries, tarball } from "../test/support/packed.js";
import { PACKAGES } from "../test/support/workspace.js";
import { launchChromium, serve } from "./harness.js";

const PROGRAM = `
  import { pi } from "@argand/complex-core/big";
  import { statistics } from "@argand/complex-core/kernel";
  import { besselJ } from "@argand/coulomb-bessel/batch";
  import { gamma } from "@argand/gamma/batch";
  import { dilog } from "@argand/hershey-integrals/batch";
  import { hyp2f1 } from "@argand/hypergeom/batch";
  import { gaussLegendre } from "@argand/orthopoly-quadrature";
  import { sum } from "@argand/series-accel";
  const half = Float64Array.of(0.5, 0);
  const values = [gamma(half)[0], besselJ(0.5, half)[0], dilog(half)[0], hyp2f1(1, 1, 2, half)[0]];
  values.push(gaussLegendre(2).nodes[1], sum((k) => 0.5 ** k).value.re);
  document.body.textContent = JSON.stringify({ values, pi: String(pi({ digits: 25 })), usedSimd: statistics.simdPoints > 0 });`;

const { LN2, PI, sin, sqrt } = Math;
const VALUES = [sqrt(PI), (2 * sin(0.5)) / sqrt(PI), PI ** 2 / 12 - LN2 ** 2 / 2, 2 * LN2, sqrt(1 / 3), 2];

let browser, folder: string, project: string;
beforeAll(async () => {
  folder = packLibraries();
  project = install(
    folder,
    "site",
    PACKAGES.map((name) => tarball(folder, name)),
    "--offline",
  );
  buildSync({ stdin: { contents: PROGRAM, resolveDir: project }, bundle: true, outfile: join(project, "page.js") });
  writeFileSync(join(project, "index.html"), '<!doctype html><body><script src="page.js"></script>');
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

test.each([
  ["script-src 'self' 'wasm-unsafe-eval'", true],
  ["script-src 'self'", false],
])("the packed libraries work under the policy %s", async (policy, usedSimd) => {
  const server = await serve(project, { "content-security-policy": policy });
  onTestFinished(() => void server.close());
  const page = await browser.newPage();
  await page.goto(server.origin);
  expect(JSON.parse(await page.textContent("body"))).toEqual({
    values: VALUES.map((value) => expect.closeTo(value, 12)),
    pi: "3.141592653589793238462643",
    usedSimd,
  });
});
