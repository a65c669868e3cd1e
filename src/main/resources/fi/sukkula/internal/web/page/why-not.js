// Lets the user choose other arcs, and tells why the parser did not. The link holds them, each as
// "word head" or "word head Function label", and the last one is the question.
import { button, byId, element } from "./dom.js";
import { offer } from "./downloads.js";
import { linked } from "./link.js";
import { revealMarked, source } from "./source.js";

const box = byId("why-not");
let onChange = null;
let pointingFor = null;

export function listen(listener) {
  onChange = listener;
}

function chosen() {
  return (linked().get("arcs") ?? "").split(",").filter(Boolean).map((arc) => arc.split(" "));
}

function change(arcs) {
  onChange(arcs.map((arc) => arc.join(" ")).join(","));
}

function ask(word, head, ...named) {
  point(null);
  change([...chosen().filter(([other]) => Number(other) !== word), [word, head, ...named]]);
}

/** Shows the tree that has these words' arcs. */
export function adopt(words) {
  change(words.map(({ id, head, deprel, function: name }) => (head ? [id, head, name, deprel] : [id, head])));
}

function point(word) {
  pointingFor = word;
  byId("arcs").classList.toggle("pointing", word !== null);
}

/** Takes a click on a word as the head, if one is being waited for. */
export function takes(head) {
  const word = pointingFor;
  point(null);
  if (word !== null && word !== head) {
    ask(word, head);
  }
  return word !== null && word !== head;
}

/** The controls that ask about one word. */
export function question(parse, id) {
  const pointer = button("Why not another head?", () => {
    point(pointingFor === null ? id : null);
    pointer.setAttribute("aria-pressed", pointingFor !== null);
    pointer.textContent = pointingFor === null ? "Why not another head?" : "Click the right head";
  });
  pointer.id = "point";
  const others = parse.tree.words.filter((word) => word.id !== id);
  const list = element("select", new Option("or choose it", ""), new Option("none: the root", 0), ...others.map((word) => new Option(`${word.id}. ${word.form}`, word.id)));
  list.setAttribute("aria-label", "The right head");
  list.addEventListener("change", () => ask(id, Number(list.value)));
  return element("div.question", pointer, list);
}

function verdict(parse, word) {
  const { verdict: kind, margin } = parse.whyNot;
  const own = parse.sentences[parse.index].words[word.id - 1];
  if (kind === "impossible") {
    return "No tree has all the arcs chosen: they cross, form a circle or hang a word on punctuation.";
  } else if (kind === "refused") {
    return "No rule allows it.";
  } else if (["head", "function", "deprel"].every((name) => own[name] === word[name])) {
    return "The parser makes this arc itself.";
  }
  const { relation, lenient } = parse.details[word.id - 1];
  const allowed = word.rule ? `${lenient ? "Only the lenient " : ""}${relation} (${word.rule}) allows it` : "The rules allow it";
  if (byId("control").value === "rules") {
    return allowed + ", but another production came first.";
  }
  return allowed + (margin > 0 ? `, but the tree lost by ${margin.toFixed(1)}.` : ", and it scores no worse, but the parser did not choose it.");
}

/** The failed tests of the likeliest relations, and the chosen one in its file. */
function failures(parse) {
  const listing = element("div");
  const buttons = [];
  const rows = parse.whyNot.relations.flatMap(({ name, failed }) => {
    if (failed.length === 0) {
      return [element("li", element("b", name), " holds, but the head's state does not call it here.")];
    }
    return failed.map(({ place, test, reason }) => {
      const row = button(element("b", name), () => {
        buttons.forEach((other) => other.setAttribute("aria-pressed", other === row));
        listing.replaceChildren(...source(parse, "Failed test", place));
        revealMarked(listing);
      });
      row.append(`: ${reason} `, element("code", test));
      buttons.push(row);
      return element("li", row);
    });
  });
  return [element("ul.failures", ...rows), listing];
}

function functions(parse, id, head, current) {
  const list = element("select", new Option("any function", ""), ...parse.functions.map((name) => new Option(name)));
  list.value = current;
  list.setAttribute("aria-label", "The right function");
  list.addEventListener("change", () => ask(id, head, ...list.value.split(" ").filter(Boolean)));
  return list;
}

function keeping(parse) {
  const example = element("code.example", "EXAMPLE: " + parse.brackets);
  const copy = button("Copy as EXAMPLE", async () => {
    getSelection().selectAllChildren(example);
    await navigator.clipboard?.writeText(example.textContent).then(() => (copy.textContent = "Copied"), () => {});
  });
  const download = element("a", "Download as CoNLL-U");
  download.id = "save-corrected";
  download.download = "corrected.conllu";
  offer(download, parse.conllu, "text/plain");
  return [example, element("div.question", copy, download)];
}

export function show(parse) {
  point(null);
  box.hidden = !parse.whyNot;
  if (box.hidden) {
    return;
  }
  const [id, head, ...named] = chosen().at(-1);
  const words = parse.tree.words;
  const word = words[id - 1];
  box.replaceChildren(
    element("h2", "Why not"),
    element("h3", Number(head) ? `${words[head - 1].form} → ${word.form}` : `${word.form} as the root`),
    element("p", element("b", verdict(parse, word))),
    ...failures(parse),
    element(
      "div.question",
      Number(head) ? functions(parse, word.id, Number(head), named.join(" ")) : null,
      button("Undo", () => change(chosen().slice(0, -1))),
      button("Back to the parser's tree", () => change([])),
    ),
    ...(parse.whyNot.verdict === "impossible" ? [] : keeping(parse)),
  );
  box.querySelector(".failures button")?.click();
}
