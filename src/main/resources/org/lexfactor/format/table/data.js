// The page's data, as PageWriter describes it, and the search in it.

const FORM = 0;
const ENTRY = 1;
const CHAIN = 2;
const FIRST_PATH = 3;

/** Returns a path's value, with a map from the rank of each leaf to its name. */
function readValue(text, [general, leaves, parts]) {
  const texts = text.split(" | ");
  return {
    text,
    general,
    leaves: new Map(leaves),
    parts: parts.map((part, i) => readValue(texts[i], part)),
  };
}

class Batch {
  constructor(line) {
    [this.rows, this.values] = JSON.parse(line);
    this.texts = this.values.map((value) => (Array.isArray(value) ? value[0] : value));
  }

  text(cell) {
    return Array.isArray(cell) ? cell.map((rule) => this.texts[rule]).join(" ") : this.texts[cell];
  }

  value(cell) {
    const value = this.values[cell];
    return Array.isArray(value) ? readValue(...value) : readValue(value, [false, [], []]);
  }

  /**
   * Returns the rows in which each query matches some cell. A row's rank goes by the worst of those
   * matches, and then by how well its form matches, since all rows of an entry share its name.
   */
  matching(queries) {
    const lines = () => (this.lines ??= this.texts.map((text) => new Lines(text)));
    const byQuery = queries.map((query) => lines().map((one) => query.match(one)));
    if (byQuery.some((matches) => matches.every((match) => match === Match.NONE))) return [];
    const best = (matches, cell) =>
      Array.isArray(cell)
        ? Math.min(Match.NONE, ...cell.map((part) => best(matches, part)))
        : matches[cell];
    return this.rows.flatMap((row) => {
      const worst = Math.max(Match.EXACT, ...byQuery.map((matches) => best(matches, row)));
      if (worst === Match.NONE) return [];
      const own = Math.min(Match.NONE, ...byQuery.map((matches) => matches[row[FORM]]));
      return { batch: this, row, rank: worst * (Match.NONE + 1) + own };
    });
  }
}

function readData(text) {
  const lines = text.trimStart().split("\n");
  // What follows the last line break is nothing, or half a line.
  lines.pop();
  const whole = lines.at(-1) === '"end"';
  return {
    ...JSON.parse(lines[0]),
    whole,
    batches: lines.slice(1, whole ? -1 : undefined).map((line) => new Batch(line)),
  };
}

/** Returns a map from each key to its items, in their order. */
function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key).push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
