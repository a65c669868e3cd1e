// The view of a text: asks for its parses, and hands those of one sentence to the panels.
import * as arcs from "./arcs.js";
import * as changes from "./changes.js";
import * as constituents from "./constituents.js";
import { byId, request } from "./dom.js";
import * as downloads from "./downloads.js";
import * as inspector from "./inspector.js";
import { link, linked, linkedNumber } from "./link.js";
import * as rivals from "./rivals.js";
import * as search from "./search.js";
import * as steps from "./steps.js";
import * as whyNot from "./why-not.js";

const EXAMPLE = "Nuorena poika heitti kiekkoa.";
const TYPING_MILLISECONDS = 250;
const OF_ONE_TREE = { step: null, word: null, arc: null };

/** The arcs that the user chose and the tree that came of them, by a sentence's text. */
const corrections = new Map();
let current = null;
let edited = null;
let newest = 0;
let typing = 0;

export function restore(parameters) {
  byId("text").value = parameters.get("text") ?? EXAMPLE;
  link({ text: byId("text").value });
  byId("control").value = parameters.has("rules") || byId("control").options[0].disabled ? "rules" : "ranked";
  search.restore();
  current = null;
  return refresh();
}

/** Parses again after a change of the grammar, the control or the text, and marks what that did. */
export async function refresh() {
  const before = current?.sentences;
  await load((parse) => (edited = changes.inText(before, parse.sentences)));
  search.refresh();
}

async function load(first = () => {}) {
  const text = linked().get("text") ?? "";
  const number = ++newest;
  byId("result").setAttribute("aria-busy", true);
  const reply = await request("workbench/parse", {
    text,
    rules: byId("control").value === "rules",
    sentence: linkedNumber("sentence") ?? 0,
    arcs: linked().get("arcs") ?? "",
  });
  if (number !== newest) {
    return;
  }
  byId("result").removeAttribute("aria-busy");
  byId("error").hidden = !reply.error || text.trim() === "";
  byId("error").textContent = reply.error ?? "";
  byId("result").hidden = Boolean(reply.error);
  if (!reply.error) {
    current = reply;
    first(reply);
    show(reply);
  }
}

function keyOf(index) {
  return current.sentences[index].text;
}

function show(parse) {
  const { sentences, index } = parse;
  if (parse.whyNot) {
    corrections.set(keyOf(index), { arcs: linked().get("arcs"), conllu: parse.conllu });
  } else if (corrections.has(keyOf(index))) {
    // The text around the sentence was edited.
    goTo(index);
    return;
  }
  const changed = parse.whyNot ? changes.between(sentences[index].words, parse.tree.words) : (edited?.[index] ?? []);
  byId("sentence").hidden = sentences.length < 2;
  byId("sentence").replaceChildren(...sentences.map(({ text }, i) => new Option(`${edited?.[i].length ? "● " : ""}${i + 1}. ${text}`)));
  byId("sentence").selectedIndex = index;
  changes.show(edited, index, goTo);
  downloads.show(parse, (i) => corrections.get(keyOf(i)));
  constituents.show(parse.tree);
  rivals.show(parse, whyNot.adopt);
  whyNot.show(parse);
  arcs.show(parse, changed.map((word) => word.id), choose);
  const stepping = steps.show(parse);
  const kind = ["word", "arc"].find((name) => parse.tree.words[linkedNumber(name) - 1]);
  const usual = changed[0] ?? parse.tree.words.find((word) => word.rule);
  if (kind) {
    inspect(kind, linkedNumber(kind));
  } else if (!stepping) {
    inspect(usual ? "arc" : "word", usual?.id ?? 1);
  }
}

function inspect(kind, id) {
  arcs.mark(kind, id);
  (kind === "arc" ? inspector.showArc : inspector.showWord)(current, id);
}

function choose(kind, id, pressed) {
  if (!(pressed && whyNot.takes(id))) {
    link({ word: null, arc: null, [kind]: id });
    inspect(kind, id);
    inspector.open();
  }
}

function goTo(index, word = null) {
  link({ ...OF_ONE_TREE, sentence: index || null, word, arcs: corrections.get(keyOf(index))?.arcs ?? null });
  return load();
}

/** Whether most of the text is new, so that the old sentence's number means nothing. */
function isAnother(before, after) {
  const shorter = Math.min(before.length, after.length);
  let kept = 0;
  while (kept < shorter && before[kept] === after[kept]) {
    kept++;
  }
  for (let back = 1; kept < shorter && before.at(-back) === after.at(-back); back++) {
    kept++;
  }
  return 2 * kept < Math.max(before.length, after.length);
}

function takeText() {
  clearTimeout(typing);
  const text = byId("text").value;
  const before = linked().get("text") ?? "";
  if (text !== before) {
    link({ ...OF_ONE_TREE, text, arcs: null, ...(isAnother(before, text) && { sentence: null }) });
  }
  refresh();
}

whyNot.listen(async (chosen) => {
  link({ ...OF_ONE_TREE, arcs: chosen });
  corrections.delete(keyOf(current.index));
  inspector.close();
  await load();
  byId(chosen ? "why-not" : "arcs").scrollIntoView({ block: "nearest" });
});
search.listen(async (offset) => {
  const index = current.sentences.findLastIndex(({ words }) => words[0].start <= offset);
  await goTo(index, current.sentences[index].words.findLast(({ start }) => start <= offset).id);
  byId("arcs").scrollIntoView({ block: "nearest" });
});
byId("parse-form").addEventListener("submit", (event) => {
  event.preventDefault();
  takeText();
});
byId("text").addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
    event.preventDefault();
    takeText();
  }
});
byId("text").addEventListener("input", () => {
  clearTimeout(typing);
  typing = setTimeout(takeText, TYPING_MILLISECONDS);
});
byId("control").addEventListener("change", (event) => {
  link({ rules: event.target.value === "rules" });
  refresh();
});
byId("sentence").addEventListener("change", (event) => goTo(event.target.selectedIndex));
