import type { Precision } from "@argand/complex-core/kernel";
import type { Job } from "../base/job.js";
import type { BallRecurrence } from "../base/types.js";
import type { WeightSpec } from "./weight.js";

export function weightRecurrence(job: Job, weight: WeightSpec, n: number, precision: Precision): BallRecurrence {
  return precision.giveUp(`${n} terms from a ${weight.name} are not available in ${job.caller}`);
}
