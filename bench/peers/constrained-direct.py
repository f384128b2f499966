# SciPy's COBYQA and COBYLA, at their defaults, on constrained problems given as formulas over x1 to
# xn. For each, it prints the evaluation that first reached the best value, or null.

import json
import math
import sys
import warnings

import numpy
from scipy.optimize import Bounds, NonlinearConstraint, minimize

warnings.simplefilter("ignore")
NAMES = {name: getattr(numpy, name) for name in ["exp", "log", "sqrt", "sin", "cos", "abs"]}
NAMES.update(atan=numpy.arctan, erf=math.erf)


class Finished(Exception):
    pass


def sides(entries, none):
    return numpy.array([none if entry is None else entry for entry in entries], dtype=float)


def first_hit(problem, method, budget, tolerance):
    variables = ", ".join(f"x{j + 1}" for j in range(problem["n"]))
    rows = problem["constraints"]

    def compiled(formula):
        plain = eval(f"lambda {variables}: {formula.replace('^', '**')}", NAMES)
        return lambda x: plain(*x)

    objective = compiled(problem["objective"])
    left = compiled("[" + ", ".join(row["expression"] for row in rows) + "]")
    lower = sides([row["lower"] for row in rows], -math.inf)
    upper = sides([row["upper"] for row in rows], math.inf)
    box = Bounds(sides(problem["lower"], -math.inf), sides(problem["upper"], math.inf))
    calls, hit = 0, None

    def f(x):
        nonlocal calls, hit
        calls += 1
        value = objective(x)
        if abs(value - problem["best"]) <= tolerance * max(1, abs(problem["best"])):
            activities = numpy.array(left(x))
            excess = [lower - activities, activities - upper, box.lb - x, x - box.ub]
            if numpy.concatenate(excess).max() <= tolerance:
                hit = calls
        if hit or calls >= budget * problem["n"]:
            raise Finished
        return value

    constraints = [NonlinearConstraint(left, lower, upper)] if rows else []
    try:
        minimize(f, problem["start"], method=method, bounds=box, constraints=constraints)
    except Finished:
        pass
    return hit


task = json.load(sys.stdin)
print(json.dumps([first_hit(problem, **task["settings"]) for problem in task["problems"]]))
