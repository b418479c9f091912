"""A simulator for `lcp learn machine.json --simulator "python3 machine.py"`. To use your own, replace `step`."""

import json
import os
import random
import sys
from collections import Counter

WEAR: dict[str, tuple[str, float]] = {"new": ("used", 0.2), "used": ("worn", 0.3), "worn": ("broken", 0.1)}


def step(state: str, action: str) -> str:
    if action == "service":
        return "new"
    worse, chance = WEAR.get(state, (state, 0))
    return worse if random.random() < chance else state


def main() -> None:
    random.seed(int(os.environ["LCP_SEED"]))
    for line in sys.stdin:
        replies = [Counter(step(state, action) for _ in range(count)) for state, action, count in json.loads(line)]
        print(json.dumps(replies), flush=True)


if __name__ == "__main__":
    main()
