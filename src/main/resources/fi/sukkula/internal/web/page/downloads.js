// The files that the page offers.
import { byId } from "./dom.js";

export function offer(anchor, text, type) {
  URL.revokeObjectURL(anchor.href);
  anchor.href = URL.createObjectURL(new Blob([text], { type }));
}

/** The drawing that is shown, and the whole text with the user's corrections. */
export function show(parse, correctionOf) {
  offer(byId("save-svg"), parse.svg, "image/svg+xml");
  const trees = parse.sentences.map((sentence, i) => (correctionOf(i) ?? sentence).conllu.replace(/^# sent_id = \d+/, `# sent_id = ${i + 1}`));
  offer(byId("save-conllu"), trees.join(""), "text/plain");
}
