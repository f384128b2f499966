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


SOLVERS = {"differential_evolution": differential_evolution, "dual_annealing": dual_annealing}


def run(solver, problem, seed, budget):
    """Runs at the default options, one after another, until the target or the budget is reached."""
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

    random = np.random.RandomState(seed)
    began = time.process_time()
    try:
        while True:
            solver(counted, list(zip(problem["lower"], problem["upper"])), seed=random)
    except BudgetSpent:
        pass
    ended = time.process_time()
    # The objective's share of the time is measured by calling it again.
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
