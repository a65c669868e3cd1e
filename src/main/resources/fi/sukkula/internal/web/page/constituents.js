// The tree as nested boxes.
import { byId, element } from "./dom.js";

export function show({ words }) {
  const boxOf = (head) => {
    const parts = words
      .filter((word) => word === head || word.head === head.id)
      .map((word) => (word === head ? element("b", word.form) : boxOf(word)));
    return element("div.constituent", element("div", ...parts), element("small", head.function));
  };
  byId("constituents").replaceChildren(boxOf(words.find((word) => word.head === 0)));
}
