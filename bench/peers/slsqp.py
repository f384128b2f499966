"""SciPy's SLSQP on problems whose functions come as Python statements. Reads and writes JSON."""

import json
import math
import sys
import time
import warnings

import numpy as np
from scipy.optimize import minimize

warnings.simplefilter("ignore")
spent = 0.0


def timed(lines, failed):
    """The function of these statements. Its time is added to `spent`."""
    scope = {"math": math, "np": np, "erf": math.erf}
    exec("def f(x):\n " + "\n ".join(lines), scope)

    def call(x):
        global spent
        start = time.perf_counter()
        try:
            return np.asarray(scope["f"](x.tolist()), dtype=float)
        except (ArithmeticError, ValueError, TypeError):
            return failed
        finally:
            spent += time.perf_counter() - start

    return call


def functions(code, n):
    return timed(code["value"], math.nan), timed(code["gradient"], np.full(n, math.nan))


def solve(problem, rounds):
    global spent
    n = len(problem["start"])
    value, gradient = functions(problem["objective"], n)
    rows = []
    for row in problem["constraints"]:
        f, g = functions(row["code"], n)
        kind = "eq" if row["lower"] == row["upper"] else "ineq"
        for sign, side in [(1, row["lower"]), (-1, row["upper"] if kind == "ineq" else None)]:
            if side is not None:
                rows.append({
                    "type": kind,
                    "fun": lambda x, f=f, sign=sign, side=side: sign * (f(x) - side),
                    "jac": lambda x, g=g, sign=sign: sign * g(x),
                })
    bounds = list(zip(problem["lower"], problem["upper"]))
    times = []
    for _ in range(rounds):
        spent = 0.0
        start = time.perf_counter()
        result = minimize(value, problem["start"], jac=gradient, bounds=bounds, constraints=rows,
                          method="SLSQP", options={"ftol": 1e-9, "maxiter": 500})
        total = time.perf_counter() - start
        times.append((total, total - spent))
    total, own = sorted(times)[rounds // 2]
    x = [entry if math.isfinite(entry) else 0 for entry in result.x.tolist()]
    return {"x": x, "evaluations": int(result.nfev), "ms": 1e3 * total, "ownMs": 1e3 * own}


task = json.load(sys.stdin)
print(json.dumps([solve(problem, task["rounds"]) for problem in task["problems"]]))
