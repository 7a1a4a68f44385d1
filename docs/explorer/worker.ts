// All computing happens here, off the page's thread.
import {
  colourFrame,
  compileColumns,
  evaluateDouble,
  evaluateToDigits,
  parseExpression,
  showValue,
  soleVariable,
  strip,
  type Frame,
} from "@argand/expression";

export type Task = { readonly expression: string } & (
  | { readonly frame: Frame; readonly firstRow: number; readonly rows: number }
  | { readonly point: string; readonly digits?: number }
);

export interface Answer {
  readonly pixels?: Uint8ClampedArray<ArrayBuffer>;
  readonly text?: string;
  readonly problem?: string;
}

function answer(task: Task): Answer {
  const node = parseExpression(task.expression);
  const variable = soleVariable(node, "z");
  if ("frame" in task)
    return colourFrame(compileColumns(node, [variable]), strip(task.frame, task.firstRow, task.rows));
  const point = parseExpression(task.point);
  if (!task.digits) return { text: showValue(evaluateDouble(node, new Map([[variable, evaluateDouble(point)]]))) };
  return { text: showValue(evaluateToDigits(node, task.digits, new Map([[variable, point]]))) };
}

self.onmessage = ({ data }: MessageEvent<Task>) => {
  try {
    self.postMessage(answer(data));
  } catch (error) {
    self.postMessage({ problem: (error as Error).message });
  }
};
