// The list of entries, its search, and the keys that work anywhere on the page.

const RESULTS_AT_ONCE = 100;

/** Reads the lines that HtmlWriter wrote. An entry's nodes stay unparsed until it is opened. */
function readData() {
  const entries = [];
  const statements = [];
  const tables = [];
  for (const line of byId("data").textContent.split("\n").filter(Boolean)) {
    const tab = line.indexOf("\t");
    if (tab < 0) {
      statements.push(JSON.parse(line));
    } else {
      const [name, size, readings, strings, notes] = JSON.parse(line.slice(0, tab));
      const table = line.slice(tab + 1);
      const isNew = table.startsWith("{");
      if (isNew) tables.push(table);
      const nodes = isNew ? table : tables[Number(table)];
      entries.push({ name, size, readings, strings, notes, nodes });
    }
  }
  return { entries, statements };
}

/** Returns the table of an entry's class, with the entry's own strings in it. */
function tableOf(entry) {
  const table = JSON.parse(entry.nodes);
  const strings = entry.strings.split("\n");
  for (const node of table.nodes) {
    for (const part of node) {
      if (part[0] === Kind.STRING) part[1] = strings[part[1]];
    }
  }
  return table;
}

class Lexicon {
  #results = [];
  #current;
  #viewer;

  constructor() {
    const { entries, statements } = readData();
    this.entries = entries;
    byId("statements").hidden = statements.length === 0;
    byId("statements").lastElementChild.textContent = statements.join("\n\n");
    byId("lexicon").hidden = this.entries.length === 1 && statements.length === 0;
    this.#listen();
    this.#search();
    this.#open(this.#addressed());
  }

  #listen() {
    onSearch(() => this.#search(), byId("results"));
    byId("unfold").onclick = () => this.#viewer.unfoldAll();
    byId("fold").onclick = () => this.#viewer.foldAll();
    byId("whole").onclick = () => this.#viewer.showWhole();
    byId("lexicon").onkeydown = (event) => this.#move(event);
    addEventListener("hashchange", () => this.#open(this.#addressed()));
    addEventListener("keydown", (event) => {
      if (event.key === "Escape" && event.target !== byId("search")) this.#viewer?.showWhole();
    });
  }

  /** Returns the entry that the address names after its #, or else the first. */
  #addressed() {
    const { hash } = location;
    const isNamed = (entry) => hash === `#${encodeURIComponent(entry.name)}`;
    return (hash && this.entries.find(isNamed)) || this.entries[0];
  }

  #move(event) {
    const stops = [byId("search"), ...byId("results").querySelectorAll("button")];
    const at = stops.indexOf(event.target);
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (event.key === "Enter" && at === 0) {
      stops[1]?.click();
    } else if (step && at >= 0) {
      event.preventDefault();
      stops[at + step]?.focus();
    }
  }

  #search() {
    const typed = byId("search").value.trim();
    const query = new Query(typed);
    this.#results = typed ? ranked(this.entries, (entry) => this.#rank(entry, query)) : this.entries;
    const all = quantity(this.entries.length, "entry", "entries");
    byId("count").textContent = typed ? `${count(this.#results.length)} of ${all}` : all;
    byId("results").replaceChildren();
    this.#list(0);
  }

  /** A name comes before a string that matches equally well, and only the string has an odd rank. */
  #rank(entry, query) {
    const name = query.match((entry.nameLines ??= new Lines(entry.name)));
    const string = query.match((entry.stringLines ??= new Lines(entry.strings)));
    return Math.min(name, string) === Match.NONE ? undefined : Math.min(2 * name, 2 * string + 1);
  }

  #list(from) {
    const list = byId("results");
    const to = Math.min(from + RESULTS_AT_ONCE, this.#results.length);
    filled(
      list,
      this.#results.slice(from, to).map((entry) => element("li", "", this.#result(entry))),
    );
    if (to === this.#results.length) return;
    const more = () => {
      list.lastChild.remove();
      this.#list(to);
      list.children[to].firstChild.focus();
    };
    list.append(
      element("li", "", button("more", "more", more, `${count(this.#results.length - to)} more`)),
    );
  }

  #result(entry) {
    const found = this.#foundString(entry);
    const open = () => {
      this.#open(entry);
      history.pushState(null, "", `#${encodeURIComponent(entry.name)}`);
      if (found !== undefined) this.#viewer.showString((string) => string === found);
    };
    const note = found === undefined ? entry.readings : `“${found}”`;
    entry.button = button(
      "result",
      "",
      open,
      element("bdi", "", entry.name),
      element("small", "", note),
    );
    entry.button.title = `${entry.name}: ${figures(entry)}`;
    entry.button.setAttribute("aria-current", entry === this.#current);
    return entry.button;
  }

  /** Returns the string that the search found in an entry, unless it found the name. */
  #foundString(entry) {
    const typed = byId("search").value.trim();
    const query = new Query(typed);
    if (!typed || this.#rank(entry, query) % 2 === 0) return undefined;
    const strings = entry.strings.split("\n");
    if (strings.includes(typed)) return typed;
    return ranked(strings, (string) => query.match(new Lines(string)))[0];
  }

  #open(entry) {
    if (!entry) return;
    this.#current?.button?.setAttribute("aria-current", false);
    entry.button?.setAttribute("aria-current", true);
    this.#current = entry;
    document.title = entry.name;
    byId("name").textContent = entry.name;
    byId("figures").textContent = figures(entry);
    byId("notes").textContent = entry.notes;
    byId("entry").hidden = false;
    this.#viewer = new Viewer(new Entry(tableOf(entry)));
    this.#viewer.draw();
    byId("sheet").scrollTo(0, 0);
  }
}

function figures({ size, readings }) {
  return `size ${size} · ${readings} ${readings === "1" ? "reading" : "readings"}`;
}

new Lexicon();
