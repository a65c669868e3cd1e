// The active automaton: a state on each row, the current one marked, and the ways out of it named.
import { byId } from "./dom.js";
import { canvas, shape } from "./svg.js";

const ROW = 28;
const ARCS = 90;
const LETTER = 7.5;
const LONGEST_LABEL = 52;
const END = "phrase";

export function show(parse, step) {
  const ways = parse.states[step?.state];
  byId("automaton").replaceChildren(...(ways ? [picture(parse.states, step, ways)] : []));
}

function picture(states, step, ways) {
  const owner = step.state.split(" ")[0] + " ";
  const names = [...Object.keys(states).filter((name) => name.startsWith(owner)), END];
  const width = LETTER * Math.max(...names.map((name) => name.length)) + 14;
  const middle = (name) => ROW * (names.indexOf(name) + 0.5);
  const next = step.control.startsWith("POP") ? END : step.next;

  const arrow = (from, to, kind) => {
    const bulge = ARCS - 24 - (ARCS - 10) * Math.abs(middle(to) - middle(from)) / (ROW * names.length);
    return shape("path", { class: kind, d: `M${ARCS} ${middle(from) + 6}C${bulge} ${middle(from) + 9} ${bulge} ${middle(to) - 5} ${ARCS - 6} ${middle(to) - 4}` });
  };
  const arrows = names.flatMap((from) => Object.keys(states[from] ?? {}).map((to) => arrow(from, to, "")));
  const open = Object.keys(ways).flatMap((to) => [
    arrow(step.state, to, to === next ? "taken" : "open"),
    shape("path", { class: "head", d: `M${ARCS} ${middle(to) - 4}l-8 -4v8z` }),
  ]);
  const boxes = names.map((name) => {
    const label = (ways[name] ?? []).join(", ");
    return shape(
      "g",
      { class: name === step.state ? "current" : "" },
      shape("title", {}, label),
      shape("rect", { x: ARCS, y: middle(name) - 11, width, height: 22, rx: name === END ? 2 : 11 }),
      shape("text", { x: ARCS + 7, y: middle(name) + 4 }, name),
      shape("text", { class: "label", x: ARCS + width + 8, y: middle(name) + 4 }, label.length > LONGEST_LABEL ? label.slice(0, LONGEST_LABEL) + "…" : label),
    );
  });
  const svg = canvas(ARCS + width + 6 * LONGEST_LABEL, ROW * names.length, ...arrows, ...open, ...boxes);
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", "The automaton, in " + step.state);
  return svg;
}
