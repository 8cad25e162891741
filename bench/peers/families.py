"""Times Sage on families of symmetric functions: families.py LIMIT EXPRESSION...

Each expression runs in a process forked after start-up, so that it meets empty caches. A line of JSON for each gives
its processor seconds and its terms, or null after LIMIT seconds. A coefficient is given by its value at POINT.
"""
import json
import os
import resource
import sys
import time

from sage.all import QQ, SymmetricFunctions

POINT = {"alpha": 1009, "q": 1000003, "t": 10007}


def bases(expression):
    """The bases by our names, over the smallest field that the expression needs."""
    if "Jack" in expression:
        K = QQ["alpha"].fraction_field()
        ring = SymmetricFunctions(K)
        jack = ring.jack(t=K.gen())
        names = {"JackP": jack.P(), "JackJ": jack.J()}
    elif "HL" in expression:
        ring = SymmetricFunctions(QQ["t"].fraction_field())
        hl = ring.hall_littlewood()
        names = {"HLP": hl.P(), "HLQ": hl.Q(), "HLQp": hl.Qp()}
    else:
        ring = SymmetricFunctions(QQ["q,t"].fraction_field())
        mcd = ring.macdonald()
        names = {"McdP": mcd.P(), "McdQ": mcd.Q(), "McdJ": mcd.J(), "McdHt": mcd.Ht()}
    return {**names, **{name: getattr(ring, name)() for name in "shemp"}}


limit = int(sys.argv[1])
for expression in sys.argv[2:]:
    if os.fork() == 0:
        resource.setrlimit(resource.RLIMIT_CPU, (limit, limit))
        names = bases(expression)
        started = time.process_time()
        value = eval(expression, names)
        seconds = time.process_time() - started
        point = [POINT[name] for name in value.base_ring().variable_names()]
        terms = [[str(c(*point)), [int(part) for part in shape]] for shape, c in value]
        print(json.dumps({"seconds": seconds, "terms": terms}), flush=True)
        os._exit(0)
    if os.wait()[1] != 0:
        print("null", flush=True)
