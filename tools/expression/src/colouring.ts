// Domain colouring: the hue is the phase, with red for positive values, and each band of light doubles the modulus.
import type { ColumnFunction } from "./columns.js";

/** A rectangle of the plane, and the pixels that cover it. */
export interface Frame {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

const UNKNOWN = [128, 128, 128];

function writeColour(pixels: Uint8ClampedArray, offset: number, re: number, im: number): void {
  const size = Math.hypot(re, im);
  const octaves = Math.log2(size);
  // Zeros fade to black and poles to white, slowly, since special functions span hundreds of octaves.
  const level = size === Infinity ? 1 : size === 0 ? -1 : (0.75 * octaves) / (Math.abs(octaves) + 16);
  const band = 0.82 + 0.18 * (Number.isFinite(octaves) ? octaves - Math.floor(octaves) : 1);
  const phase = Math.atan2(im, re) || 0;
  for (let channel = 0; channel < 3; channel++) {
    const hue = 0.56 + 0.44 * Math.cos(phase - (2 * Math.PI * channel) / 3);
    const shade = level > 0 ? hue + level * (1 - hue) : hue * (1 + level);
    pixels[offset + channel] = Number.isNaN(size) ? UNKNOWN[channel] : 255 * band * shade;
  }
  pixels[offset + 3] = 255;
}

/** The RGBA pixels of a frame, from the top row down, and the number of points that have no value. */
export function colourFrame(
  f: ColumnFunction,
  frame: Frame,
): { pixels: Uint8ClampedArray<ArrayBuffer>; unknown: number } {
  const { left, right, bottom, top, width, height } = frame;
  const count = width * height;
  const points = new Float64Array(2 * count);
  for (let index = 0; index < count; index++) {
    points[2 * index] = left + ((right - left) * ((index % width) + 0.5)) / width;
    points[2 * index + 1] = top - ((top - bottom) * (Math.floor(index / width) + 0.5)) / height;
  }
  const values = f([points], count);
  const pixels = new Uint8ClampedArray(4 * count);
  let unknown = 0;
  for (let index = 0; index < count; index++) {
    writeColour(pixels, 4 * index, values[2 * index], values[2 * index + 1]);
    if (Number.isNaN(values[2 * index])) unknown++;
  }
  return { pixels, unknown };
}

/** The rows of a frame from `first`, at most `count` of them. */
export function strip(frame: Frame, first: number, count: number): Frame {
  const height = Math.min(count, frame.height - first);
  const step = (frame.top - frame.bottom) / frame.height;
  return { ...frame, height, top: frame.top - first * step, bottom: frame.top - (first + height) * step };
}
