package org.lexfactor.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Small random grammars, with prefixes, letter sets, irregular rows and entries of several words.
 */
public final class RandomGrammar {
  /** The options that show all of a reading but its spelling and its daughters. */
  public static final List<String> WHOLE =
      List.of("--show=LEVEL", "--show=FLAG", "--show=KEY", "--show=LAST");

  private static final int LEVELS = 4;

  /** Letters that case, composition or the order of marks can confuse. */
  private static final List<List<String>> SCRIPTS =
      List.of(
          List.of("ق", "ح", "\u0651", "\u064F", "\u064E", "أ"),
          List.of("ש", "\u05C1", "\u05BC", "\u05B8", "\uFB2A"),
          List.of("i", "İ", "I", "ı", "\u0307", "\u0323"),
          List.of("σ", "ς", "Σ", "ά", "\u0301", "\u0345", "ᾼ"),
          List.of("e", "ê", "ệ", "Ẹ", "\u0323", "\u0302"),
          List.of("가", "각", "\u11A8", "\u1161"),
          List.of("क", "\u0958", "\u093C", "\u094D", "\u093F"),
          List.of("𐐀", "𐐨", "ß", "ẞ", "\u212A", "k"));

  /** To ACE, the first three are one string, and the last is another. */
  private static final List<String> KEYS = List.of("'key", "'Key", "\"KEY\"", "\"key\"");

  private final Random random;
  private final boolean loops;
  private final boolean opens;

  /** Empty for plain Latin. */
  private final List<String> script;

  /** The rules may feed themselves, and may leave the spelling open, if that is asked for. */
  private RandomGrammar(long seed, boolean loops, boolean opens, List<String> script) {
    this.script = script;
    this.random = new Random(seed);
    this.loops = loops;
    this.opens = opens;
  }

  public static RandomGrammar finite(long seed) {
    return new RandomGrammar(seed, false, false, List.of());
  }

  public static RandomGrammar looping(long seed) {
    return new RandomGrammar(seed, true, false, List.of());
  }

  public RandomGrammar withOpenSpellings() {
    return new RandomGrammar(random.nextLong(), loops, true, script);
  }

  /**
   * Returns a grammar in one of many scripts, with symbols, and perhaps loops and open spellings.
   */
  public static RandomGrammar wild(long seed) {
    Random random = new Random(seed);
    return new RandomGrammar(
        random.nextLong(),
        random.nextBoolean(),
        random.nextBoolean(),
        SCRIPTS.get(random.nextInt(SCRIPTS.size())));
  }

  public boolean mayLeaveSpellingsOpen() {
    return opens;
  }

  public SmallGrammar writeTo(Path folder) {
    List<String> words = Stream.generate(this::word).limit(4).toList();
    List<String> entries = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      entries.add(
          "e%d := item & [ STEM < \"%s\"%s >, LEVEL l%d, FLAG %s, KEY %s ]."
              .formatted(
                  i,
                  pick(words),
                  random.nextInt(4) == 0 ? ", \"" + pick(words) + "\"" : "",
                  random.nextInt(2),
                  pick(List.of("bare", "done", "stage")),
                  script.isEmpty() ? '"' + pick(words) + '"' : pick(KEYS)));
    }
    List<String> rules =
        new ArrayList<>(
            List.of(
                "%(letter-set (!v "
                    + (script.isEmpty() ? "aé" : letters(2) + pick(script))
                    + "))"));
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      String affix = random.nextInt(4) == 0 ? "" : affix();
      boolean irregular = random.nextInt(3) == 0;
      rules.add(rule("r" + i, affix, affix.isEmpty() && !irregular));
      if (irregular) {
        rows.add(word() + " r" + i + " " + pick(words));
        rows.add(word() + " R" + i + " " + pick(words).toLowerCase(Locale.ROOT));
      }
    }
    return new SmallGrammar(folder)
        .types(
            IntStream.range(0, LEVELS)
                    .mapToObj(i -> "l" + i + " := level.\n")
                    .collect(Collectors.joining())
                + "level := *top*.\nitem := sign & [ LEVEL level, FLAG stage, KEY string, LAST string ].")
        .entries(String.join("\n", entries))
        .rules(String.join("\n", rules))
        .file("irregs.tab", String.join("\n", rows));
  }

  private String rule(String name, String affix, boolean plain) {
    int from = random.nextInt(LEVELS - 1);
    int to =
        loops && random.nextInt(3) == 0
            ? random.nextInt(from + 1)
            : from + 1 + random.nextInt(LEVELS - 1 - from);
    String stem = plain && !(opens && random.nextInt(3) == 0) ? "STEM #s, " : "";
    List<String> flags =
        pick(List.of(List.of("#f", "#f"), List.of("done", "bare"), List.of("bare", "stage")));
    return "%s :=\n%s\nitem & [ %sLEVEL l%d, FLAG %s, KEY #k, LAST \"%s\", ARGS < [ %sLEVEL l%d, FLAG %s, KEY #k%s ] > ]."
        .formatted(
            name,
            affix,
            stem,
            to,
            flags.get(0),
            name,
            stem,
            from,
            flags.get(1),
            script.isEmpty() || random.nextInt(5) > 0 ? "" : " & " + pick(KEYS));
  }

  private String affix() {
    StringBuilder affix = new StringBuilder(random.nextBoolean() ? "%suffix" : "%prefix");
    for (int pairs = 1 + random.nextInt(3); pairs > 0; pairs--) {
      if (!script.isEmpty()) {
        affix.append(" (").append(side(1)).append(' ').append(side(2)).append(')');
        continue;
      }
      String left = pick(List.of("*", "*", "a", "b", "!v", "ab"));
      String right =
          pick(List.of("*", "a", "b", "ba", "é", "\u0301", left.equals("!v") ? "!v!v" : "B"));
      affix.append(" (").append(left).append(' ').append(right).append(')');
    }
    return affix.toString();
  }

  private String side(int most) {
    String letters = letters(most);
    String side = pick(List.of(letters, letters, letters, letters + "!v", "!v" + letters));
    return side.isEmpty() ? "*" : side;
  }

  private String letters(int most) {
    return Stream.generate(() -> pick(script))
        .limit(random.nextInt(most + 1))
        .collect(Collectors.joining());
  }

  /** A word has more letters than any chain can take away, so that it never becomes empty. */
  private String word() {
    Supplier<String> edge =
        () -> !script.isEmpty() ? letters(3) : pick(List.of("a", "b", "ab", "A", "é", ""));
    return edge.get() + "x" + edge.get();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
