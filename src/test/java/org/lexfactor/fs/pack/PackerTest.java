package org.lexfactor.fs.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lexfactor.Lexfactor;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.modularize.Combinations;
import org.lexfactor.modularize.Modularizer;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.Paper;
import org.lexfactor.testing.RandomEntries;
import org.lexfactor.testing.Tdl;

class PackerTest {
  private static final Lexfactor LEXFACTOR = Lexfactor.create().withWarnings(warning -> {});

  /** Graphs with sharing, cycles and missing features, many of them parts of one product. */
  private static List<Entry> randomReadings(long seed) {
    Random random = new Random(seed);
    List<Entry> readings = new ArrayList<>();
    for (int i = random.nextInt(5); i > 0; i--) {
      readings.add(RandomEntries.plain(random.nextLong()));
    }
    for (int i = random.nextInt(3); i >= 0; i--) {
      readings.addAll(LEXFACTOR.expand(List.of(RandomEntries.entry(random.nextLong()))));
    }
    readings.removeIf(reading -> random.nextInt(8) == 0);
    return readings;
  }

  @Property(tries = 1000, seed = "5")
  void keepsTheReadingsAndNestingNeverCosts(@ForAll long seed) {
    List<Entry> readings = randomReadings(seed);
    Set<String> expected = Oracle.readings(readings);
    List<Entry> flat = LEXFACTOR.packFlat(readings);
    List<Entry> nested = LEXFACTOR.pack(readings);
    assertThat(Oracle.readings(flat)).isEqualTo(expected);
    assertThat(Oracle.readings(nested)).isEqualTo(expected);
    for (int i = 0; i < nested.size(); i++) {
      assertThat(nested.get(i).root().size()).isLessThanOrEqualTo(flat.get(i).root().size());
      assertThat(Combinations.count(nested.get(i).root())).isEqualTo(expected.size());
      assertThat(Modularizer.modularize(nested.get(i))).isEqualTo(nested.get(i));
      assertReadable(nested.get(i));
    }
  }

  private static void assertReadable(Entry entry) {
    Set<String> groups = new LinkedHashSet<>();
    List<String> tags = new ArrayList<>();
    Nodes.forEachTerm(
        entry.root(),
        term -> {
          if (term instanceof Disjunction disjunction) {
            groups.add(disjunction.group());
            assertThat(disjunction.disjuncts()).hasSizeGreaterThan(1);
          } else if (term instanceof Tag tag) {
            tags.add(tag.name());
          }
        });
    assertThat(groups)
        .containsExactlyElementsOf(
            IntStream.rangeClosed(1, groups.size()).mapToObj(i -> "d" + i).toList());
    assertThat(tags).allMatch(tag -> Collections.frequency(tags, tag) > 1);
  }

  @Test
  void liebenGivesThePapersTwoGroups() {
    List<Entry> readings = LEXFACTOR.expand(LEXFACTOR.read(Path.of("lexicon-samples/lieben.tdl")));
    for (List<Entry> packed : List.of(LEXFACTOR.pack(readings), LEXFACTOR.packFlat(readings))) {
      assertThat(packed).map(Tdl::line).containsExactly(Paper.MODULAR_LIEBEN);
    }
  }

  @Test
  void aProductLessOneCaseIsAProductAndARest() {
    List<Entry> packed = LEXFACTOR.pack(LEXFACTOR.read(Path.of("lexicon-samples/gap.tdl")));
    assertThat(Tdl.line(packed.get(0)))
        .isEqualTo(
            "noun & [ GEND fem, NUM %d1( %d2( sg, pl ), sg ), CASE %d1( %d3( nom, dat, acc, ins, loc ), gen ) ]");
  }
}
