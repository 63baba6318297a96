package org.lexfactor.fs.fold;

import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.lexfactor.cases.table.Table;
import org.lexfactor.fs.types.Hierarchy;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Type;
import org.lexfactor.nodes.GroupNames;
import org.lexfactor.nodes.Nodes;

/**
 * Names and defines the types that folding has asked for, in the order of their first use. Each
 * goes below all the lowest types that are above its members. So it comes between no two others,
 * and the old types unify as they did.
 */
public final class NewTypes {
  private final Hierarchy hierarchy;
  private final GroupNames taken;
  private final Map<Integer, String> names = new LinkedHashMap<>();

  /** Takes the names that a new type must not have, besides those of the types. */
  public NewTypes(Hierarchy hierarchy, Collection<String> otherNames) {
    this.hierarchy = hierarchy;
    taken = namesInUse(hierarchy, otherNames);
  }

  /** Returns a source of names for further types, which passes over the types' and some others. */
  public static GroupNames namesInUse(Hierarchy hierarchy, Collection<String> otherNames) {
    GroupNames taken = new GroupNames();
    otherNames.forEach(taken::reserve);
    hierarchy.names(Table.range(hierarchy.namedTypes())).forEach(taken::reserve);
    return taken;
  }

  /** Returns a folded node with a proper name for each new type. */
  public Node named(Node node) {
    return Nodes.map(
        node,
        term ->
            term instanceof Type type && hierarchy.isUnion(type.name())
                ? new Type(names.computeIfAbsent(hierarchy.sort(type.name()), this::newName))
                : term);
  }

  private String newName(int union) {
    return taken.like(String.join("+", hierarchy.names(hierarchy.highestIn(union))), "-");
  }

  public int size() {
    return names.size();
  }

  /** Returns their definitions in TDL, each with the addenda that put its members below it. */
  public String withAddenda(UnaryOperator<String> spelling) {
    StringBuilder text = new StringBuilder();
    names.forEach(
        (union, name) -> {
          text.append(definition(union, name, spelling));
          for (String member : hierarchy.names(hierarchy.highestIn(union))) {
            text.append(spelling.apply(member) + " :+ " + spelling.apply(name) + ".\n");
          }
        });
    return text.toString();
  }

  /** Returns their definitions alone, for members that are {@link #rehung}. */
  public String withoutAddenda() {
    StringBuilder text = new StringBuilder();
    names.forEach((union, name) -> text.append(definition(union, name, UnaryOperator.identity())));
    return text.toString();
  }

  private String definition(int union, String name, UnaryOperator<String> spelling) {
    return hierarchy.names(hierarchy.supertypes(union)).stream()
        .map(spelling)
        .collect(Collectors.joining(" & ", spelling.apply(name) + " := ", ".\n"));
  }

  /**
   * Returns a type's definition or addendum without the supertypes that its new ones imply, and a
   * definition with those new ones. The LKB refuses a supertype that is also above another.
   */
  public Node rehung(Entry statement, boolean isAddendum) {
    int type = hierarchy.find(statement.name());
    Map<Integer, String> above =
        Maps.filterKeys(names, union -> Ints.contains(hierarchy.highestIn(union), type));
    List<Term> terms = new ArrayList<>();
    if (!isAddendum) {
      above.values().forEach(name -> terms.add(new Type(name)));
    }
    for (Term term : statement.root().terms()) {
      int parent = term instanceof Type named ? hierarchy.find(named.name()) : -1;
      if (parent < 0
          || above.keySet().stream().noneMatch(union -> hierarchy.isAtOrBelow(union, parent))) {
        terms.add(term);
      }
    }
    return new Node(terms);
  }
}
