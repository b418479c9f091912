"""Moves a random policy's dice into the world, where the policy is then certain.

Each state gets a copy for each roll, which is made on the way in. That changes neither the optimum nor the end
components. One action that mixes the others would be smaller, but its mean cost is not the cost given success.
"""

from .._errors import LimitError
from .._types import Json, Key

_MOST_TRANSITIONS = 5_000_000


def copy_name(name: str, number: int) -> str:
    return f"{name} #{number + 1}"


def with_dice(world: Json, draws: dict[Key, dict[Key, float]]) -> Json:
    copies = {str(key[0]): {str(copy[0]): share for copy, share in shares.items()} for key, shares in draws.items()}

    def rolled(targets: str | dict[str, float]) -> dict[str, float]:
        distribution = {targets: 1.0} if isinstance(targets, str) else targets
        return {
            copy: probability * share
            for name, probability in distribution.items()
            for copy, share in copies.get(name, {name: 1}).items()
        }

    states: Json = {}
    transitions = 0
    for name, state in world["states"].items():
        actions = {action: {**rule, "to": rolled(rule["to"])} for action, rule in state["actions"].items()}
        for copy in copies.get(name, [name]):
            states[copy] = {**state, "actions": actions}
            transitions += sum(len(rule["to"]) for rule in actions.values())
        if transitions > _MOST_TRANSITIONS:
            raise LimitError(
                f"Scoring this random policy takes over {_MOST_TRANSITIONS:,} transitions. The limit is "
                "fixed. A policy with fewer actions in each state takes fewer."
            )
    return {**world, "initial": rolled(world["initial"]), "states": states}
