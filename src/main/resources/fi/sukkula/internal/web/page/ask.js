// The view that asks the database.
import { byId, drawing, element, link, request } from "./dom.js";

let newest = 0;

export function restore(parameters) {
  byId("question").value = parameters.get("question");
  ask();
}

async function ask() {
  const question = byId("question").value;
  const number = ++newest;
  link({ question });
  const answer = await request("ask", { question });
  if (number === newest) {
    byId("answer").replaceChildren(...(answer.error ? [element("p.alert", answer.error)] : sections(answer)));
  }
}

function sections(answer) {
  const values = answer.parameters.map((value) => JSON.stringify(value)).join(", ");
  const count = answer.rows.length === 1 ? "1 row" : `${answer.rows.length} rows`;
  const table = element(
    "table.rows",
    element("tr", ...answer.columns.map((name) => element("th", name))),
    ...answer.rows.map((row) => element("tr", ...row.map((value) => element("td", String(value ?? ""))))),
  );
  return [
    element("section", element("h2", "Tree"), element("div.drawing", drawing(answer.svg))),
    element(
      "section",
      element("h2", "SQL"),
      element("pre.sql", answer.sql),
      values ? element("p.hint", "Parameters: " + values) : null,
    ),
    element(
      "section",
      element("h2", answer.truncated ? `The first ${count}; the limit left out the rest` : count),
      element("div.drawing", table),
    ),
  ];
}

byId("ask-form").addEventListener("submit", (event) => {
  event.preventDefault();
  ask();
});
