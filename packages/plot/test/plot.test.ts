import { crc32, inflateSync } from "node:zlib";
import { InputError } from "@rheoduct/core";
import { colourMap, lineChart } from "@rheoduct/plot";
import { describe, expect, test } from "vitest";
import { expectClose, logUniform, seededRandom } from "../../../tests/support";

const chart = { x: { label: "x" }, y: { label: "y" }, series: [{ x: [0, 1], y: [0, 1] }] };
const unit = { x: { label: "x", range: [0, 1] }, y: { label: "y", range: [0, 1] } };
const map = { ...unit, value: { label: "v" }, values: [1, 2, 3, 4], columns: 2 };

/** The labels of the first axis, with ^ before a power. */
function tickLabels({ svg }) {
  const group = svg.match(/<g text-anchor="middle">(.*?)<\/g>/)[1];
  return [...group.matchAll(/<text x="([^"]*)"[^>]*>(.*?)<\/text>/g)].map(([, x, label]) => ({
    x: Number(x),
    label: label.replace(/<tspan[^>]*>/, "^").replace("</tspan>", ""),
  }));
}

/** The stretches of the path that has this attribute, in the data's units, to two decimals. */
function drawn({ svg, x, y }, attribute) {
  const d = svg.match(new RegExp(`<path d="([^"]*)"[^>]*${attribute}`))[1];
  const value = (scale, pixel) => Math.round(100 * scale.toValue(Number(pixel))) / 100 + 0;
  const point = (pair) => [value(x, pair.split(",")[0]), value(y, pair.split(",")[1])];
  return d
    .split("M")
    .slice(1)
    .map((line) => line.split(" ").map(point));
}

describe("lineChart", () => {
  test.each([
    ["linear", [0, 1], 340, "0 0.2 0.4 0.6 0.8 1.0"],
    ["linear", [-0.3, 0.3], 640, "−0.3 −0.2 −0.1 0 0.1 0.2 0.3"],
    ["linear", [0, 6e-7], 340, "0 2×10^−7 4×10^−7 6×10^−7"],
    ["log", [1, 50], 640, "1 2 5 10 20 50"],
    ["log", [1e-4, 1e4], 340, "10^−4 10^−2 10^0 10^2 10^4"],
    ["log", [30, 80], 400, "30 40 50 60 70 80"],
  ])("labels a %s axis over %j at %d px", (scale, range, width, labels) => {
    const figure = lineChart({ ...chart, width, x: { label: "x", scale, range } });
    expect(
      tickLabels(figure)
        .map(({ label }) => label)
        .join(" "),
    ).toBe(labels);
  });

  test("puts two or more labels, each at its own value, on any data at any size", () => {
    const random = seededRandom(1);
    for (let trial = 0; trial < 400; trial++) {
      const low = logUniform(random, 1e-100, 1e100) * (trial % 3 ? 1 : -1);
      const values = [low, low + Math.abs(low) * logUniform(random, 1e-15, trial % 4 ? 1e3 : 1e100)];
      const axis = { label: "a", scale: trial % 2 ? "log" : "linear" };
      const size = { width: logUniform(random, 240, 2000), height: logUniform(random, 160, 900) };
      const figure = lineChart({ ...size, x: axis, y: axis, series: [{ label: "s", x: values, y: values }] });
      expect(figure.svg).not.toMatch(/NaN|Infinity|undefined|(width|height)="-/);
      const ticks = tickLabels(figure);
      expect(new Set(ticks.map(({ label }) => label)).size).toBeGreaterThanOrEqual(2);
      for (const { x, label } of ticks) {
        const value = Number(label.replaceAll("−", "-").replace("×10^", "e").replace("10^", "1e"));
        expect(Math.abs(figure.x.toPixel(value) - x)).toBeLessThan(0.01);
      }
    }
  });

  test("gives scales that invert each other, with y upward", () => {
    const { x, y } = lineChart({ ...chart, x: { label: "x", scale: "log", range: [1, 100] } });
    expectClose(x.toPixel(10), (x.pixels[0] + x.pixels[1]) / 2, 1e-14);
    expectClose(x.toValue(x.toPixel(7)), 7, 1e-14);
    expect(y.toPixel(1)).toBeLessThan(y.toPixel(0));
  });

  test("cuts a line at the frame and breaks it at a gap", () => {
    const series = [{ x: [-1, 0.5, 0.6, 0.7, 0.9], y: [0, 0.75, Number.NaN, 0, 2], colour: "red" }];
    expect(drawn(lineChart({ ...unit, series }), 'stroke="red"')).toEqual([
      [
        [0, 0.5],
        [0.5, 0.75],
      ],
      [
        [0.7, 0],
        [0.8, 1],
      ],
    ]);
  });

  test("runs a band with an open edge to the frame", () => {
    const bands = [{ x: [0, 1], low: [0.2, 0.4], high: [Infinity, Infinity], colour: "red" }];
    const [outline] = drawn(lineChart({ ...unit, series: [], bands }), 'fill="red"');
    expect(outline.slice(0, 4)).toEqual([
      [0, 0.2],
      [1, 0.4],
      [1, 1],
      [0, 1],
    ]);
  });

  test("spans markers, but not points that a log axis cannot show", () => {
    const { x, y } = lineChart({
      x: { label: "x", scale: "log" },
      y: { label: "y" },
      series: [{ x: [0, 1, 10], y: [1e6, 1, 2] }],
      markers: [{ x: 1000 }],
    });
    expect(x.range[1]).toBeGreaterThan(1000);
    expect(y.range[1]).toBeLessThan(3);
  });

  test("counts the legend entries that do not fit", () => {
    const series = Array.from({ length: 50 }, (_, i) => ({ label: `Sample ${i}`, x: [0, 1], y: [0, i] }));
    const { svg } = lineChart({ ...chart, series, width: 340 });
    expect(svg.match(/Sample/g).length + Number(svg.match(/and (\d+) more/)[1])).toBe(50);
  });

  test("uses no colour but the theme's", () => {
    const theme = {
      background: "none",
      text: "var(--a)",
      muted: "var(--b)",
      grid: "var(--c)",
      palette: ["var(--d)"],
    };
    const { svg } = lineChart({ ...chart, theme, markers: [{ y: 1 }], bands: [{ x: [0, 1] }] });
    const colours = new Set([...svg.matchAll(/(?:fill|stroke)="([^"]*)"/g)].map((match) => match[1]));
    expect([...colours].sort()).toEqual(["none", "var(--a)", "var(--b)", "var(--c)", "var(--d)"]);
  });

  test("keeps all text as text", () => {
    const text = `"><b a='&\0\ud800`;
    const axis = { label: text, unit: text };
    const { svg } = lineChart({
      title: text,
      description: text,
      x: axis,
      y: axis,
      series: [{ label: text, x: [1], y: [1], colour: text }],
      theme: { fontFamily: text },
    });
    expect(svg).toContain("&#34;&#62;&#60;b a=&#39;&#38;");
    expect(svg).not.toMatch(/<b|&(?!#\d+;)|\0|\p{Cs}/u);
  });
});

describe("colourMap", () => {
  /** The map's rows of levels from the top, decoded by zlib. */
  function levels({ svg }) {
    const png = Buffer.from(svg.match(/base64,([^"]*)/)[1], "base64");
    const chunks = {};
    for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
      const end = at + 8 + png.readUInt32BE(at);
      expect(png.readUInt32BE(end)).toBe(crc32(png.subarray(at + 4, end)));
      chunks[png.toString("latin1", at + 4, at + 8)] = png.subarray(at + 8, end);
    }
    const [columns, rows] = [0, 4].map((at) => chunks.IHDR.readUInt32BE(at));
    const bytes = inflateSync(chunks.IDAT);
    return Array.from({ length: rows }, (_, row) => [
      ...bytes.subarray(row * (columns + 1) + 1, (row + 1) * (columns + 1)),
    ]);
  }

  test("draws the first row lowest, leaves holes clear, and gives values off the scale its end colours", () => {
    const value = { label: "v", scale: "log", range: [1, 100] };
    const values = [0, 1, 10.1, null, Number.NaN, Infinity];
    expect(levels(colourMap({ ...map, value, values, columns: 3 }))).toEqual([
      [0, 0, 128],
      [1, 1, 65],
    ]);
  });

  test.each([1, 2, 5, 37, 256, 700, 40_000])("stores runs and repeats exactly, %d to a row", (columns) => {
    const random = seededRandom(columns);
    const rows = [];
    let level = 1;
    for (let row = 0; row < Math.max(3, 2e4 / columns); row++) {
      const change = logUniform(random, 1e-3, 1);
      const next = () => {
        if (random() < change) level = 1 + Math.floor(128 * random());
        return level;
      };
      rows.push(row % 3 === 2 ? rows[row - 1] : Array.from({ length: columns }, next));
    }
    const value = { label: "v", range: [0.5, 128.5] };
    expect(levels(colourMap({ ...map, value, values: rows.flat(), columns })).join("\n")).toBe(
      rows.toReversed().join("\n"),
    );
  });

  test("takes under 100 kB for 256 × 256 cells of noise", () => {
    const values = Float64Array.from({ length: 256 * 256 }, seededRandom(1));
    expect(colourMap({ ...map, values, columns: 256 }).svg.length).toBeLessThan(100_000);
  });

  test.each([340, 900])("keeps x and y to one scale, within a figure %d px wide", (width) => {
    const { x, y, height } = colourMap({ ...map, width, x: { label: "x", range: [0, 3] } });
    expectClose(x.toPixel(1) - x.toPixel(0), y.toPixel(0) - y.toPixel(1), 1e-12);
    expect(x.pixels[1]).toBeLessThan(width);
    expect(y.pixels[0]).toBeLessThan(height);
  });
});

test.each([
  ["series[0].y", lineChart, { ...chart, series: [{ x: [1, 2], y: [1] }] }],
  ["series[0].x[0]", lineChart, { ...chart, series: [{ x: ["1"], y: [1] }] }],
  ["series[0].color", lineChart, { ...chart, series: [{ x: [], y: [], color: 1 }] }],
  ["x", lineChart, { ...chart, x: undefined }],
  ["x.range", lineChart, { ...chart, x: { label: "x", range: [1, 1] } }],
  ["y.range[0]", lineChart, { ...chart, y: { label: "y", scale: "log", range: [0, 1] } }],
  ["markers[0]", lineChart, { ...chart, markers: [{ x: 1, y: 1 }] }],
  ["bands[0].x", lineChart, { ...chart, bands: [{ x: [2, 1] }] }],
  ["width", lineChart, { ...chart, width: 10 }],
  ["values", colourMap, { ...map, columns: 3 }],
  ["x.range", colourMap, { ...map, x: { label: "x" } }],
])("refuses bad input, naming %s (%#)", (field, draw, options) => {
  expect(() => draw(options)).toThrow(InputError);
  expect(() => draw(options)).toThrow(`${field}: `);
});
