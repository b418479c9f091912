import type { JSX } from "preact";
import { useId, useMemo, useRef } from "preact/hooks";
import type { Layout } from "../drawing/graph-layout";
import { fontFamily, type Point } from "../drawing/painter";
import { darkPalette } from "../drawing/palette";
import { palette } from "../state/preferences";
import { useLazy } from "./lazy";
import { useSize, ZoomBox } from "./zoom-box";

export interface DiagramNode {
  id: string;
  lines: string[];
  /** For screen readers and the tooltip. */
  description: string;
  small?: boolean;
  initial?: boolean;
  fill?: string;
  /** Drawn heavily: where the run is, or what the policy does. */
  highlighted?: boolean;
  /** Where a learner has not been. */
  isDark?: boolean;
  pressed?: boolean;
  /** A line beneath the others that may change without a new layout. Give "" to keep room for it. */
  caption?: string;
}

export interface DiagramEdge {
  from: string;
  to: string;
  label: string;
  kind?: "accepting" | "jump";
  highlighted?: boolean;
}

type Direction = "TB" | "LR";

interface DiagramProps {
  name: string;
  nodes: DiagramNode[];
  edges: DiagramEdge[];
  /** By default, whichever fits the box better. */
  direction?: Direction;
  onPick?: (id: string) => void;
  onInspect?: (id: string | null) => void;
}

const loadLayout = (): Promise<typeof import("../drawing/graph-layout")> => import("../drawing/graph-layout");
const lineHeight = 16;
const labelLineHeight = 14;
const loopReach = 26;
const fontSize = 12.5;
/** A small graph in a large box grows by at most this, or to this share of the box. */
const largestFit = 1.15;
const shareFilled = 0.75;
const textMeasurer = new OffscreenCanvas(1, 1).getContext("2d");
if (textMeasurer) textMeasurer.font = `600 ${fontSize}px ${fontFamily}`;
// The tick of a chosen action comes and goes, and must not move the layout.
const textWidth = (text: string): number =>
  Math.ceil(textMeasurer?.measureText(text.replace(/^\u2007/, "✓")).width ?? 7 * text.length);
const edgeText = (edge: DiagramEdge): string => (edge.kind === "accepting" ? `✓ ${edge.label}` : edge.label);

/** Between nodes that stand side by side, width is dear. So a condition breaks once there. */
function labelLines(edge: DiagramEdge, direction: Direction): string[] {
  const text = edgeText(edge);
  const end = direction === "LR" && edge.from !== edge.to ? text.indexOf(" & ", text.length / 4) : -1;
  return end < 0 ? [text] : [text.slice(0, end + 2), text.slice(end + 3)];
}

/** Widths are measured in bold, and labels are not. */
function labelBox(edge: DiagramEdge, direction: Direction): [width: number, height: number] {
  const lines = labelLines(edge, direction);
  return [0.92 * Math.max(...lines.map(textWidth)), lines.length * labelLineHeight];
}

function boxOf(node: DiagramNode): [width: number, height: number] {
  if (node.small) return [9, 9];
  const lines = node.lines.length + (node.caption === undefined ? 0 : 1);
  return [Math.max(34, ...node.lines.map(textWidth)) + 16, lines * lineHeight + 14];
}

function curve(points: Point[]): string {
  const commands = points.slice(1, -1).map(([x, y], index) => {
    const [nextX, nextY] = points[index + 2] ?? [x, y];
    return index + 3 === points.length
      ? `Q${x},${y} ${nextX},${nextY}`
      : `Q${x},${y} ${(x + nextX) / 2},${(y + nextY) / 2}`;
  });
  return `M${points[0]} ${commands.join(" ") || `L${points[1]}`}`;
}

/** Where the line from a box's centre towards `target` leaves the box. */
function borderPoint([x, y]: Point, [width, height]: Point, target: Point): Point {
  const [dx, dy] = [target[0] - x, target[1] - y];
  const share = 1 / Math.max(Math.abs(dx) / (width / 2 + 2), Math.abs(dy) / (height / 2 + 2), 1e-9);
  return [x + dx * share, y + dy * share];
}

const loopsOf = (edges: DiagramEdge[], id: string): DiagramEdge[] =>
  edges.filter((edge) => edge.from === id && edge.to === id);
const linksOf = (edges: DiagramEdge[]): DiagramEdge[] => edges.filter((edge) => edge.from !== edge.to);

/** Loops are drawn to the right of their node, or above it, in room that the layout counts as the node's. */
function roomForLoops(node: DiagramNode, edges: DiagramEdge[], direction: Direction): Point {
  const widths = loopsOf(edges, node.id).map((loop) => labelBox(loop, direction)[0]);
  if (widths.length === 0) return [0, 0];
  return direction === "TB"
    ? [loopReach + 6 + Math.max(...widths), 0]
    : [Math.max(0, ...widths.map((width) => width - boxOf(node)[0])), loopReach + widths.length * labelLineHeight];
}

/** A laid-out graph that fits the box that it is put in, and zooms. */
export function Diagram(props: DiagramProps): JSX.Element {
  const { name, nodes, edges } = props;
  const box = useRef<HTMLDivElement>(null);
  const [width, height] = useSize(box);
  const layOut = useLazy(loadLayout)?.layOut;
  const shapes = JSON.stringify(
    (props.direction ? [props.direction] : (["LR", "TB"] as const)).map((direction) => [
      nodes.map((node) => {
        const [own, room] = [boxOf(node), roomForLoops(node, edges, direction)];
        return { id: node.id, width: own[0] + room[0], height: own[1] + room[1] };
      }),
      linksOf(edges).map((edge) => ({ from: edge.from, to: edge.to, label: labelBox(edge, direction) })),
      direction,
    ]),
  );
  const layouts = useMemo(
    (): Layout[] => (layOut ? JSON.parse(shapes).map((shape: Parameters<typeof layOut>) => layOut(...shape)) : []),
    [layOut, shapes],
  );
  const scaleOf = (layout: Layout): number => {
    const filling = Math.min(width / layout.width, height / layout.height);
    return Math.min(filling, Math.max(largestFit, Math.min(2.4, shareFilled * filling)));
  };
  const [layout] = layouts.toSorted((left, right) => scaleOf(right) - scaleOf(left));
  return (
    <div ref={box} class="diagram-box">
      {layout && scaleOf(layout) > 0 && (
        <ZoomBox
          name={name}
          size={[layout.width, layout.height]}
          fit={scaleOf(layout)}
          focus={layout.centres[nodes.findIndex((node) => node.highlighted && !node.small)]}
        >
          {(scale) => <Drawing {...props} layout={layout} scale={scale} />}
        </ZoomBox>
      )}
    </div>
  );
}

/** Its colours are attributes, so that it can be exported as it is. */
function Drawing({
  name,
  nodes,
  edges,
  onPick,
  onInspect,
  layout,
  scale,
}: DiagramProps & { layout: Layout; scale: number }): JSX.Element {
  const colors = palette.value;
  const marker = useId();
  const { direction } = layout;
  const links = linksOf(edges);
  const placed = new Map(
    nodes.map((node, index) => {
      const [x, y] = layout.centres[index] ?? [0, 0];
      const room = roomForLoops(node, edges, direction);
      const centre: Point = direction === "TB" ? [x - room[0] / 2, y] : [x, y + room[1] / 2];
      return [node.id, { node, centre, box: boxOf(node) }];
    }),
  );
  const inkOf = (edge: DiagramEdge): keyof typeof colors =>
    edge.highlighted ? "accent" : edge.kind === "accepting" ? "success" : "softInk";
  const drawEdge = (edge: DiagramEdge, path: string, [x, y]: Point, anchor: string): JSX.Element => (
    <g key={`${edge.from} ${edge.to} ${edgeText(edge)}`} data-edge={edge.kind ?? "plain"}>
      <path
        d={path}
        fill="none"
        stroke={colors[inkOf(edge)]}
        stroke-width={edge.highlighted || edge.kind === "accepting" ? 2.4 : 1.2}
        stroke-dasharray={edge.kind === "jump" ? "5 4" : undefined}
        marker-end={`url(#${marker}${inkOf(edge)})`}
      />
      <rect
        x={anchor === "middle" ? x - labelBox(edge, direction)[0] / 2 : x}
        y={y - labelBox(edge, direction)[1] / 2}
        width={labelBox(edge, direction)[0]}
        height={labelBox(edge, direction)[1]}
        fill={colors.paper}
      />
      {labelLines(edge, direction).map((line, index, { length }) => (
        <text
          key={line}
          x={x}
          y={y + 4 + labelLineHeight * (index - (length - 1) / 2)}
          text-anchor={anchor}
          fill={colors[inkOf(edge)]}
        >
          {line}
        </text>
      ))}
    </g>
  );

  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no fieldset.
    <svg
      class="diagram"
      role="group"
      aria-label={name}
      width={Math.floor(scale * layout.width)}
      height={Math.floor(scale * layout.height)}
      viewBox={`0 0 ${layout.width} ${layout.height}`}
      font-family={fontFamily}
      font-size={fontSize}
      text-anchor="middle"
    >
      <defs>
        {(["accent", "success", "softInk"] as const).map((ink) => (
          <marker
            key={ink}
            id={marker + ink}
            viewBox="0 0 10 10"
            refX="8"
            refY="5"
            markerWidth="9"
            markerHeight="9"
            markerUnits="userSpaceOnUse"
            orient="auto"
          >
            <path d="M0,0 L10,5 L0,10 z" fill={colors[ink]} />
          </marker>
        ))}
      </defs>
      <rect width={layout.width} height={layout.height} fill={colors.paper} />
      {links.map((edge, index) => {
        const [from, to, route] = [placed.get(edge.from), placed.get(edge.to), layout.routes[index]];
        if (!from || !to || !route) return null;
        const bends = route.points.slice(1, -1);
        const ends = [
          borderPoint(from.centre, from.box, bends[0] ?? to.centre),
          borderPoint(to.centre, to.box, bends.at(-1) ?? from.centre),
        ] as const;
        return drawEdge(edge, curve([ends[0], ...bends, ends[1]]), route.label, "middle");
      })}
      {[...placed.values()].flatMap(({ node, centre: [x, y], box: [width, height] }) =>
        loopsOf(edges, node.id).map((loop, index, loops) => {
          const [side, top, reach] = [
            x + width / 2 + 1,
            y - height / 2 - 1,
            loopReach * (1.25 - (0.45 * index) / loops.length),
          ];
          return direction === "TB"
            ? drawEdge(
                loop,
                `M${side},${y - 8} c${reach},-12 ${reach},28 0,16`,
                [side + loopReach + 4, y + labelLineHeight * (index - (loops.length - 1) / 2)],
                "start",
              )
            : drawEdge(
                loop,
                `M${x - 8},${top} c-12,${-reach} 28,${-reach} 16,0`,
                [x, top - loopReach - 6 - labelLineHeight * index],
                "middle",
              );
        }),
      )}
      {[...placed.values()].map(({ node, centre: [x, y], box: [width, height] }) => {
        const lines = node.caption === undefined ? node.lines : [...node.lines, node.caption];
        const interactive = !node.small && {
          role: onPick ? ("button" as const) : ("img" as const),
          tabindex: 0,
          "aria-pressed": onPick && Boolean(node.pressed),
          "aria-current": node.highlighted,
          onClick: () => onPick?.(node.id),
          onKeyDown: (event: KeyboardEvent) => {
            if (!onPick || (event.key !== "Enter" && event.key !== " ")) return;
            event.preventDefault();
            onPick(node.id);
          },
          onPointerEnter: () => onInspect?.(node.id),
          onPointerLeave: () => onInspect?.(null),
          onFocus: () => onInspect?.(node.id),
          onBlur: () => onInspect?.(null),
        };
        return (
          <g key={node.id} transform={`translate(${x},${y})`} data-highlighted={node.highlighted} {...interactive}>
            <title>{node.description}</title>
            {node.initial && <path d={`M${-width / 2 - 11},-6 l10,6 l-10,6 z`} fill={colors.softInk} />}
            <rect
              x={-width / 2}
              y={-height / 2}
              width={width}
              height={height}
              rx={node.small ? 4.5 : 8}
              fill={node.isDark ? colors.night : (node.fill ?? (node.highlighted ? colors.accentWash : colors.floor))}
              stroke={node.highlighted ? colors.accent : colors.softInk}
              stroke-width={node.highlighted ? 2.6 : 1}
            />
            {lines.map((line, index) => (
              <text
                key={index}
                y={(index - (lines.length - 1) / 2) * lineHeight + 4.5}
                fill={node.isDark ? darkPalette.softInk : colors.ink}
                font-weight={index === 0 || onPick ? 600 : 400}
              >
                {line}
              </text>
            ))}
          </g>
        );
      })}
    </svg>
  );
}
