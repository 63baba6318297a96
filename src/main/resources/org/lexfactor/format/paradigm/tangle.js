// A group whose cases are too many to show. Choosing an affix greys out those that it excludes.

class Tangle {
  /** For each depth at which the user has chosen, the symbol. */
  #chosen = new Map();

  constructor(inventory) {
    // Each state has its edges, as a symbol and a later state. All paths are equally long.
    this.states = JSON.parse(inventory.dataset.cases);
    this.status = inventory.parentNode.querySelector("[role=status]");
    this.choices = [...inventory.querySelectorAll("[data-symbol]")].map((element) => ({
      element,
      depth: Number(element.dataset.depth),
      symbol: Number(element.dataset.symbol),
    }));
    for (const choice of this.choices) {
      Object.assign(choice.element, { role: "button", tabIndex: 0 });
      choice.element.onclick = () => this.#choose(choice);
      choice.element.onkeydown = (event) => {
        if (event.key === "Enter" || event.key === " ") {
          event.preventDefault();
          this.#choose(choice);
        }
      };
    }
    this.#draw();
  }

  /** A choice that the others exclude takes their place. */
  #choose({ depth, symbol }) {
    if (this.#chosen.get(depth) === symbol) {
      this.#chosen.delete(depth);
    } else {
      this.#chosen.set(depth, symbol);
      if (this.#survey().cases === 0n) this.#chosen = new Map([[depth, symbol]]);
    }
    this.#draw();
  }

  /** Counts the cases that have all that is chosen, and finds the symbols that any of them has. */
  #survey() {
    const depths = [0];
    const allowed = (state) =>
      this.states[state].filter(([symbol]) => (this.#chosen.get(depths[state]) ?? symbol) === symbol);
    this.states.forEach((edges, state) => {
      for (const [, next] of edges) depths[next] = depths[state] + 1;
    });
    const counts = this.states.map((edges) => (edges.length === 0 ? 1n : 0n));
    for (let state = this.states.length - 1; state >= 0; state--) {
      for (const [, next] of allowed(state)) counts[state] += counts[next];
    }
    const [reached, possible] = [new Set([0]), new Set()];
    for (const state of reached) {
      for (const [symbol, next] of allowed(state).filter(([, next]) => counts[next] > 0n)) {
        reached.add(next);
        possible.add(`${depths[state]} ${symbol}`);
      }
    }
    return { cases: counts[0], possible };
  }

  #draw() {
    const { cases, possible } = this.#chosen.size > 0 ? this.#survey() : {};
    for (const { element, depth, symbol } of this.choices) {
      element.ariaPressed = this.#chosen.get(depth) === symbol;
      element.classList.toggle("excluded", possible?.has(`${depth} ${symbol}`) === false);
    }
    this.status.className = possible ? "" : "advice";
    this.status.textContent = possible
      ? `What is chosen is in ${cases.toLocaleString("en")} of the cases, and never with what is grey.`
      : "Choose an affix to grey out those that it excludes.";
  }
}
