package org.lexfactor.format.tdl;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Type;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.names.Names;

/** Refuses names that are distinct where they come from, but the same once case is ignored. */
public final class CaseCollisions {
  private final Map<String, String> lexemes = new ConcurrentHashMap<>();
  private final Map<String, String> types = new ConcurrentHashMap<>();
  private final Map<String, String> features = new ConcurrentHashMap<>();

  /** Checks an entry, also against those before it. */
  public void check(Entry entry) {
    check(lexemes, "entries", entry.lexeme(), entry);
    checkStructure(entry);
  }

  /** Checks all but the entry's own name. */
  void checkStructure(Entry entry) {
    Map<String, String> tags = new HashMap<>();
    Map<String, String> groups = new HashMap<>();
    Nodes.forEachTerm(
        entry.root(),
        term -> {
          if (term instanceof Type type) {
            check(types, "types", type.name(), entry);
          } else if (term instanceof Feature feature) {
            check(features, "features", feature.name(), entry);
          } else if (term instanceof Tag tag) {
            check(tags, "tags", tag.name(), entry);
          } else if (term instanceof Disjunction disjunction && disjunction.group() != null) {
            check(groups, "groups", disjunction.group(), entry);
          }
        });
  }

  private static void check(Map<String, String> seen, String what, String name, Entry entry) {
    String other = seen.putIfAbsent(Names.fold(name), name);
    if (other != null && !other.equals(name)) {
      throw new LexiconException(
          entry.position(),
          "TDL ignores case, so it cannot tell the "
              + what
              + " "
              + other
              + " and "
              + name
              + " apart; rename one, or keep to TEI");
    }
  }
}
