// Connects the controls of Explorer.vue. What the user typed reaches the page only as text.
import { drawAxes } from "./axes.js";
import { listenToGestures, ZOOM_STEP } from "./gestures.js";
import { Painter } from "./painter.js";
import { Pool } from "./pool.js";
import { FIRST_VIEW, frameOf, panned, pointText, viewFromQuery, viewToQuery, zoomed, type View } from "./view.js";

const DIGITS = 100;

// Browsers limit how often a page may change its address.
const ADDRESS_MILLISECONDS = 200;

/** Starts the explorer, and returns what stops it. */
export function startExplorer(root: HTMLElement): () => void {
  const find = <T extends HTMLElement>(id: string): T => root.querySelector<T>(`#${id}`)!;
  const [plane, problem, reading, digits] = ["plane", "problem", "reading", "digits"].map(find);
  const [expression, point] = ["expression", "point"].map(find<HTMLInputElement>);
  const painter = new Painter(find("colours"), (message) => (problem.textContent = message));
  const [reader, refiner] = [new Pool(1), new Pool(1)];
  let view = viewFromQuery(location.search);
  let addressTimer: number | undefined;

  function show(next: View): void {
    view = next;
    const { clientWidth: width, clientHeight: height } = plane;
    if (width === 0 || height === 0) return;
    problem.textContent = "";
    painter.paint(view, width, height);
    drawAxes(find("axes"), frameOf(view, width, height));
    clearTimeout(addressTimer);
    addressTimer = window.setTimeout(
      () => history.replaceState(history.state, "", viewToQuery(view)),
      ADDRESS_MILLISECONDS,
    );
  }

  function report(pool: Pool, output: HTMLElement, at: string, wanted?: number): void {
    const task = { expression: view.expression, point: at, digits: wanted };
    pool.replace([
      { task, done: ({ text, problem }) => (output.textContent = `z = ${at}\n${text ? `f = ${text}` : problem}`) },
    ]);
  }

  const textAt = (right: number, up: number): string => pointText(panned(view, right, up));
  listenToGestures(plane, {
    pan: (right, up) => show(panned(view, right, up)),
    zoom: (factor, right, up) => show(zoomed(view, factor, right, up)),
    hover: (right, up) => report(reader, reading, textAt(right, up)),
    pick: (right, up) => report(reader, reading, (point.value = textAt(right, up))),
  });
  find("zoom-in").onclick = () => show(zoomed(view, ZOOM_STEP));
  find("zoom-out").onclick = () => show(zoomed(view, 1 / ZOOM_STEP));
  find("reset").onclick = () => show({ ...FIRST_VIEW, expression: view.expression });
  find("expression-form").onsubmit = (event) => {
    event.preventDefault();
    for (const pool of [reader, refiner]) pool.replace([]);
    reading.textContent = digits.textContent = "";
    show({ ...view, expression: expression.value });
  };
  find("digits-form").onsubmit = (event) => {
    event.preventDefault();
    digits.textContent = "Computing…";
    report(refiner, digits, point.value, DIGITS);
  };

  expression.value = view.expression;
  const resizing = new ResizeObserver(() => show(view));
  resizing.observe(plane);
  return () => {
    resizing.disconnect();
    clearTimeout(addressTimer);
    for (const user of [painter, reader, refiner]) user.stop();
  };
}
