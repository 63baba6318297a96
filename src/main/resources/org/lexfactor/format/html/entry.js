// An entry's nodes, and which case of each group is chosen. Entries may be very deep, so nothing
// here recurses.

const Kind = {
  TAG: "#",
  TYPE: "t",
  STRING: "s",
  OPAQUE: "o",
  MATRIX: "[",
  LIST: "(",
  DISJUNCTION: "{",
};

/** Up to this size, an entry is drawn as on paper: unfolded, with every case. */
const SMALL_ENTRY = 120;

const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);

/** A path of features and list positions. All cases share it, and so whether it is unfolded. */
class Path {
  #children = new Map();

  /** Whether its value was unfolded or folded; undefined until it is either. */
  open = undefined;

  /** Whether it leads to a value that tells the cases of some group apart. */
  inOutline = false;

  constructor(parent, step) {
    this.parent = parent;
    this.step = step;
    this.length = parent ? parent.length + 1 : 0;
    this.feature = typeof step === "string" ? step : parent?.feature;
  }

  /** Returns the path of a part's child. */
  into(part, index) {
    if (part.group) return this;
    const step = part.features?.[index] ?? index + 1;
    if (!this.#children.has(step)) this.#children.set(step, new Path(this, step));
    return this.#children.get(step);
  }

  toString() {
    const steps = [];
    for (let path = this; path.parent; path = path.parent) steps.push(path.step);
    return steps.reverse().join(" | ");
  }
}

/** One occurrence of a node. Equal nodes are stored once, and places are made when needed. */
class Place {
  static #count = 0;
  #children = new Map();
  id = Place.#count++;

  /** For each long part, the children that are drawn: { from, to }. */
  windows = new Map();

  constructor(node, parent, part, index) {
    Object.assign(this, { node, parent, part, index });
    this.depth = parent ? parent.depth + 1 : 0;
    this.path = parent ? parent.path.into(part, index) : new Path();
    this.isDisjunct = Boolean(part?.group);
    this.carrier = this.isDisjunct ? parent.carrier : this;
    this.fold = this.isDisjunct ? { open: true } : this.path;
  }

  child(part, index) {
    if (!this.#children.has(part)) this.#children.set(part, []);
    return (this.#children.get(part)[index] ??= new Place(part.children[index], this, part, index));
  }

  /** Tells whether all the cases that this place lies in are chosen. */
  isChosen() {
    for (let place = this; place; place = place.parent) {
      if (place.isDisjunct && place.part.group.chosen !== place.index) return false;
    }
    return true;
  }

  /** Chooses the cases that this place lies in. */
  choose() {
    for (let place = this; place; place = place.parent) {
      if (place.isDisjunct) place.part.group.chosen = place.index;
    }
  }
}

/** Returns the positions of a part's children, less the cases that a choice rules out. */
function inForce(part) {
  const chosen = part.group?.chosen ?? null;
  return chosen === null ? everyChild(part) : [chosen];
}

function everyChild(part) {
  return range(0, part.children.length);
}

class Entry {
  constructor({ groups, nodes }) {
    this.groups = groups.map((name, number) => ({ name, number, chosen: null }));
    this.nodes = [];
    for (const parts of nodes) this.nodes.push(this.#node(parts.map((part) => this.#part(part))));
    this.root = new Place(this.nodes.at(-1));
    this.isSmall = this.root.node.size <= SMALL_ENTRY;
    if (!this.isSmall) this.#chooseOneReading();
  }

  /** Takes each group's case that holds most in further groups, and its first if none holds any. */
  #chooseOneReading() {
    const holders = this.holders((part) => part.group, everyChild);
    const weights = this.groups.map(() => []);
    for (const { group, children } of this.nodes.flatMap((node) => node.parts)) {
      if (!group) continue;
      const cases = weights[group.number];
      children.forEach((child, i) => {
        cases[i] = (cases[i] ?? 0) + (holders.has(child) ? child.size : 0);
      });
    }
    for (const group of this.groups) {
      const cases = weights[group.number];
      group.chosen = cases.reduce((best, weight, i) => (weight > cases[best] ? i : best), 0);
    }
  }

  #part([kind, label, children = [], features]) {
    const group = kind === Kind.DISJUNCTION ? this.groups[label] : undefined;
    return { kind, label, group, features, children: children.map((child) => this.nodes[child]) };
  }

  #node(parts) {
    let size = 0;
    for (const part of parts) for (const child of part.children) size += 1 + child.size;
    const isType = (part) =>
      part.kind === Kind.TYPE || (part.group && part.children.every((child) => child.isType));
    const isFlat = (part) => !part.features?.length && part.children.every((child) => child.isFlat);
    return { parts, size, isType: parts.every(isType), isFlat: parts.every(isFlat) };
  }

  /** Returns the nodes that have a part that passes the test, in them or below. */
  holders(test, children = inForce) {
    const holders = new Set();
    const holds = (part) => test(part) || children(part).some((i) => holders.has(part.children[i]));
    for (const node of this.nodes) if (node.parts.some(holds)) holders.add(node);
    return holders;
  }

  /** Yields the places that have a part that passes the test, in the order drawn. */
  *find(test, children = inForce) {
    const holders = this.holders(test, children);
    const stack = [this.root];
    while (stack.length > 0) {
      const place = stack.pop();
      if (place.node.parts.some(test)) yield place;
      for (const part of place.node.parts.toReversed()) {
        for (const i of children(part).reverse()) {
          if (holders.has(part.children[i])) stack.push(place.child(part, i));
        }
      }
    }
  }

  /** Returns the groups that lie in no case, or in a chosen one, each with its disjunctions. */
  groupsInForce() {
    const groups = new Map();
    const decided = (part) => (part.group?.chosen === null ? [] : inForce(part));
    for (const place of this.find((part) => part.group, decided)) {
      for (const part of place.node.parts.filter((part) => part.group)) {
        if (!groups.has(part.group)) groups.set(part.group, []);
        groups.get(part.group).push({ place, part });
      }
    }
    return [...groups].sort(([a], [b]) => a.number - b.number);
  }
}
