// Other libraries, run where they are installed.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

// Debian's packages serve the system's interpreter, which need not be the first on the path.
const PYTHONS = ["/usr/bin/python3", "python3"];

function run(command: string, args: readonly string[], input: string): string | undefined {
  const { status, stdout } = spawnSync(command, args, { input, encoding: "utf8", maxBuffer: 2 ** 30 });
  return status === 0 ? stdout : undefined;
}

/** What a Python program prints, read as JSON; undefined if no interpreter can run it. */
export function runPython<T>(program: string, input = ""): T | undefined {
  for (const python of PYTHONS) {
    const output = run(python, ["-c", program], input);
    if (output !== undefined) return JSON.parse(output) as T;
  }
  return undefined;
}

/** The same for a program in `python/`, which may import its neighbours. */
export function runPythonFile<T>(name: string, input: unknown): T | undefined {
  const folder = JSON.stringify(fileURLToPath(new URL("python", import.meta.url)));
  return runPython<T>(
    `import sys; sys.dont_write_bytecode = True; sys.path.insert(0, ${folder}); import ${name}`,
    JSON.stringify(input),
  );
}

/** What a PARI/GP program prints; undefined if `gp` is not installed. */
export function runGp(program: string): string | undefined {
  return run("gp", ["--quiet", "--fast"], program);
}
