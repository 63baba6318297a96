package org.lexfactor.testing;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Opaque;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Text;
import org.lexfactor.model.Term.Type;

/**
 * The meaning of an entry, with a hierarchy or without, straight from its definition: try every
 * choice of cases, and unify naively. It shares no code with the product's unifier.
 */
public final class Oracle {
  private static final class Cell {
    Cell forward;
    Set<String> label = new TreeSet<>();
    final Map<String, Cell> arcs = new TreeMap<>();

    /** The types whose constraints it has been given. */
    final Set<String> constrained = new HashSet<>();

    Cell find() {
      return forward == null ? this : forward.find();
    }
  }

  /** Thrown at the first disjunction that the choices so far leave open. */
  private static final class Undecided extends RuntimeException {
    final transient Object group;
    final int cases;

    Undecided(Object group, int cases) {
      super(null, null, false, false);
      this.group = group;
      this.cases = cases;
    }
  }

  private final Map<Object, Integer> choices;
  private final boolean ignoreCase;
  private final OracleHierarchy hierarchy;
  private Map<String, Cell> tags = new HashMap<>();
  private int unnamed;
  private boolean failed;

  private Oracle(Map<Object, Integer> choices, boolean ignoreCase, OracleHierarchy hierarchy) {
    this.hierarchy = hierarchy;
    this.choices = choices;
    this.ignoreCase = ignoreCase;
  }

  /**
   * Returns the readings, each as canonical text. Where an entry ignores case, its types are in
   * lower case and its features in upper case.
   */
  public static Set<String> readings(Entry entry) {
    Set<String> readings = new TreeSet<>();
    collect(
        entry,
        null,
        new HashMap<>(),
        root -> readings.add(print(root, new IdentityHashMap<>(), new StringBuilder()).toString()));
    return readings;
  }

  public static Set<String> readings(Collection<Entry> entries) {
    Set<String> readings = new TreeSet<>();
    entries.forEach(entry -> readings.addAll(readings(entry)));
    return readings;
  }

  /**
   * Returns the types and strings that each reading has at a path; none where it lacks the path.
   */
  public static Set<Set<String>> labels(Node node, List<String> path) {
    Set<Set<String>> labels = new HashSet<>();
    collect(
        Entry.of("it", node),
        null,
        new HashMap<>(),
        root -> {
          Cell cell = root;
          for (String feature : path) {
            cell = cell.find().arcs.getOrDefault(feature, new Cell());
          }
          labels.add(cell.find().label);
        });
    return labels;
  }

  /**
   * Returns the readings in a hierarchy, without some features at any depth. Each node in them has
   * a tag and all its types, so that equal readings are equal nodes.
   */
  public static Set<Node> readings(Node node, OracleHierarchy hierarchy, Set<String> cut) {
    Set<Node> readings = new LinkedHashSet<>();
    collect(
        Entry.of("it", node).withIgnoresCase(false),
        hierarchy,
        new HashMap<>(),
        root -> readings.add(toNode(root, cut, new IdentityHashMap<>())));
    return readings;
  }

  private static void collect(
      Entry entry,
      OracleHierarchy hierarchy,
      Map<Object, Integer> choices,
      Consumer<Cell> readings) {
    Oracle oracle = new Oracle(choices, entry.ignoresCase(), hierarchy);
    Cell root = new Cell();
    try {
      oracle.build(root, entry.root());
      for (boolean grown = hierarchy != null; grown; ) {
        grown = oracle.constrain(root, new HashSet<>());
      }
      if (!oracle.failed) {
        readings.accept(root);
      }
    } catch (Undecided open) {
      for (int i = 0; i < open.cases && !oracle.failed; i++) {
        choices.put(open.group, i);
        collect(entry, hierarchy, choices, readings);
      }
      choices.remove(open.group);
    }
  }

  private void build(Cell cell, Node node) {
    Cell written = new Cell();
    for (Term term : node.terms()) {
      if (term instanceof Type type) {
        written.label.add(ignoreCase ? type.name().toLowerCase(Locale.ROOT) : type.name());
      } else if (term instanceof Text text) {
        written.label.add('"' + text.value() + '"');
      } else if (term instanceof Opaque opaque) {
        written.label.add(opaque.text());
      }
    }
    written.label.remove("*top*");
    if (written.label.contains("cons") || written.label.contains("null")) {
      written.label.remove("list");
    }
    failed |= node.terms().stream().filter(Text.class::isInstance).distinct().count() > 1;
    unify(cell, written);
    for (Term term : node.terms()) {
      if (term instanceof Feature feature) {
        String name = ignoreCase ? feature.name().toUpperCase(Locale.ROOT) : feature.name();
        build(cell.find().arcs.computeIfAbsent(name, absent -> new Cell()), feature.value());
      } else if (term instanceof Tag tag) {
        unify(cell, tags.computeIfAbsent(tag.name(), absent -> new Cell()));
      } else if (term instanceof Disjunction disjunction) {
        Object group = disjunction.group() == null ? (Object) unnamed++ : disjunction.group();
        if (!choices.containsKey(group)) {
          throw new Undecided(group, disjunction.disjuncts().size());
        }
        build(cell, disjunction.disjuncts().get(choices.get(group)));
      }
    }
  }

  /** Gives each node the constraints of its types, and tells whether any was missing. */
  private boolean constrain(Cell node, Set<Cell> seen) {
    if (failed || !seen.add(node.find())) {
      return false;
    }
    Cell implied = new Cell();
    node.find().arcs.keySet().forEach(feature -> implied.label.add(hierarchy.introducer(feature)));
    unify(node, implied);
    boolean grown = false;
    for (String type : List.copyOf(node.find().label)) {
      if (node.find().constrained.add(type)) {
        tags = new HashMap<>();
        build(node, hierarchy.constraint(type));
        grown = true;
      }
    }
    for (Cell value : List.copyOf(node.find().arcs.values())) {
      grown |= constrain(value, seen);
    }
    return grown;
  }

  private void unify(Cell first, Cell second) {
    Cell a = first.find();
    Cell b = second.find();
    if (a == b) {
      return;
    }
    b.forward = a;
    a.constrained.addAll(b.constrained);
    if (hierarchy != null) {
      hierarchy
          .unified(Sets.union(a.label, b.label))
          .ifPresentOrElse(label -> a.label = label, () -> failed = true);
    } else if (subsumes(a.label, b.label)) {
      a.label = b.label;
    } else if (!subsumes(b.label, a.label)) {
      failed = true;
    }
    b.arcs.forEach(
        (name, value) -> unify(a.find().arcs.computeIfAbsent(name, absent -> value), value));
  }

  private static boolean subsumes(Set<String> general, Set<String> specific) {
    return general.isEmpty()
        || general.equals(specific)
        || (general.equals(Set.of("list"))
            && (specific.equals(Set.of("cons")) || specific.equals(Set.of("null"))));
  }

  private static Node toNode(Cell node, Set<String> cut, Map<Cell, Integer> seen) {
    Cell cell = node.find();
    boolean isNew = seen.putIfAbsent(cell, seen.size()) == null;
    List<Term> terms = new ArrayList<>(List.of(new Tag("node" + seen.get(cell))));
    if (isNew) {
      for (String name : cell.label) {
        terms.add(
            name.startsWith("\"")
                ? new Text(name.substring(1, name.length() - 1))
                : new Type(name));
      }
      Maps.filterKeys(cell.arcs, name -> !cut.contains(name))
          .forEach((name, value) -> terms.add(new Feature(name, toNode(value, cut, seen))));
    }
    return new Node(terms);
  }

  private static StringBuilder print(Cell node, Map<Cell, Integer> seen, StringBuilder out) {
    Cell cell = node.find();
    Integer number = seen.putIfAbsent(cell, seen.size());
    if (number != null) {
      return out.append('#').append(number);
    }
    out.append(String.join("&", cell.label)).append('[');
    cell.arcs.forEach(
        (name, value) -> print(value, seen, out.append(name).append(' ')).append(','));
    return out.append(']');
  }
}
