package org.lexfactor.tasks.paradigms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexfactor.cases.diagram.Diagram;
import org.lexfactor.cases.diagram.Union;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.testing.SmallGrammar;

class SlotsTest {
  @TempDir Path folder;

  /** The rules p and q are prefixes, s and t suffixes, and z has no affix. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      s t;          st:SUFFIX
      st s t;       s:SUFFIX t:SUFFIX
      st ts;        st:SUFFIX
      p s;          s:SUFFIX p:PREFIX
      ps sp;        ps:BOTH
      z p;          pz:PREFIX
      ps qt s;      pq:PREFIX st:SUFFIX
      """)
  void rulesShareASlotUnlessOneMustComeFirstOrIsOnTheOtherSide(String chains, String slots) {
    String names = "pqstz";
    List<LexicalRule> rules =
        new SmallGrammar(folder)
            .rules(
                """
        p := %prefix (* p) plural.
        q := %prefix (* q) plural.
        s := %suffix (* s) plural.
        t := %suffix (* t) plural.
        z := plural.
        """)
            .job()
            .deriver()
            .ruleSet()
            .all();
    int ending = new Endings().symbolOf(List.of());
    Diagram all =
        new Union(100)
            .of(
                Splitter.on(' ')
                    .splitToStream(chains)
                    .map(
                        chain ->
                            IntStream.concat(
                                    chain.chars().map(names::indexOf), IntStream.of(ending))
                                .boxed()
                                .toList())
                    .map(row -> Diagram.ofRows(List.of(row)))
                    .collect(Collectors.toSet()));
    assertThat(Slots.of(all, rules))
        .map(
            slot ->
                slot.rules().stream()
                        .mapToObj(rule -> rules.get(rule).name())
                        .collect(Collectors.joining())
                    + ":"
                    + slot.side())
        .isEqualTo(Splitter.on(' ').splitToList(slots));
  }
}
