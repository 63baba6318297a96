package org.lexfactor.tasks.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.RandomGrammar;
import org.lexfactor.testing.Scratch;
import org.lexfactor.testing.SmallGrammar;

/** An export gives the wanted words that its source gives, whatever the options. */
class ExportPropertiesTest {
  /** Returns each derivation's spelling and reading, without the names of entries and rules. */
  private static Multiset<String> forms(Path grammar, List<String> options) {
    Cli result =
        Cli.run(
            Stream.of(List.of("forms", grammar), options, RandomGrammar.WHOLE)
                .flatMap(List::stream)
                .toArray());
    assertThat(result.exitCode()).as(result.err()).isLessThan(2);
    // A symbol's spelling may differ. Rules test the key, so a wrong one shows in the forms.
    return HashMultiset.create(
        result
            .out()
            .lines()
            .skip(1)
            .map(row -> row.replaceFirst("\t[^\t]*\t[^\t]*", "").replaceFirst("\t(?i:key)\t", "\t"))
            .toList());
  }

  private static List<String> some(Random random, String... options) {
    return Stream.of(options).filter(option -> random.nextInt(3) == 0).toList();
  }

  @Property(tries = 400, seed = "41")
  void theExportHasTheWantedFormsAndReadingsEachAsOften(@ForAll long seed) throws IOException {
    Random random = new Random(~seed);
    RandomGrammar grammar = seed % 4 == 0 ? RandomGrammar.looping(seed) : RandomGrammar.wild(seed);
    String pairs = List.of("last", "tied", "all").get(random.nextInt(3));
    List<String> always =
        new ArrayList<>(
            some(
                random,
                "--where=[ LEVEL l" + random.nextInt(4) + " ]",
                "--where=[ FLAG done ]",
                "--where=[ KEY 'key ]"));
    always.addAll(random.nextInt(8) == 0 ? List.of("--ignore-affixes") : List.of());
    List<String> narrowing =
        some(random, "--skip-rule=r" + random.nextInt(5), "--entry=e" + random.nextInt(5));
    List<String> bounds =
        random.nextBoolean() ? some(random, "--max-repeats=1", "--max-rules=2") : List.of();
    try (Scratch scratch = Scratch.create()) {
      SmallGrammar source = grammar.writeTo(scratch.path().resolve("in"));
      Path export = scratch.path().resolve("out");
      List<Object> args =
          new ArrayList<>(List.of("-o", export, "--keep-rule=r" + random.nextInt(8)));
      Stream.of(
              seed % 2 == 0 ? List.of("--classes") : List.<String>of(),
              always,
              narrowing,
              bounds,
              pairs.equals("all") ? List.of() : List.of("--pairs=" + pairs))
          .forEach(args::addAll);
      Cli result = source.run("export", args.toArray());
      boolean isEmpty = result.err().contains("nothing is selected");
      assertThat(result.exitCode()).as(result.err()).isEqualTo(isEmpty ? 2 : 0);
      List<String> listing = new ArrayList<>(List.of("--max-repeats=2", "--pairs=" + pairs));
      listing.addAll(always);
      listing.addAll(bounds);
      Multiset<String> given = isEmpty ? HashMultiset.create() : forms(export, listing);
      listing.addAll(narrowing);
      Multiset<String> wanted = forms(source.folder(), listing);
      assertThat(Multisets.difference(wanted, given)).as("lost with %s", args).isEmpty();
      // The docs say why each of these lets a kept rule apply where it did not.
      boolean mayGain =
          grammar.mayLeaveSpellingsOpen()
              || pairs.equals("all")
              || bounds.contains("--max-rules=2");
      if (!mayGain || result.err().contains("no rule stays")) {
        assertThat(given).as("with %s", args).isEqualTo(wanted);
      }
    }
  }
}
