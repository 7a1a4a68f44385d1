// What the explorer shows, and its form in the address.
import type { Frame } from "@argand/expression";

export interface View {
  readonly expression: string;
  /** The centre. */
  readonly re: number;
  readonly im: number;
  /** The length of the real side. */
  readonly span: number;
}

export const FIRST_VIEW: View = { expression: "gamma(z)", re: 0, im: 0, span: 10 };

const WIDEST = 1e12;

// Narrower than this beside the centre's distance from zero, neighbouring pixels would be the same double.
const NARROWEST = 1e-12;

function limited({ expression, re, im, span }: View): View {
  const inside = (x: number): number => Math.min(Math.max(x, -WIDEST), WIDEST);
  return {
    expression,
    re: inside(re),
    im: inside(im),
    span: inside(Math.max(span, NARROWEST * Math.hypot(inside(re), inside(im)), 1e-100)),
  };
}

export function viewFromQuery(query: string): View {
  const given = new URLSearchParams(query);
  const [re, im, span] = (["re", "im", "span"] as const).map((key) => Number(given.get(key)) || FIRST_VIEW[key]);
  return limited({ expression: given.get("f") ?? FIRST_VIEW.expression, re, im, span: Math.abs(span) });
}

export function viewToQuery({ expression, re, im, span }: View): string {
  return `?${new URLSearchParams({ f: expression, re: String(re), im: String(im), span: String(span) })}`;
}

/** The view after a move by fractions of its width, to the right and up. */
export function panned(view: View, right: number, up: number): View {
  return limited({ ...view, re: view.re + right * view.span, im: view.im + up * view.span });
}

/** The view magnified about a point that stays in place, given as for `panned`. */
export function zoomed(view: View, factor: number, right = 0, up = 0): View {
  const { span } = limited({ ...view, span: view.span / factor });
  const shrink = 1 - span / view.span;
  return { ...panned(view, right * shrink, up * shrink), span };
}

export function frameOf({ re, im, span }: View, width: number, height: number): Frame {
  const rise = (span * height) / width;
  return { left: re - span / 2, right: re + span / 2, bottom: im - rise / 2, top: im + rise / 2, width, height };
}

/** The point as text, with no more digits than tell neighbouring pixels apart. */
export function pointText({ re, im, span }: View): string {
  const places = Math.min(Math.max(Math.ceil(3 - Math.log10(span)), 0), 100);
  const [x, y] = [re, im].map((part) => Number(part.toFixed(places)));
  return `${x} ${y < 0 ? "-" : "+"} ${Math.abs(y)}i`;
}
