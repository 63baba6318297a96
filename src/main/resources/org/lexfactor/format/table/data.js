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
    const unsearched = { batch: this, match: Match.EXACT, own: Match.NONE, rank: 0 };
    let found = this.rows.map((row) => ({ ...unsearched, row }));
    for (const query of queries) {
      this.lines ??= this.texts.map((text) => new Lines(text));
      const matches = this.lines.map((lines) => query.match(lines));
      if (matches.every((match) => match === Match.NONE)) return [];
      const best = (cell) =>
        Array.isArray(cell) ? Math.min(Match.NONE, ...cell.map(best)) : matches[cell];
      for (const one of found) {
        one.match = Math.max(one.match, best(one.row));
        one.own = Math.min(one.own, matches[one.row[FORM]]);
        one.rank = one.match * (Match.NONE + 1) + one.own;
      }
      found = found.filter(({ match }) => match !== Match.NONE);
    }
    return found;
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
