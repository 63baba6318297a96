package org.lexfactor.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lexfactor.Charts;
import org.lexfactor.Grammar;
import org.lexfactor.Lexfactor;
import org.lexfactor.testing.SharedData;

/** The English Resource Grammar answers without options. */
class RealCoreTest {
  private static Grammar load(String name) {
    return Lexfactor.create().withThreads(2).grammar(SharedData.path("grammars/" + name));
  }

  @Test
  void theErgOf2007IsChartedWithoutItsPunctuation() {
    Grammar erg = load("erg-2007");
    assertThat(erg.outsideCore().keySet()).hasSize(16).allMatch(rule -> rule.startsWith("punct_"));
    Charts charts = erg.charts();
    assertThat(Lists.transform(charts.classes(), Charts.Chart::paradigm))
        .isEqualTo(erg.withoutRules("punct_*").paradigms());
    assertThat(charts.classes())
        .filteredOn(
            one -> !Collections.disjoint(one.paradigm().entries(), Set.of("dog_n1", "give_v1")))
        .map(one -> one.paradigm().cells() + " cells, " + one.setAside().size() + " rules")
        .containsExactlyInAnyOrder("2 cells, 16 rules", "17 cells, 16 rules");
    assertThat(
            erg.withEntries(charts.leftOut().toArray(String[]::new))
                .withMaxRules(3)
                .words()
                .forms())
        .isEmpty();
  }

  @Test
  void theErgOf2025ShowsWhatFeedsWhatOutsideItsCore() {
    Grammar erg = load("erg-2025");
    Map<String, List<String>> feeds = erg.rules().feeds();
    assertThat(feeds.values().stream().mapToInt(List::size).sum()).isGreaterThan(1_500);
    // No survey comes to this pair: it needs a rare entry, and two rules outside the core.
    assertThat(feeds.get("w_drop-ileft_plr")).contains("n_dom-ppof_dlr");
    assertThat(erg.withEntries("n_-_pn-dom-ord_1").lookup("⌊/⌊/test"))
        .anyMatch(
            form -> String.join(" ", form.rules()).endsWith("w_drop-ileft_plr n_dom-ppof_dlr"));
  }

  @Test
  void oneWordTakesNoRuleForSeveralTokens() {
    Grammar erg = load("erg-2025");
    assertThat(erg.lookup("tests"))
        .isNotEmpty()
        .flatMap(Grammar.WordForm::rules)
        .noneMatch(rule -> rule.startsWith("w_mwe"));
    assertThat(erg.lookup("a a")).flatMap(Grammar.WordForm::rules).contains("w_mwe-wb_dlr");
  }
}
