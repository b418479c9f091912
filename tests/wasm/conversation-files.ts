import { openRequest } from "../../web/src/core/file-protocol";
import { ask } from "./recorder";
import { ledge, prism } from "./specimens";

function open(files, options = {}) {
  const given = Object.entries(files).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));
  ask("open", openRequest(given, { usualSide: 96, ...options }));
}

const picture = "P2 2 1 255 0 255";
const yaml = "image: a.pgm\nresolution: 0.5\nnegate: 0\nfree_thresh: 0.196";
const properties = `"sure": P>=1 [ F "goal" ]; Pmax=? [ F "goal" ]; Rmax=? [ F "goal" ]; multi(Pmax=? [ F "goal" ])`;

open({ "a.json": JSON.stringify(ledge) });
open({ "a.nm": prism.world.source, "a.props": properties });
open({ "a.txt": "SFH\nFFG", "a.ltl": "F goal" });
open({ "a.txt": "S.x" }, { symbols: "" });
open({ "a.hoa": prism.automaton });
open({ "a.pgm": picture });
open({ "a.yaml": yaml });
open({ "a.yaml": yaml, "a.pgm": picture });

ask("check", JSON.stringify({ world: ledge.world, properties }));
ask("solve", JSON.stringify({ world: ledge.world, spec: 'Pmin=? [ F "goal" ]' }));
