// Steps through a parse. The tape is shown as the production that fires sees it.
import { byId, element, reveal } from "./dom.js";
import * as arcs from "./arcs.js";
import * as automaton from "./automaton.js";
import * as inspector from "./inspector.js";
import { link, linkedNumber } from "./link.js";

const CONTROLS = {
  PUSH_LEFT: ["BuildPhraseOn LEFT", "push: it waits while its left neighbour is built."],
  PUSH_RIGHT: ["BuildPhraseOn RIGHT", "push: it waits while its right neighbour is built."],
  POP_LEFT: ["FindRegOn LEFT", "pop: it is a phrase, and seeks its regent on the left."],
  POP_RIGHT: ["FindRegOn RIGHT", "pop: it is a phrase, and seeks its regent on the right."],
};
const WORDS_IN_A_CELL = 3;
const slider = byId("step");
let parse = null;

/** Goes to the step in the link, and returns whether that is one before the end. */
export function show(shown) {
  parse = shown;
  slider.max = parse.steps.length;
  return draw((linkedNumber("step") ?? Infinity) - 1);
}

function go(wanted) {
  link({ step: draw(wanted) && slider.valueAsNumber + 1, word: null, arc: null });
}

/** The constituents after so many steps, by the id of their head. */
function tapeAfter(count) {
  const cells = new Map(parse.tree.words.map(({ id }) => [id, { id, first: id, last: id, status: "unread" }]));
  for (const step of parse.steps.slice(0, count)) {
    const cell = cells.get(step.word);
    if (step.function) {
      const taken = cells.get(step.neighbour);
      cell.first = Math.min(cell.first, taken.first);
      cell.last = Math.max(cell.last, taken.last);
      cells.delete(step.neighbour);
    }
    cell.state = step.next;
    cell.status = step.control.startsWith("POP") ? "phrase" : "waiting";
  }
  return cells;
}

function forms(first, last) {
  const all = parse.tree.words.slice(first - 1, last).map((word) => word.form);
  return (all.length > WORDS_IN_A_CELL ? [all[0], "…", all.at(-1)] : all).join(" ");
}

function cellOf(cell, step) {
  const role = cell.id === step?.word ? "active" : cell.id === step?.neighbour ? "neighbour" : null;
  const status = step ? cell.status : "phrase";
  const note = { unread: "", phrase: "+phrase", waiting: "waits in " + cell.state }[status];
  return element(
    "li." + status + (role ? "." + role : ""),
    element("small", { active: "C, active", neighbour: "D, looked at" }[role] ?? ""),
    forms(cell.first, cell.id - 1) + " ",
    element("b", forms(cell.id, cell.id)),
    " " + forms(cell.id + 1, cell.last),
    element("small", role === "active" ? step.state : note),
  );
}

function describe(step) {
  const word = (id) => element("i", forms(id, id));
  const seen = step.neighbour ? word(step.neighbour) : "the edge of the sentence";
  const lines = [element("p", word(step.word), " in ", element("code", step.state), " looks at ", seen, ".")];
  if (step.function) {
    lines.push(element("p", "It takes ", word(step.neighbour), " as ", element("b", step.function), "."));
  }
  if (step.next !== step.state) {
    lines.push(element("p", "It goes to ", element("code", step.next), "."));
  }
  if (step.control in CONTROLS) {
    const [notation, meaning] = CONTROLS[step.control];
    lines.push(element("p", element("code", notation), " " + meaning));
  }
  return lines;
}

function draw(wanted) {
  const index = Math.max(0, Math.min(wanted, parse.steps.length));
  const step = parse.steps[index];
  slider.value = index;
  byId("count").textContent = step ? `${index + 1} of ${parse.steps.length}` : "finished";
  byId("tape").replaceChildren(...[...tapeAfter(index).values()].map((cell) => cellOf(cell, step)));
  automaton.show(parse, step);
  if (!step) {
    byId("move").replaceChildren(element("p", `The tree took ${index} steps. Go to the first one with «.`));
    arcs.showMade(null);
    return false;
  }
  byId("move").replaceChildren(...describe(step));
  reveal(byId("tape").querySelector(".active"), byId("tape"));
  const made = parse.steps.slice(0, index + 1).filter((earlier) => earlier.function);
  arcs.showMade(new Set(made.map((earlier) => earlier.neighbour)));
  arcs.mark(step.function ? "arc" : "word", step.function ? step.neighbour : step.word);
  inspector.showStep(parse, step);
  return true;
}

slider.addEventListener("input", () => go(slider.valueAsNumber));
byId("first").addEventListener("click", () => go(0));
byId("back").addEventListener("click", () => go(slider.valueAsNumber - 1));
byId("forward").addEventListener("click", () => go(slider.valueAsNumber + 1));
byId("last").addEventListener("click", () => go(parse.steps.length));
