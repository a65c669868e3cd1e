// The view of one sentence: asks for its parse, and hands it to the panels.
import { byId, element, link, request } from "./dom.js";
import * as arcs from "./arcs.js";
import * as inspector from "./inspector.js";
import * as steps from "./steps.js";

const EXAMPLE = "Nuorena poika heitti kiekkoa.";
const TYPING_MILLISECONDS = 250;
let current = null;
let newest = 0;
let typing = 0;

export function restore(parameters) {
  byId("text").value = parameters.get("text") ?? EXAMPLE;
  if (!byId("control").options[0].disabled) {
    byId("control").value = parameters.has("rules") ? "rules" : "ranked";
  }
  refresh(Number(parameters.get("sentence") ?? 0));
}

export async function refresh(sentence = current?.index ?? 0) {
  clearTimeout(typing);
  const text = byId("text").value;
  const rules = byId("control").value === "rules";
  const number = ++newest;
  const reply = await request("workbench/parse", { text, rules, sentence });
  if (number !== newest) {
    return;
  }
  link({ text, rules: rules && !byId("control").options[0].disabled, sentence: reply.index });
  byId("error").hidden = !reply.error || text.trim() === "";
  byId("error").textContent = reply.error ?? "";
  byId("result").hidden = Boolean(reply.error);
  if (!reply.error) {
    show(reply);
  }
}

function show(parse) {
  const changed = changedWords(current, parse);
  current = parse;
  byId("sentence").hidden = parse.texts.length < 2;
  byId("sentence").replaceChildren(...parse.texts.map((text, i) => new Option(`${i + 1}. ${text}`)));
  byId("sentence").selectedIndex = parse.index;
  byId("changes").textContent = changed === null ? "" : describe(changed);
  offer("save-svg", parse.svg, "image/svg+xml");
  offer("save-conllu", parse.conllu, "text/plain");
  byId("constituents").replaceChildren(constituent(parse.tree.words.find((word) => word.head === 0)));
  arcs.show(parse, changed ?? [], choose);
  steps.show(parse);
  const first = changed?.[0] ?? parse.tree.words.find((word) => word.rule);
  choose(first ? "arc" : "word", first?.id ?? 1);
}

/** The words whose arcs differ from before, each with its old arc; null for another sentence. */
function changedWords(before, after) {
  if (before?.tree.text !== after.tree.text) {
    return null;
  }
  return after.tree.words
    .map((word, i) => ({ ...word, was: before.tree.words[i] }))
    .filter(({ was, head, function: name }) => was.head !== head || was.function !== name);
}

function describe(changed) {
  if (changed.length === 0) {
    return "No arc changed.";
  }
  const named = changed.slice(0, 3).map(({ form, was, function: name }) =>
    was.function === name ? `${form} has a new head` : `${form}: ${was.function} → ${name}`);
  const more = changed.length - named.length;
  return "Changed: " + named.join("; ") + (more > 0 ? `; and ${more} more` : "");
}

function choose(kind, id) {
  arcs.mark(kind, id);
  if (kind === "arc") {
    inspector.showArc(current, id);
  } else {
    inspector.showWord(current, id);
  }
}

function constituent(head) {
  const parts = current.tree.words
    .filter((word) => word === head || word.head === head.id)
    .map((word) => (word === head ? element("b", word.form) : constituent(word)));
  return element("div.constituent", element("div", ...parts), element("small", head.function));
}

function offer(id, text, type) {
  URL.revokeObjectURL(byId(id).href);
  byId(id).href = URL.createObjectURL(new Blob([text], { type }));
}

byId("parse-form").addEventListener("submit", (event) => {
  event.preventDefault();
  refresh();
});
byId("text").addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
    event.preventDefault();
    refresh();
  }
});
byId("text").addEventListener("input", () => {
  clearTimeout(typing);
  typing = setTimeout(refresh, TYPING_MILLISECONDS);
});
byId("control").addEventListener("change", () => refresh());
byId("sentence").addEventListener("change", (event) => refresh(event.target.selectedIndex));
