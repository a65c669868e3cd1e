// Text only ever enters the page as text nodes, so markup in a sentence stays text.

export function byId(id) {
  return document.getElementById(id);
}

/** An element such as "p.hint", with text and elements as its children. */
export function element(name, ...children) {
  const [tag, ...classes] = name.split(".");
  const made = document.createElement(tag);
  made.classList.add(...classes);
  made.append(...children.filter((child) => child !== null));
  return made;
}

/** The server's drawing of a tree. */
export function drawing(svg) {
  return new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
}

/** Brings a child to the middle of a box that scrolls sideways, without moving the page. */
export function reveal(child, box) {
  const inner = child.getBoundingClientRect();
  const outer = box.getBoundingClientRect();
  if (inner.left < outer.left || inner.right > outer.right) {
    box.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
  }
}

/** The server's JSON reply; it has an `error` if the request failed. */
export async function request(path, parameters) {
  try {
    const body = parameters && new URLSearchParams(parameters);
    return await (await fetch(path, { method: body ? "POST" : "GET", body })).json();
  } catch {
    return { error: "The server does not answer. Is sukkula serve still running?" };
  }
}

export function button(label, action) {
  const made = element("button", label);
  made.type = "button";
  made.addEventListener("click", action);
  return made;
}
