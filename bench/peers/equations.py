# SciPy's hybr, at its defaults, on systems of equations given as formulas over x1 to xn.

import json
import math
import sys
import warnings

from scipy.optimize import root
import numpy

warnings.simplefilter("ignore")
NAMES = {name: getattr(numpy, name) for name in ["exp", "log", "sqrt", "sin", "cos", "abs"]}
NAMES.update(atan=numpy.arctan, erf=math.erf)


def solve(system):
    """Variable j is in units of units[j], and equation i is multiplied by scales[i]."""
    variables = ", ".join(f"x{j + 1}" for j in range(len(system["start"])))
    body = ", ".join(system["equations"]).replace("^", "**")
    plain = eval(f"lambda {variables}: [{body}]", NAMES)
    units, scales = numpy.array(system["units"]), numpy.array(system["scales"])
    calls = 0

    def residuals(x):
        nonlocal calls
        calls += 1
        return scales * plain(*(x / units))

    result = root(residuals, units * system["start"], method="hybr")
    x = numpy.nan_to_num(result.x).tolist()
    return {"x": x, "converged": bool(result.success), "evaluations": calls}


print(json.dumps([solve(system) for system in json.load(sys.stdin)]))
