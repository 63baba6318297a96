package org.lexfactor.nodes;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Tag;

/** Names the tags and groups of a generated entry as a reader would expect. */
public final class Numbering {
  private Numbering() {}

  /**
   * Numbers the tags in order of appearance, leaving out those that are used once, and renames the
   * groups.
   *
   * @param groupName is asked once for each group, in order of appearance
   */
  public static Node tidy(Node root, UnaryOperator<String> groupName) {
    Multiset<Tag> uses = HashMultiset.create(Nodes.all(Tag.class, root));
    Map<String, Tag> tags = new HashMap<>();
    Map<String, String> groups = new HashMap<>();
    return Nodes.map(
        root,
        term -> {
          if (term instanceof Tag tag) {
            return uses.count(tag) > 1
                ? tags.computeIfAbsent(
                    tag.name(), name -> new Tag(Integer.toString(tags.size() + 1)))
                : null;
          }
          if (term instanceof Disjunction disjunction && disjunction.group() != null) {
            return new Disjunction(
                groups.computeIfAbsent(disjunction.group(), groupName), disjunction.disjuncts());
          }
          return term;
        });
  }
}
