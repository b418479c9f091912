"""A simulator for `lcp learn courier.json --simulator "python3 courier.py"`. Replace `describe` and `step`."""

import json
import os
import random
import sys


def describe(state: str) -> dict[str, object]:
    costs = {"depot": {"road": 2, "ford": 1}, "jam": {"wait": 1}, "bridge": {"cross": 1}}
    labels = {"door": ["delivered"], "river": ["lost"]}
    return {"state": state, "labels": labels.get(state, []), "actions": costs.get(state, {})}


def step(action: str) -> str:
    if action == "ford":
        return "river" if random.random() < 0.25 else "door"
    if action == "cross":
        return "door"
    return "jam" if random.random() < 0.4 else "bridge"


def main() -> None:
    random.seed(int(os.environ["LCP_SEED"]))
    for line in sys.stdin:
        request = json.loads(line)
        print(json.dumps(describe("depot" if "reset" in request else step(request["step"]))), flush=True)


if __name__ == "__main__":
    main()
