// Turns places into elements. The lexicon's text only ever becomes text nodes.

const GROUP_HUES = [255, 40, 150, 320, 85, 200, 10, 290];
const MARKS_IN_FOLD = 5;

/** Up to this size, a conjunction stays on one line, and a telling disjunction keeps all cases. */
const COMPACT = 12;

const byId = (id) => document.getElementById(id);
const count = (number) => number.toLocaleString("en");

function element(name, className, ...content) {
  const made = document.createElement(name);
  if (className) made.className = className;
  made.append(...content.filter((item) => item !== undefined));
  return made;
}

function filled(parent, children) {
  for (const child of children) parent.append(child);
  return parent;
}

/** Returns a button. Its key finds it again in the next drawing. */
function button(className, key, onClick, ...content) {
  const made = element("button", className, ...content);
  made.dataset.key = key;
  made.addEventListener("click", (event) => {
    event.stopPropagation();
    onClick(event);
  });
  return made;
}

function coloured(target, group) {
  const round = Math.floor(group.number / GROUP_HUES.length);
  target.style.setProperty("--hue", GROUP_HUES[group.number % GROUP_HUES.length] + round * 17);
  target.classList.add("coloured");
  return target;
}

/** Sets d1 as in the paper, with its number as a subscript. */
function groupName(group) {
  const [, letter, number] = /^(\p{L})(\d+)$/u.exec(group.name ?? "") ?? [];
  const content = letter ? [letter, element("sub", "", number)] : [group.name ?? ""];
  return element("span", "group-name", ...content);
}

function bracket(shape, side) {
  const made = element("span", `bracket ${shape} ${side}`);
  if (shape === "curly") made.append(element("i"), element("i"));
  if (shape === "angle") {
    made.innerHTML =
      '<svg viewBox="0 0 2 2" preserveAspectRatio="none"><path d="M2 0 0 1 2 2"/></svg>';
  }
  return made;
}

function bracketed(shape, content) {
  return element("span", "bracketed", bracket(shape, "left"), content, bracket(shape, "right"));
}

/** One drawing of the viewer's top node. It reports clicks to the viewer. */
class Drawing {
  /** Each tag's and folded node's element, with its place. */
  tags = [];
  folds = [];

  constructor(viewer) {
    this.viewer = viewer;
    this.element = this.#node(viewer.top);
  }

  #node(place) {
    const { parts } = place.node;
    const tags = parts.filter((part) => part.kind === Kind.TAG);
    const others = parts.filter((part) => part.kind !== Kind.TAG);
    const node = filled(
      element("span", "node"),
      tags.map((tag) => this.#tag(place, tag.label)),
    );
    const matrix = others.find((part) => part.kind === Kind.MATRIX);
    if (!this.viewer.isUnfolded(place)) {
      node.append(this.#folded(place, matrix ?? others[0]));
    } else if (matrix) {
      node.append(this.#matrix(place, matrix, others));
    } else if (others.length === 1) {
      node.append(this.#part(place, others[0]));
    } else if (others.length > 1) {
      const conjuncts = others.map((part, i) =>
        element(
          "span",
          "conjunct",
          i > 0 ? element("span", "and", "∧") : "",
          this.#part(place, part),
        ),
      );
      const tall = place.node.size > COMPACT;
      node.append(filled(element("span", tall ? "conjunction tall" : "conjunction"), conjuncts));
    }
    return node;
  }

  #part(place, part) {
    switch (part.kind) {
      case Kind.TYPE:
        return element("span", "type", part.label);
      case Kind.STRING:
        return element("span", "string", "“", element("bdi", "", part.label), "”");
      case Kind.OPAQUE:
        return element("code", "opaque", part.label);
      case Kind.LIST:
        return this.#list(place, part);
      default:
        return this.#disjunction(place, part);
    }
  }

  #tag(place, name) {
    const tag = button("tag", `${place.id}#${name}`, () => this.viewer.follow(place, name), name);
    tag.setAttribute("aria-label", `Tag ${name}`);
    for (const type of ["mouseenter", "focus"]) {
      tag.addEventListener(type, () => this.viewer.markPartners(name));
    }
    for (const type of ["mouseleave", "blur"]) {
      tag.addEventListener(type, () => this.viewer.markPartners());
    }
    this.tags.push({ element: tag, name });
    return tag;
  }

  #foldButton(className, place, ...content) {
    const key = `${place.id}/fold`;
    const toggle = (event) => this.viewer.toggle(place, event.shiftKey);
    const made = button(className, key, toggle, ...content);
    made.setAttribute("aria-expanded", this.viewer.isUnfolded(place));
    return made;
  }

  /** A feature's name folds its value; any other node has only its bracket for the keyboard. */
  #isNamed(place) {
    return place.part?.kind === Kind.MATRIX && place !== this.viewer.top;
  }

  #folded(place, first) {
    const type = first.kind === Kind.MATRIX || first.kind === Kind.TYPE ? first.label : "";
    const groups = [...this.viewer.groupsBelow(place.node)].slice(0, MARKS_IN_FOLD);
    const marks = groups.map((group) => coloured(element("span", "mark"), group));
    const content = element("span", "gist", element("span", "type", type), " …", ...marks);
    const shape = { [Kind.LIST]: "angle", [Kind.DISJUNCTION]: "curly" }[first.kind] ?? "square";
    const folded = this.#foldButton("folded", place, bracketed(shape, content));
    if (this.#isNamed(place)) folded.tabIndex = -1;
    this.folds.push({ element: folded, node: place.node });
    return folded;
  }

  #foldable(place, part, shape, content) {
    const whole = bracketed(shape, content);
    if (part.children.length > 0) {
      const handle = this.#foldButton("handle", place, whole.firstChild);
      handle.setAttribute("aria-label", "Fold");
      if (this.#isNamed(place)) handle.tabIndex = -1;
      whole.prepend(handle);
    }
    return whole;
  }

  /** The node's other parts become rows: a choice of types at the top, the rest at the bottom. */
  #matrix(place, part, conjuncts) {
    const others = conjuncts.filter((other) => other !== part);
    const headings = others.filter((other) => other.group && other.children.every((c) => c.isType));
    const footings = others.filter((other) => !headings.includes(other));
    const wide = (other) => element("span", "wide", this.#part(place, other));
    const rows = element("span", "rows");
    if (part.label) rows.append(element("span", "type wide", part.label));
    filled(rows, headings.map(wide));

    if (isOutlined(place)) {
      const leads = (value) => value.path.inOutline;
      const leadsOn = (other) =>
        drawnChildren(place, other).some((i) => valuesOf(place.child(other, i)).some(leads));
      const values = everyChild(part)
        .map((i) => place.child(part, i))
        .filter(leads);
      const kept = [
        ...values.map((value) => this.#row(value)),
        ...footings.filter(leadsOn).map(wide),
      ];
      filled(rows, kept);
      if (kept.length < part.children.length + footings.length) rows.append(this.#ellipsis(place));
    } else {
      this.#fill(rows, place, part, (value) => this.#row(value));
      filled(rows, footings.map(wide));
    }
    return this.#foldable(place, part, "square", rows);
  }

  #row(value) {
    const name = value.part.features[value.index];
    const feature =
      value.node.size > 0
        ? this.#foldButton("feature", value, name)
        : element("span", "feature", name);
    return element("span", "row", feature, this.#node(value));
  }

  #ellipsis(place) {
    const made = button(
      "ellipsis wide",
      `${place.id}/rest`,
      () => this.viewer.complete(place),
      "…",
    );
    made.title = "Show the other features";
    return made;
  }

  #list(place, part) {
    const last = part.children.length - 1;
    const hasRest = part.label === "REST";
    const tall = last > 1 && part.children.some((child) => child.size > 0);
    const items = element("span", tall ? "items tall" : "items");
    this.#fill(items, place, part, (item, i) => {
      const bar = hasRest && i === last ? element("span", "bar", "|") : undefined;
      const comma = i < last - (hasRest ? 1 : 0) || part.label === "OPEN" ? "," : undefined;
      return element("span", "item", bar, this.#node(item), comma);
    });
    if (part.label === "OPEN") items.append(element("span", "item", "…"));
    return this.#foldable(place, part, "angle", items);
  }

  #disjunction(place, part) {
    const { group } = part;
    const cases = element("span", "cases");
    const size = part.children.reduce((sum, child) => sum + 1 + child.size, 0);
    const keepsAll = this.viewer.entry.isSmall
      ? part.children.length <= PAGE
      : size <= COMPACT && this.viewer.tellingPaths.has(place.path);
    if (group.chosen === null || keepsAll) {
      this.#fill(cases, place, part, (disjunct) => this.#case(disjunct));
    } else {
      // Braces around nothing but other braces would only repeat the list of groups.
      const chosen = place.child(part, group.chosen);
      const [inner, ...others] = chosen.node.parts;
      if (inner.group && others.length === 0) return this.#node(chosen);
      cases.append(this.#case(chosen));
    }
    const whole = element("span", "disjunction", bracketed("curly", cases), groupName(group));
    return coloured(whole, group);
  }

  #case(place) {
    const { parent, part, index } = place;
    const { group } = part;
    const key = (i) => `${parent.child(part, i).id}/case`;
    const toggle = () => this.viewer.toggleCase(place, key(index));
    const number = button("number", key(index), toggle, index + 1);
    number.setAttribute("aria-pressed", group.chosen === index);
    number.setAttribute("aria-label", `${group.name ?? ""} case ${index + 1}`.trim());
    number.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!step || event.altKey) return;
      event.preventDefault();
      const next = (index + step + part.children.length) % part.children.length;
      this.viewer.change(() => parent.child(part, next).choose(), key(index), key(next));
    });

    const row = element("span", "case", number, this.#node(place));
    if (group.chosen !== null) row.classList.add(group.chosen === index ? "chosen" : "ruled-out");
    row.addEventListener("click", (event) => {
      event.stopPropagation();
      // Dragging over text selects it, and is no choice.
      if (getSelection().isCollapsed) toggle();
    });
    return row;
  }

  /** Draws a part's children, with a button for those before them and after them. */
  #fill(container, place, part, draw) {
    const { from, to } = windowOf(place, part);
    const { length } = part.children;
    const more = (side, left, wider) => {
      const key = `${place.id}/${place.node.parts.indexOf(part)}/${side}`;
      const widen = () => this.viewer.change(() => place.windows.set(part, wider), key);
      return button("more", key, widen, `${count(left)} more`);
    };
    if (from > 0) container.append(more("before", from, { from: Math.max(0, from - PAGE), to }));
    filled(
      container,
      range(from, to).map((i) => draw(place.child(part, i), i)),
    );
    if (to < length) {
      // The window doubles, so that thousands of items take a few clicks.
      container.append(more("after", length - to, { from, to: Math.min(length, 2 * to - from) }));
    }
  }
}
