// The details of a word, an arc or a step.
import { byId, element } from "./dom.js";

const LINES_ABOVE = 3;

function fill(heading, title, ...children) {
  byId("inspector").replaceChildren(element("h2", heading), element("h3", title), ...children);
  for (const source of byId("inspector").querySelectorAll(".source")) {
    const line = source.querySelector(".fired");
    source.scrollTop = line.offsetTop - LINES_ABOVE * source.lastChild.offsetHeight;
  }
}

function facts(pairs) {
  const known = pairs.filter(([, value]) => value !== null && value !== undefined);
  return element("table", ...known.map(([name, value]) => element("tr", element("th", name), element("td", String(value)))));
}

/** A rule file with one line marked. A place is `file:line`. */
function source(parse, caption, place) {
  const [, file, number] = /^(.*):(\d+)$/.exec(place) ?? [];
  if (!file) {
    return [element("p", "No production applies, so the machine makes this move on its own.")];
  }
  const heading = element("p.place", caption + " ", element("code", place));
  if (!parse.sources[file]) {
    return [heading];
  }
  const lines = parse.sources[file].split(/\r\n|\r|\n/).map((text, i) => {
    const line = element("span", text + "\n");
    line.dataset.line = i + 1;
    line.classList.toggle("fired", i + 1 === Number(number));
    line.classList.toggle("comment", text.trimStart().startsWith("#"));
    return line;
  });
  const listing = element("pre.source", ...lines);
  listing.tabIndex = 0;
  return [heading, listing];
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
    element("p.place", "Readings, the chosen one first"),
    element("table.readings", ...rows),
  );
}

export function showArc(parse, id) {
  const word = parse.tree.words[id - 1];
  if (word.head === 0) {
    fill("Arc", word.form, element("p", "The root: no rule attaches it."));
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
    ...(word.rule ? source(parse, "Rule", word.rule) : [element("p", "No rule joins this piece.")]),
  );
}

export function showStep(parse, step) {
  const rule = step.rule && step.rule !== step.place ? source(parse, "Relation", step.rule) : [];
  fill("Step", step.state, ...source(parse, "Production", step.place), ...rule);
}
