// Searches the trees of the text by a pattern.
import { button, byId, element, request } from "./dom.js";
import { link, linked } from "./link.js";

const CONTEXT = 40;
let newest = 0;
let onChoice = null;

/** The listener gets the offset of a hit in the text. */
export function listen(listener) {
  onChoice = listener;
}

export function restore() {
  byId("pattern").value = linked().get("pattern") ?? "";
}

export async function refresh() {
  const pattern = linked().get("pattern");
  const text = byId("text").value;
  const number = ++newest;
  const reply = pattern && (await request("search", { text, pattern, input: "text", rules: byId("control").value === "rules" }));
  if (number === newest) {
    byId("hits").replaceChildren(...(!reply ? [] : reply.error ? [element("pre.alert", reply.error)] : listed(reply, text)));
  }
}

function listed({ hits, warnings }, text) {
  const rows = hits.map(({ start, end }) => {
    const row = button(text.slice(Math.max(0, start - CONTEXT), start), () => onChoice(start));
    row.append(element("mark", text.slice(start, end)), text.slice(end, end + CONTEXT));
    return row;
  });
  return [element("p.hint", [hits.length === 1 ? "1 hit" : `${hits.length} hits`, ...warnings].join("; ")), element("div.list", ...rows)];
}

byId("search-form").addEventListener("submit", (event) => {
  event.preventDefault();
  link({ pattern: byId("pattern").value.trim() });
  refresh();
});
