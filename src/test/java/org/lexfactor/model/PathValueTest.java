package org.lexfactor.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexfactor.Lexfactor;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.RandomEntries;
import org.lexfactor.testing.Tdl;

class PathValueTest {
  private static final Lexfactor LIBRARY = Lexfactor.create().withWarnings(warning -> {});
  private static final List<String> FEATURES = List.of("A", "B", "C", "D", "E");

  private static Node node(String tdl) {
    return Tdl.entry("x := " + tdl + ".").root();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      [ A.B x & [ C y ] ];                        A.B; x & [ C y ]
      [ A.B x ];                                  a.b; x
      [ A [ B x ], A [ C y ] ];                   A;   [ B x, C y ]
      [ A %d( x, y ) ];                           A;   %d( x, y )
      %d( [ A x ], [ B y ], [ A z ] );            A;   %d( x, [ ], z )
      ( [ A x ] | [ A y ] );                      A;   ( x | y )
      %d( [ A %d( x, y ) ], [ A z ] );            A;   %d( x, z )
      [ A #1 & [ C x ], B #1 ];                   B.C; x
      [ A #1 & x, B #1 ];                         B;   #1 & x
      [ A #1, B %d( #1 & x, y ) ];                A;   #1 & %d( x, [ ] )
      #1 & [ A #1, B x ];                         A.A.B; x
      [ A #1 & [ C #2 ], B #1 & [ C x ], D #2 ];  D;   #2 & x
      """)
  void gathersWhatIsWritten(String entry, String path, String value) {
    assertThat(node(entry).at(path)).contains(node(value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      [ A %u1( #1, [ ] ), B #1 ] & ( [ A.F p, B.G p ] | [ A.F q, B.G q ] );  [ F p, G p ] | [ F q, G q ] | [ F p ] | [ F q ]
      [ A %d( #1, [ ] ) & %e( #1, [ ] ), B #1 & [ F ( [ G p ] | [ H q ] ) ] ];  [ F.G p ] | [ F.H q ] | [ ]
      #1 & [ A ( #1 | x ) ];  #1 & [ A #1 ] | x
      [ A.F ( [ G p ] | [ H q ] ), A.F ( [ G p ] | [ H q ] ) ];  [ F.G p ] | [ F.H q ] | [ F [ G p, H q ] ]
      """)
  void eachUnnamedDisjunctionStaysOneGroupWhereverItsPartsGo(String entry, String readings) {
    assertThat(Oracle.readings(Entry.of("x", node(entry).at("A").orElseThrow())))
        .isEqualTo(Oracle.readings(Entry.of("x", node(readings))));
  }

  @Test
  void aPathMayGoRoundACycleVeryOften() {
    assertThat(node("#1 & [ A #1, B x ]").at("A.".repeat(1_000) + "B")).contains(node("x"));
  }

  @Test
  void aPathThatNoCaseHasIsNothing() {
    assertThat(node("[ A.B x ]").at("A.C")).isEmpty();
    assertThat(node("[ A.B x ]").at("B")).isEmpty();
    assertThat(node("%d( [ A %d( x, [ B y ] ) ], z )").at("A.B")).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> node("[ A.B x ]").at("A..B"));
  }

  @Test
  void onlyAnEntryKnowsThatCaseDoesNotCount() {
    Node root =
        Node.of(
            new Term.Feature("head", node("[ A x ]")), new Term.Feature("HEAD", node("[ B y ]")));
    assertThat(root.at("head")).contains(node("[ A x ]"));
    assertThatIllegalArgumentException().isThrownBy(() -> root.at("Head"));
    assertThat(Entry.of("x", root).at("HEAD.A")).isEmpty();
    assertThat(Entry.of("x", root).withIgnoresCase(true).at("HEAD.A")).contains(node("x"));
  }

  private static List<List<String>> paths() {
    return IntStream.rangeClosed(1, 2)
        .boxed()
        .flatMap(length -> Lists.cartesianProduct(Collections.nCopies(length, FEATURES)).stream())
        .toList();
  }

  @Property(tries = 150, seed = "31")
  void theValueHoldsOfEveryReading(@ForAll long seed) {
    Entry entry = RandomEntries.entry(seed);
    for (List<String> path : paths()) {
      entry
          .at(String.join(".", path))
          .ifPresent(
              value ->
                  assertThat(readingsWith(entry, path, value))
                      .as("%s", path)
                      .containsAll(readingsWith(entry, path, Node.EMPTY)));
    }
  }

  private static Set<String> readingsWith(Entry entry, List<String> path, Node value) {
    return Oracle.readings(
        entry.withRoot(
            new Node(
                Stream.concat(entry.root().terms().stream(), Nodes.at(path, value).terms().stream())
                    .toList())));
  }

  /** No case of a packed entry fails, so its value has just the types that the readings have. */
  @Property(tries = 300, seed = "31")
  void nothingIsMissedInAPackedEntry(@ForAll long seed) {
    LIBRARY.pack(List.of(RandomEntries.entry(seed))).forEach(PathValueTest::assertWhole);
  }

  @Property(tries = 600, seed = "31")
  void nothingIsMissedInAReading(@ForAll long seed) {
    Entry entry = RandomEntries.plain(seed);
    if (!Oracle.readings(entry).isEmpty()) {
      assertWhole(entry);
    }
  }

  private static void assertWhole(Entry entry) {
    for (List<String> path : paths()) {
      Node value = entry.at(String.join(".", path)).orElse(Node.EMPTY);
      assertThat(Oracle.labels(value, List.of()))
          .as("%s", path)
          .isEqualTo(Oracle.labels(entry.root(), path));
    }
  }
}
