import { Download } from "lucide-preact";
import type { JSX } from "preact";
import { csvOf } from "../share/csv";
import { download } from "../share/download";
import { downloadFigure, type LegendEntry, type PictureFormat } from "../share/figure";
import { taskCaption } from "../share/picture";
import { scenario } from "../state/store";
import { Popover } from "./popover";

interface ChartExportProps {
  title: string;
  picture: () => SVGSVGElement | null;
  legend: LegendEntry[];
  rows: () => Parameters<typeof csvOf>[0];
}

export function ChartExport({ title, picture, legend, rows }: ChartExportProps): JSX.Element {
  const save = (format: PictureFormat | "csv"): void => {
    const [drawn, fullTitle] = [picture(), `${scenario.value.title || "World"}: ${title}`];
    if (format === "csv") download(new Blob([csvOf(rows())], { type: "text/csv" }), fullTitle, format);
    else if (drawn) downloadFigure({ picture: drawn, title: fullTitle, captions: [taskCaption()], legend }, format);
  };
  return (
    <Popover icon={Download} name={`Export the chart: ${title}`}>
      {(close) => (
        <div class="row snug">
          {(["svg", "png", "csv"] as const).map((format) => (
            <button
              key={format}
              type="button"
              class="quiet"
              onClick={() => {
                save(format);
                close();
              }}
            >
              {format.toUpperCase()}
            </button>
          ))}
        </div>
      )}
    </Popover>
  );
}
