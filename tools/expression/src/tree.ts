export type Operator = "+" | "-" | "*" | "/" | "^";

export type Node = { readonly offset: number } & (
  | { readonly kind: "number"; readonly text: string }
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "negation"; readonly items: readonly [Node] }
  | { readonly kind: "operation"; readonly operator: Operator; readonly items: readonly [Node, Node] }
  | { readonly kind: "call"; readonly name: string; readonly items: readonly Node[] }
  | { readonly kind: "list"; readonly items: readonly Node[] }
  | { readonly kind: "record"; readonly keys: readonly string[]; readonly items: readonly Node[] }
  | { readonly kind: "member"; readonly key: string | number; readonly items: readonly [Node] }
  | { readonly kind: "function"; readonly parameters: readonly string[]; readonly items: readonly [Node] }
);

export type NodeOf<Kind extends Node["kind"]> = Extract<Node, { kind: Kind }>;

/** The names that an expression leaves for its scope to define, constants among them. */
export function freeNames(node: Node): string[] {
  if (node.kind === "name") return [node.name];
  if (!("items" in node)) return [];
  const names = [...new Set(node.items.flatMap(freeNames))];
  return node.kind === "function" ? names.filter((name) => !node.parameters.includes(name)) : names;
}
