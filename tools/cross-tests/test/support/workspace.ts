import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));

export const PACKAGES = readdirSync(join(ROOT, "packages"));

export function readManifest(folder: string) {
  return JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));
}

/** Every public entry, such as `{ folder: "gamma", file: "big", specifier: "@argand/gamma/big" }`. */
export const ENTRIES = PACKAGES.flatMap((folder) =>
  Object.keys(readManifest(`packages/${folder}`).exports)
    .filter((subpath) => !["./kernel", "./package.json"].includes(subpath))
    .map((subpath) => ({
      folder,
      file: subpath.slice(2) || "index",
      specifier: `@argand/${folder}${subpath.slice(1)}`,
    })),
);

/** The files under a folder of the repository whose names end so, as paths from the root. */
export function filesUnder(folder: string, ending: string): string[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((item) => {
    if (item.name === "node_modules" || item.name.startsWith(".")) return [];
    const path = `${folder}/${item.name}`;
    return item.isDirectory() ? filesUnder(path, ending) : path.endsWith(ending) ? [path] : [];
  });
}

/** The pages that people write; the API reference is generated from the sources. */
export const PAGES = [
  ...readdirSync(ROOT).filter((name) => name.endsWith(".md")),
  ...filesUnder("packages", "README.md"),
  ...filesUnder("docs", ".md").filter((path) => !path.startsWith("docs/api/")),
];

/** The fenced blocks of a page in the given language. */
export function codeBlocks(page: string, language: string) {
  const text = readFileSync(join(ROOT, page), "utf8");
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map((match) => ({
    place: `${page}:${text.slice(0, match.index).split("\n").length}`,
    code: match[1],
  }));
}
