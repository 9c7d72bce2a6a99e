import { type CustomSeriesOption, init, type LineSeriesOption } from "echarts";
import { summarise } from "../statistics.js";
import { type Group, showSize, titleOf } from "./tables.js";

/** Okabe and Ito's colours, which stay apart under colour blindness. */
const COLOURS: Readonly<Record<string, string>> = {
  tuned: "#d55e00",
  checked: "#e69f00",
  algebraic: "#e69f00",
  wrappers: "#b8a800",
  copy: "#777777",
  scipy: "#56b4e9",
  "oh-python": "#009e73",
  "oh-rust": "#0072b2",
  discopy: "#cc79a7",
};
const TIMES = [
  "100 ns",
  "1 µs",
  "10 µs",
  "100 µs",
  "1 ms",
  "10 ms",
  "100 ms",
  "1 s",
  "10 s",
  "100 s",
];

/** The paper's kind of chart, as SVG: mean time on size, both logarithmic, with bars from minimum to maximum. */
export function drawChart({ benchmark, allocator, series }: Group): string {
  const plotted = series.filter(({ points }) => points.length > 0);
  const sizes = plotted.flatMap(({ points }) => points.map(({ size }) => size));
  const marks = plotted.flatMap(
    ({ implementation, points }): [LineSeriesOption, CustomSeriesOption] => {
      const color = COLOURS[implementation] ?? "#000000";
      const data = points.map((point) => {
        const { mean, min, max } = summarise(point);
        return [point.size, mean, min, max];
      });
      return [
        {
          type: "line",
          name: titleOf(implementation),
          data,
          color,
          symbol: "circle",
          symbolSize: 4,
          lineStyle: { width: 1.5, type: implementation === "copy" ? "dashed" : "solid" },
        },
        {
          type: "custom",
          data,
          encode: { x: 0, y: [2, 3] },
          renderItem: (_, api) => {
            const [[x, low], [, high]] = [2, 3].map((column) =>
              api.coord([api.value(0), api.value(column)]),
            );
            const points = [
              [x - 3, low],
              [x + 3, low],
              [x, low],
              [x, high],
              [x - 3, high],
              [x + 3, high],
            ];
            return {
              type: "polyline",
              shape: { points },
              style: { stroke: color, fill: "none", lineWidth: 1 },
            };
          },
        },
      ];
    },
  );

  const chart = init(null, null, { renderer: "svg", ssr: true, width: 620, height: 470 });
  chart.setOption({
    animation: false,
    backgroundColor: "#ffffff",
    title: {
      text: `${benchmark.title}, ${allocator} heap`,
      left: "center",
      textStyle: { fontSize: 15 },
    },
    legend: {
      bottom: 6,
      itemGap: 22,
      itemWidth: 16,
      itemHeight: 8,
      data: plotted.map(({ implementation }) => titleOf(implementation)),
      textStyle: { fontSize: 11 },
    },
    grid: { top: 50, left: 64, right: 28, bottom: 126 },
    xAxis: {
      type: "log",
      logBase: 4,
      min: 4 ** Math.floor(Math.log2(Math.min(...sizes)) / 2),
      max: 4 ** Math.ceil(Math.log2(Math.max(...sizes)) / 2),
      interval: 1,
      name: benchmark.unit,
      nameLocation: "middle",
      nameGap: 26,
      axisLabel: { formatter: (size: number) => showSize(Math.round(size)) },
    },
    yAxis: {
      type: "log",
      interval: 1,
      axisLabel: { formatter: (ms: number) => TIMES[Math.round(Math.log10(ms)) + 4] ?? `${ms} ms` },
    },
    series: marks,
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}
