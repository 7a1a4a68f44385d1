"""Reads {fn, samples} of a sweep, and prints how many values of /big Arb could check, and those that it contradicts."""
import json
import math
import os
import random
import signal
import sys
import time

import arb

TOLERANCE = 2e-15
DOUBLINGS = 5

# At large parameters one call of Arb can take minutes. Such a point is left out, as are those not reached in time.
SECONDS_A_POINT = 0.05
SECONDS_A_FUNCTION = 4

# Arb has no signed zeros: it lies above cuts that run left, and below those that run right from 1.
RIGHTWARD_CUT = {"dilog", "hyp2f1", "hypPfq", "ferrersP", "ferrersQ"}


def read(value):
    return [read(item) for item in value] if isinstance(value, list) else complex(float(value["re"]), float(value["im"]))


def is_on_other_side(name, z):
    return z.imag == 0 and (math.copysign(1, z.imag) < 0 or (name in RIGHTWARD_CUT and z.real > 1))


def verdict(name, args, re, im):
    """None if there is nothing to compare, empty text for agreement, or else the miss."""
    *parameters, z = read(args)
    ours = complex(float(re), float(im))
    if is_on_other_side(name, z) or not 1e-300 < max(abs(ours.real), abs(ours.imag)) < 1e300:
        return None
    theirs = arb.with_parameters(name, parameters, DOUBLINGS)(z)
    if theirs is None:
        return None
    return "" if abs(theirs / ours - 1) <= TOLERANCE else f"{name}{(*parameters, z)} in big: {ours}, but Arb has {theirs}"


def verdicts_until_stuck(name, samples, deadline):
    """Works in a child process, since only a fatal signal can stop a call into C."""
    source, sink = os.pipe()
    if os.fork() == 0:
        for sample in samples:
            if time.time() > deadline:
                break
            signal.setitimer(signal.ITIMER_VIRTUAL, SECONDS_A_POINT)
            os.write(sink, json.dumps(verdict(name, *sample)).encode() + b"\n")
        os._exit(0)
    os.close(sink)
    with os.fdopen(source) as lines:
        found = [json.loads(line) for line in lines]
    os.wait()
    return found


job = json.load(sys.stdin)
samples = job["samples"] if job["fn"] in arb.WRAPPERS else []
random.Random(1).shuffle(samples)
verdicts, deadline = [], time.time() + SECONDS_A_FUNCTION
while len(verdicts) < len(samples) and time.time() < deadline:
    verdicts += [*verdicts_until_stuck(job["fn"], samples[len(verdicts):], deadline), None]
print(json.dumps({"compared": sum(found is not None for found in verdicts), "misses": [found for found in verdicts if found]}))
