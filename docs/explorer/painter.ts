// Fills the canvas in passes, from coarse to fine.
import type { Frame } from "@argand/expression";
import { Pool, type Job } from "./pool.js";
import { frameOf, type View } from "./view.js";
import type { Answer } from "./worker.js";

/** The side of a sample in each pass, in pixels. */
const PASSES = [16, 4, 1];
const STRIP_ROWS = 12;
const MOST_WORKERS = 6;

export class Painter {
  private readonly pool = new Pool(Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS));
  private shown: { expression: string; frame: Frame } | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly onProblem: (message: string) => void,
  ) {}

  paint(view: View, width: number, height: number): void {
    const { canvas } = this;
    const { expression } = view;
    const frame = frameOf(view, width, height);
    this.carryOver(expression, frame);
    // The finest pass that each row has had: strips come back in any order.
    const finest = new Array<number>(height).fill(Infinity);
    const jobs = PASSES.flatMap((side) => {
      const pass = { ...frame, width: Math.ceil(width / side), height: Math.ceil(height / side) };
      const scale = height / pass.height;
      return Array.from({ length: Math.ceil(pass.height / STRIP_ROWS) }, (_, index): Job => {
        const firstRow = index * STRIP_ROWS;
        const [top, bottom] = [firstRow, firstRow + STRIP_ROWS].map((row) => Math.min(Math.round(row * scale), height));
        const done = ({ pixels, problem }: Answer): void => {
          if (!pixels) return this.fail(problem ?? "");
          if (finest.slice(top, bottom).every((other) => other > side))
            this.draw(new ImageData(pixels, pass.width), top, bottom);
          for (let row = top; row < bottom; row++) finest[row] = Math.min(finest[row], side);
          if (--left === 0) canvas.ariaBusy = "false";
        };
        return { task: { expression, frame: pass, firstRow, rows: STRIP_ROWS }, done };
      });
    });
    let left = jobs.length;
    canvas.ariaBusy = "true";
    this.pool.replace(jobs);
  }

  stop(): void {
    this.pool.stop();
  }

  private fail(problem: string): void {
    this.pool.replace([]);
    this.canvas.ariaBusy = "false";
    this.onProblem(problem);
  }

  private draw(image: ImageData, top: number, bottom: number): void {
    const strip = new OffscreenCanvas(image.width, image.height);
    strip.getContext("2d")!.putImageData(image, 0, 0);
    this.canvas.getContext("2d")!.drawImage(strip, 0, top, this.canvas.width, bottom - top);
  }

  /** Moves the picture to its new place at once, so that a drag follows the pointer. */
  private carryOver(expression: string, frame: Frame): void {
    const { canvas, shown } = this;
    const copy = new OffscreenCanvas(canvas.width, canvas.height);
    copy.getContext("2d")!.drawImage(canvas, 0, 0);
    Object.assign(canvas, { width: frame.width, height: frame.height });
    this.shown = { expression, frame };
    if (shown?.expression !== expression) return;
    const { left, right, bottom, top } = shown.frame;
    const scale = frame.width / (frame.right - frame.left);
    const place = [left - frame.left, frame.top - top, right - left, top - bottom].map((length) => length * scale);
    canvas.getContext("2d")!.drawImage(copy, place[0], place[1], place[2], place[3]);
  }
}
