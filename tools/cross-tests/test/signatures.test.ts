// A released signature may not change. After an intended addition, `npx vitest run signatures --update` rewrites the listings.
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ENTRIES, ROOT } from "./support/workspace.js";

const declarations = ({ folder, file }) => join(ROOT, `packages/${folder}/dist/${file}.d.ts`);
const program = ts.createProgram(ENTRIES.map(declarations), { module: ts.ModuleKind.Node16, noLib: true, types: [] });
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolve = (symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** The exports of an entry, then the types of its own package that they mention. */
function listing(entry) {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarations(entry))));
  const symbols = new Map(exported.map((symbol) => [resolve(symbol), symbol.name]));
  const lines: string[] = [];
  const follow = (node: ts.Node) => {
    const named = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isExpressionWithTypeArguments(node)
        ? node.expression
        : ts.isTypeQueryNode(node) && node.exprName;
    const found = named && checker.getSymbolAtLocation(named);
    const symbol = found && resolve(found);
    if (symbol?.declarations && !(symbol.flags & ts.SymbolFlags.TypeParameter) && !symbols.has(symbol))
      symbols.set(symbol, undefined);
    ts.forEachChild(node, follow);
  };
  for (const [symbol, name] of symbols) {
    const nodes = symbol.declarations.filter((node) =>
      node.getSourceFile().fileName.includes(`/packages/${entry.folder}/`),
    );
    nodes.forEach(follow);
    const texts = nodes.map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()));
    if (name && texts.length === 0) lines.push(`export { ${name} }`);
    for (const text of texts)
      lines.push((name ? "export " : "") + text.replace(/^declare |\$\d+/g, "").replace(/\s+/g, " "));
  }
  return `${lines.sort().join("\n")}\n`;
}

test.each(ENTRIES)("the signatures of $specifier are as listed", (entry) =>
  expect(listing(entry)).toMatchFileSnapshot(`signatures/${entry.folder}.${entry.file}.txt`),
);
