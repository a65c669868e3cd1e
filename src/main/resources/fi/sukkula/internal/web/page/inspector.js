// The details of a word, an arc or a step.
import { button, byId, element } from "./dom.js";
import { revealMarked, source } from "./source.js";
import { question } from "./why-not.js";

const box = byId("inspector");

function fill(heading, title, ...children) {
  const closer = button("Close", close);
  closer.className = "close";
  box.replaceChildren(closer, element("h2", heading), element("h3", title), ...children);
  revealMarked(box);
}

/** On a narrow screen, the details slide over the foot of the page. */
export function open() {
  box.classList.add("open");
  revealMarked(box);
}

export function close() {
  box.classList.remove("open");
}

function facts(pairs) {
  const known = pairs.filter(([, value]) => value !== null && value !== undefined);
  return element("table", ...known.map(([name, value]) => element("tr", element("th", name), element("td", String(value)))));
}

export function showWord(parse, id) {
  const word = parse.tree.words[id - 1];
  const clauses = parse.tree.clauses;
  const effects = clauses.flatMap((clause) => clause.clitics).filter((clitic) => clitic.host === id);
  const rows = parse.details[id - 1].readings.map(([lemma, wordClass, features]) =>
    element("tr", element("td", lemma), element("td", wordClass), element("td", features.replaceAll("|", " "))));
  fill(
    "Word",
    word.form,
    facts([
      ["Function", `${word.function} (${word.deprel})`],
      ["Role", word.role],
      ["Value", word.value],
      ["Predicate", word.predicate?.lemma],
      ["Construction", word.construction && `${word.construction.kind}, ${word.construction.time}`],
      ["Clitic", effects.map((clitic) => clitic.effect).join(", ") || null],
    ]),
    question(parse, id),
    element("p.place", "Readings, the chosen one first"),
    element("table.readings", ...rows),
  );
}

export function showArc(parse, id) {
  const word = parse.tree.words[id - 1];
  if (word.head === 0) {
    fill("Arc", word.form, element("p", "The root: no rule attaches it."), question(parse, id));
    return;
  }
  const { relation, lenient } = parse.details[id - 1];
  fill(
    "Arc",
    `${parse.tree.words[word.head - 1].form} → ${word.form}`,
    facts([
      ["Function", `${word.function} (${word.deprel})`],
      ["Role", word.role],
      ["Relation", relation && relation + (lenient ? ", lenient" : "")],
    ]),
    question(parse, id),
    ...(word.rule ? source(parse, "Rule", word.rule) : [element("p", "No rule joins this piece.")]),
  );
}

export function showStep(parse, step) {
  const rule = step.rule && step.rule !== step.place ? source(parse, "Relation", step.rule) : [];
  fill("Step", step.state, ...source(parse, "Production", step.place), ...rule);
}
