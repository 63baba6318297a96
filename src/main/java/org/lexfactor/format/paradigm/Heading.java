package org.lexfactor.format.paradigm;

import com.google.common.collect.Lists;
import java.util.List;
import org.lexfactor.format.avm.Visible;
import org.lexfactor.model.InflectionClass;
import org.lexfactor.model.Paradigm;
import org.lexfactor.support.diagnostics.Quantity;

/**
 * What stands above a class, such as "ev and 9 more: 60 cells = 2 × 5 × 6".
 *
 * @param factors the cases of each group that has more than one; none if that is only one group
 */
record Heading(String example, String others, String cells, List<String> factors) {

  static Heading of(String example, int members, Number cells, List<Paradigm.Group> varying) {
    return new Heading(
        Visible.line(example),
        members == 1 ? "" : " and " + Quantity.of(members - 1) + " more",
        Quantity.of(cells, "cell"),
        varying.size() < 2
            ? List.of()
            : Lists.transform(varying, group -> Quantity.of(group.cases())));
  }

  static Heading of(InflectionClass type) {
    return of(
        type.members().get(0).entry(), type.members().size(), type.cells().size(), type.groups());
  }

  /** Says what the members are, and what the factors: "nouns, by NUMBER × CASE". */
  static String kind(InflectionClass type) {
    String members =
        Quantity.of(
            type.members().size(), type.partOfSpeech().isEmpty() ? "lexeme" : type.partOfSpeech());
    List<String> groups = Lists.transform(type.groups(), Heading::name);
    return members + (groups.size() < 2 ? "" : ", by " + String.join(" × ", groups));
  }

  private static String name(Paradigm.Group group) {
    String paths = Visible.line(String.join(", ", group.paths()));
    return group.paths().size() == 1 ? paths : "(" + paths + ")";
  }

  String line() {
    return example
        + others
        + ": "
        + cells
        + (factors.isEmpty() ? "" : " = " + String.join(" × ", factors));
  }
}
