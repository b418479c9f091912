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
  labelWidth: number;
}

export interface Layout {
  width: number;
  height: number;
  centres: Point[];
  routes: { points: Point[]; label: Point }[];
}

/** Places nodes in layers. The results are in the order of `nodes` and `edges`. */
export function layOut(nodes: GraphNode[], edges: GraphEdge[], direction: "TB" | "LR"): Layout {
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir: direction, nodesep: 22, ranksep: 30, edgesep: 14, marginx: 16, marginy: 20 });
  for (const { id, width, height } of nodes) graph.setNode(id, { width, height });
  edges.forEach(({ from, to, labelWidth }, index) => {
    graph.setEdge(from, to, { width: labelWidth, height: 16, labelpos: "c" }, String(index));
  });
  layout(graph);
  return {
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
