// The view that asks the database. It keeps the conversation, which the server does not.
import { chart } from "./chart.js";
import { byId, drawing, element, request } from "./dom.js";
import { link } from "./link.js";

let newest = 0;
let history = "";
let tables = null;

export function restore(parameters) {
  byId("question").value = parameters.get("question") ?? "";
  history = parameters.get("history") ?? "";
  showTables();
  if (parameters.has("question")) {
    ask(byId("question").value);
  }
}

/** Lists the tables with their columns and some questions, the first time that it is called. */
async function showTables() {
  tables ??= request("ask", { question: "Mitä voin kysyä?" });
  const { rows = [] } = await tables;
  byId("tables").replaceChildren(
    ...rows.map(([table, columns, examples]) =>
      element(
        "p",
        element("b", table),
        " ",
        element("span.hint", columns),
        element("span.choices", ...(examples.match(/[^ ][^?]*\?/g) ?? []).map((text) => choice(text, text, true))),
      ),
    ),
  );
}

function choice(label, question, typed) {
  const button = element("button", label);
  button.lang = "fi";
  button.addEventListener("click", () => {
    if (typed) {
      byId("question").value = question;
    }
    ask(question);
  });
  return button;
}

async function ask(question) {
  const number = ++newest;
  const before = history;
  byId("answer").setAttribute("aria-busy", true);
  byId("answer").replaceChildren(element("p.busy", "Working…"));
  const answer = await request("ask", { question, history });
  if (number === newest) {
    history = answer.history ?? history;
    link({ view: byId("ask-view").hidden ? "parse" : "ask", question, history: history === question ? "" : before });
    byId("answer").removeAttribute("aria-busy");
    byId("answer").replaceChildren(...(answer.error ? refusal(answer) : sections(answer)));
  }
}

function refusal({ error, readings }) {
  if (!readings) {
    return [element("p.alert", error)];
  }
  const choices = readings.map((reading, index) => choice(`${index + 1}. ${reading}`, String(index + 1), false));
  return [element("section", element("h2", "Which do you mean?"), element("div.choices.readings", ...choices))];
}

function sections(answer) {
  const values = answer.parameters.map((value) => JSON.stringify(value)).join(", ");
  const count = answer.rows.length === 1 ? "1 row" : `${answer.rows.length} rows`;
  const table = element(
    "table.rows",
    element("tr", ...answer.columns.map((name) => element("th", name))),
    ...answer.rows.map((row) => element("tr", ...row.map((value) => element(typeof value === "number" ? "td.number" : "td", String(value ?? ""))))),
  );
  return [
    element(
      "section",
      element("h2", answer.truncated ? `The first ${count}; the limit left out the rest` : count),
      element("p.description", answer.description),
      chart(answer),
      element("div.drawing", table),
    ),
    element(
      "section",
      element("h2", "SQL"),
      element("pre.sql", answer.sql),
      values ? element("p.hint", "Parameters: " + values) : null,
    ),
    element("section", element("h2", "Tree"), element("div.drawing", drawing(answer.svg))),
  ];
}

byId("ask-form").addEventListener("submit", (event) => {
  event.preventDefault();
  ask(byId("question").value);
});
