"""Prints as JSON the seconds and the terms of each change of basis of one index in Sage, none helped by another."""
import json
import multiprocessing
import sys
import time

from sage.all import QQ, SymmetricFunctions

ring = SymmetricFunctions(QQ)
bases = {name: getattr(ring, name)() for name in "shemp"}
index = json.loads(sys.argv[1])


def change(route):
    source, target = bases[route[0]], bases[route[1]]
    # Finds the coercion, and lets the new process copy its pages, before the clock starts.
    target(source([4, 3, 2, 1]))
    f = source(index)
    started = time.perf_counter()
    result = target(f)
    seconds = time.perf_counter() - started
    return {"seconds": seconds, "terms": [[str(c), [int(part) for part in shape]] for shape, c in result]}


routes = [a + b for a in bases for b in bases if a != b]
with multiprocessing.get_context("fork").Pool(1, maxtasksperchild=1) as pool:
    runs = {route: sorted(pool.map(change, [route] * 3, 1), key=lambda run: run["seconds"])[1] for route in routes}
print(json.dumps(runs))
