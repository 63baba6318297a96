// A class or a lexeme, and what the search finds in it: members, forms, affixes, rules and values.

const MOST_NAMED = 8;

const all = (within, selector) => [...within.querySelectorAll(selector)];

/** Returns the texts of a form or affix. Of "-y → -ies ~ -ys", those are -y, y, -ies and so on. */
function affixTexts(affix) {
  const parts = affix.split(/ [→~] /).flatMap((part) => [part, ...part.split(" ")]);
  return [affix, ...parts.flatMap((part) => [part, part.replace(/^[-=(]+|[-=)]+$/g, "")])];
}

/** Returns an affix in a grid with a hyphen on each side on which the stem stands. */
function hyphenated(affix) {
  return (affix.previousSibling ? "-" : "") + affix.textContent + (affix.nextSibling ? "-" : "");
}

function named(tag, text) {
  return Object.assign(document.createElement(tag), { textContent: text });
}

class Section {
  #members;
  #parts;
  #words;
  #marked = [];
  #note = Object.assign(document.createElement("p"), { className: "found" });

  /** The member whose stem stands in the grids. */
  #shown;

  constructor(element) {
    this.element = element;
  }

  /** Reads the texts at the first search, since a page may have thousands of sections. */
  #read() {
    this.#members = all(this.element, ".member").map((element) => {
      const [name, { spellings, stem }] = [element.textContent, element.dataset];
      const texts = [name, ...JSON.parse(spellings ?? "[]")];
      const pieces = stem && JSON.parse(stem);
      const first = pieces && new Lines(pieces[0] ?? "").plain.slice(1, -1);
      return { element, texts, lines: new Lines(texts.join("\n")), pieces, first };
    });
    this.#shown = this.#members[0];
    const part = (element, texts) => ({ element, lines: new Lines(texts.join("\n")) });
    // A class's words are found by its members' stems, and a lexeme's as they stand.
    const texts = this.#shown.pieces ? "dd.choice, dd.value" : "dd.choice, dd.value, .word";
    this.#parts = [
      ...all(this.element, texts).map((one) => part(one, [one.textContent])),
      ...all(this.element, "dt").map((one) => part(one, affixTexts(one.textContent))),
      ...all(this.element, ".word b").map((one) => part(one, affixTexts(hyphenated(one)))),
    ];
    this.#words = all(this.element, ".word");
    this.element.querySelector("h2").after(this.#note);
  }

  /** Shows what a query finds here, or hides the section. Returns its rank, if it is shown. */
  show(query) {
    if (!query && !this.#members) return 0;
    if (!this.#members) this.#read();
    this.#marked.forEach((element) => element.classList.remove("hit"));
    const hits = query ? this.#find(query) : [];
    const best = hits.filter((hit) => hit.rank === hits[0].rank);
    const members = best.filter((hit) => hit.member);
    this.element.hidden = Boolean(query) && hits.length === 0;
    this.#marked = best.flatMap((hit) => hit.elements);
    this.#marked.forEach((element) => element.classList.add("hit"));
    this.#name(members);
    this.#inflect(members[0]?.member ?? this.#members[0]);
    return query ? hits[0]?.rank : 0;
  }

  /** Returns the best first. Where they match equally well, a member comes before all else. */
  #find(query) {
    const hits = [];
    const add = (match, order, hit) => {
      if (match !== Match.NONE) hits.push({ ...hit, rank: 3 * match + order });
    };
    for (const member of this.#members) {
      const match = query.match(member.lines);
      if (match !== Match.NONE) {
        const text = member.texts.find((one) => query.match(new Lines(one)) === match);
        add(match, 0, { member, text, elements: [member.element] });
      }
      if (member.pieces && query.plain.includes(member.first)) {
        for (const [text, elements] of this.#forms(member)) {
          const whole = query.match(new Lines(text));
          add(whole === Match.PART ? Match.NONE : whole, 1, { member, text, elements });
        }
      }
    }
    this.#parts.forEach(({ element, lines }) => add(query.match(lines), 2, { elements: [element] }));
    return ranked(hits, (hit) => hit.rank);
  }

  /** Returns each form of a member, with the words of the grids that show it. */
  #forms(member) {
    const forms = new Map();
    for (const word of this.#words) {
      let piece = 0;
      const text = [...word.children]
        .map((part) => (part.localName === "i" ? member.pieces[piece++] : part.textContent))
        .join("");
      forms.set(text, [...(forms.get(text) ?? []), word]);
    }
    return forms;
  }

  /** Names the members that match, which are otherwise folded away. */
  #name(hits) {
    const isFolded = this.element.querySelector("details") !== null;
    const names = hits.slice(0, isFolded ? MOST_NAMED : 0).flatMap(({ member, text }) => {
      const mark = named("mark", text);
      const [name] = member.texts;
      return text === name ? [", ", mark] : [", ", mark, " (", named("bdi", name), ")"];
    });
    const rest = hits.length - MOST_NAMED;
    const more = rest > 0 ? ` and ${rest.toLocaleString("en")} more` : "";
    this.#note.replaceChildren(...(names.length > 0 ? ["Here: ", ...names.slice(1), more] : []));
  }

  /** Puts a member's stem into the grids, since its affixes are those of all. */
  #inflect(member) {
    if (member !== this.#shown && member.pieces) {
      for (const word of this.#words) {
        all(word, "i").forEach((piece, i) => (piece.textContent = member.pieces[i]));
      }
    }
    this.#shown = member;
  }
}
