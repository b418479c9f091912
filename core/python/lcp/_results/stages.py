"""Chooses the slices of a policy that a picture shows."""

from typing import NamedTuple

from .._policies.controller import ON_LAP, Controller, likeliest_action
from .._types import Key


class Stage(NamedTuple):
    caption: str
    actions: dict[Key, str]


def stages_of(controller: Controller, keys: list[Key], by_cell: bool) -> list[Stage]:
    """One for each automaton state that has rules. On a grid, also for each set of pickups taken."""
    pickups = [place for place, name in enumerate(controller.variables) if by_cell and name.startswith("collected_")]
    stages = []
    for task, state in enumerate(controller.automaton):
        if state.get("finished"):
            continue
        # By the pickups taken, and then by all else that is not the agent's cell.
        slices: dict[Key, dict[Key, list[Key]]] = {}
        for key in keys:
            if controller.has_rule(key, task):
                taken = tuple(key[place] for place in pickups)
                slices.setdefault(taken, {}).setdefault(key[2:] if by_cell else (), []).append(key)
        caption = f"Left to do: {state['remaining']}" if state["remaining"] else f"Automaton state {task}"
        for by_context in slices.values():
            # States are listed in the order of their discovery, so the first slice is the nearest to the start.
            fullest = max(map(len, by_context.values()))
            shown = next(one for one in by_context.values() if 2 * len(one) > fullest)
            stages += _by_mode(controller, task, shown, caption if len(controller.automaton) > 1 else "")
    return [stage for stage in stages if len(stage.actions) > 1] or stages


def _by_mode(controller: Controller, task: int, keys: list[Key], caption: str) -> list[Stage]:
    moves = {key: controller.moves_on_arrival(key, task) for key in keys}
    likeliest = {key: likeliest_action(row) for key, row in moves.items()}
    laps = {key: move.action for key, row in moves.items() for move in row if move.memory.mode == ON_LAP}
    if laps:
        return [
            Stage(f"{caption}. Between laps".lstrip(". "), likeliest),
            Stage(f"{caption}. On a lap".lstrip(". "), laps),
        ]
    is_random = any(len(row) > 1 for row in moves.values())
    return [Stage(f"{caption}. Likeliest actions".lstrip(". ") if is_random else caption, likeliest)]
