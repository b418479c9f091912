import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** The folders of web/src, lowest first, and then its own files. Each may import from those before it. */
const layers = ["support", "core", "scenario", "drawing", "state", "share", "ui", "panels", "styles", "."];

/** A panel may show another as a part of itself, through that one's top component. They share all else by `state`. */
const nestedPanels = [
  "header shows gallery/gallery",
  "header shows help/help",
  "model shows run/run-controls",
  "world shows importing/paste-dialog",
  "world shows model/model-view",
  "world shows run/run-controls",
];

const source = `${import.meta.dirname}/../../web/src`;
const files = readdirSync(source, { recursive: true }).filter((file) => /\.(tsx?|css)$/.test(file));

/** Static, dynamic and type imports and re-exports, as paths from web/src. */
const imports = files.flatMap((from) =>
  [...readFileSync(`${source}/${from}`, "utf8").matchAll(/\b(?:from|import)\s*\(?\s*"(\.[^"]*)"/g)]
    .map(([, path]) => ({ from, to: posix.join(posix.dirname(from), path) }))
    .filter(({ to }) => !to.startsWith("../")),
);

const layerOf = (path) => posix.dirname(path).split("/")[0];
const panelOf = (path) => path.match(/^panels\/([^/]+)/)?.[1];

test("every folder has its place among the layers", () => {
  expect(new Set(files.map(layerOf))).toEqual(new Set(layers));
});

test("no import runs up the layers", () => {
  const height = (path) => layers.indexOf(layerOf(path));
  expect(imports.filter(({ from, to }) => height(to) > height(from))).toEqual([]);
});

test("a panel imports from another only to show it", () => {
  const crossings = imports
    .filter(({ from, to }) => panelOf(from) && panelOf(to) && panelOf(from) !== panelOf(to))
    .map(({ from, to }) => `${panelOf(from)} shows ${posix.relative("panels", to)}`);
  expect(new Set(crossings)).toEqual(new Set(nestedPanels));
});
