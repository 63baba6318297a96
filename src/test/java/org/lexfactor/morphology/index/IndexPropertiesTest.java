package org.lexfactor.morphology.index;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lexfactor.IndexedLexicon;
import org.lexfactor.Lexfactor;
import org.lexfactor.model.Entry;
import org.lexfactor.testing.Oracle;

/** The index has the readings that the oracle finds in the unfolded entries. */
class IndexPropertiesTest {
  private static final Lexfactor LEXFACTOR = Lexfactor.create().withWarnings(warning -> {});
  private static final List<String> STRINGS =
      List.of(
          "$a", "$b", "$a + \"s\"", "\"un\" + $b", "$a + $b", "\"s\"", "$b + \" \" + $b", "\"\"");
  private static final List<String> STEMS = List.of("", "s", "x", "xs", "un", "X", "x s");
  private static final Pattern FIRST = Pattern.compile("FIRST \"([^\"]*)\"");

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, 150);
  }

  private static String any(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns a case that is spelled by one or two strings, and may hold only if two are equal. */
  private static String oneCase(Random random) {
    String words =
        any(STRINGS, random) + (random.nextInt(4) == 0 ? ", " + any(STRINGS, random) : "");
    String condition =
        any(STRINGS, random) + (random.nextInt(6) == 0 ? " & " + any(STRINGS, random) : "");
    return "[ STEM < %s >, F %s, G %s ]"
        .formatted(words, any(List.of("p", "q", "p | q"), random), condition);
  }

  private static String lexicon(Random random) {
    StringBuilder text = new StringBuilder();
    text.append(
        "c( $a, $b ) := %s | %s | %s.\n"
            .formatted(oneCase(random), oneCase(random), oneCase(random)));
    text.append(
        "d( $a, $b ) := @c( %s, %s ).\n".formatted(any(STRINGS, random), any(STRINGS, random)));
    for (int i = 0; i < 8; i++) {
      text.append(
          "e%d := @%s( \"%s\", \"%s\" )%s.\n"
              .formatted(
                  i,
                  any(List.of("c", "d"), random),
                  any(STEMS, random),
                  any(STEMS, random),
                  i % 4 == 0 ? " & [ F p ]" : ""));
    }
    return text.toString();
  }

  private static String spelling(String reading) {
    return FIRST
        .matcher(reading)
        .results()
        .map(word -> word.group(1))
        .collect(Collectors.joining(" "));
  }

  private static String key(String word) {
    return word.strip().replaceAll(" +", " ").toLowerCase(Locale.ROOT);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aWordHasTheReadingsThatAreSpelledSo(int seed) throws IOException {
    Path file = Files.writeString(folder.resolve("lexicon.tdl"), lexicon(new Random(seed)));
    SetMultimap<String, String> byWord = HashMultimap.create();
    Set<String> rows = new HashSet<>();
    for (Entry entry : LEXFACTOR.read(file)) {
      for (String reading : Oracle.readings(entry)) {
        byWord.put(key(spelling(reading)), entry.name() + " " + reading);
        rows.add(spelling(reading) + "/" + entry.name() + "/" + reading.contains("F p"));
      }
    }
    IndexedLexicon lexicon = LEXFACTOR.lexicon(file);
    assertThat(lexicon.forms("F"))
        .map(row -> row.form() + "/" + row.entry() + "/" + row.values().contains("p"))
        .containsExactlyInAnyOrderElementsOf(rows);
    for (String word : Sets.union(byWord.keySet(), Set.of("x", "xs", "unx", "s s", "x x"))) {
      assertThat(lexicon.readings(word))
          .as(word)
          .flatMap(
              entry ->
                  Oracle.readings(entry).stream().map(one -> entry.name() + " " + one).toList())
          .containsExactlyInAnyOrderElementsOf(byWord.get(word));
    }
  }
}
