"""Small environments with Gymnasium's interface. Where it can be imported, they are its subclasses."""

import random

try:
    from gymnasium import Env
    from gymnasium.spaces import Discrete
except ImportError:

    class Env:
        @property
        def unwrapped(self):
            return self

    class Discrete:
        def __init__(self, n, start=0):
            self.n, self.start, self.shape = n, start, ()


class Hidden(Env):
    """Follows a table that it does not show."""

    def __init__(self, table, start, first_observation=0, first_action=0):
        self._table, self._start = table, start
        self.observation_space = Discrete(len(table), start=first_observation)
        self.action_space = Discrete(len(table[first_observation]), start=first_action)
        self._dice = random.Random(0)
        self.steps = 0
        self.seeds = []

    def reset(self, *, seed=None, options=None):
        self.seeds.append(seed)
        if seed is not None:
            self._dice.seed(seed)
        self._here = self._dice.choices(list(self._table), self._start)[0]
        return self._here, {}

    def step(self, action):
        self.steps += 1
        row = self._table[self._here][action]
        _, there, reward, ends = self._dice.choices(row, [outcome[0] for outcome in row])[0]
        self._here = None if ends else there  # Stepping on after the end is a fault.
        return there, reward, ends, False, {}


class Tabular(Hidden):
    def __init__(self, table, start, **numbering):
        super().__init__(table, start, **numbering)
        self.P, self.initial_state_distrib = table, start


class Wrapper(Env):
    def __init__(self, env):
        self.env, self.observation_space, self.action_space = env, env.observation_space, env.action_space

    @property
    def unwrapped(self):
        return self.env.unwrapped

    def reset(self, *, seed=None, options=None):
        return self.env.reset(seed=seed)

    def step(self, action):
        return self.env.step(action)


class TimeLimit(Wrapper):
    def __init__(self, env, steps):
        super().__init__(env)
        self._max_episode_steps = steps

    def reset(self, *, seed=None, options=None):
        self._left = self._max_episode_steps
        return super().reset(seed=seed)

    def step(self, action):
        assert self._left > 0, "The episode was truncated."
        self._left -= 1
        observation, reward, ends, _, info = super().step(action)
        return observation, reward, ends, self._left == 0, info


LAKE = "S....H.H...HH..G"


class FrozenLakeEnv(Tabular):
    nrow = ncol = 4

    def __init__(self):
        def outcome(cell, direction):
            row, column = divmod(cell, 4)
            down, right = [(0, -1), (1, 0), (0, 1), (-1, 0)][direction % 4]
            there = 4 * min(max(row + down, 0), 3) + min(max(column + right, 0), 3)
            return 1 / 3, there, int(LAKE[there] == "G"), LAKE[there] in "GH"

        table = {cell: {go: [outcome(cell, go + slip) for slip in (-1, 0, 1)] for go in range(4)} for cell in range(16)}
        super().__init__(table, [1] + [0] * 15)


def lake_labels(cell):
    return {"G": ["goal"], "H": ["hole"]}.get(LAKE[cell], [])


def corridor(length=5, start=2, slip=0.0, kind=Tabular):
    """Action 0 goes left, 1 right and 2 nowhere. It never ends, and each step loses 1."""

    def row(cell, move):
        return [(1 - slip, min(max(cell + move, 0), length - 1), -1, False), (slip, cell, -1, False)]

    table = {cell: {0: row(cell, -1), 1: row(cell, 1), 2: row(cell, 0)} for cell in range(length)}
    return kind(table, [float(cell == start) for cell in range(length)])


def corridor_labels(cell):
    return {0: "a", 4: "b"}.get(cell)


def random_environment(seed, states=5, actions=2):
    """Successors repeat, an observation may end some episodes and not others, and endings pay differently."""
    dice = random.Random(seed)

    def shares(count):
        weights = [dice.choice([0, 1, 2, 5]) for _ in range(count - 1)] + [1]
        return [weight / sum(weights) for weight in weights]

    def row(surely_may_end):
        ends = [dice.random() < 0.15 for _ in range(3)] + [surely_may_end]
        return [
            (share, dice.randrange(states), dice.choice([-7, 0, 3, 10] if end else [-0.5, -1, -4]), end)
            for share, end in zip(shares(4), ends)
        ]

    table = {state: {action: row(action == 0) for action in range(actions)} for state in range(states)}
    return Tabular(table, shares(states))
