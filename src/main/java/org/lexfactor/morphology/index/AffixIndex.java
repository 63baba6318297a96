package org.lexfactor.morphology.index;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.tdl.classes.StringExpression.Piece;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.model.Term.Text;
import org.lexfactor.nodes.Holes;
import org.lexfactor.nodes.Nodes;

/**
 * Finds the entries in which a string is a stem with the affixes of its class. It holds each stem
 * and each class's affixes once, and no form. It goes by hashes of the {@link WordKeys#letters
 * letters} that are written in the class, so what it finds is only a candidate. That spares cutting
 * a dozen parts out of each word, which took a quarter of a lookup's time. Several threads may use
 * it.
 */
final class AffixIndex {
  /** Stands for the strings that a class or a type has by itself. */
  static final int NO_HOLE = -1;

  /** The bits of a hash by which the edges of affixes are told. */
  private static final int EDGE_BITS = 18;

  /** A member that may have some letters in a hole. */
  record Hit(Member member, int hole) {}

  /** The hole that a stem fills between a prefix and a suffix, whose hashes are one key. */
  private record Slot(long affixes, int hole) {}

  /** The slots of one parameter in one class, in the order of their keys. */
  private static final class Slots {
    final long[] affixes;
    final int[] holes;

    Slots(List<Slot> slots) {
      Slot[] sorted = slots.toArray(new Slot[0]);
      Arrays.sort(sorted, Comparator.comparingLong(Slot::affixes));
      affixes = new long[sorted.length];
      holes = new int[sorted.length];
      for (int i = 0; i < sorted.length; i++) {
        affixes[i] = sorted[i].affixes;
        holes[i] = sorted[i].hole;
      }
    }
  }

  /** A member that has some stem, and the next in the same bucket. */
  private record Stem(int hash, Member member, Slots slots, @Nullable Stem next) {}

  private final @Nullable Stem[] stems;
  private final int stemBits;

  /**
   * All that begins a prefix, and all that ends a suffix. A search stops at a part that is none.
   */
  private final BitSet beginnings = new BitSet();

  private final BitSet endings = new BitSet();
  private final Map<String, List<List<Member>>> constants = new HashMap<>();

  /** Takes also the strings in the types, which any member may have without showing it. */
  AffixIndex(List<Member> members, Set<String> ofTypes) {
    int count = members.stream().mapToInt(member -> member.stems().size()).sum();
    stemBits = IntMath.log2(count + 1, RoundingMode.CEILING) + 1;
    stems = new Stem[1 << stemBits];
    Map<EntryClass, List<Member>> classes = new LinkedHashMap<>();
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
    constants
        .computeIfAbsent(new String(WordKeys.letters(string)), first -> new ArrayList<>(1))
        .add(members);
  }

  private void add(EntryClass type, List<Member> members) {
    ListMultimap<Integer, Slot> byParameter = ArrayListMultimap.create();
    for (int hole = 0; hole < type.strings().size(); hole++) {
      List<Piece> pieces = type.strings().get(hole).pieces();
      int stem = onlyParameter(pieces);
      if (stem < 0) {
        Slots whole = new Slots(List.of(new Slot(affixes("", ""), hole)));
        for (Member member : members) {
          addStem(member.string(hole), member, whole);
        }
      } else {
        long affixes = affixes(text(pieces, 0, stem), text(pieces, stem + 1, pieces.size()));
        byParameter.put(pieces.get(stem).parameter(), new Slot(affixes, hole));
      }
    }
    for (int parameter : byParameter.keySet()) {
      Slots slots = new Slots(byParameter.get(parameter));
      members.forEach(member -> addStem(member.stems().get(parameter), member, slots));
    }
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

  private static String text(List<Piece> pieces, int start, int end) {
    String text = "";
    for (int i = start; i < end; i++) {
      text = text.concat(pieces.get(i).text());
    }
    return text;
  }

  /** Notes a pair of affixes, and returns its key. A suffix is hashed from its end. */
  private long affixes(String prefix, String suffix) {
    int front = 0;
    for (char letter : WordKeys.letters(prefix)) {
      front = next(front, letter);
      beginnings.set(edge(front));
    }
    char[] letters = WordKeys.letters(suffix);
    int back = 0;
    for (int i = letters.length - 1; i >= 0; i--) {
      back = next(back, letters[i]);
      endings.set(edge(back));
    }
    return key(front, back);
  }

  private static int next(int hash, char letter) {
    return (hash + letter + 1) * 0x9E3779B1;
  }

  private static int edge(int hash) {
    return hash >>> (Integer.SIZE - EDGE_BITS);
  }

  private int bucket(int hash) {
    return hash >>> (Integer.SIZE - stemBits);
  }

  private static long key(int prefix, int suffix) {
    return (long) prefix << Integer.SIZE | Integer.toUnsignedLong(suffix);
  }

  private void addStem(String text, Member member, Slots slots) {
    int hash = 0;
    for (char letter : WordKeys.letters(text)) {
      hash = next(hash, letter);
    }
    stems[bucket(hash)] = new Stem(hash, member, slots, stems[bucket(hash)]);
  }

  /** Adds each member that may have a text in a hole. */
  void find(String text, List<Hit> hits) {
    char[] word = WordKeys.letters(text);
    if (!constants.isEmpty()) {
      for (List<Member> members : constants.getOrDefault(new String(word), List.of())) {
        members.forEach(member -> hits.add(new Hit(member, NO_HOLE)));
      }
    }

    int[] suffixes = new int[word.length + 1];
    int firstEnd = word.length;
    while (firstEnd > 0 && endings.get(edge(next(suffixes[firstEnd], word[firstEnd - 1])))) {
      suffixes[firstEnd - 1] = next(suffixes[firstEnd], word[firstEnd - 1]);
      firstEnd--;
    }
    int prefix = 0;
    for (int start = 0; start == 0 || beginnings.get(edge(prefix)); start++) {
      int hash = 0;
      for (int end = start; end <= word.length; end++) {
        if (end >= firstEnd) {
          addHits(hash, key(prefix, suffixes[end]), hits);
        }
        hash = end < word.length ? next(hash, word[end]) : 0;
      }
      if (start == word.length) {
        return;
      }
      prefix = next(prefix, word[start]);
    }
  }

  private void addHits(int hash, long key, List<Hit> hits) {
    for (Stem stem = stems[bucket(hash)]; stem != null; stem = stem.next) {
      if (stem.hash == hash) {
        addHits(stem, key, hits);
      }
    }
  }

  private static void addHits(Stem stem, long key, List<Hit> hits) {
    long[] affixes = stem.slots.affixes;
    int first = Arrays.binarySearch(affixes, key);
    while (first > 0 && affixes[first - 1] == key) {
      first--;
    }
    for (int i = first; i >= 0 && i < affixes.length && affixes[i] == key; i++) {
      hits.add(new Hit(stem.member, stem.slots.holes[i]));
    }
  }
}
