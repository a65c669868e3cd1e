// What differs between two parses of the same text.
import { button, byId } from "./dom.js";

const MOST_NAMED = 3;

/** The words whose arcs differ from before, each with its old arc. */
export function between(before, after) {
  return after
    .map((word, i) => ({ ...word, was: before[i] }))
    .filter(({ was, head, deprel, function: name }) => was.head !== head || was.function !== name || was.deprel !== deprel);
}

/** The same for each sentence; null if the sentences are not the same ones. */
export function inText(before, after) {
  const alike = before?.length === after.length && before.every(({ text }, i) => text === after[i].text);
  return alike ? after.map(({ words }, i) => between(before[i].words, words)) : null;
}

function describe({ form, was, deprel, function: name }) {
  if (was.function !== name) {
    return `${form}: ${was.function} → ${name}`;
  }
  return was.deprel === deprel ? `${form} has a new head` : `${form}: ${was.deprel} → ${deprel}`;
}

function summary(changed) {
  const more = changed.length - MOST_NAMED;
  return changed.slice(0, MOST_NAMED).map(describe).join("; ") + (more > 0 ? `; and ${more} more` : "");
}

/** Names the changes of the sentence shown, and leads to the other sentences that have some. */
export function show(changes, index, goTo) {
  const numbers = (changes ?? []).flatMap((changed, i) => (changed.length > 0 ? [i] : []));
  const others = numbers.filter((i) => i !== index);
  if (changes === null) {
    byId("changes").textContent = "";
  } else if (numbers.includes(index)) {
    byId("changes").textContent = "Changed: " + summary(changes[index]);
  } else {
    byId("changes").textContent = others.length > 0 ? "Changed in sentences: " + others.map((i) => i + 1).join(", ") : "No arc changed.";
  }
  byId("changed").replaceChildren(...others.map((i) => button(`${i + 1}. ${summary(changes[i])}`, () => goTo(i))));
}
