import { Graph, layout } from "@dagrejs/dagre";
import type { Point } from "./painter";

export interface GraphNode {
  id: string;
  width: number;
  height: number;
}

export interface GraphEdge {
  from: string;
  to: string;
  label: [width: number, height: number];
}

export interface Layout {
  direction: "TB" | "LR";
  width: number;
  height: number;
  centres: Point[];
  routes: { points: Point[]; label: Point }[];
}

/** The order in which it is given the edges decides much of what dagre does. `first` turns that order. */
function layOutFrom(first: number, nodes: GraphNode[], edges: GraphEdge[], direction: Layout["direction"]): Layout {
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir: direction, nodesep: 14, ranksep: 26, edgesep: 10, marginx: 14, marginy: 6 });
  for (const { id, width, height } of nodes) graph.setNode(id, { width, height });
  const numbered = [...edges.entries()];
  for (const [index, { from, to, label }] of [...numbered.slice(first), ...numbered.slice(0, first)])
    graph.setEdge(from, to, { width: label[0], height: label[1] + 2, labelpos: "c" }, String(index));
  layout(graph);
  return {
    direction,
    width: graph.graph().width ?? 0,
    height: graph.graph().height ?? 0,
    centres: nodes.map(({ id }): Point => [graph.node(id).x ?? 0, graph.node(id).y ?? 0]),
    routes: edges.map(({ from, to }, index) => {
      const edge = graph.edge(from, to, String(index));
      return {
        points: (edge.points ?? []).map(({ x, y }: { x: number; y: number }): Point => [x, y]),
        label: [edge.x ?? 0, edge.y ?? 0],
      };
    }),
  };
}

export function crossingsIn({ routes }: Layout): number {
  const side = ([[x1, y1], [x2, y2]]: [Point, Point], [x, y]: Point): number =>
    Math.sign((x2 - x1) * (y - y1) - (y2 - y1) * (x - x1));
  const parts = (one: [Point, Point], other: [Point, Point]): boolean => side(one, other[0]) * side(one, other[1]) < 0;
  const segments = routes.flatMap(({ points }) =>
    points.slice(1).map((point, index): [Point, Point] => [points[index] ?? point, point]),
  );
  return segments.reduce(
    (count, one, index) =>
      count + segments.slice(0, index).filter((other) => parts(one, other) && parts(other, one)).length,
    0,
  );
}

/** A larger graph is laid out once, since each try takes some milliseconds for each edge. */
const mostEdgesRetried = 12;

/** Places nodes in layers. The results are in the order of `nodes` and `edges`. */
export function layOut(nodes: GraphNode[], edges: GraphEdge[], direction: Layout["direction"]): Layout {
  let best = layOutFrom(0, nodes, edges, direction);
  for (let first = 1; first < edges.length && edges.length <= mostEdgesRetried && crossingsIn(best) > 0; first++) {
    const other = layOutFrom(first, nodes, edges, direction);
    if (crossingsIn(other) < crossingsIn(best)) best = other;
  }
  return best;
}
