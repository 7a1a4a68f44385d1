"""Reads {peer, name, parameters, points}, and prints the peer's best time for one point, with its first values."""
import json
import sys
import time


def read(value):
    if isinstance(value, list):
        return [read(item) for item in value]
    return complex(value["re"], value["im"]) if isinstance(value, dict) else value


def scipy_loop(name, parameters, points):
    import numpy
    import scipy.special as special

    z = numpy.array(points)
    adapted = {
        "dilog": lambda: special.spence(1 - z),
        "fresnel": lambda: special.fresnel(z)[0],
        "airy": lambda: special.airy(z)[0],
        "j0": lambda: special.j0(z),
    }
    return adapted.get(name, lambda: getattr(special, name)(*parameters, z))


def arb_loop(name, parameters, points):
    import arb

    if name == "boys":
        (m,) = parameters
        kummer = arb.with_parameters("hyp1f1", [m + 0.5, m + 1.5])
        return lambda: [kummer(-z) / (2 * m + 1) for z in points]
    function = arb.with_parameters(name, parameters)
    return lambda: [function(z) for z in points]


def mpmath_loop(name, parameters, points):
    import mpmath

    mpmath.mp.dps = job["digits"]
    function = getattr(mpmath, name)
    return lambda: [function(*parameters, mpmath.mpc(z)) for z in points]


job = json.load(sys.stdin)
parts = job["points"]
points = parts[::2] if job["peer"] == "real" else [complex(*pair) for pair in zip(parts[::2], parts[1::2])]
make = {"scipy": scipy_loop, "real": scipy_loop, "arb": arb_loop, "mpmath": mpmath_loop}[job["peer"]]
loop = make(job["name"], read(job["parameters"]), points)
times = []
for _ in range(3):
    start = time.perf_counter()
    values = loop()
    times.append(time.perf_counter() - start)
# SciPy's one call gives all four Airy functions.
share = 4 if job["name"] == "airy" else 1
first = complex(values[0])
print(json.dumps({"seconds": min(times) / len(points) / share, "first": [first.real, first.imag]}))
