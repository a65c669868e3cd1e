// The drawing of the arcs. It is one tab stop, and the arrow keys move within it.
import { byId, reveal } from "./dom.js";
import * as sizing from "./sizing.js";

const box = byId("arcs");
let parse = null;
let changed = [];
let marked = null;
let made = null;
let onChoice = null;

function find(kind, id) {
  return box.querySelector(`.${kind}[data-word="${id}"]`);
}

function partOf(event) {
  if (event.target.dataset.arc) {
    return { kind: "arc", id: Number(event.target.dataset.arc) };
  }
  const part = event.target.closest("[data-word]");
  return part && { kind: part.classList.contains("arc") ? "arc" : "word", id: Number(part.dataset.word) };
}

export function show(shown, changedIds, choose) {
  parse = shown;
  changed = changedIds;
  onChoice = choose;
  draw();
}

function draw() {
  box.replaceChildren(sizing.picture(parse, box.clientWidth));
  for (const word of parse.tree.words) {
    for (const [kind, name] of [["word", word.form], ["arc", `${word.function}: ${word.form}`]]) {
      const part = find(kind, word.id);
      part.setAttribute("role", "button");
      part.setAttribute("aria-label", name);
      part.tabIndex = -1;
    }
  }
  // A wide, unseen copy of each line lies under all else, so that a click need not be exact.
  for (const line of box.querySelectorAll(".line")) {
    const target = line.cloneNode();
    target.setAttribute("class", "target");
    target.dataset.arc = line.parentNode.dataset.word;
    box.querySelector("svg > g").prepend(target);
  }
  changed.forEach((id) => find("arc", id).classList.add("changed"));
}

export function mark(kind, id) {
  marked = [kind, id];
  const chosen = find(kind, id);
  for (const part of box.querySelectorAll("[data-word]")) {
    part.classList.toggle("chosen", part === chosen);
    part.tabIndex = part === chosen ? 0 : -1;
  }
  reveal(chosen.querySelector("rect"), box);
}

/** Dims the arcs of the words that are not attached yet; null stands for all of them made. */
export function showMade(ids) {
  made = ids;
  for (const arc of box.querySelectorAll(".arc")) {
    arc.classList.toggle("unmade", ids !== null && !ids.has(Number(arc.dataset.word)));
  }
}

box.addEventListener("click", (event) => {
  const part = partOf(event);
  if (part) {
    onChoice(part.kind, part.id, true);
  }
});

box.addEventListener("keydown", (event) => {
  const part = partOf(event);
  const [kind, id] = (part && {
    ArrowLeft: [part.kind, part.id - 1],
    ArrowRight: [part.kind, part.id + 1],
    ArrowUp: ["arc", part.id],
    ArrowDown: ["word", part.id],
    Enter: [part.kind, part.id],
  }[event.key]) ?? [];
  if (kind && find(kind, id)) {
    event.preventDefault();
    onChoice(kind, id, event.key === "Enter");
    find(kind, id).focus({ preventScroll: !sizing.isTall(box) });
  }
});

sizing.onChange(() => {
  if (parse) {
    draw();
    showMade(made);
    mark(...marked);
  }
});
