import { ExpressionError } from "./error.js";
import { tokenize, type Token } from "./tokens.js";
import type { Node, Operator } from "./tree.js";

// Together these keep the parser and the evaluators well inside the stack.
export const MAX_LENGTH = 2000;
export const MAX_NESTING = 64;

const IMAGINARY_ZERO = /^[0.]+[ij]$/;

function operation(operator: string, left: Node, right: Node): Node {
  return { kind: "operation", operator: operator as Operator, items: [left, right], offset: left.offset };
}

/** Recursive descent; each method reads one level of precedence, loosest first. */
class Parser {
  private next = 0;
  private nesting = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  whole(): Node {
    const node = this.expression();
    if (this.token.kind !== "end") this.fail("an operator");
    return node;
  }

  private get token(): Token {
    return this.tokens[this.next];
  }

  private fail(expected: string): never {
    const { kind, text, offset } = this.token;
    const follows = this.tokens[this.next - 1];
    const isProduct = (kind === "name" || text === "(") && (follows?.kind === "number" || follows?.text === ")");
    const found = kind === "end" ? "the end" : JSON.stringify(text);
    throw new ExpressionError(
      `expected ${expected}, found ${found}${isProduct ? "; write products with *" : ""}`,
      offset,
    );
  }

  private accept(...symbols: string[]): string | undefined {
    return this.token.kind === "symbol" && symbols.includes(this.token.text)
      ? this.tokens[this.next++].text
      : undefined;
  }

  private expect(symbol: string): void {
    if (!this.accept(symbol)) this.fail(`"${symbol}"`);
  }

  private name(): string {
    return this.token.kind === "name" ? this.tokens[this.next++].text : this.fail("a name");
  }

  private nested(read: () => Node): Node {
    if (++this.nesting > MAX_NESTING) {
      throw new ExpressionError(`the expression is nested past the limit of ${MAX_NESTING} levels`, this.token.offset);
    }
    const node = read();
    this.nesting--;
    return node;
  }

  private sequence<T>(close: string, read: () => T): T[] {
    const items: T[] = [];
    if (this.accept(close)) return items;
    do items.push(read());
    while (this.accept(","));
    this.expect(close);
    return items;
  }

  private startsFunction(): boolean {
    let end = this.next;
    if (this.token.text === "(") {
      do end++;
      while (this.tokens[end].kind === "name" || this.tokens[end].text === ",");
    }
    return this.tokens[end + 1]?.text === "=>";
  }

  private expression(): Node {
    return this.nested(() => {
      if (!this.startsFunction()) return this.sum();
      const { offset } = this.token;
      const parameters = this.accept("(") ? this.sequence(")", () => this.name()) : [this.name()];
      this.expect("=>");
      return { kind: "function", parameters, items: [this.expression()], offset };
    });
  }

  private sum(): Node {
    let node = this.product();
    for (let operator; (operator = this.accept("+", "-"));) {
      const right = this.product();
      // In "-1 - 0i" the sign belongs to the zero, and picks the side of a cut.
      const isBelow = operator === "-" && right.kind === "number" && IMAGINARY_ZERO.test(right.text);
      node = isBelow ? operation("+", node, { ...right, text: "-0i" }) : operation(operator, node, right);
    }
    return node;
  }

  private product(): Node {
    let node = this.signed();
    for (let operator; (operator = this.accept("*", "/"));) node = operation(operator, node, this.signed());
    return node;
  }

  private signed(): Node {
    const { offset } = this.token;
    const sign = this.accept("+", "-");
    if (!sign) return this.power();
    const operand = this.nested(() => this.signed());
    return sign === "-" ? { kind: "negation", items: [operand], offset } : operand;
  }

  private power(): Node {
    const base = this.suffixed();
    return this.accept("^")
      ? operation(
          "^",
          base,
          this.nested(() => this.signed()),
        )
      : base;
  }

  private suffixed(): Node {
    let node = this.primary();
    for (let suffix; (suffix = this.accept(".", "[", "!"));) {
      const { offset } = node;
      if (suffix !== "!") {
        node = { kind: "member", key: suffix === "." ? this.name() : this.index(), items: [node], offset };
      } else if (this.token.text === "!") {
        throw new ExpressionError("there is no double factorial; write (n!)! for the factorial of a factorial", offset);
      } else {
        node = {
          kind: "call",
          name: "gamma",
          items: [operation("+", node, { kind: "number", text: "1", offset })],
          offset,
        };
      }
    }
    return node;
  }

  private index(): number {
    if (!/^\d+$/.test(this.token.text)) this.fail("an index from 0");
    const index = Number(this.tokens[this.next++].text);
    this.expect("]");
    return index;
  }

  private primary(): Node {
    const { kind, text, offset } = this.token;
    if (kind === "number" || kind === "text") {
      this.next++;
      return { kind, text: kind === "text" ? text.slice(1, -1) : text, offset };
    }
    if (kind === "name") return this.nameOrCall();
    if (this.accept("[")) return { kind: "list", items: this.sequence("]", () => this.expression()), offset };
    if (this.accept("{")) return this.record(offset);
    if (!this.accept("(")) this.fail("a value");
    const inner = this.expression();
    this.expect(")");
    return inner;
  }

  private nameOrCall(): Node {
    const { offset } = this.token;
    const name = this.name();
    if (!this.accept("(")) return { kind: "name", name, offset };
    const items = this.sequence(")", () => this.expression());
    const isPart = (name === "re" || name === "im") && items.length === 1;
    return isPart ? { kind: "member", key: name, items: [items[0]], offset } : { kind: "call", name, items, offset };
  }

  private record(offset: number): Node {
    const keys: string[] = [];
    const items = this.sequence("}", () => {
      keys.push(this.name());
      this.expect(":");
      return this.expression();
    });
    return { kind: "record", keys, items, offset };
  }
}

export function parseExpression(source: string): Node {
  if (source.length > MAX_LENGTH) {
    throw new ExpressionError(`the expression is longer than the limit of ${MAX_LENGTH} characters`);
  }
  return new Parser(tokenize(source)).whole();
}
