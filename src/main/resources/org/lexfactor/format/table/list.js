// Elements, and the plain table of rows. A user's text is only ever put into text nodes.

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Keeps right-to-left text from reordering its neighbours. */
const isolated = (text, className = "") => element("bdi", className, text);

/**
 * Draws items a portion at a time, and returns the button that draws the next.
 *
 * @param draw adds an item to the page, and returns how much of the portion that took, if not 1
 */
function inPortions(items, portion, nouns, draw) {
  const button = element("button", "more");
  let next = 0;
  button.onclick = () => {
    for (let taken = 0; taken < portion && next < items.length; ) taken += draw(items[next++]) ?? 1;
    const left = items.length - next;
    button.textContent = left === 0 ? "" : quantity(left, ...nouns.map((noun) => "more " + noun));
    button.hidden = left === 0;
    portion *= 2;
  };
  button.onclick();
  return button;
}

function listedRow({ batch, row }, columns, shown) {
  const line = element("tr", "");
  const note = row[columns.length];
  for (const i of note === undefined ? shown : [FORM]) {
    const kind = ["form", "rules"].includes(columns[i]) ? columns[i] : "";
    const parts = [row[i]].flat().flatMap((cell) => [" ", isolated(batch.text(cell))]);
    line.append(element("td", kind, ...parts.slice(1)));
    line.lastChild.dataset.head = columns[i];
  }
  if (note !== undefined) {
    line.append(element("td", "unknown", batch.text(note)));
    line.lastChild.colSpan = shown.length - 1;
  }
  return line;
}

/** Returns a table of the columns whose numbers are shown. Each item is a batch and a row of it. */
function drawList(items, columns, shown, portion) {
  const headings = shown.map((i) => element("th", "", isolated(columns[i])));
  const body = element("tbody", "");
  const head = element("thead", "", element("tr", "", ...headings));
  const more = inPortions(items, portion, ["row"], (item) => {
    body.append(listedRow(item, columns, shown));
  });
  return element("div", "", element("table", "list", head, body), more);
}
