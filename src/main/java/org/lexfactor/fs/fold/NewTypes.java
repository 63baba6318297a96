package org.lexfactor.fs.fold;

import com.google.common.collect.Lists;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.lexfactor.cases.table.Table;
import org.lexfactor.fs.types.Hierarchy;
import org.lexfactor.model.Node;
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
  private final GroupNames taken = new GroupNames();
  private final Map<Integer, String> names = new LinkedHashMap<>();

  /** Takes the names that a new type must not have, besides those of the types. */
  public NewTypes(Hierarchy hierarchy, Collection<String> otherNames) {
    this.hierarchy = hierarchy;
    otherNames.forEach(taken::reserve);
    hierarchy.names(Table.range(hierarchy.namedTypes())).forEach(taken::reserve);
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
    String name = String.join("+", hierarchy.names(hierarchy.highestIn(union)));
    return taken.reserve(name) ? name : taken.numbered(name + "-");
  }

  public int size() {
    return names.size();
  }

  /** Returns their definitions in TDL, with the addenda that put the members below them. */
  public String definitions(UnaryOperator<String> spelling) {
    StringBuilder text = new StringBuilder();
    names.forEach(
        (union, name) -> {
          List<String> parents =
              Lists.transform(hierarchy.names(hierarchy.supertypes(union)), spelling::apply);
          text.append(spelling.apply(name))
              .append(" := ")
              .append(String.join(" & ", parents))
              .append(".\n");
          for (String member : hierarchy.names(hierarchy.highestIn(union))) {
            text.append(spelling.apply(member))
                .append(" :+ ")
                .append(spelling.apply(name))
                .append(".\n");
          }
        });
    return text.toString();
  }
}
