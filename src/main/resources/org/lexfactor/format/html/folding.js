// What is drawn of a large entry: which nodes are unfolded, and which children of a long part.

/** The children of one part that are drawn at first, and that each click adds. */
const PAGE = 60;

/** The levels below the top that are drawn. A deeper node is shown alone. */
const MAX_DEPTH = 60;

/** The rows that are unfolded: in a new entry, below a node that is clicked, and by "Unfold". */
const Rows = { ENTRY: 30, CLICK: 12, ALL: 2000 };

function isOpen({ node, fold }) {
  return node.size === 0 || (fold.open ?? (fold.inOutline || node.isFlat));
}

/** Tells whether a node shows only its features that are in the outline. */
function isOutlined({ path }) {
  return path.inOutline && path.open === undefined;
}

/** Makes the outline lead to these paths, in the place of the old one. Returns the new one. */
function outline(ends, old) {
  for (const path of old) path.inOutline = false;
  const paths = [];
  for (const end of ends) {
    for (let path = end; path && !path.inOutline; path = path.parent) {
      path.inOutline = true;
      paths.push(path);
    }
  }
  return paths;
}

function windowOf(place, part) {
  return place.windows.get(part) ?? { from: 0, to: Math.min(PAGE, part.children.length) };
}

function drawnChildren(place, part) {
  const { from, to } = windowOf(place, part);
  return (part.group?.chosen ?? null) === null ? range(from, to) : inForce(part);
}

/** Returns the values that unfolding a node shows, those in its disjuncts included. */
function valuesOf(place) {
  const values = [];
  const queue = [place];
  for (const carrier of queue) {
    for (const part of carrier.node.parts) {
      for (const i of drawnChildren(carrier, part)) {
        (part.group ? queue : values).push(carrier.child(part, i));
      }
    }
  }
  return values;
}

/** Unfolds a node, and about so many rows below it, from the outside in. */
function unfold(top, rows) {
  const queue = [top];
  for (const place of queue) {
    const values = valuesOf(place);
    const cost = Math.max(0, values.length - 1);
    if (place !== top && (cost > rows || place.depth - top.depth >= MAX_DEPTH)) continue;
    place.fold.open = true;
    rows -= cost;
    for (const value of values) if (value.node.size > 0) queue.push(value);
  }
}

/** Folds all that is below a node, or with `keepOutline`, all that is not in the outline. */
function foldBelow(top, keepOutline) {
  const queue = [top];
  for (const place of queue) {
    if (isOpen(place)) for (const value of valuesOf(place)) queue.push(value);
  }
  for (const { fold, node } of queue) fold.open = keepOutline ? undefined : node.isFlat;
  if (!isOpen(top)) top.fold.open = true;
}

/** Unfolds a node and all that is around it. */
function reveal(target) {
  target.fold.open = true;
  for (let place = target; place.parent; place = place.parent) {
    const { parent, part, index } = place;
    parent.fold.open = true;
    const { from, to } = windowOf(parent, part);
    if (index < from || index >= to) {
      parent.windows.set(part, { from: index, to: Math.min(index + PAGE, part.children.length) });
    }
  }
}
