// Runs an example as a module, and checks the results that its comments state.
import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { abs, parse, sub } from "@argand/complex-core/big";
import ts from "typescript";
import { expect } from "vitest";
import { ROOT } from "./workspace.js";

// Inside node_modules, so that the libraries resolve and Vitest leaves the code to Node.
const FOLDER = join(ROOT, "tools/cross-tests/node_modules/.examples");

const CLAIM = /^[ \t]*\/\/ (≈|=>) (.*)/;

/** Asserts that each part of `value` is within one unit of the last digit that `text` shows of it. */
function expectAbout(value, text: string) {
  if (text.startsWith("[")) {
    const items = text.slice(1, text.lastIndexOf("]")).split(",");
    expect(value.length, text).toBe(items.length);
    return items.forEach((item, k) => expectAbout(value[k], item.trim()));
  }
  const written = /^[^,;(:]*/.exec(text)[0].replaceAll("…", "").trim();
  const units = [...written.matchAll(/\d+(?:\.(\d+))?(?:e([+-]?\d+))?(i?)/g)].map(([, places = "", tens = 0, i]) => ({
    part: i ? "im" : "re",
    unit: `1e${Number(tens) - places.length}`,
  }));
  const difference = sub(value, parse(written));
  for (const part of ["re", "im"]) {
    const { unit } = units.find((shown) => shown.part === part) ?? units[0];
    expect(abs(difference[part]).compare(unit), `${String(sub(value, 0))} ≈ ${written}`).toBeLessThan(0);
  }
}

function checkClaim(value, sign: string, text: string) {
  if (sign === "≈") expectAbout(value, text);
  else expect(String(value)).toBe(text);
}

/** The code, with a call of `checkClaim` around each statement that ends in a claim. */
function withChecks(code: string) {
  const source = ts.createSourceFile("example.js", code, ts.ScriptTarget.Latest, true);
  const edits: [number, string][] = [];
  const visit = (node: ts.Node) => {
    const claim = CLAIM.exec(code.slice(node.end));
    const checked = ts.isExpressionStatement(node)
      ? node.expression
      : ts.isVariableStatement(node) && node.declarationList.declarations[0].initializer;
    if (claim && checked) {
      edits.push(
        [checked.getStart(), "claimed("],
        [checked.end, `, "${claim[1]}", ${JSON.stringify(claim[2].trim())})`],
      );
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  expect(edits.length / 2, "claims that end a statement").toBe(code.match(/\/\/ (≈|=>) /g)?.length ?? 0);
  return edits
    .sort(([a], [b]) => b - a)
    .reduce((text, [at, added]) => text.slice(0, at) + added + text.slice(at), code);
}

export async function runExample(code: string) {
  const text = `export const claims = [];
const claimed = (...claim) => (claims.push(claim), claim[0]);
const console = { log() {} };
${withChecks(code)}`;
  const file = join(FOLDER, `${createHash("sha1").update(text).digest("hex")}.mjs`);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(file, text);
  for (const [value, sign, claim] of (await import(file)).claims) checkClaim(value, sign, claim);
}
