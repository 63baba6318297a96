// Names the cases of a group after what tells them apart: their strings, then their types.

const FACTS_IN_LABEL = 3;
const VALUES_IN_FACT = 2;
const SHORT_FACT = 20;
const KIND_WEIGHTS = { [Kind.MATRIX]: 0.4, [Kind.LIST]: 0.8, [Kind.TAG]: 0.01 };

/** Returns the paths that tell a group's cases apart, and for each case { feature, text, kind }s. */
function describeGroup(disjunctions) {
  const cases = range(0, disjunctions[0].part.children.length);
  const telling = tellingColumns(disjunctions, cases);
  return { paths: telling.map(({ path }) => path), labels: cases.map((i) => labelOf(telling, i)) };
}

function labelOf(columns, i) {
  const label = columns
    .filter(({ texts }) => texts[i])
    .map(({ path, kind, texts }) => ({
      feature: kind === Kind.STRING ? undefined : path.feature,
      text: texts[i],
      kind,
    }));
  const isSilent = label.length === 0 && columns.length > 0;
  return isSilent ? [{ feature: columns.at(-1).path.feature, text: "[ ]" }] : label;
}

/** Takes the outermost string that varies, then each time the column that separates most cases. */
function tellingColumns(disjunctions, cases) {
  const columns = tabulate(disjunctions, cases)
    .filter((column) => column.texts.some((text) => text !== column.texts[0]))
    .sort((a, b) => a.path.length - b.path.length);

  const telling = [];
  let classes = cases.map(() => "");
  const refine = (column) => classes.map((known, i) => `${known}\n${column.texts[i]}`);
  const take = (column) => {
    telling.push(column);
    classes = refine(column);
  };

  const spelling = columns.find((column) => column.kind === Kind.STRING);
  if (spelling) take(spelling);
  while (telling.length < FACTS_IN_LABEL) {
    // One spelling to a case does not say what the form is, so it gets a type even if it needs none.
    const wantsType = telling.length === 1 && spelling?.isSingle;
    const needed = wantsType ? 0 : new Set(classes).size;
    let best;
    let bestScore = 0;
    for (const column of columns.filter((column) => !telling.includes(column))) {
      const count = new Set(refine(column)).size;
      const score = count > needed ? (count + column.variety) * column.clarity : 0;
      if (score > bestScore) [best, bestScore] = [column, score];
    }
    if (!best) break;
    take(best);
  }
  return telling;
}

/** Returns a column for each path and kind of value below the disjunctions, with a text per case. */
function tabulate(disjunctions, cases) {
  const paths = new Map();
  const note = (path, [kind, text], i) => {
    if (!paths.has(path)) paths.set(path, new Map());
    const kinds = paths.get(path);
    if (!kinds.has(kind)) kinds.set(kind, []);
    (kinds.get(kind)[i] ??= new Set()).add(text);
  };

  for (const i of cases) {
    const queue = disjunctions.map(({ place, part }) => [part.children[i], place.path]);
    for (const [node, path] of queue) {
      for (const part of node.parts) {
        const fact = factOf(part);
        if (fact) note(path, fact, i);
        part.children.forEach((child, index) => queue.push([child, path.into(part, index)]));
      }
    }
  }

  return [...paths].flatMap(([path, kinds]) =>
    [...kinds].map(([kind, values]) => ({
      path,
      kind,
      texts: cases.map((i) => listed([...(values[i] ?? [])])),
      variety: new Set(values.flatMap((texts) => [...texts])).size,
      isSingle: values.every((texts) => texts.size === 1),
      clarity: clarity(path, kind, values, cases),
    })),
  );
}

function factOf({ kind, label, children }) {
  switch (kind) {
    case Kind.STRING:
      return [kind, `“${label}”`];
    case Kind.TAG:
      return [kind, `#${label}`];
    case Kind.LIST:
      return [kind, children.length > 0 ? "⟨…⟩" : "⟨ ⟩"];
    case Kind.DISJUNCTION:
      return undefined;
    default:
      return label ? [kind, label] : undefined;
  }
}

function listed(values) {
  return values.slice(0, VALUES_IN_FACT).join(", ") + (values.length > VALUES_IN_FACT ? ", …" : "");
}

/** A column says most where each case has one short value, as in CASE nom. */
function clarity(path, kind, values, cases) {
  const room = SHORT_FACT - (path.feature?.length ?? 0);
  const isPlain = (i) => values[i]?.size === 1 && [...values[i]][0].length <= room;
  return ((1 + cases.filter(isPlain).length) / (1 + cases.length)) * (KIND_WEIGHTS[kind] ?? 1);
}
