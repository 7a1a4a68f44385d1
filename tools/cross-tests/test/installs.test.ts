import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { install, packLibraries, shell, tarball, withDependencies } from "./support/packed.js";
import { ENTRIES, PACKAGES, readManifest, ROOT } from "./support/workspace.js";

const BIN = join(ROOT, "tools/cross-tests/node_modules/.bin");

/** For each library, a call of its default entry `lib` that gives a number, and that number in closed form. */
const SAMPLES = {
  "complex-core": ["lib.log(-1).im", Math.PI],
  "coulomb-bessel": ["lib.besselJ(0.5, 1).re", Math.sqrt(2 / Math.PI) * Math.sin(1)],
  gamma: ["lib.gamma(0.5).re", Math.sqrt(Math.PI)],
  "hershey-integrals": ["lib.dilog(-1).re", -(Math.PI ** 2) / 12],
  hypergeom: ["lib.hyp2f1(1, 1, 2, -1).re", Math.LN2],
  "orthopoly-quadrature": ["lib.gaussLegendre(2).nodes[1]", Math.sqrt(1 / 3)],
  "series-accel": ["lib.sumAlternating((k) => (-1) ** k / (k + 1)).value.re", Math.LN2],
};

let folder: string;
beforeAll(() => void (folder = packLibraries()), 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

/** Loads every entry of the libraries from ES modules, CommonJS and strict TypeScript. */
function expectUsable(project: string, names: string[], scope: string) {
  const body = (load: (specifier: string) => string) =>
    names
      .map((name) => {
        const others = ENTRIES.filter((entry) => entry.folder === name).map((entry) =>
          load(entry.specifier.replace("@argand", scope)),
        );
        return `{ const lib = ${load(`${scope}/${name}`)};
        const value = ${SAMPLES[name][0]};
        if (new Set([${others.map((entry) => `${entry}.ConvergenceError`)}]).size > 1) throw new Error("the entries have separate classes");
        console.log(value.toFixed(12)); }`;
      })
      .join("\n");
  const typed = (load: (alias: string, specifier: string) => string) => {
    const specifiers: string[] = [];
    const code = body((specifier) => `entry${specifiers.push(specifier) - 1}`);
    return `${specifiers.map((specifier, k) => load(`entry${k}`, specifier)).join("\n")}\ndeclare const console: { log(text: string): void };\n${code}`;
  };
  const files = {
    "use.mjs": body((specifier) => `(await import("${specifier}"))`),
    "use.cjs": body((specifier) => `require("${specifier}")`),
    "typed.mts": typed((alias, specifier) => `import * as ${alias} from "${specifier}";`),
    "typed.cts": typed((alias, specifier) => `import ${alias} = require("${specifier}");`),
  };
  for (const [file, code] of Object.entries(files)) writeFileSync(join(project, file), code);

  const expected = names.map((name) => `${SAMPLES[name][1].toFixed(12)}\n`).join("");
  expect([shell(project, "node", "use.mjs"), shell(project, "node", "use.cjs")]).toEqual([expected, expected]);
  shell(
    project,
    join(ROOT, "node_modules/.bin/tsc"),
    ..."--strict --noEmit --module node16 --lib es2022 --skipDefaultLibCheck typed.mts typed.cts".split(" "),
  );
}

describe.each(PACKAGES)("@argand/%s", (name) => {
  test("works with only its own dependencies", () => {
    const tarballs = withDependencies(name).map((dependency) => tarball(folder, dependency));
    expectUsable(install(folder, name, tarballs, "--offline"), [name], "@argand");
  });

  test("passes publint and attw", () => {
    shell(folder, join(BIN, "publint"), "--strict", tarball(folder, name));
    shell(folder, join(BIN, "attw"), "--profile", "node16", "--no-definitely-typed", tarball(folder, name));
  });
});

test("the root package gives the command, and every library as a subpath", () => {
  shell(ROOT, "npm", "pack", "--ignore-scripts", "--pack-destination", folder);
  const packed = join(folder, `argand-${readManifest(".").version}.tgz`);
  shell(folder, join(BIN, "publint"), "--strict", packed);
  const project = install(folder, "whole", [packed], "--prefer-offline");
  expectUsable(project, PACKAGES, "argand");
  const argand = (...args: string[]) => shell(project, join(project, "node_modules/.bin/argand"), ...args);
  expect(argand("table", "gamma(x)", "--range", "x=5:5", "--threads", "2")).toBe("x,value_re,value_im\n5,24,0\n");
  expect(JSON.parse(argand("plot", "z", "--size", "20x20", "--out", "z.png", "--json")).unknown).toBe(0);
}, 300_000);
