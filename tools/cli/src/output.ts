import { once } from "node:events";
import { showValue, valueToJson } from "@argand/expression";

/** Writes to standard output, and waits while its reader is behind. */
export async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

export function printValue(value: unknown, json: boolean | undefined): Promise<void> {
  return write(`${json ? JSON.stringify(valueToJson(value)) : showValue(value)}\n`);
}

/** Writes to standard error. Messages quote users' text, whose control characters must not reach a terminal. */
export function warn(message: string): void {
  process.stderr.write(`argand: ${message.replace(/[^\P{Cc}\n]/gu, "�")}\n`);
}
