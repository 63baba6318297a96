package org.lexfactor.fs.readings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.Lexfactor;
import org.lexfactor.fs.unify.Context;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.fs.unify.Unifier;
import org.lexfactor.model.Entry;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.Tdl;

/** Entries with very many features or groups, but few readings. */
class WideEntriesTest {
  private final List<String> warnings = new ArrayList<>();
  private final Lexfactor lexfactor = Lexfactor.create().withWarnings(warnings::add);

  /** Repeats a part, with its number for each {@code @}. */
  private static String parts(int count, String part) {
    return IntStream.range(0, count)
        .mapToObj(i -> part.replace("@", Integer.toString(i)))
        .collect(Collectors.joining(", "));
  }

  private static Entry entry(String features) {
    return Tdl.entry("x := [ " + features + " ].");
  }

  private static int arcsUsed(Entry entry) {
    Unifier unifier = new Unifier(Typing.none(true));
    assertThat(new Context(unifier).add(unifier.store.addNode(0), entry.root(), new ArrayList<>()))
        .isTrue();
    return unifier.store.mark().arcs();
  }

  @Test
  void pathsCostNoMoreThanOneBracket() {
    Entry paths = entry(parts(20_000, "A.B.F@ a"));
    Entry bracket = entry("A.B [ " + parts(20_000, "F@ a") + " ]");
    assertThat(arcsUsed(paths)).isEqualTo(20_002);
    assertThat(lexfactor.expand(List.of(paths))).isEqualTo(lexfactor.expand(List.of(bracket)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"X@ #1 & [ F@ a ]", "X@ #1 & [ F@ a ], Y@ #2 & [ G@.H b ]"})
  void aNodeThatGrowsThroughTagsTakesLinearMemory(String part) {
    assertThat(arcsUsed(entry(parts(3000, part)))).isLessThan(3000 * 30);
  }

  @Test
  void aWideNodeThatGrowsInACaseIsRestored() {
    Entry entry =
        entry(
            parts(150, "X@ #1 & [ F@ a ]")
                + ", Y ( [ "
                + parts(150, "Y@ #1 & [ G@ b ]")
                + ", Z #1 & ( [ H c ] | [ I d ] ) ] | #1 & [ J e ] | [ ] )");
    assertThat(Oracle.readings(lexfactor.expand(List.of(entry)))).isEqualTo(Oracle.readings(entry));
    assertThat(Oracle.readings(lexfactor.unify(entry, Tdl.entry("y := [ ].")).orElseThrow()))
        .isEqualTo(Oracle.readings(entry));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"a\" & ( \"a\" | \"b\" )", "\"a\" | \"a\"", "\"a\" & ( \"a\" | [ ] )"})
  void clashesAndRepeatsLeaveOneReading(String value) {
    List<Entry> readings = lexfactor.expand(List.of(entry(parts(200, "F@ " + value))));
    assertThat(readings).hasSize(1);
    assertThat(Oracle.readings(readings)).isEqualTo(Oracle.readings(entry(parts(200, "F@ \"a\""))));
  }

  @Test
  void clashesThatTheLastGroupBrings() {
    String free = parts(100, "F@ #@ & ( a | b )");
    Entry entry = entry(free + ", Z [ " + parts(100, "G@ #@ & %z( a, b )") + " ]");
    assertThat(lexfactor.expand(List.of(entry))).hasSize(2);
    assertThat(lexfactor.expand(List.of(entry(free + ", Z c & ( d | e )")))).isEmpty();
    assertThat(warnings).last().asString().contains("x has no reading", "at Z");
  }
}
