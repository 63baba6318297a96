// Draws one entry. A search marks forms in a grid and hides none, which would look like gaps.

const FORMS_IN_A_CELL = 6;
const CHAINS_OF_A_FORM = 10;
const ROWS_OF_AN_ENTRY = 100;
const MOST_NAMED = 12;

function drawChain(batch, row) {
  const rules = row[CHAIN].flatMap((rule) => [" + ", isolated(batch.text(rule))]).slice(1);
  const values = row.slice(FIRST_PATH).filter((cell) => batch.text(cell) !== "");
  const chain = element("div", "chain", ...(rules.length > 0 ? rules : [hasTags ? "no tag" : "no rule"]));
  chain.title = values.map((cell) => batch.text(cell)).join(", ");
  return chain;
}

/** Returns a form, which opens to show the chains of its rows. */
function drawForm(rows, view) {
  const word = isolated(view.batch.text(rows[0][FORM]), "form");
  const found = rows.some((row) => view.marked.has(row));
  const summary = element("summary", "", found ? element("mark", "", word) : word);
  const details = element("details", "", summary);
  const chains = element("div", "");
  const more = inPortions(rows, CHAINS_OF_A_FORM, ["chain"], (row) => {
    chains.append(drawChain(view.batch, row));
  });
  details.append(chains, more);
  details.open = view.chains;
  return details;
}

function drawForms(bundles, view) {
  const rows = bundles.flatMap((bundle) => bundle.rows);
  const forms = groupBy(rows, (row) => row[FORM]).values();
  const byMark = groupBy(forms, (same) => same.some((row) => view.marked.has(row)));
  const box = element("div", "");
  const ordered = (byMark.get(true) ?? []).concat(byMark.get(false) ?? []);
  const more = inPortions(ordered, FORMS_IN_A_CELL, ["form"], (same) => {
    box.append(drawForm(same, view));
  });
  return [box, more];
}

function drawCell(cell, view) {
  const drawn = element("td", "");
  if (cell.gap) {
    drawn.className = "gap";
    drawn.title = "No form";
    drawn.append("—");
  } else if (cell.wider) {
    drawn.className = "wider";
    drawn.append("see ", isolated(cell.wider.text));
  } else if (cell.bundles.length > 0) {
    drawn.append(...drawForms(cell.bundles, view));
  }
  return Object.assign(drawn, { colSpan: cell.width, rowSpan: cell.height });
}

/** Returns the heading of a line at one depth, or nothing if that of an earlier line spans it. */
function drawHeading(lines, at, depth, scope) {
  const slot = lines[at].slots[depth];
  const under = (line) => line?.slots.every((s, i) => i > depth || s === lines[at].slots[i]);
  if (under(lines[at - 1])) return [];
  let span = 1;
  while (under(lines[at + span])) span++;
  const text = slot.text || (slot.general ? "no value" : '""');
  const heading = element("th", slot.general ? "general" : "", isolated(text));
  if (slot.general) heading.title = [...slot.leaves.values()].join(", ");
  return [Object.assign(heading, { scope, [scope + "Span"]: span })];
}

/** Returns a path's last feature, unless another path ends in it too. */
function shortName(axis, axes) {
  const last = (other) => other.name.split(".").at(-1);
  return axes.some((other) => other !== axis && last(other) === last(axis)) ? axis.name : last(axis);
}

function drawGrid({ axes, rows, columns, cells }, view) {
  const name = (axis, properties) =>
    Object.assign(element("th", "axis", isolated(shortName(axis, axes))), properties, {
      title: axis.name,
    });
  const head = element("thead", "");
  if (columns.axes.length > 0) {
    const names = columns.axes.flatMap((axis) => [" × ", isolated(shortName(axis, axes))]);
    const over = element("th", "axis over", ...names.slice(1));
    over.colSpan = columns.lines.length;
    over.title = columns.axes.map((axis) => axis.name).join(" × ");
    head.append(element("tr", "", over));
  } else {
    head.append(element("tr", "", element("td", "")));
  }
  columns.axes.forEach((_, depth) => {
    const headings = columns.lines.flatMap((_, x) => drawHeading(columns.lines, x, depth, "col"));
    head.append(element("tr", "", ...headings));
  });
  const rowSpan = head.rows.length;
  head.rows[0].prepend(...rows.axes.map((axis) => name(axis, { rowSpan })));
  const body = rows.lines.map((line, y) =>
    element(
      "tr",
      rows.axes.length > 1 && line.slots[0] !== rows.lines[y - 1]?.slots[0] ? "first" : "",
      ...rows.axes.flatMap((_, depth) => drawHeading(rows.lines, y, depth, "row")),
      ...cells[y].filter((cell) => !cell.merged).map((cell) => drawCell(cell, view)),
    ),
  );
  return element("table", "grid", head, element("tbody", "", ...body));
}

/** Returns what the grid itself does not show. */
function drawNotes({ axes, rows, columns, outside }, view) {
  const list = (values) => values.flatMap((value) => [", ", isolated(value.text)]).slice(1);
  const notes = outside.map((bundle) => {
    const values = list(bundle.values.filter((value) => value.text !== ""));
    const label = values.length > 0 ? ["Underspecified (", ...values, "):"] : ["With no value:"];
    return element("div", "note outside", element("span", "", ...label), ...drawForms([bundle], view));
  });
  for (const axis of axes.filter(({ lacked }) => lacked.length > 0)) {
    const rest = axis.lacked.length - MOST_NAMED;
    const values = [...list(axis.lacked.slice(0, MOST_NAMED)), rest > 0 ? ` and ${rest} more.` : "."];
    const name = isolated(shortName(axis, axes));
    notes.push(element("p", "note", "No form in the grid has ", name, " ", ...values));
  }
  for (const [{ omitted }, noun] of [
    [rows, "empty row"],
    [columns, "empty column"],
  ]) {
    if (omitted > 0) notes.push(element("p", "note", `Left out: ${quantity(omitted, noun)}.`));
  }
  return notes;
}

/** Returns an entry's section, given the rows of it that match the search. */
function drawEntry(batch, found, { columns, inUse, swapped, chains }) {
  const paths = columns.slice(FIRST_PATH);
  const name = isolated(batch.text(batch.rows[0][ENTRY]));
  const section = element("section", "", element("h2", "", name));
  const grid = paths.length >= 2 ? gridOf(batch, paths, inUse, swapped) : {};
  if (grid.cells) {
    const view = { batch, chains, marked: new Set(found.length < batch.rows.length ? found : []) };
    section.append(drawGrid(grid, view), ...drawNotes(grid, view));
    return section;
  }
  const filled = (i) => i < FIRST_PATH || batch.rows.some((row) => batch.text(row[i]) !== "");
  const shown = [FORM, ...paths.map((_, i) => FIRST_PATH + i), CHAIN].filter(filled);
  const items = found.map((row) => ({ batch, row }));
  section.append(drawList(items, columns, shown, ROWS_OF_AN_ENTRY));
  if (grid.tooLarge) section.append(element("p", "note", "These values are too many for a grid."));
  return section;
}
