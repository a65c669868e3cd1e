// Fit and zoom. A tree that would have to shrink too much to fit is turned on its side.
import { byId, drawing } from "./dom.js";
import { link, linked, linkedNumber } from "./link.js";
import { tall } from "./tall.js";

const SMALLEST_FIT = 0.85;
const ZOOMS = [50, 67, 80, 100, 125, 150, 200, 300];

function zoom() {
  return ZOOMS.includes(linkedNumber("zoom")) ? linkedNumber("zoom") : 100;
}

export function picture(parse, room) {
  const fitted = linked().has("fit");
  byId("fit").checked = fitted;
  let svg = drawing(parse.svg);
  const size = (name) => Number(svg.getAttribute(name));
  if (fitted && room < SMALLEST_FIT * size("width")) {
    svg = tall(parse, room);
  }
  const scale = (fitted ? Math.max(SMALLEST_FIT, Math.min(1, room / size("width"))) : 1) * zoom() / 100;
  ["width", "height"].forEach((name) => svg.setAttribute(name, Math.floor(scale * size(name))));
  return svg;
}

export function isTall(box) {
  return box.querySelector("svg.tall") !== null;
}

export function onChange(redraw) {
  const change = (parameters) => {
    link(parameters);
    redraw();
  };
  for (const [id, way] of [["zoom-out", -1], ["zoom-in", 1]]) {
    byId(id).addEventListener("click", () => {
      const next = ZOOMS[ZOOMS.indexOf(zoom()) + way] ?? zoom();
      change({ zoom: next !== 100 && next });
    });
  }
  byId("fit").addEventListener("change", (event) => change({ fit: event.target.checked, zoom: null }));
  addEventListener("resize", () => linked().has("fit") && redraw());
}
