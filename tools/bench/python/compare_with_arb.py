"""Reads {fn, samples} of a sweep, and prints how many values of /big Arb could check, and those that it contradicts."""
import json
import math
import sys

import arb

TOLERANCE = 2e-15
DOUBLINGS = 5

# Arb has no signed zeros: it lies above cuts that run left, and below those that run right from 1.
RIGHTWARD_CUT = {"dilog", "hyp2f1", "hypPfq", "ferrersP", "ferrersQ"}


def read(value):
    return [read(item) for item in value] if isinstance(value, list) else complex(float(value["re"]), float(value["im"]))


def is_on_other_side(name, z):
    return z.imag == 0 and (math.copysign(1, z.imag) < 0 or (name in RIGHTWARD_CUT and z.real > 1))


job = json.load(sys.stdin)
compared, misses = 0, []
for args, re, im in job["samples"] if job["fn"] in arb.WRAPPERS else []:
    *parameters, z = read(args)
    ours = complex(float(re), float(im))
    if is_on_other_side(job["fn"], z) or not 1e-300 < max(abs(ours.real), abs(ours.imag)) < 1e300:
        continue
    theirs = arb.with_parameters(job["fn"], parameters, DOUBLINGS)(z)
    if theirs is not None:
        compared += 1
        if not abs(theirs / ours - 1) <= TOLERANCE:
            misses.append(f"{job['fn']}{(*parameters, z)} in big: {ours}, but Arb has {theirs}")
print(json.dumps({"compared": compared, "misses": misses}))
