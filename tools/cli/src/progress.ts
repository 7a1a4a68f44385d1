import { SingleBar } from "cli-progress";

// Quick work should not flicker.
const QUIET_MILLISECONDS = 700;

/** Runs `work`, which reports the fraction done. Long work shows a bar, if standard error is a terminal. */
export async function withProgress<T>(work: (report: (fraction: number) => void) => T | Promise<T>): Promise<T> {
  const begun = performance.now();
  let bar: SingleBar | undefined;
  const report = (fraction: number): void => {
    if (!process.stderr.isTTY || performance.now() - begun < QUIET_MILLISECONDS) return;
    if (!bar) {
      bar = new SingleBar({
        format: "{bar} {percentage}%  {duration_formatted}",
        clearOnComplete: true,
        linewrap: true,
      });
      bar.start(1, 0);
    }
    bar.update(fraction);
  };
  try {
    return await work(report);
  } finally {
    bar?.stop();
  }
}
