package org.lexfactor.tasks.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexfactor.testing.SmallGrammar;

class CausesTest {
  @Test
  void aRuleInEveryChainIsNoCause() {
    Causes causes = new Causes(false);
    for (String entry : List.of("a", "b", "c", "d")) {
      causes.changed(entry, "plural finish");
      List.of("finish", "past finish", "dual finish")
          .forEach(chain -> causes.unchanged(entry, chain));
    }
    List.of("finish", "past finish").forEach(chain -> causes.changed("new", chain));
    assertThat(causes.best())
        .containsExactly(
            new Causes.Cause("rule", "plural", 4), new Causes.Cause("entry", "new", 2));
  }

  @Test
  void theSummaryNamesTheRuleThatWasEdited(@TempDir Path folder) {
    SmallGrammar old = new SmallGrammar(folder.resolve("old")).words("dog", "cat", "hen");
    SmallGrammar edited =
        new SmallGrammar(folder.resolve("new"))
            .words("dog", "cat", "hen")
            .rules("pl := %suffix (* z) plural.");
    assertThat(old.run("diff", edited.folder()).err())
        .isEqualTo("3 added, 3 removed, 0 changed\n  the rule pl explains 6 rows\n");
  }
}
