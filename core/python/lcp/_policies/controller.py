"""The JSON controller's rules, as a distribution over moves. The tests hold it against the exported Python."""

from typing import NamedTuple

from .._errors import InputError
from .._types import Json, Key
from .names import Names

VIOLATED = -1
TRAVELLING, SETTLED, ON_LAP = "travelling", "settled", "on_lap"


class Memory(NamedTuple):
    task: int = 0
    mode: str = TRAVELLING
    component: int | None = None


class Move(NamedTuple):
    probability: float
    action: str
    memory: Memory


def likeliest_action(moves: list[Move]) -> str:
    return max(moves, key=lambda one: sum(move.probability for move in moves if move.action == one.action)).action


class Controller:
    """`draws` is for a user's random policy: by state, the copies of it that stand for each outcome of the dice."""

    def __init__(self, document: Json, names: Names, draws: dict[Key, dict[Key, float]] | None = None) -> None:
        self.document = document
        self.names = names
        self.draws = draws or {}
        self.variables: list[str] = document["variables"]
        self.automaton: list[Json] = document["automaton"]
        self._states = {tuple(row["state"][name] for name in self.variables): row for row in document["states"]}
        self._rules = {(key, rule["task"]): rule for key, row in self._states.items() for rule in row["rules"]}
        copies = {copy for key, shares in self.draws.items() for copy in shares if copy != key}
        self.known = [key for key in self._states if key not in copies]

    def listed(self) -> list[Key]:
        return self.names.listed(self.known, self.variables)

    def knows(self, key: Key) -> bool:
        return key in self._states

    def labels(self, key: Key) -> list[str]:
        return list(self.document["letters"][self._states[key]["letter"]])

    def has_rule(self, key: Key, task: int) -> bool:
        return (key, task) in self._rules

    def moves(self, memory: Memory, key: Key) -> list[Move]:
        """What may be done on coming to a state, whose labels are yet to be read."""
        if key not in self._states:
            action = self.names.action_when_lost(key)
            if action is None:
                raise InputError(
                    f"The policy does not know the state {self.names.state(key)!r}. One that it knows is "
                    f"{self.names.state(self.known[0])!r}, which gives {', '.join(self.variables)}."
                )
            return [Move(1, action, Memory(memory.task))]
        edge = None if memory.task == VIOLATED else self.automaton[memory.task]["edges"][self._states[key]["letter"]]
        task = edge["to"] if edge else VIOLATED
        if memory.mode == TRAVELLING or self._rules.get((key, task), {}).get("component") != memory.component:
            return self.moves_on_arrival(key, task)
        return self.moves_in_mode(key, task, SETTLED if edge and edge["accepting"] else memory.mode)

    def moves_on_arrival(self, key: Key, task: int) -> list[Move]:
        moves = []
        for copy, share in self.draws.get(key, {key: 1}).items():
            landing = self._rules.get((copy, task), {}).get("jump", task)
            mode = SETTLED if self._rules.get((copy, landing), {}).get("settles") else TRAVELLING
            moves += [Move(share * move.probability, *move[1:]) for move in self.moves_in_mode(copy, landing, mode)]
        return moves

    def moves_in_mode(self, key: Key, task: int, mode: str) -> list[Move]:
        rule = self._rules.get((key, task), {})
        memory = Memory(task, mode, rule.get("component"))
        if mode == TRAVELLING or memory.component is None:
            return [Move(1, rule.get("travel") or self._states[key]["default"], memory)]
        if mode == ON_LAP:
            return [Move(1, rule.get("lap", rule["rest"]), memory)]
        lap, wander = rule.get("lap_chance", 0), rule.get("wander_chance", 0)
        moves = [
            Move(1 - lap - wander, rule["rest"], memory),
            Move(lap, rule.get("lap", ""), memory._replace(mode=ON_LAP)),
        ]
        moves += [Move(wander / len(rule["wander"]), action, memory) for action in rule.get("wander", ())]
        return [move for move in moves if move.probability > 0]
