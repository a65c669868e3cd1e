// The tree with a word on each row, and the arcs on their left.
import { canvas, shape } from "./svg.js";

const ROW = 26;
const LETTER = 9;
const SMALL_LETTER = 7;

/** By word id: one further out than any arc that it spans. */
function levelsOf(words) {
  const outermost = new Array(words.length + 1).fill(0);
  const levels = [];
  const length = (word) => (word.head ? Math.abs(word.id - word.head) : Infinity);
  for (const { id, head } of [...words].sort((one, other) => length(one) - length(other))) {
    const [from, to] = head ? [Math.min(id, head), Math.max(id, head)] : [0, words.length];
    levels[id] = Math.max(0, ...outermost.slice(from, to)) + 1;
    outermost.fill(levels[id], from, to);
  }
  return levels;
}

export function tall(parse, room) {
  const { words } = parse.tree;
  const levels = levelsOf(words);
  const deepest = Math.max(...words.map(({ id }) => levels[id]));
  const labelWidth = SMALL_LETTER * Math.max(...words.map((word) => word.function.length)) + 8;
  const formWidth = LETTER * Math.max(...words.map((word) => word.form.length)) + 12;
  const gap = Math.max(6, Math.min(22, (room - labelWidth - formWidth - 12) / deepest));
  const edge = 10 + gap * deepest;
  const middle = (id) => ROW * (id - 0.5);
  const row = (x, id, width) => shape("rect", { x, y: middle(id) - 11, width, height: 22, rx: 4, fill: "#fff" });

  const parts = words.flatMap(({ id, head, form, rule, function: name }) => {
    const strict = !head || (rule && !parse.details[id - 1].lenient);
    const start = head ? `M${edge} ${middle(head) + 5 * Math.sign(id - head)}H${edge - 8 - gap * (levels[id] - 1)}V` : "M0 ";
    return [
      shape(
        "g",
        { class: "arc", "data-word": id, color: strict ? "#2b5c8a" : "#a8500f" },
        shape("path", { class: "line", d: `${start}${middle(id)}H${edge}`, fill: "none", stroke: "currentColor", "stroke-dasharray": strict ? "none" : "4 3" }),
        shape("path", { d: `M${edge + 1} ${middle(id)}l-6 -3v6z`, fill: "currentColor" }),
        row(edge + 2, id, labelWidth - 2),
        shape("text", { x: edge + 5, y: middle(id) + 4, "font-size": 13, fill: "currentColor" }, name),
      ),
      shape(
        "g",
        { class: "word", "data-word": id },
        row(edge + labelWidth, id, formWidth),
        shape("text", { x: edge + labelWidth + 5, y: middle(id) + 5, "font-size": 16 }, form),
      ),
    ];
  });
  const svg = canvas(edge + labelWidth + formWidth, ROW * words.length, shape("g", {}, ...parts));
  svg.classList.add("tall");
  return svg;
}
