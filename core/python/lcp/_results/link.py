"""A link that opens a scenario in the playground."""

import base64
import json
import os
import zlib

from .._errors import InputError, LimitError
from .._types import Json

_SERVED_PAGE = "http://localhost:4173/"  # Where web/serve puts it.
_LONGEST_LINK = 1_000_000
_LARGEST_DOCUMENT = 8_000_000
_LARGEST_SIDE = 512


def link_to(scenario: Json, mode: str, page: str | None) -> str:
    world = scenario["world"]
    if world["type"] == "simulator":
        raise InputError("The page cannot reach your simulator, so there is no link to what was learned from it.")
    if world["type"] == "grid" and max(len(world["map"]), len(world["map"][0])) > _LARGEST_SIDE:
        raise LimitError(f"The page shows grids of up to {_LARGEST_SIDE} cells a side.")
    document = json.dumps({"scenario": scenario, "mode": mode, "seed": 1}, separators=(",", ":")).encode()
    if len(document) <= _LARGEST_DOCUMENT:
        fragment = "v1=" + base64.urlsafe_b64encode(zlib.compress(document)).decode().rstrip("=")
        if len(fragment) <= _LONGEST_LINK:
            return (page or os.environ.get("LCP_PAGE") or _SERVED_PAGE).partition("#")[0] + "#" + fragment
    raise LimitError("This scenario is too large for a link. Save result.scenario as JSON, and open that in the page.")
