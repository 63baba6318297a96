package org.lexfactor.morphology.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.lexfactor.format.tdl.classes.StringExpression.Piece;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.model.Term.Text;
import org.lexfactor.nodes.Holes;
import org.lexfactor.nodes.Nodes;

/**
 * Finds the entries in which a string is a stem with the affixes of its class. It holds each stem
 * and each class's affixes once, and no form. It goes by {@link WordKeys#letters} and by the
 * strings as they are written, so what it finds is only a candidate. Several threads may use it.
 */
final class AffixIndex {
  /** Stands for the strings that a class or a type has by itself. */
  static final int NO_HOLE = -1;

  /** Only so much of an affix is tested letter by letter. */
  private static final int EDGE = 32;

  /** The hole that a stem fills between this prefix and some suffix. */
  private record Slot(String prefix, int hole) {}

  /** A member with one of its stems, and the slots that this has in its class. */
  private record Stem(Member member, Map<String, List<Slot>> bySuffix) {}

  private final Map<String, List<Stem>> stems = new HashMap<>();
  private final Set<String> beginnings = new HashSet<>(Set.of(""));
  private final Set<String> endings = new HashSet<>(Set.of(""));
  private final Map<String, List<List<Member>>> constants = new HashMap<>();
  private final Map<String, String> affixKeys = new HashMap<>();

  /** Takes also the strings in the types, which any member may have without showing it. */
  AffixIndex(List<Member> members, Set<String> ofTypes) {
    Map<InflectionClass, List<Member>> classes = new LinkedHashMap<>();
    members.forEach(
        member -> classes.computeIfAbsent(member.type(), first -> new ArrayList<>()).add(member));
    Map<Structure, List<String>> written = new HashMap<>();
    classes.forEach(
        (type, own) -> {
          add(type, own);
          written
              .computeIfAbsent(type.structure(), AffixIndex::constantsIn)
              .forEach(string -> addConstant(string, own));
        });
    ofTypes.forEach(string -> addConstant(string, members));
  }

  private static List<String> constantsIn(Structure structure) {
    return Nodes.all(Text.class, structure.first.root()).stream()
        .filter(string -> Holes.number(string) < 0)
        .map(Text::value)
        .distinct()
        .toList();
  }

  private void addConstant(String string, List<Member> members) {
    constants.computeIfAbsent(key(string), first -> new ArrayList<>(1)).add(members);
  }

  private void add(InflectionClass type, List<Member> members) {
    Map<Integer, Map<String, List<Slot>>> byParameter = new HashMap<>();
    for (int hole = 0; hole < type.strings().size(); hole++) {
      List<Piece> pieces = type.strings().get(hole).pieces();
      int stem = onlyParameter(pieces);
      if (stem < 0) {
        Map<String, List<Slot>> whole = Map.of("", List.of(new Slot("", hole)));
        for (Member member : members) {
          addStem(member.string(hole), new Stem(member, whole));
        }
      } else {
        String prefix = affix(pieces.subList(0, stem));
        String suffix = affix(pieces.subList(stem + 1, pieces.size()));
        addEdges(prefix, suffix);
        byParameter
            .computeIfAbsent(pieces.get(stem).parameter(), first -> new HashMap<>())
            .computeIfAbsent(suffix, first -> new ArrayList<>(1))
            .add(new Slot(prefix, hole));
      }
    }
    byParameter.forEach(
        (parameter, slots) ->
            members.forEach(
                member -> addStem(member.stems().get(parameter), new Stem(member, slots))));
  }

  /** Returns where a string has its one parameter; -1 if it has none, or several. */
  private static int onlyParameter(List<Piece> pieces) {
    int found = -1;
    for (int i = 0; i < pieces.size(); i++) {
      if (!pieces.get(i).isText()) {
        if (found >= 0) {
          return -1;
        }
        found = i;
      }
    }
    return found;
  }

  private String affix(List<Piece> pieces) {
    String text = "";
    for (Piece piece : pieces) {
      text = text.concat(piece.text());
    }
    return affixKeys.computeIfAbsent(text, AffixIndex::key);
  }

  private void addEdges(String prefix, String suffix) {
    int length = Math.min(prefix.length(), EDGE);
    while (beginnings.add(prefix.substring(0, length))) {
      length--;
    }
    int start = Math.max(suffix.length() - EDGE, 0);
    while (endings.add(suffix.substring(start))) {
      start++;
    }
  }

  private void addStem(String text, Stem stem) {
    stems.computeIfAbsent(key(text), first -> new ArrayList<>(1)).add(stem);
  }

  private static String key(String text) {
    return WordKeys.letters(WordKeys.of(text));
  }

  /** Passes on each member that may have these letters in a hole, with that hole. */
  void find(String letters, ObjIntConsumer<Member> found) {
    for (List<Member> members : constants.getOrDefault(letters, List.of())) {
      members.forEach(member -> found.accept(member, NO_HOLE));
    }
    for (int start = 0; start <= letters.length(); start++) {
      String prefix = letters.substring(0, start);
      if (start <= EDGE && !beginnings.contains(prefix)) {
        return;
      }
      for (int end = letters.length(); end >= start; end--) {
        String suffix = letters.substring(end);
        if (suffix.length() <= EDGE && !endings.contains(suffix)) {
          break;
        }
        List<Stem> candidates = stems.get(letters.substring(start, end));
        if (candidates != null) {
          find(prefix, candidates, suffix, found);
        }
      }
    }
  }

  private static void find(
      String prefix, List<Stem> candidates, String suffix, ObjIntConsumer<Member> found) {
    for (Stem stem : candidates) {
      for (Slot slot : stem.bySuffix.getOrDefault(suffix, List.of())) {
        if (slot.prefix.equals(prefix)) {
          found.accept(stem.member, slot.hole);
        }
      }
    }
  }
}
