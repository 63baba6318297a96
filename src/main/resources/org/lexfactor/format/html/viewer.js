// Shows one entry: its groups, and its AVM. Every change draws both anew.

/** A group with more cases than this gets a menu. */
const LISTED_CASES = 12;

const isTag = (name) => (part) => part.kind === Kind.TAG && part.label === name;
const control = (key) => document.querySelector(`[data-key="${CSS.escape(key)}"]`);

class Viewer {
  #drawing;
  #descriptions = new Map();
  #groupsBelow = new Map();
  #outline = [];
  #groupsListed = PAGE;
  #groupsLeft = 0;

  /** The place that following a tag led to last. */
  #arrival;

  constructor(entry) {
    this.entry = entry;
    this.top = entry.root;
    if (entry.isSmall) unfold(this.top, Rows.ALL);
    else if (!this.#findOutline().some(({ paths }) => paths.length)) unfold(this.top, Rows.ENTRY);
  }

  draw() {
    const groups = this.#findOutline();
    this.#findGroupsBelow();
    this.#drawing = new Drawing(this);
    const isWhole = this.top === this.entry.root;
    const sheet = byId("sheet");
    sheet.classList.toggle("small", this.entry.isSmall);
    sheet.replaceChildren(element("p", "path", String(this.top.path)), this.#drawing.element);
    byId("whole").hidden = isWhole;
    byId("status").textContent = "";
    const boxes = groups.map((description) => this.#group(description));
    if (this.#groupsLeft > 0) {
      const more = () => this.change(() => (this.#groupsListed *= 2), "groups");
      boxes.push(button("more", "groups", more, `${count(this.#groupsLeft)} more groups`));
    }
    byId("groups").replaceChildren(filled(new DocumentFragment(), boxes));
  }

  /** Makes a change, and keeps the control that asked for it focused and where it was. */
  change(action, key, nextKey = key) {
    const before = control(key)?.getBoundingClientRect();
    const focusVisible = document.activeElement.matches(":focus-visible");
    action();
    this.draw();
    const after = control(nextKey);
    after?.focus({ preventScroll: true, focusVisible });
    if (!before || !after) return;
    for (const pane of [after.closest("section"), window]) {
      const now = after.getBoundingClientRect();
      pane.scrollBy(now.left - before.left, now.top - before.top);
    }
  }

  isUnfolded(place) {
    return isOpen(place) && (place.node.size === 0 || place.depth - this.top.depth < MAX_DEPTH);
  }

  toggle(place, alone) {
    const key = `${place.id}/fold`;
    if (alone || place.depth - this.top.depth >= MAX_DEPTH) {
      this.showAlone(place);
    } else if (isOpen(place)) {
      this.change(() => (place.fold.open = false), key);
    } else {
      this.change(() => unfold(place, Rows.CLICK), key);
    }
  }

  /** Shows the features that the outline leaves out. */
  complete({ carrier }) {
    this.change(() => (carrier.fold.open = true), `${carrier.id}/fold`);
  }

  showAlone(place) {
    this.top = place;
    place.choose();
    unfold(place, Rows.ENTRY);
    this.draw();
    control(`${place.id}/fold`)?.focus();
  }

  showWhole() {
    const left = this.top;
    if (left === this.entry.root) return;
    this.top = this.entry.root;
    this.draw();
    control(`${left.id}/fold`)?.focus();
  }

  unfoldAll() {
    unfold(this.top, Rows.ALL);
    this.draw();
  }

  foldAll() {
    foldBelow(this.top, !this.entry.isSmall);
    this.draw();
  }

  toggleCase(place, key) {
    const { group } = place.part;
    this.change(() => (place.isChosen() ? (group.chosen = null) : place.choose()), key);
  }

  /** Marks a tag's occurrences, and the folded nodes that hide one. With no name, none. */
  markPartners(name) {
    const holders = name === undefined ? new Set() : this.entry.holders(isTag(name));
    for (const tag of this.#drawing.tags)
      tag.element.classList.toggle("partner", tag.name === name);
    for (const { element, node } of this.#drawing.folds) {
      element.classList.toggle("partner", holders.has(node));
    }
  }

  /** Goes to where most is said of a tag, and from there round its other occurrences. */
  follow(from, name) {
    const said = ({ carrier: { node } }) =>
      node.size + node.parts.filter((part) => part.kind !== Kind.TAG).length;
    const places = [...this.entry.find(isTag(name))].sort((a, b) => said(b) - said(a));
    const onTheRound = from === this.#arrival || from === places[0];
    const next = onTheRound ? (places.indexOf(from) + 1) % places.length : 0;
    const target = places[next];
    if (!target || target === from) {
      byId("status").textContent = `Tag ${name} has no partner in the chosen cases.`;
      return;
    }
    this.#arrival = target;
    this.#bringIntoView(target);
    const tag = control(`${target.id}#${name}`);
    tag.focus({ preventScroll: true });
    tag.scrollIntoView({ block: "nearest", inline: "nearest" });
    const where = String(target.path) || "the root";
    byId("status").textContent = `Tag ${name} at ${where} (${next + 1} of ${count(places.length)})`;
  }

  /** Chooses the cases that hold the outermost string that passes the test, and shows it. */
  showString(test) {
    const isMatch = (part) => part.kind === Kind.STRING && test(part.label);
    let target;
    for (const place of this.entry.find(isMatch, everyChild)) {
      if (!target || place.path.length < target.path.length) target = place;
    }
    if (!target) return;
    target.choose();
    this.draw();
    if (!target.path.inOutline) this.#bringIntoView(target);
  }

  #bringIntoView(target) {
    reveal(target);
    let top = target;
    while (top.parent && top !== this.top && target.depth - top.depth < MAX_DEPTH - 1) {
      top = top.parent;
    }
    this.top = top;
    this.draw();
  }

  /** Returns the first few groups that have a disjunction in or below a node. */
  groupsBelow(node) {
    return this.#groupsBelow.get(node);
  }

  #findGroupsBelow() {
    for (const node of this.entry.nodes) {
      const groups = new Set();
      const add = (group) => groups.size < MARKS_IN_FOLD && groups.add(group);
      for (const part of node.parts) {
        if (part.group) add(part.group);
        for (const i of inForce(part)) this.#groupsBelow.get(part.children[i]).forEach(add);
      }
      this.#groupsBelow.set(node, groups);
    }
  }

  /** Returns the groups to list, each with its labels, and outlines the paths that these name. */
  #findOutline() {
    const all = this.entry.groupsInForce();
    const groups = all.slice(0, this.#groupsListed).map((group) => this.#describe(...group));
    this.#groupsLeft = all.length - groups.length;
    this.tellingPaths = new Set(groups.flatMap(({ paths }) => paths));
    this.#outline = outline(this.tellingPaths, this.#outline);
    return groups;
  }

  #describe(group, disjunctions) {
    const key = disjunctions.map(({ place }) => place.id).join() + `/${group.number}`;
    if (!this.#descriptions.has(key)) this.#descriptions.set(key, describeGroup(disjunctions));
    return { group, place: disjunctions[0].place, ...this.#descriptions.get(key) };
  }

  #group({ group, place, labels }) {
    let outer = place;
    while (outer && !outer.isDisjunct) outer = outer.parent;
    const title = group.name === null ? (place.path.feature ?? "root") : groupName(group);
    const facts = element("small", "", `${count(labels.length)} cases`);
    if (outer) facts.append(" in ", groupName(outer.part.group), ` case ${outer.index + 1}`);

    const box = element("fieldset", "group", element("legend", "", title, facts));
    const controls = labels.length > LISTED_CASES ? this.#menu : this.#radios;
    return coloured(filled(box, controls.call(this, group, labels)), group);
  }

  #choose(group, chosen, key) {
    this.change(() => {
      group.chosen = chosen;
      // A node that is shown alone may lie in a case that is no longer chosen.
      for (let place = this.top; place; place = place.parent) {
        if (place.part?.group === group && place.index !== chosen) this.top = place.parent;
      }
    }, key);
  }

  #radios(group, labels) {
    const radio = (chosen, ...content) => {
      const key = `group${group.number}/${chosen}`;
      const input = Object.assign(element("input"), {
        type: "radio",
        name: `group${group.number}`,
        checked: group.chosen === chosen,
        onchange: () => this.#choose(group, chosen, key),
      });
      input.dataset.key = key;
      return element("label", "", input, ...content);
    };
    const fact = ({ feature, text, kind }) =>
      element(
        "span",
        "fact",
        feature && element("span", "feature", `${feature} `),
        element("bdi", kind === Kind.STRING ? "string" : "type", text),
      );
    const facts = (label) => element("span", "facts", ...label.map(fact));
    return [
      radio(null, element("span", "all", "all cases")),
      ...labels.map((label, i) => radio(i, element("b", "", i + 1), facts(label))),
    ];
  }

  #menu(group, labels) {
    const key = `group${group.number}`;
    const words = (label) =>
      label.map(({ feature, text }) => `${feature ?? ""} ${text}`).join(" · ");
    const menu = filled(element("select"), [
      new Option("all cases"),
      ...labels.map((label, i) => new Option(`${i + 1} ${words(label)}`)),
    ]);
    menu.dataset.key = key;
    menu.setAttribute("aria-label", `Case of ${group.name ?? "this group"}`);
    menu.selectedIndex = (group.chosen ?? -1) + 1;
    menu.onchange = () =>
      this.#choose(group, menu.selectedIndex ? menu.selectedIndex - 1 : null, key);
    return [menu];
  }
}
