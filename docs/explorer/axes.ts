import type { Frame } from "@argand/expression";
import { scaleLinear } from "d3-scale";

const PIXELS_PER_TICK = 110;

/** Whether a label is far enough from the corners to be neither cut off nor overwritten. */
function isClear(place: number, length: number): boolean {
  return place > 28 && place < length - 28;
}

/** Labels along the bottom and left edges, and a cross at the centre. */
export function drawAxes(canvas: HTMLCanvasElement, { left, right, bottom, top, width, height }: Frame): void {
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  const context = canvas.getContext("2d")!;
  context.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(context, {
    font: "12px sans-serif",
    fillStyle: "#fff",
    strokeStyle: "#000a",
    lineWidth: 3,
    lineJoin: "round",
    textBaseline: "middle",
  });
  const write = (text: string, x: number, y: number, align: CanvasTextAlign): void => {
    context.textAlign = align;
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  };
  const label = (value: number): string => String(Number(value.toPrecision(14))).replace("-", "−");
  const x = scaleLinear([left, right], [0, width]);
  const y = scaleLinear([bottom, top], [height, 0]);
  for (const tick of x.ticks(Math.max(width / PIXELS_PER_TICK, 4)).filter((tick) => isClear(x(tick), width))) {
    context.fillRect(x(tick) - 0.5, height - 6, 1, 6);
    write(label(tick), x(tick), height - 15, "center");
  }
  for (const tick of y.ticks(Math.max(height / PIXELS_PER_TICK, 4)).filter((tick) => isClear(y(tick), height))) {
    context.fillRect(0, y(tick) - 0.5, 6, 1);
    write(`${label(tick)}i`, 9, y(tick), "left");
  }
  write("+", width / 2, height / 2, "center");
}
