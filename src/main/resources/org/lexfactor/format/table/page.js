// The heading, the search, and which tables are drawn.

const ROWS_AT_FIRST = 1000;
const ELEMENTS_AT_FIRST = 12000;

const byId = (id) => document.getElementById(id);
const data = readData(byId("data").textContent);
const hasGrids = data.paradigms && data.columns.length - FIRST_PATH >= 2;
const hasTags = data.paradigms && data.columns[CHAIN] === "tag";
const inUse = hasGrids ? typesInUse(data.batches, data.columns.slice(FIRST_PATH)) : [];
const rowCount = data.batches.reduce((sum, { rows }) => sum + rows.length, 0);

function drawEntries(found) {
  const options = {
    columns: data.columns,
    inUse,
    swapped: byId("swap").checked,
    chains: byId("chains").checked,
  };
  const entries = element("div", hasGrids ? "entries" : "");
  const best = (items) => items.reduce((least, { rank }) => Math.min(least, rank), Infinity);
  const more = inPortions(ranked(found, best), ELEMENTS_AT_FIRST, ["entry", "entries"], (items) => {
    const rows = ranked(items, ({ rank }) => rank).map(({ row }) => row);
    const section = entries.appendChild(drawEntry(items[0].batch, rows, options));
    return section.getElementsByTagName("*").length;
  });
  return [entries, more];
}

function drawRows(found) {
  const items = ranked(found.flat(), ({ rank }) => rank);
  return [drawList(items, data.columns, [...data.columns.keys()], ROWS_AT_FIRST)];
}

function draw() {
  const query = byId("search").value.trim();
  const terms = query.split(/\s+/).filter(Boolean).map((term) => new Query(term));
  const found = data.batches.map((batch) => batch.matching(terms)).filter(({ length }) => length > 0);
  const hits = found.reduce((sum, { length }) => sum + length, 0);
  const total = quantity(rowCount, data.paradigms && !hasTags ? "derivation" : "row");
  byId("count").replaceChildren(
    terms.length > 0 ? `${hits.toLocaleString("en")} of ${total}` : total,
    data.paradigms ? ` in ${quantity(found.length, "entry", "entries")}` : "",
    ...(terms.length > 0 ? [", for “", isolated(query), "”"] : []),
  );
  byId("tables").replaceChildren(...(data.paradigms ? drawEntries(found) : drawRows(found)));
}

/** In a large table, lets the keys that are already typed arrive before it searches. */
let pending;
function search() {
  clearTimeout(pending);
  if (rowCount <= ROWS_AT_FIRST) draw();
  else pending = setTimeout(draw, 150);
}

byId("data").remove();
document.title = byId("title").textContent = data.title;
byId("cut").hidden = data.whole;
byId("summary").textContent = data.summary;
byId("key").hidden = !hasGrids;
onSearch(search);
byId("swap").onchange = byId("chains").onchange = draw;
if (hasTags) byId("chains").nextSibling.textContent = " Show tags";
for (const id of ["chains", "swap"]) byId(id).parentNode.hidden = !hasGrids;
draw();
