// At build time, reads each function's parameters and meaning from its source, so that no list of functions is kept.
import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Options } from "tsup";
import ts from "typescript";
import type { Description, Parameter } from "./src/description.js";

const PACKAGES = resolve("../../packages");

function readFunctions(program: ts.Program, file: string): Map<string, { parameters: Parameter[]; meaning: string }> {
  const functions = new Map();
  const source = program.getSourceFile(file);
  if (!source) return functions;
  const checker = program.getTypeChecker();
  for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(source)!)) {
    const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures();
    if (signatures.length === 0) continue;
    const comments = signatures.map((signature) => ts.displayPartsToString(signature.getDocumentationComment(checker)));
    const longest = signatures.reduce((a, b) => (b.parameters.length > a.parameters.length ? b : a));
    functions.set(symbol.name, {
      parameters: longest.parameters.map(({ name, valueDeclaration }) => ({
        name,
        optional: checker.isOptionalParameter(valueDeclaration as ts.ParameterDeclaration),
      })),
      meaning: firstSentence(comments.find(Boolean) ?? ""),
    });
  }
  return functions;
}

function firstSentence(comment: string): string {
  const plain = comment
    .replace(/\s+/g, " ")
    .replace(/ ?\(\{@link [* ]*http[^)]*\)/g, "")
    .replace(/\{@link (?:http\S* )?([^}]*?) ?\}/g, "$1");
  return plain.replaceAll("`", "").split(/(?<=\.) (?=[A-Z])/)[0];
}

function readCatalogue(): Description[] {
  const folders = readdirSync(PACKAGES);
  const entry = (folder: string, name: string): string => join(PACKAGES, folder, "src", `${name}.ts`);
  const files = folders.flatMap((folder) => ["index", "big"].map((name) => entry(folder, name))).filter(existsSync);
  const program = ts.createProgram(files, {
    noLib: true,
    types: [],
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  });
  return folders.flatMap((folder) => {
    const [main, big] = ["index", "big"].map((name) => readFunctions(program, entry(folder, name)));
    return [...new Map([...big, ...main])].map(([name, { parameters, meaning }]) => ({
      name,
      package: folder,
      parameters,
      meaning,
      bigOptionsIndex: (big.get(name)?.parameters.length ?? 0) - 1,
    }));
  });
}

/** Supplies the module `argand:catalogue`. */
export const embedCatalogue: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "catalogue",
  setup(build) {
    build.onResolve({ filter: /^argand:catalogue$/ }, ({ path }) => ({ path, namespace: "catalogue" }));
    build.onLoad({ filter: /./, namespace: "catalogue" }, () => ({
      contents: JSON.stringify(readCatalogue()),
      loader: "json",
    }));
  },
};
