/** A generated source file. */
export interface Table {
  /** From the root of the repository; it ends in `.generated.ts`. */
  readonly path: string;
  readonly declarations: readonly string[];
}

/** What a module in `tables/` exports as its default. */
export type TableGenerator = () => Table[];

function rows(values: readonly number[]): string {
  const lines = [""];
  for (const value of values) {
    if (lines[lines.length - 1].length > 90) lines.push("");
    lines[lines.length - 1] += ` ${value},`;
  }
  return lines.map((line) => ` ${line}\n`).join("");
}

export function constant(name: string, meaning: string, value: number): string {
  return `/** ${meaning} */\nexport const ${name} = ${value};\n`;
}

/** A table for the scalar code. */
export function array(name: string, meaning: string, values: readonly number[]): string {
  return `/** ${meaning} */\nexport const ${name}: readonly number[] = [\n${rows(values)}];\n`;
}

/** A table for the SIMD kernels: its address, and its length as `NAME_COUNT`. */
export function simdArray(name: string, meaning: string, values: readonly number[]): string {
  const count = `export const ${name}_COUNT: i32 = ${values.length};\n`;
  return `/** ${meaning} */\nexport const ${name}: usize = memory.data<f64>([\n${rows(values)}], 16);\n${count}`;
}

export function tableText(generator: string, { declarations }: Table): string {
  return [`// Written by \`npm run tables -- ${generator}\`.\n`, ...declarations].join("\n");
}
