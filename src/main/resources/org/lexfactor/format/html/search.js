// The search of every page: what a query matches, and how well.

/** How well a text matches, the best first. */
const Match = { EXACT: 0, UNACCENTED: 1, PART: 2, NONE: 3 };

/** Letters whose stroke Unicode does not count as an accent, and what is typed for them. */
const PLAIN = { ø: "o", ł: "l", đ: "d", ħ: "h", ı: "i", "’": "'", ʼ: "'" };
const NOT_PLAIN = new RegExp(`[${Object.keys(PLAIN).join("")}]`, "g");

/** Accents, and the points of Hebrew and Arabic; not the marks that are vowels in other scripts. */
const ACCENTS = /[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c7\u064b-\u065f\u0670]/g;

const caseless = (text) => text.toLowerCase().replaceAll("ς", "σ").normalize("NFD");
const unaccented = (text) => text.replace(ACCENTS, "").replace(NOT_PLAIN, (letter) => PLAIN[letter]);

/** Some texts to search in, one to a line. */
class Lines {
  constructor(lines) {
    this.exact = `\n${caseless(lines)}\n`;
    this.plain = unaccented(this.exact);
  }
}

class Query {
  constructor(typed) {
    this.exact = caseless(typed);
    // An accent alone would be nothing, which is part of everything.
    this.plain = unaccented(this.exact) || this.exact;
  }

  /** Returns how well the best of some lines matches. */
  match(lines) {
    if (!lines.plain.includes(this.plain)) {
      return lines.exact.includes(this.exact) ? Match.PART : Match.NONE;
    }
    if (!lines.plain.includes(`\n${this.plain}\n`)) return Match.PART;
    return lines.exact.includes(`\n${this.exact}\n`) ? Match.EXACT : Match.UNACCENTED;
  }
}

/** Returns the items that have a rank, the lowest first, and otherwise in their order. */
function ranked(items, rankOf) {
  const byRank = [];
  for (const item of items) {
    const rank = rankOf(item);
    if (rank !== undefined) (byRank[rank] ??= []).push(item);
  }
  return byRank.flat();
}

/**
 * Makes the search box work, and lets the slash key lead to it.
 *
 * @param list what scrolls the results, whose best ones come first and must be in view
 */
function onSearch(search, list = window) {
  const box = document.getElementById("search");
  box.oninput = () => {
    search();
    list.scrollTo(0, 0);
  };
  addEventListener("keydown", (event) => {
    if (event.key === "/" && event.target !== box) {
      event.preventDefault();
      box.focus();
      box.select();
    }
  });
}

function quantity(count, one, many = one + "s") {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}
