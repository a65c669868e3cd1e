// The address bar holds the whole view, so that a link or a reload restores it.

/** What the link to the page holds. */
export function linked() {
  return new URLSearchParams(location.hash.slice(1));
}

/** Changes some parameters and leaves the others. Null, false and empty text take one away. */
export function link(changes) {
  const parameters = linked();
  for (const [name, value] of Object.entries(changes)) {
    if (value === null || value === false || (value === "" && name !== "text")) {
      parameters.delete(name);
    } else {
      parameters.set(name, value);
    }
  }
  if (location.hash.slice(1) !== String(parameters)) {
    history.replaceState(null, "", "#" + parameters);
  }
}

/** A whole number from the link, or null. */
export function linkedNumber(name) {
  const text = linked().get(name) ?? "";
  return /^\d{1,6}$/.test(text) ? Number(text) : null;
}
