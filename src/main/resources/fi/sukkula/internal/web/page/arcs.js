// The drawing of the arcs. It is one tab stop, and the arrow keys move within it.
import { byId, drawing, reveal } from "./dom.js";

const box = byId("arcs");
let onChoice = null;

function find(kind, id) {
  return box.querySelector(`.${kind}[data-word="${id}"]`);
}

function partOf(event) {
  const part = event.target.closest("[data-word]");
  return part && { kind: part.classList.contains("arc") ? "arc" : "word", id: Number(part.dataset.word) };
}

export function show(parse, changed, choose) {
  onChoice = choose;
  box.replaceChildren(drawing(parse.svg));
  for (const word of parse.tree.words) {
    for (const [kind, name] of [["word", word.form], ["arc", `${word.function}: ${word.form}`]]) {
      const part = find(kind, word.id);
      part.setAttribute("role", "button");
      part.setAttribute("aria-label", name);
      part.tabIndex = -1;
    }
  }
  changed.forEach((word) => find("arc", word.id).classList.add("changed"));
}

export function mark(kind, id) {
  const chosen = find(kind, id);
  for (const part of box.querySelectorAll("[data-word]")) {
    part.classList.toggle("chosen", part === chosen);
    part.tabIndex = part === chosen ? 0 : -1;
  }
  reveal(chosen.querySelector("rect"), box);
}

/** Dims the arcs of the words that are not attached yet; null stands for all of them made. */
export function showMade(ids) {
  for (const arc of box.querySelectorAll(".arc")) {
    arc.classList.toggle("unmade", ids !== null && !ids.has(Number(arc.dataset.word)));
  }
}

box.addEventListener("click", (event) => {
  const part = partOf(event);
  if (part) {
    onChoice(part.kind, part.id);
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
    onChoice(kind, id);
    find(kind, id).focus({ preventScroll: true });
  }
});

byId("fit").addEventListener("change", (event) => box.classList.toggle("fitted", event.target.checked));
