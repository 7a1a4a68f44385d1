/**
 * A base class that makes Node's console show `name(text)`. Bundlers keep every class that has a computed method name,
 * used or not, but they drop an unused class whose base comes from a pure call.
 */
export function inspectable(name: string): new () => object {
  return class {
    [Symbol.for("nodejs.util.inspect.custom")](): string {
      return `${name}(${this.toString()})`;
    }
  };
}
