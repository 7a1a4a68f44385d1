// Pointers and keys on the picture. Places are fractions of its width, to the right of its centre and above it.

export interface Gestures {
  pan(right: number, up: number): void;
  zoom(factor: number, right?: number, up?: number): void;
  hover(right: number, up: number): void;
  pick(right: number, up: number): void;
}

type Place = [right: number, up: number];

const KEY_STEP = 0.1;
export const ZOOM_STEP = 1.5;

// A press that moves less than this is a click.
const CLICK_SLACK = 0.006;

function listenToPointers(plane: HTMLElement, on: Gestures): void {
  const pressed = new Map<number, Place>();
  let travelled = 0;
  const placeOf = ({ clientX, clientY }: MouseEvent): Place => {
    const { x, y, width, height } = plane.getBoundingClientRect();
    return [(clientX - x) / width - 0.5, (y + height / 2 - clientY) / width];
  };
  const distance = (a: Place, b: Place): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

  plane.onpointerdown = (event) => {
    plane.setPointerCapture(event.pointerId);
    if (pressed.size === 0) travelled = 0;
    pressed.set(event.pointerId, placeOf(event));
  };
  plane.onpointermove = (event) => {
    const [from, to] = [pressed.get(event.pointerId), placeOf(event)];
    if (!from) return on.hover(...to);
    pressed.set(event.pointerId, to);
    travelled += distance(from, to);
    const anchor = [...pressed.values()].find((place) => place !== to);
    if (anchor) on.zoom(distance(to, anchor) / distance(from, anchor) || 1, ...anchor);
    else on.pan(from[0] - to[0], from[1] - to[1]);
  };
  plane.onpointerup = plane.onpointercancel = (event) => {
    if (pressed.delete(event.pointerId) && travelled < CLICK_SLACK) on.pick(...placeOf(event));
  };
  plane.onwheel = (event) => {
    event.preventDefault();
    on.zoom(
      ZOOM_STEP ** -Math.max(-1, Math.min(event.deltaY / (event.deltaMode === 0 ? 120 : 3), 1)),
      ...placeOf(event),
    );
  };
}

export function listenToGestures(plane: HTMLElement, on: Gestures): void {
  listenToPointers(plane, on);
  const keys: Record<string, () => void> = {
    ArrowLeft: () => on.pan(-KEY_STEP, 0),
    ArrowRight: () => on.pan(KEY_STEP, 0),
    ArrowUp: () => on.pan(0, KEY_STEP),
    ArrowDown: () => on.pan(0, -KEY_STEP),
    "+": () => on.zoom(ZOOM_STEP),
    "=": () => on.zoom(ZOOM_STEP),
    "-": () => on.zoom(1 / ZOOM_STEP),
    Enter: () => on.pick(0, 0),
  };
  plane.onkeydown = (event) => {
    if (!(event.key in keys) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
    on.hover(0, 0);
  };
}
