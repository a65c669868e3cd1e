// Follows the grammar's status, and shows the view that the link names.
import { byId, element, request } from "./dom.js";
import { link, linked } from "./link.js";
import * as ask from "./ask.js";
import * as parse from "./parse.js";

const POLL_MILLISECONDS = 150;
const restored = new Set();
let shown = null;

/** A view is filled from the link when it is first shown. */
function showView(name) {
  for (const view of ["parse", "ask"]) {
    byId(view + "-view").hidden = view !== name;
    byId(view + "-tab").setAttribute("aria-pressed", view === name);
  }
  if (!restored.has(name)) {
    restored.add(name);
    (name === "ask" ? ask : parse).restore(linked());
  }
}

function restore() {
  const wanted = linked().get("view") ?? (linked().has("question") ? "ask" : "parse");
  restored.clear();
  showView(wanted === "ask" && shown?.database ? "ask" : "parse");
}

function showStatus(status) {
  const faulty = status.faults.length > 0;
  const state = faulty ? " has faults" : status.version > 1 ? ", reloaded" : "";
  byId("status").textContent = "Grammar: " + status.grammar + state;
  byId("tabs").hidden = !status.database;
  byId("control").options[0].disabled = !status.ranks;
  byId("control").value = status.ranks && !linked().has("rules") ? "ranked" : "rules";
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
    } else if (status.faults.length === 0 && restored.has("parse")) {
      parse.refresh();
    }
  }
  setTimeout(poll, POLL_MILLISECONDS);
}

for (const [view, field] of [["parse", "text"], ["ask", "question"]]) {
  byId(view + "-tab").addEventListener("click", () => {
    link({ view });
    showView(view);
    byId(field).focus();
  });
}
addEventListener("hashchange", restore);
poll();
