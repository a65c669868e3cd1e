// Follows the grammar's status, and shows the view that the link names.
import { byId, element, linked, request } from "./dom.js";
import * as ask from "./ask.js";
import * as parse from "./parse.js";

const POLL_MILLISECONDS = 300;
let shown = null;

function showView(name) {
  for (const view of ["parse", "ask"]) {
    byId(view + "-view").hidden = view !== name;
    byId(view + "-tab").setAttribute("aria-pressed", view === name);
  }
}

function restore() {
  const asks = linked().has("question") && shown.database;
  const parameters = linked();
  showView(asks ? "ask" : "parse");
  (asks ? ask : parse).restore(parameters);
}

function showStatus(status) {
  const faulty = status.faults.length > 0;
  const state = faulty ? " has faults" : status.version > 1 ? ", reloaded" : "";
  byId("status").textContent = "Grammar: " + status.grammar + state;
  byId("tabs").hidden = !status.database;
  byId("control").options[0].disabled = !status.ranks;
  if (!status.ranks) {
    byId("control").value = "rules";
  }
  const heading = status.usable ? "The last good grammar stays in use." : "Mend the grammar and save it.";
  byId("faults").hidden = !faulty;
  byId("faults").replaceChildren(element("b", heading), element("pre", status.faults.join("\n")));
}

async function poll() {
  const status = await request("workbench/status");
  if (status.error) {
    byId("status").textContent = status.error;
    if (shown) {
      shown.version = -1;
    }
  } else if (status.version !== shown?.version) {
    const first = shown === null;
    shown = status;
    showStatus(status);
    if (first) {
      restore();
    } else if (status.faults.length === 0) {
      parse.refresh();
    }
  }
  setTimeout(poll, POLL_MILLISECONDS);
}

for (const [view, field] of [["parse", "text"], ["ask", "question"]]) {
  byId(view + "-tab").addEventListener("click", () => {
    showView(view);
    byId(field).focus();
  });
}
addEventListener("hashchange", restore);
poll();
