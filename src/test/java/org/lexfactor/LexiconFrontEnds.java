package org.lexfactor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.lexfactor.cli.Cli;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Folding;
import org.lexfactor.model.Format;
import org.lexfactor.model.Node;
import org.lexfactor.model.Statistics;
import org.lexfactor.model.Term;

/** The part of {@link FrontEndsTest} for the commands that transform a lexicon. */
abstract class LexiconFrontEnds {
  static final Lexfactor LIBRARY = Lexfactor.create().withWarnings(warning -> {}).withThreads(3);
  static final Path GERMAN = Path.of("lexicon-samples/german");
  static final Path SYNCRETISM = Path.of("lexicon-samples/syncretism");
  static final Path LEXICON = Path.of("lexicon-samples/german.tdl");
  static final Path TABLE = Path.of("lexicon-samples/data/turkish.unimorph");
  static final Path TYPES = Path.of("lexicon-samples/agreement-types.tdl");
  static final Path AGREEMENT = Path.of("lexicon-samples/agreement.tdl");
  static final Lexfactor UNFILLING = LIBRARY.withTypes(TYPES).unfilling();

  @TempDir Path folder;

  static void assertWrites(Lexfactor library, List<Entry> entries, Object... command) {
    assertThat(entries).isNotEmpty();
    assertThat(library.format(entries, Format.TDL)).isEqualTo(Cli.run(command).ok());
  }

  void modularize() throws IOException {
    Path copy = folder.resolve("copy");
    for (String name : List.of("paper.tdl", "paper.xml", "classes.tdl")) {
      Path file = Path.of("lexicon-samples", name);
      Files.write(copy, Files.readAllBytes(file));
      Cli command = Cli.run("modularize", file);
      assertThat(command.err()).endsWith("; " + LIBRARY.modularize(copy, copy) + " rewritten\n");
      assertThat(copy).hasBinaryContent(command.bytes());
    }
    Path paper = Path.of("lexicon-samples/paper.tdl");
    String first = LIBRARY.read(paper).get(0).name();
    assertThat(LIBRARY.modularize(paper, copy, first)).isOne();
    assertThat(copy).hasBinaryContent(Cli.run("modularize", paper, "--entry", first).bytes());
    assertThat(LIBRARY.modularize(paper, copy)).isGreaterThan(1);
    assertThat(LIBRARY.read(paper).stream().map(LIBRARY::modularize))
        .isEqualTo(LIBRARY.parse(Cli.run("modularize", paper).ok()));
  }

  void pack() {
    List<Entry> entries = LIBRARY.read(LEXICON);
    assertWrites(
        LIBRARY,
        LIBRARY.flat().dropping("SLASH").dropping("CONT").groupingBy("VFORM").pack(entries),
        "pack",
        LEXICON,
        "--flat",
        "--drop=SLASH",
        "--drop=CONT",
        "--by=VFORM");
    assertWrites(
        UNFILLING,
        UNFILLING.pack(UNFILLING.read(AGREEMENT)),
        "pack",
        AGREEMENT,
        "--types",
        TYPES,
        "--unfill");
    Path table = TABLE;
    Path packed = folder.resolve("packed.tdl");
    LIBRARY.withClasses().pack(table, Format.TDL, packed);
    assertThat(packed)
        .hasBinaryContent(Cli.run("pack", table, "--classes").bytes())
        .content(UTF_8)
        .startsWith(LIBRARY.withClasses().format(LIBRARY.pack(LIBRARY.read(table)), Format.TDL))
        .contains("N;ACC;SG");
    Path classes = Path.of("lexicon-samples/classes.tdl");
    assertWrites(
        LIBRARY.withClasses(), LIBRARY.pack(LIBRARY.read(classes)), "pack", classes, "--classes");
  }

  void expand() {
    assertWrites(
        UNFILLING,
        UNFILLING.expand(UNFILLING.read(AGREEMENT)),
        "expand",
        AGREEMENT,
        "--types",
        TYPES,
        "--unfill");
    Path lexicon = SYNCRETISM.resolve("lexicon.tdl");
    Lexfactor typed = LIBRARY.withTypes(SYNCRETISM);
    List<Entry> entries = typed.read(lexicon);
    assertWrites(typed, typed.fold(entries), "expand", lexicon, "--types", SYNCRETISM, "--fold");
    Path ours = folder.resolve("library.tdl");
    Path theirs = folder.resolve("command.tdl");
    assertWrites(
        typed,
        typed.fold(entries, ours),
        "expand",
        lexicon,
        "--types",
        SYNCRETISM,
        "--new-types",
        theirs);
    assertThat(ours).hasSameBinaryContentAs(theirs).content().contains("dat+gen := case.");
  }

  void unify() {
    Entry query = UNFILLING.parse("q := *top*.").get(0);
    assertWrites(
        UNFILLING,
        UNFILLING.read(AGREEMENT).stream()
            .flatMap(entry -> UNFILLING.unify(entry, query).stream())
            .toList(),
        "unify",
        "*top*",
        AGREEMENT,
        "--types",
        TYPES,
        "--unfill");
  }

  void resolve() {
    assertWrites(
        UNFILLING,
        UNFILLING.read(AGREEMENT).stream()
            .flatMap(entry -> UNFILLING.resolve(entry).stream())
            .toList(),
        "resolve",
        AGREEMENT,
        "--types",
        TYPES,
        "--unfill");
  }

  void convert() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("old.tdl"), "x := [ PHON \"кот\" ].", Charset.forName("KOI8-R"));
    List<Entry> entries = LIBRARY.withEncoding(Charset.forName("KOI8-R")).read(file);
    assertThat(entries.get(0).at("PHON")).contains(Node.of(new Term.Text("кот")));
    assertWrites(LIBRARY, entries, "convert", file, "--encoding=koi8-r");
  }

  void verify() throws IOException {
    Path one = Files.writeString(folder.resolve("one.tdl"), "x := [ A %d( a, b ) ].");
    Path two = Files.writeString(folder.resolve("two.tdl"), "y := [ A a ]. z := [ A b ].");
    assertThat(LIBRARY.haveSameReadings(LIBRARY.read(one), LIBRARY.read(two))).isFalse();
    assertThat(Cli.run("verify", one, two).exitCode()).isOne();
    assertThat(LIBRARY.groupingBy("A").haveSameReadings(LIBRARY.read(one), LIBRARY.read(two)))
        .isTrue();
    assertThat(Cli.run("verify", one, two, "--by=A").exitCode()).isZero();
  }

  void stats() {
    List<Statistics> each = LIBRARY.read(LEXICON).stream().map(LIBRARY::statistics).toList();
    assertThat(Stream.concat(each.stream(), each.stream().reduce(Statistics::plus).stream()))
        .map(one -> Joiner.on(' ').join(one.groups(), one.cases(), one.size(), one.combinations()))
        .isEqualTo(
            Cli.run("stats", LEXICON)
                .ok()
                .lines()
                .skip(1)
                .map(line -> line.strip().replaceAll(" +", " ").replaceFirst(" \\S+$", ""))
                .toList());
  }

  void explain() {
    assertThat(LIBRARY.read(LEXICON).stream().map(LIBRARY::explain).collect(Collectors.joining()))
        .isEqualTo(Cli.run("explain", LEXICON).ok());
  }

  void importing() {
    Path table = Path.of("lexicon-samples/data/german.unimorph");
    Path map = Path.of("lexicon-samples/data/german-map.tdl");
    Grammar grammar = LIBRARY.grammar(SYNCRETISM);
    IndexedLexicon nouns = LIBRARY.lexicon(table).having("POS", "n");
    Function<List<Object>, Cli> command =
        more ->
            Cli.run(
                Iterables.toArray(
                    Iterables.concat(
                        List.of("import", table, "--types", SYNCRETISM, "--has=POS=n"), more),
                    Object.class));
    assertThat(nouns.draftMap(grammar)).isEqualTo(command.apply(List.of()).ok());
    Path entries = folder.resolve("entries.tdl");
    assertThat(nouns.importInto(grammar, map, entries, Folding.NONE)).isEqualTo(40);
    assertThat(entries).hasBinaryContent(command.apply(List.of("--map", map, "--no-fold")).bytes());
    Path ours = folder.resolve("library.tdl");
    Path theirs = folder.resolve("command.tdl");
    nouns.importInto(grammar, map, entries, ours);
    assertThat(entries)
        .hasBinaryContent(command.apply(List.of("--map", map, "--new-types", theirs)).bytes());
    assertThat(ours).hasSameBinaryContentAs(theirs).content().contains(":+");

    Path lacking = folder.resolve("lacking.csv");
    Path ourRows = folder.resolve("library.tsv");
    Path theirRows = folder.resolve("command.tsv");
    grammar.saveLacking(ourRows, table);
    Cli.run("check", SYNCRETISM, table, "--lacking", theirRows);
    assertThat(ourRows).hasSameBinaryContentAs(theirRows).content().contains("Katzen");
    LIBRARY.lexicon(TABLE).saveLacking(lacking, table);
    assertThat(lacking).content().contains("Kind,Kindern,");
  }

  void inflect() {
    Path dictionary = Path.of("lexicon-samples/data/german-english.xml");
    Path table = Path.of("lexicon-samples/data/german.unimorph");
    Path copy = folder.resolve("copy.xml");
    assertThat(LIBRARY.grammar(GERMAN).inflector().showing("NUM").inflect(dictionary, copy))
        .isEqualTo(2);
    assertThat(copy).hasBinaryContent(Cli.run("inflect", dictionary, GERMAN, "--show=NUM").bytes());
    byte[] both = Cli.run("inflect", copy, table, "--keep-earlier").bytes();
    LIBRARY.lexicon(table).inflector().keepingEarlier().inflect(copy, copy);
    assertThat(copy).hasBinaryContent(both);
    byte[] one = Cli.run("inflect", copy, GERMAN, "--as=fs", "--unfill", "--stem=Buch").bytes();
    LIBRARY
        .unfilling()
        .grammar(GERMAN)
        .withStems("Buch")
        .inflector()
        .asFeatureStructures()
        .inflect(copy, copy);
    assertThat(copy).hasBinaryContent(one).content(UTF_8).contains("<fs n=\"Buch\"", "Katzen");
  }
}
