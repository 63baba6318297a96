package org.lexfactor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lexfactor.Lexfactor;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Format;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.RandomEntries;

/** Every command keeps the set of readings, in both formats. */
class ReadingsPropertyTest {
  private static final Lexfactor LEXFACTOR = Lexfactor.create().withWarnings(warning -> {});
  private static final List<String> COMMANDS =
      List.of("modularize", "convert", "expand", "pack", "pack --flat", "unify []");

  @Property(tries = 60, seed = "10")
  void everyCommandKeepsTheReadings(@ForAll long seed) {
    List<Entry> entries =
        List.of(RandomEntries.entry(seed), RandomEntries.entry(~seed).withName("x__7"));
    Set<String> expected = Oracle.readings(entries);
    Random random = new Random(seed);
    for (Format from : List.of(Format.TDL, Format.TEI)) {
      String input = LEXFACTOR.format(entries, from);
      for (String command : COMMANDS) {
        String to = random.nextBoolean() ? "tdl" : "tei";
        Cli result = Cli.pipe(input, (Object[]) (command + " --to " + to).split(" "));
        assertThat(result.exitCode())
            .as(result.err())
            .isEqualTo(expected.isEmpty() && command.startsWith("unify") ? 1 : 0);
        assertThat(Oracle.readings(LEXFACTOR.parse(result.out()))).as(command).isEqualTo(expected);
      }
      String modular = Cli.pipe(input, "modularize").ok();
      assertThat(Oracle.readings(LEXFACTOR.parse(modular))).isEqualTo(expected);
      assertThat(Cli.pipe(modular, "modularize").ok()).isEqualTo(modular);
    }
  }

  @Property(tries = 1000, seed = "11")
  void verifyAgreesWithTheOracle(@ForAll long seed) {

    List<Entry> entry = List.of(RandomEntries.entry(seed));
    List<Entry> readings = LEXFACTOR.expand(entry);
    assertThat(readings).hasSameSizeAs(Oracle.readings(entry));
    assertThat(LEXFACTOR.haveSameReadings(entry, readings)).isTrue();
    if (!readings.isEmpty()) {
      assertThat(LEXFACTOR.haveSameReadings(entry, readings.subList(1, readings.size()))).isFalse();
    }
  }
}
