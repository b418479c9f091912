"""What a picture needs to know of a world that is a grid."""

from dataclasses import dataclass, field
from typing import Any

from .._environments.interface import observations_of
from .._policies.controller import Controller
from .._types import Json, Key

Cell = tuple[int, int]

_LARGEST_SIDE = 64
_BUILT_IN_TILES: Json = {"#": {"wall": True}, "S": {"start": True}}
# Environments number their moves differently, and do not say how.
_MOVES = {"FrozenLakeEnv": ("left", "down", "right", "up"), "CliffWalkingEnv": ("up", "right", "down", "left")}


@dataclass(frozen=True)
class Board:
    rows: int
    columns: int
    tiles: dict[Cell, Json]  # With the keys of a scenario's tiles.
    cells: dict[Key, Cell]  # Of the states in which there is something to do.
    moves: dict[str, str] = field(default_factory=dict)  # By action, its direction, where that is not its name.
    movers: list[Json] = field(default_factory=list)
    fences: list[list[list[int]]] = field(default_factory=list)
    colors: dict[str, str] = field(default_factory=dict)


def board_of(scenario: Json, env: Any, controller: Controller) -> Board | None:
    if env is not None:
        return _environments_board(scenario["world"], getattr(env, "unwrapped", env), controller)
    world = scenario["world"]
    if world["type"] != "grid" or max(len(world["map"]), len(world["map"][0])) > _LARGEST_SIDE:
        return None
    kinds = {**_BUILT_IN_TILES, **(world.get("tiles") or {})}
    tiles = {
        (row, column): kinds.get(symbol) or {}
        for row, line in enumerate(world["map"])
        for column, symbol in enumerate(line)
    }
    cells = {key: (int(key[0]), int(key[1])) for key in controller.known}
    return Board(
        len(world["map"]),
        len(world["map"][0]),
        tiles,
        {key: cell for key, cell in cells.items() if not tiles[cell].get("trap")},
        movers=world.get("movers") or [],
        fences=world.get("fences") or [],
        colors=scenario.get("colors") or {},
    )


def _environments_board(world: Json, bare: Any, controller: Controller) -> Board | None:
    shape = (bare.nrow, bare.ncol) if hasattr(bare, "nrow") and hasattr(bare, "ncol") else getattr(bare, "shape", None)
    names = controller.names
    observations = observations_of(bare)
    if not isinstance(shape, tuple) or len(shape) != 2 or max(shape) > _LARGEST_SIDE:
        return None
    if observations != range(shape[0] * shape[1]) or observations != getattr(names, "observations", None):
        return None
    rows, columns = map(int, shape)
    tiles: dict[Cell, Json] = {divmod(cell, columns): {"unreached": True} for cell in range(rows * columns)}
    cells = {}
    for key in sorted(controller.known, key=names.has_ended, reverse=True):
        cell = divmod(names.state(key), columns)
        tiles[cell] = {
            "labels": controller.labels(key),
            "start": key[0] in world.get("initial", ()),
            "trap": names.has_ended(key),
        }
        if not names.has_ended(key):
            cells[key] = cell
    moves = next((_MOVES[kind.__name__] for kind in type(bare).__mro__ if kind.__name__ in _MOVES), ())
    return Board(rows, columns, tiles, cells, {str(action): move for action, move in enumerate(moves)})
