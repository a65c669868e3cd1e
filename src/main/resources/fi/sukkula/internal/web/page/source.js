// A rule file with one line marked.
import { element } from "./dom.js";

const LINES_ABOVE = 3;

/** Scrolls each listing in a box to its marked line. */
export function revealMarked(box) {
  for (const listing of box.querySelectorAll(".source")) {
    const line = listing.querySelector(".fired");
    listing.scrollTop = (line?.offsetTop ?? 0) - LINES_ABOVE * listing.lastChild.offsetHeight;
  }
}

/** A caption and a listing. A place is `file:line`. */
export function source(parse, caption, place) {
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
