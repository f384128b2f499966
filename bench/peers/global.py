"""SciPy's global solvers on the given problems: the value reached, and their own time."""

import json
import math
import re
import sys
import time

import numpy as np
from scipy.optimize import differential_evolution, dual_annealing

FUNCTIONS = {name: getattr(math, name) for name in "exp log sqrt sin cos atan erf".split()}


class BudgetSpent(Exception):
    pass


def objective_of(problem):
    """The formula over x1 to xn as a function of an array."""
    body = re.sub(r"x(\d+)", lambda name: f"x[{int(name[1]) - 1}]", problem["objective"])
    formula = eval(f"lambda x: {body.replace('^', '**')}", dict(FUNCTIONS))

    def objective(x):
        try:
            return formula(x.tolist())
        except ArithmeticError:
            return math.inf

    return objective


SOLVERS = {
    "differential_evolution": lambda f, bounds, seed, budget: differential_evolution(
        f, bounds, seed=seed, tol=0, maxiter=budget
    ),
    "dual_annealing": lambda f, bounds, seed, budget: dual_annealing(
        f, bounds, seed=seed, maxiter=budget, maxfun=budget
    ),
}


def run(solver, problem, seed, budget):
    """One run, until it reaches the target or the budget. Its points are timed again alone."""
    objective = objective_of(problem)
    points = []
    reached = None

    def counted(x):
        nonlocal reached
        points.append(x)
        value = objective(x)
        if value <= problem["target"]:
            reached = len(points)
        if reached or len(points) == budget:
            raise BudgetSpent
        return value

    began = time.process_time()
    try:
        solver(counted, list(zip(problem["lower"], problem["upper"])), seed, budget)
    except BudgetSpent:
        pass
    ended = time.process_time()
    for x in points:
        objective(x)
    own = ended - began - (time.process_time() - ended)
    return {"reached": reached, "evaluations": len(points), "time": 1e6 * own}


np.seterr(all="ignore")
given = json.load(sys.stdin)
json.dump(
    {
        name: [
            run(solver, problem, seed, given["budget"] * problem["n"])
            for seed in given["seeds"]
            for problem in given["problems"]
        ]
        for name, solver in SOLVERS.items()
    },
    sys.stdout,
)
