// esbuild writes every top-level `const` as `var`, which V8 must load at each use. This turns them back.
import ts from "typescript";

/**
 * The names that something other than their declaration may write to.
 * @param {ts.SourceFile} source
 */
function assignedNames(source) {
  // CommonJS declares these itself, and only a `var` may repeat them.
  const names = new Set(["module", "exports", "require"]);
  /** @type {(node: ts.Node) => void} */
  const collect = (node) => {
    if (ts.isIdentifier(node)) names.add(node.text);
    else if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node))
      ts.forEachChild(node, collect);
  };
  /** @type {(node: ts.Node) => void} */
  const visit = (node) => {
    const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
    if (
      ts.isBinaryExpression(node) &&
      node.operatorToken.kind >= FirstAssignment &&
      node.operatorToken.kind <= LastAssignment
    ) {
      collect(node.left);
    } else if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
      if (node.operator === PlusPlusToken || node.operator === MinusMinusToken) collect(node.operand);
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return names;
}

/** @type {NonNullable<import("tsup").Options["plugins"]>[number]} */
export const restoreConstants = {
  name: "restore-constants",
  renderChunk(code) {
    const source = ts.createSourceFile("chunk.js", code, ts.ScriptTarget.Latest);
    const assigned = assignedNames(source);
    const starts = source.statements.filter(ts.isVariableStatement).flatMap((statement) => {
      const [{ name, initializer }, ...others] = statement.declarationList.declarations;
      if (others.length > 0 || !initializer || !ts.isIdentifier(name) || assigned.has(name.text)) return [];
      // An enum reads its own name before that is set.
      return initializer.getText(source).includes(`(${name.text} ||`) ? [] : [statement.getStart(source)];
    });
    const constant = new Set(starts);
    return { code: code.replace(/^var /gm, (keyword, offset) => (constant.has(offset) ? "const " : keyword)) };
  },
};
