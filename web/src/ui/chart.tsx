import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Point } from "../drawing/painter";
import { palette } from "../state/preferences";
import { formatNumber } from "../support/wording";
import { ChartExport } from "./chart-export";

export interface Series {
  name: string;
  /** It has a gap at each point whose y is infinite. */
  line?: Point[];
  /** As x, lower and upper. Bounds beyond the chart are cut off at its edge. */
  band?: [x: number, lower: number, upper: number][];
}

export interface Axis {
  name: string;
  from: number;
  to: number;
  logarithmic?: boolean;
}

interface ChartProps {
  title: string;
  x: Axis;
  y: Axis;
  series: Series[];
  height?: number;
  /** A height to measure the series against. */
  level?: { name: string; at: number };
  /** Marks each point of the lines. Later series have smaller dots, so that none is hidden. */
  hasDots?: boolean;
  /** Points that can be chosen, each with its description. */
  marks?: { at: Point; name: string; chosen: boolean; onChoose: () => void }[];
}

// Each series has a dash as well as a colour.
const lineStyles = [
  ["#0072b2", ""],
  ["#d55e00", "7 3"],
  ["#009e73", "2 3"],
  ["#cc79a7", "7 3 2 3"],
  ["#b58900", "14 3"],
] as const;
const [width, left, right, top] = [440, 58, 426, 10];

function scale({ from, to, logarithmic }: Axis, start: number, end: number): (value: number) => number {
  const transform = logarithmic
    ? (value: number): number => Math.log(Math.max(value, from))
    : (value: number): number => value;
  return (value) =>
    start +
    (end - start) *
      Math.max(0, Math.min(1, (transform(value) - transform(from)) / (transform(to) - transform(from) || 1)));
}

function ticksOf({ from, to, logarithmic }: Axis): number[] {
  if (logarithmic && to / from > 8) {
    const powers = Array.from({ length: 40 }, (_, power) => 10 ** (power - 12));
    const all = (to / from > 300 ? powers : powers.flatMap((power) => [power, 3 * power])).filter(
      (tick) => tick >= from && tick <= to,
    );
    return all.filter((_, index) => index % Math.ceil(all.length / 5) === 0);
  }
  const rough = (to - from || 1) / 4;
  const step =
    [1, 2, 5, 10].map((factor) => factor * 10 ** Math.floor(Math.log10(rough))).find((size) => size >= rough) ?? rough;
  return Array.from({ length: 6 }, (_, index) => (Math.ceil(from / step - 1e-9) + index) * step).filter(
    (tick) => tick <= to + 1e-9 * step,
  );
}

function tickText(value: number): string {
  return value >= 1e4 && value < 1e15
    ? value.toLocaleString("en", { notation: "compact", maximumSignificantDigits: 4 })
    : formatNumber(value, 6);
}

function ifBounded(value: number | undefined): number | undefined {
  return value !== undefined && value < Number.MAX_VALUE ? value : undefined;
}

function piecesOf(line: Point[]): Point[][] {
  const pieces: Point[][] = [[]];
  for (const point of line) {
    if (Number.isFinite(point[1])) pieces.at(-1)?.push(point);
    else pieces.push([]);
  }
  return pieces.filter((piece) => piece.length > 0);
}

/** One row for each point of each series. A gap, and an upper bound that is none, are left empty. */
function tableOf(series: Series[], x: Axis, y: Axis): (string | number | undefined)[][] {
  const rows = series.flatMap(({ name, line = [], band = [] }) =>
    Array.from({ length: Math.max(line.length, band.length) }, (_, index) => {
      const [at, lower, upper] = band[index] ?? [];
      return [name, line[index]?.[0] ?? at, ifBounded(line[index]?.[1]), lower, ifBounded(upper)];
    }),
  );
  return [["series", x.name, y.name, "lower", "upper"], ...rows];
}

/** Its colours are attributes, so that it can be exported as it is. */
export function Chart({ title, x, y, series, height = 150, level, hasDots, marks = [] }: ChartProps): JSX.Element {
  const colors = palette.value;
  const picture = useRef<SVGSVGElement>(null);
  const legend =
    series.length < 2
      ? []
      : series.map(({ name }, index) => {
          const [color, dash] = lineStyles[index] ?? lineStyles[0];
          return { text: name, colors: [color], dash };
        });
  const bottom = height - 34;
  const [along, up] = [scale(x, left, right), scale(y, bottom, top)];
  const path = (points: Point[]): string =>
    points.map(([px, py]) => `${along(px).toFixed(1)},${up(py).toFixed(1)}`).join(" ");
  const levelSeries = level ? [{ name: level.name, line: [x.from, x.to].map((end): Point => [end, level.at]) }] : [];
  const rows = (): ReturnType<typeof tableOf> => tableOf([...series, ...levelSeries], x, y);
  return (
    <figure class="chart">
      <figcaption class="row">
        <strong>{title}</strong>
        <span class="row keys">
          {legend.map(({ text, colors: [color], dash }) => (
            <span key={text} class="hint">
              <svg width="22" height="8" aria-hidden="true">
                <path d="M0,4H22" stroke={color} stroke-dasharray={dash} stroke-width="2.5" />
              </svg>{" "}
              {text}
            </span>
          ))}
        </span>
        <ChartExport title={title} picture={() => picture.current} legend={legend} rows={rows} />
      </figcaption>
      {/* biome-ignore lint/a11y/useSemanticElements: SVG has no fieldset. */}
      <svg
        ref={picture}
        fill={colors.softInk}
        font-size="11"
        viewBox={`0 0 ${width} ${height}`}
        role="group"
        aria-label={`${title}: ${y.name} against ${x.name}`}
      >
        {ticksOf(y).map((tick) => (
          <g key={tick}>
            <path stroke={colors.line} d={`M${left},${up(tick)}H${right}`} />
            <text x={left - 5} y={up(tick) + 4} text-anchor="end">
              {tickText(tick)}
            </text>
          </g>
        ))}
        {ticksOf(x).map((tick) => (
          <g key={tick}>
            <path stroke={colors.line} d={`M${along(tick)},${top}V${bottom}`} />
            <text x={along(tick)} y={bottom + 14} text-anchor="middle">
              {tickText(tick)}
            </text>
          </g>
        ))}
        <text x={(left + right) / 2} y={height - 4} text-anchor="middle">
          {x.name}
        </text>
        <text transform={`translate(10,${(top + bottom) / 2}) rotate(-90)`} text-anchor="middle">
          {y.name.length * 6 < height && y.name}
        </text>
        {level && (
          <g data-level={level.name}>
            <path stroke={colors.ink} d={`M${left},${up(level.at)}H${right}`} />
            <text x={left + 4} y={up(level.at) + (up(level.at) > bottom - 14 ? -4 : 12)} fill={colors.ink}>
              {level.name} {formatNumber(level.at)}
            </text>
          </g>
        )}
        {series.map(({ name, line, band = [] }, index) => {
          const [color, dash] = lineStyles[index] ?? lineStyles[0];
          const edges = [
            band.map(([at, lower]): Point => [at, lower]),
            band.map(([at, , upper]): Point => [at, upper]).reverse(),
          ];
          return (
            <g key={name} data-series={name}>
              <polygon points={path(edges.flat())} fill={color} opacity="0.16" />
              {(line ? piecesOf(line) : edges).map((points, edge) => (
                <polyline
                  key={edge}
                  points={path(points)}
                  fill="none"
                  stroke={color}
                  stroke-dasharray={dash}
                  stroke-width={line ? 2.2 : 1.5}
                />
              ))}
              {hasDots &&
                piecesOf(line ?? [])
                  .flat()
                  .map(([px, py]) => (
                    <circle key={px} cx={along(px)} cy={up(py)} r={2 + 0.9 * (series.length - index)} fill={color} />
                  ))}
            </g>
          );
        })}
        {marks.map(({ at, name, chosen, onChoose }) => (
          // biome-ignore lint/a11y/useSemanticElements: SVG has no button.
          <circle
            key={name}
            class={chosen ? "mark chosen" : "mark"}
            cx={along(at[0])}
            cy={up(at[1])}
            r={chosen ? 7 : 5}
            fill={chosen ? colors.accent : colors.paper}
            stroke={colors.accent}
            stroke-width="2"
            role="button"
            tabindex={0}
            aria-pressed={chosen}
            onClick={onChoose}
            onKeyDown={({ key }) => key === "Enter" && onChoose()}
          >
            <title>{name}</title>
          </circle>
        ))}
      </svg>
    </figure>
  );
}
