package org.lexfactor.fs.fold;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.lexfactor.Lexfactor;
import org.lexfactor.cli.Cli;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Folding;
import org.lexfactor.model.Node;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.OracleHierarchy;
import org.lexfactor.testing.Scratch;
import org.lexfactor.testing.SmallGrammar;
import org.lexfactor.testing.Tdl;

/** Folding, held to the oracle on random hierarchies. */
class FoldingPropertiesTest {
  private static final int VALUES = 9;
  private static final int ENTRIES = 6;

  /** Makes an entry too large to list, and changes none of its readings. */
  private static final String PADDING =
      " & [ Z " + String.join(" | ", Collections.nCopies(300, "z")) + " ]";

  private Random random;

  private String value() {
    return "v" + random.nextInt(VALUES + 1);
  }

  /** Values have one or two parents, and some say what M is. Signs may share or narrow values. */
  private String types() {
    StringBuilder text =
        new StringBuilder("m := *top*.\nm1 := m.\nm2 := m.\nz := *top*.\nv0 := *top* & [ M m ].\n");
    for (int i = 1; i <= VALUES; i++) {
      int parents = Math.min(i, 2 + i / 3);
      text.append("v%d := v%d".formatted(i, random.nextInt(parents)))
          .append(random.nextInt(3) == 0 ? " & v" + random.nextInt(parents) : "")
          .append(random.nextInt(8) == 0 ? " & [ M m1 ].\n" : ".\n");
    }
    return text
        + "item := word & [ A v0, B v0, C v0, Z z ].\n"
        + "plain := item.\nother := item.\n"
        + (random.nextBoolean() ? "" : "tied := item & [ A #1, B #1 ].\n")
        + (random.nextBoolean() ? "" : "narrow := plain & [ C " + value() + " ].\n");
  }

  private String several(int count, Supplier<String> item, String separator) {
    return Stream.generate(item).limit(count).collect(Collectors.joining(separator));
  }

  private String description() {
    return switch (random.nextInt(8)) {
      case 0 -> "[ A #x, C #x ]";
      case 1 -> "[ B.M m%d ]".formatted(1 + random.nextInt(2));
      case 2 -> random.nextBoolean() ? "plain" : "other";
      default -> "[ %s %s ]".formatted("ABC".charAt(random.nextInt(3)), value());
    };
  }

  private String disjunctions() {
    int cases = 2 + random.nextInt(5);
    Supplier<String> group = () -> "%d( " + several(cases, this::value, ", ") + " )";
    Supplier<String> free = () -> several(1 + random.nextInt(4), this::value, " | ");
    return switch (random.nextInt(4)) {
      case 0 -> "[ A " + group.get() + ", B " + group.get() + " ]";
      case 1 -> "[ A " + free.get() + ", C " + free.get() + " ]";
      case 2 -> "[ B " + free.get() + " ] & ( " + several(3, this::description, " | ") + " )";
      default -> "( " + several(cases, () -> several(2, this::description, " & "), " | ") + " )";
    };
  }

  private static Node node(String tdl) {
    return Tdl.entry("it := " + tdl + ".").root();
  }

  private static long unifying(Collection<Node> entries, Node description, OracleHierarchy types) {
    return entries.stream()
        .map(entry -> Nodes.conjoin(entry, Nodes.withSuffix(description, "'")))
        .filter(both -> !Oracle.readings(both, types, Set.of()).isEmpty())
        .count();
  }

  @Property(tries = 150, seed = "32")
  void aDescriptionUnifiesWithAFoldedEntryJustIfItDoesWithAReading(@ForAll long seed)
      throws IOException {
    random = new Random(seed);
    String types = types();
    String inherited = disjunctions();
    List<String> own = Stream.generate(this::disjunctions).limit(ENTRIES).toList();
    Folding folding = Folding.values()[1 + random.nextInt(2)];
    try (Scratch scratch = Scratch.create()) {
      boolean inherits = random.nextInt(4) == 0;
      SmallGrammar source = new SmallGrammar(scratch.path().resolve("in"));
      source.types(types + (inherits ? "plain :+ " + inherited + "." : ""));
      String root = inherits ? "plain & " : "item & ";
      source.entries(
          IntStream.range(0, ENTRIES)
              .mapToObj(i -> "e" + i + " := " + root + own.get(i) + (i == 0 ? PADDING : "") + ".\n")
              .collect(Collectors.joining()));
      Path copy = scratch.path().resolve("out");
      Lexfactor library = Lexfactor.create().withWarnings(warning -> {});
      library.preprocess(source.folder(), copy, folding);

      OracleHierarchy before = OracleHierarchy.of(SmallGrammar.TYPES + types);
      OracleHierarchy after = OracleHierarchy.of(Files.readString(copy.resolve("types.tdl")));
      List<Entry> written = library.read(copy.resolve("lexicon.tdl"));
      for (int i = 0; i < ENTRIES; i++) {
        String name = "e" + i;
        Node whole =
            Nodes.conjoin(
                node(root + own.get(i)),
                inherits ? Nodes.withSuffix(node(inherited), "'") : Node.EMPTY);
        List<Node> folded =
            written.stream().filter(one -> one.lexeme().equals(name)).map(Entry::root).toList();
        compare(Oracle.readings(whole, before, Set.of()), before, folded, after);
      }
      Statistics.label("new types")
          .collect(Files.readString(copy.resolve("types.tdl")).contains("+v"));
      Statistics.label("new types")
          .coverage(seen -> seen.check(true).percentage(share -> share > 15));
    }
  }

  @Property(tries = 40, seed = "34")
  void aDescriptionUnifiesWithAnImportedEntryJustIfItDoesWithARow(@ForAll long seed)
      throws IOException {
    random = new Random(seed);
    String types = types();
    OracleHierarchy before = OracleHierarchy.of(SmallGrammar.TYPES + types);
    List<String> map =
        Stream.generate(() -> random.nextBoolean() ? description() : disjunctions())
            .limit(5)
            .toList();
    SetMultimap<String, Node> readings = LinkedHashMultimap.create();
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < 10; row++) {
      String form = "f" + random.nextInt(3);
      int[] values = random.ints(0, map.size()).distinct().limit(2).toArray();
      Node whole = node("item & [ STEM < \"" + form + "\" > ]");
      for (int value : values) {
        whole = Nodes.conjoin(whole, Nodes.withSuffix(node(map.get(value)), "'" + value));
      }
      Set<Node> own = Oracle.readings(whole, before, Set.of());
      if (!own.isEmpty()) {
        readings.putAll(form, own);
        rows.add("%s\tlemma+N+x%d+x%d".formatted(form, values[0], values[1]));
      }
    }
    Assume.that(!rows.isEmpty());
    try (Scratch scratch = Scratch.create()) {
      SmallGrammar grammar =
          new SmallGrammar(scratch.path()).types(types).file("rows", String.join("\n", rows));
      grammar.file(
          "map",
          "n := item & [ STEM < $form > ].\n"
              + IntStream.range(0, map.size())
                  .mapToObj(i -> "x" + i + " := " + map.get(i) + ".\n")
                  .collect(Collectors.joining()));
      Path folder = grammar.folder();
      String folding = random.nextBoolean() ? "--new-types=" + folder.resolve("new") : "--quiet";
      List<Entry> written =
          Tdl.entries(
              Cli.run(
                      "import",
                      folder.resolve("rows"),
                      "--types",
                      folder,
                      "--map",
                      folder.resolve("map"),
                      folding)
                  .ok());
      OracleHierarchy after = OracleHierarchy.of(SmallGrammar.TYPES + types + grammar.text("new"));
      for (String form : readings.keySet()) {
        List<Node> folded =
            written.stream()
                .map(Entry::root)
                .filter(root -> Nodes.strings(root).contains(form))
                .toList();
        compare(readings.get(form), before, folded, after);
      }
    }
  }

  private void compare(
      Set<Node> readings, OracleHierarchy before, List<Node> folded, OracleHierarchy after) {
    assertThat(folded).noneMatch(Nodes::hasDisjunction).hasSizeLessThanOrEqualTo(readings.size());
    for (int i = 0; i < 25; i++) {
      Node description = node(several(1 + random.nextInt(4), this::description, " & "));
      long analyses = unifying(readings, description, before);
      assertThat(unifying(folded, description, after))
          .as("%s with %s", folded, description)
          .isBetween(Math.min(analyses, 1), analyses);
    }
    Statistics.label("fewer").collect(folded.size() < readings.size());
    Statistics.label("fewer").coverage(seen -> seen.check(true).percentage(share -> share > 40));
  }
}
