// The files that the page offers.
import { byId } from "./dom.js";

export function offer(anchor, text, type) {
  URL.revokeObjectURL(anchor.href);
  anchor.href = URL.createObjectURL(new Blob([text], { type }));
}

/** The drawing that is shown, and the whole text with the user's corrections. */
export function show(parse, correctionOf) {
  offer(byId("save-svg"), parse.svg, "image/svg+xml");
  offer(byId("save-conllu"), parse.sentences.map((sentence, i) => (correctionOf(i) ?? sentence).conllu).join(""), "text/plain");
}
