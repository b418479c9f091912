"""A result as HTML, for notebooks. All text passes through `escape`."""

from collections.abc import Sequence
from html import escape

from .._policies.controller import Controller
from .board import Board
from .map_picture import draw_map, label_colors
from .stages import Stage, stages_of
from .summary import Summary

_MOST_STAGES = 6
_MOST_ROWS = 8
_SOFT = "opacity:.75;font-size:90%"


def picture(summary: Summary, controller: Controller, board: Board | None, link: str | None) -> str:
    under_way = [key for key in controller.known if not controller.names.has_ended(key)]
    stages = stages_of(controller, list(board.cells) if board else under_way, board is not None)
    if board and not stages:
        stages = [Stage("", {})]
    figures = "".join(_figure(stage, controller, board) for stage in stages[:_MOST_STAGES])
    remarks = list(summary.remarks)
    if board and board.movers:
        remarks.append("The arrows are for the movers' places as shown.")
    if len(stages) > _MOST_STAGES:
        remarks.append(f"{len(stages) - _MOST_STAGES:,} more stages are not shown.")
    parts = [
        f"<div><b>{escape(summary.title)}</b> <code>{escape(summary.task)}</code></div>",
        _table(summary.rows),
        f'<div style="display:flex;flex-wrap:wrap;gap:10px 20px;align-items:flex-end">{figures}</div>',
        _legend(board) if board else "",
        *(f'<div style="max-width:46em">{escape(remark)}</div>' for remark in remarks),
        f'<div><a href="{escape(link)}" target="_blank" rel="noopener">Open in the playground</a></div>'
        if link
        else "",
    ]
    return f'<div style="display:grid;gap:10px;justify-items:start">{"".join(parts)}</div>'


def _table(rows: Sequence[Sequence[str]]) -> str:
    lines = []
    for number, row in enumerate(rows):
        tag = "td" if number else "th"
        cells = (
            f'<{tag} style="padding:2px 8px;text-align:{"right" if place else "left"}">{escape(text)}</{tag}>'
            for place, text in enumerate(row)
        )
        lines.append(f"<tr>{''.join(cells)}</tr>")
    return f'<table style="border-collapse:collapse;margin:0">{"".join(lines)}</table>' if rows else ""


def _figure(stage: Stage, controller: Controller, board: Board | None) -> str:
    caption = stage.caption
    if board:
        drawing = draw_map(board, stage, controller.variables)
        if "facing" in controller.variables and stage.actions:
            caption = f"{caption}. Facing {next(iter(stage.actions))[2]}".lstrip(". ")
    else:
        rows = [(", ".join(map(str, key)), action) for key, action in list(stage.actions.items())[:_MOST_ROWS]]
        if len(stage.actions) > _MOST_ROWS:
            rows.append((f"and {len(stage.actions) - _MOST_ROWS:,} more", ""))
        drawing = _table([(", ".join(controller.variables), "action"), *rows])
    # The caption has no width of its own, so it wraps at the drawing's.
    return (
        f'<figure style="margin:0;min-width:10em"><figcaption style="{_SOFT};width:0;min-width:100%;margin-bottom:3px">'
        f"{escape(caption)}</figcaption>{drawing}</figure>"
    )


def _legend(board: Board) -> str:
    entries = [f'<span style="color:{color}">■</span> {escape(label)}' for label, color in label_colors(board).items()]
    if any(tile.get("start") for tile in board.tiles.values()):
        entries.append("◯ start")
    if any(tile.get("trap") and not tile.get("labels") for tile in board.tiles.values()):
        entries.append("✕ dead end")
    if any(tile.get("unreached") for tile in board.tiles.values()):
        entries.append('<span style="color:#e0dcd3">■</span> never reached')
    return f'<div style="{_SOFT}">{" &emsp; ".join(entries)}</div>'
