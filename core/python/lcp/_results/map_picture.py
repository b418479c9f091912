"""Draws one stage of a policy on its grid, as SVG."""

import itertools
import re
from html import escape

from .._types import Json
from .board import Board, Cell
from .stages import Stage

_CELL = 10
_INK, _FLOOR, _LINE, _WALL, _ICE, _MUD, _DOOR = (
    "#1d2430",
    "#faf8f4",
    "#e0dcd3",
    "#4a5160",
    "#e4f2fb",
    "#ead9bd",
    "#a9783f",
)
_ANGLES = {
    "right": 0,
    "down-right": 45,
    "down": 90,
    "down-left": 135,
    "left": 180,
    "up-left": 225,
    "up": 270,
    "up-right": 315,
}
_TURNS = {"left": "↺", "right": "↻"}
# Okabe and Ito's colours, which stay apart under the common kinds of colour blindness.
_COLORS = ("#0072b2", "#e69f00", "#cc79a7", "#56b4e9", "#f0e442", "#009e73", "#d55e00", "#999999")
_USUAL_COLORS = {"goal|exit|home|rewarded": "#009e73", "lava|hole|ghost|guard|cliff|danger": "#d55e00"}


def label_colors(board: Board) -> dict[str, str]:
    labels = [label for tile in board.tiles.values() for label in tile.get("labels") or ()]
    spare = itertools.cycle(_COLORS)
    colors: dict[str, str] = {}
    for label in dict.fromkeys(labels + [mover["label"] for mover in board.movers]):
        usual = [
            color for words, color in _USUAL_COLORS.items() if re.search(words, label) and color not in colors.values()
        ]
        own = str(board.colors.get(label))
        colors[label] = own if re.fullmatch("#[0-9a-fA-F]{6}", own) else usual[0] if usual else next(spare)
    return colors


def draw_map(board: Board, stage: Stage, variables: list[str]) -> str:
    context: Json = dict(zip(variables, next(iter(stage.actions), ())))
    colors = label_colors(board)
    parts = [
        _tile(cell, tile, colors, bool(context.get(f"collected_{cell[0]}_{cell[1]}")))
        for cell, tile in board.tiles.items()
    ]
    for (row, column), (other_row, other_column) in board.fences:
        if abs(row - other_row) + abs(column - other_column) == 1:
            parts.append(
                f'<path d="M{max(column, other_column) * _CELL:g} {max(row, other_row) * _CELL:g}'
                f'{"v" if row == other_row else "h"}{_CELL}" stroke="{_WALL}" stroke-width="1.2"/>'
            )
    for number, mover in enumerate(board.movers, 1):
        if cell := _movers_cell(mover, f"mover{number}", context):
            parts.append(_at(cell, f'<circle r="4.3" fill="{colors[mover["label"]]}" fill-opacity=".75"/>'))
    for key, action in stage.actions.items():
        parts.append(_at(board.cells[key], _action(board.moves.get(action, action), context.get("facing"))))
    pixels = max(8, min(36, 420 // max(board.rows, board.columns)))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="The policy on the map" '
        f'width="{board.columns * pixels}" height="{board.rows * pixels}" '
        f'viewBox="0 0 {board.columns * _CELL} {board.rows * _CELL}">{"".join(parts)}</svg>'
    )


def _at(cell: Cell, drawing: str) -> str:
    return f'<g transform="translate({(cell[1] + 0.5) * _CELL:g} {(cell[0] + 0.5) * _CELL:g})">{drawing}</g>'


def _tile(cell: Cell, tile: Json, colors: dict[str, str], is_collected: bool) -> str:
    grounds = {"wall": _WALL, "door": _DOOR, "unreached": _LINE, "cost": _MUD, "slip": _ICE}
    ground = next((color for key, color in grounds.items() if tile.get(key)), _FLOOR)
    drawing = f'<rect x="-5" y="-5" width="10" height="10" fill="{ground}" stroke="{_LINE}" stroke-width=".3"/>'
    labels = [] if is_collected or tile.get("wall") else tile.get("labels") or []
    for place, label in enumerate(labels):
        width = 9 / len(labels)
        drawing += (
            f'<rect x="{place * width - 4.5:g}" y="-4.5" width="{width:g}" height="9" '
            f'rx="{4.5 if tile.get("pickup") else 1}" fill="{colors[label]}" fill-opacity=".6">'
            f"<title>{escape(label)}</title></rect>"
        )
    if tile.get("trap") and not labels:
        drawing += f'<path d="M-2-2L2 2M2-2L-2 2" stroke="{_INK}" stroke-width=".5"/>'
    if tile.get("start"):
        drawing += f'<circle r="4.2" fill="none" stroke="{_INK}" stroke-width=".4"/>'
    return _at(cell, drawing)


def _movers_cell(mover: Json, stem: str, context: Json) -> Cell | None:
    if f"{stem}_row" in context:
        return context[f"{stem}_row"], context[f"{stem}_column"]
    if f"{stem}_step" not in context:
        return None
    route = mover["route"]
    row, column = (route + route[-2:0:-1])[context[f"{stem}_step"]]  # There and back.
    return int(row), int(column)


def _action(name: str, facing: str | None) -> str:
    direction = facing if name == "forward" else None if facing else name
    if direction in _ANGLES:
        return (
            f'<path d="M-2.6 0H2.6M.6-2L2.6 0L.6 2" transform="rotate({_ANGLES[str(direction)]})" fill="none" '
            f'stroke="{_INK}" stroke-width=".8" stroke-linecap="round" stroke-linejoin="round"/>'
        )
    if name == "stay":
        return f'<circle r=".9" fill="{_INK}"/>'
    return (
        f'<text text-anchor="middle" dominant-baseline="central" font-size="5.5" fill="{_INK}">'
        f"{escape(_TURNS.get(name, name))}</text>"
    )
