/** An SVG element with these attributes, and text or elements as its children. */
export function shape(name, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  Object.entries(attributes).forEach(([key, value]) => made.setAttribute(key, value));
  made.append(...children);
  return made;
}

export function canvas(width, height, ...children) {
  return shape("svg", { width, height, viewBox: `0 0 ${width} ${height}` }, ...children);
}
