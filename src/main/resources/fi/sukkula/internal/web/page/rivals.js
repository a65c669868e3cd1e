// The other good trees, each by the arcs in which it differs from the best one.
import { between } from "./changes.js";
import { button, byId, element } from "./dom.js";

export function show(parse, choose) {
  const own = parse.sentences[parse.index].words;
  const rows = parse.rivals
    .map(({ margin, words }) => ({ margin, arcs: between(own, words) }))
    .filter(({ arcs }) => arcs.length > 0)
    .map(({ margin, arcs }) => {
      const row = button(element("span.hint", `${(-margin).toFixed(1)} `.replace("-", "−")), () => choose(arcs));
      for (const { form, head, deprel, function: name } of arcs) {
        row.append(element("mark", form), head ? ` ${name} (${deprel}) of ${own[head - 1].form}; ` : " the root; ");
      }
      return row;
    });
  byId("rivals").hidden = rows.length === 0;
  byId("rivals").replaceChildren(element("h2", "Other good trees"), element("div.list", ...rows));
}
