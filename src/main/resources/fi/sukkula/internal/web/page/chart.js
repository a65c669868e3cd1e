// Draws an answer of one label and one number a row: a line over time, and otherwise bars.
import { element } from "./dom.js";
import { shape } from "./svg.js";

const MOST_BARS = 40;
const TIME = /^(1[5-9]|20)\d\d(-\d\d(-\d\d)?|-?Q[1-4])?$/;
const WIDTH = 640;
const HEIGHT = 200;
const MARGIN = 24;

/** Null unless the rows are groups with a number each. */
export function chart({ sql, rows }) {
  const grouped = sql.includes("GROUP BY") && rows.length > 1 && rows[0].length > 1;
  if (!grouped || !rows.every((row) => typeof (row.at(-1) ?? 0) === "number")) {
    return null;
  }
  const points = rows.map((row) => ({ label: row.slice(0, -1).join(", "), value: row.at(-1) ?? 0 }));
  const values = points.map((point) => point.value);
  const range = { low: Math.min(0, ...values), high: Math.max(0, ...values) };
  const share = (value) => (value - range.low) / (range.high - range.low || 1);
  if (points.every((point) => TIME.test(point.label))) {
    return line(points.toSorted((one, other) => one.label.localeCompare(other.label)), share);
  }
  return points.length <= MOST_BARS ? element("div.bars", ...points.flatMap((point) => bar(point, share))) : null;
}

function shown(value) {
  return value.toLocaleString("fi", { maximumFractionDigits: 2 });
}

function bar({ label, value }, share) {
  const fill = element("div.bar");
  fill.style.marginLeft = 100 * share(Math.min(0, value)) + "%";
  fill.style.width = 100 * Math.abs(share(value) - share(0)) + "%";
  return [element("span", label), element("div", fill), element("span.amount", shown(value))];
}

/** Months, so that one without rows leaves a gap of its own length. */
function months(label) {
  const [year, part = 1, day = 1] = label.match(/\d+/g).map(Number);
  return 12 * year + (label.includes("Q") ? 3 : 1) * part + day / 31;
}

function line(points, share) {
  const [first, last] = [points[0], points.at(-1)];
  const span = months(last.label) - months(first.label) || 1;
  const x = (point) => MARGIN + ((WIDTH - 2 * MARGIN) * (months(point.label) - months(first.label))) / span;
  const y = (value) => HEIGHT - MARGIN - (HEIGHT - 2 * MARGIN) * share(value);
  const top = points.reduce((best, point) => (point.value > best.value ? point : best));
  return shape(
    "svg",
    { class: "line", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": "Line chart" },
    shape("line", { x1: MARGIN, x2: WIDTH - MARGIN, y1: y(0), y2: y(0) }),
    shape("polyline", { points: points.map((point) => `${x(point)},${y(point.value)}`).join(" ") }),
    ...points.map((point) =>
      shape("circle", { cx: x(point), cy: y(point.value), r: 3 }, shape("title", {}, `${point.label}: ${shown(point.value)}`)),
    ),
    shape("text", { x: x(top), y: y(top.value) - 8, "text-anchor": x(top) > WIDTH / 2 ? "end" : "start" }, shown(top.value)),
    shape("text", { x: MARGIN, y: HEIGHT - 6 }, first.label),
    shape("text", { x: WIDTH - MARGIN, y: HEIGHT - 6, "text-anchor": "end" }, last.label),
  );
}
