package org.lexfactor.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Random grammars over so few letters that forms keep coinciding: tied pairs meet again, affixes
 * wear stems down, prefixes meet suffixes, and derived words hit irregular rows and fixed strings.
 * The values of {@code KIND} have a random hierarchy, with multiple inheritance and constraints.
 */
public final class CrowdedGrammar {
  private static final int LEVELS = 5;
  private static final int KINDS = 7;

  private final Random random;
  private final List<String> sides;
  private final int mostPairs;

  private CrowdedGrammar(long seed) {
    random = new Random(seed);
    sides =
        pick(
            List.of(
                List.of("%suffix"), List.of("%prefix"), List.of("%suffix", "%suffix", "%prefix")));
    mostPairs = 1 + random.nextInt(4);
  }

  public static SmallGrammar write(long seed, Path folder) {
    return new CrowdedGrammar(seed).writeTo(folder);
  }

  private SmallGrammar writeTo(Path folder) {
    List<String> entries = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      String stem = stem();
      entries.add(
          "e%d := item & [ STEM < \"%s\"%s >, LEVEL l0, FLAG %s, KIND k%d, KEY \"%s\" ]."
              .formatted(
                  i,
                  stem,
                  once(8) ? ", \"" + stem() + "\"" : "",
                  once(8) ? "bare | done" : "bare",
                  once(4) ? random.nextInt(KINDS) : 0,
                  once(3) ? stem : "k" + stem));
    }
    List<String> rules =
        new ArrayList<>(List.of("%(letter-set (!v aeo))", "%(letter-set (!c bdg))"));
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      boolean spells = !once(6);
      rules.add(rule("r" + i, spells));
      for (int row = spells && once(3) ? 3 : 0; row > 0; row--) {
        rows.add(stem() + " r" + i + " " + letters("ab", 1, 3));
      }
    }
    return new SmallGrammar(folder)
        .settings(once(4) ? "ortho-max-rules := 4." : "")
        .types(
            IntStream.range(0, LEVELS)
                    .mapToObj(i -> "l" + i + " := level.\n")
                    .collect(Collectors.joining())
                + kinds()
                + "level := *top*.\nitem := sign & [ LEVEL level, FLAG stage, KIND k0, KEY string ].")
        .entries(String.join("\n", entries))
        .rules(String.join("\n", rules))
        .file("irregs.tab", String.join("\n", rows))
        .shuffled(random);
  }

  private String kinds() {
    StringBuilder types = new StringBuilder("k0 := *top*.\nk1 := k0 & [ MARK stage ].\n");
    for (int kind = 2; kind < KINDS; kind++) {
      Set<String> parents =
          random
              .ints(2, 0, kind)
              .mapToObj(parent -> "k" + parent)
              .collect(Collectors.toCollection(TreeSet::new));
      types.append(
          "k%d := %s%s.\n"
              .formatted(
                  kind,
                  String.join(" & ", parents),
                  parents.contains("k1") && once(2) ? " & [ MARK done ]" : ""));
    }
    return types.toString();
  }

  private String rule(String name, boolean spells) {
    int from = random.nextInt(LEVELS - 1);
    String output = spells ? "" : once(8) ? "STEM < #k >, " : "STEM #s, ";
    String input = spells ? "" : "STEM #s, ";
    if (spells && once(12)) {
      input = "STEM < %s >, ".formatted(once(2) ? "#k" : '"' + letters("ab", 1, 3) + '"');
    }
    return "%s := %s item & [ %sLEVEL l%d, FLAG %s, KIND %s, KEY #k, ARGS < [ %sLEVEL l%d, FLAG #f, KIND #c & k%d, KEY #k ] > ]."
        .formatted(
            name,
            spells ? affix() : "",
            output,
            from + 1,
            pick(List.of("#f", "#f", "done", "bare | done")),
            once(3) ? "k" + random.nextInt(KINDS) : "#c",
            input,
            from,
            once(3) ? random.nextInt(KINDS) : 0);
  }

  private String affix() {
    StringBuilder affix = new StringBuilder(pick(sides));
    for (int pairs = 1 + random.nextInt(mostPairs); pairs > 0; pairs--) {
      String left = pick(List.of("*", "*", "*", "*", "a", "b", "ab", "!v", "!c", "!v!c"));
      String more = letters("ab", 0, 2);
      String kept = left.equals("*") || once(3) ? "" : left;
      String right =
          once(20) ? "!v" + kept : affix.indexOf("%suffix") == 0 ? kept + more : more + kept;
      affix.append(" (%s %s)".formatted(left, right.isEmpty() ? "*" : right));
    }
    return affix.toString();
  }

  private String stem() {
    return once(2) ? letters("ab", 1, 4) : letters("abdeAx", 1, 6);
  }

  private String letters(String alphabet, int least, int most) {
    return random
        .ints(least + random.nextInt(most - least + 1), 0, alphabet.length())
        .mapToObj(letter -> alphabet.substring(letter, letter + 1))
        .collect(Collectors.joining());
  }

  private boolean once(int inSoMany) {
    return random.nextInt(inSoMany) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
