package org.lexfactor.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexfactor.testing.SmallGrammar;

class AddendaTest {
  /** The two tags have one name, and must stay two. */
  @Test
  void anAddendumAddsToAnEntryWithTagsOfItsOwn(@TempDir Path folder) {
    SmallGrammar grammar =
        new SmallGrammar(folder)
            .types("wide := word & [ A stage, B stage, C stage, D stage ].")
            .entries(
                """
        dog := wide & [ STEM < "dog" >, A #1 & bare, B #1 ].
        dog :+ [ C #1 & done, D #1 ].
        """);
    assertThat(grammar.run("forms", "--max-rules=0", "--show=B", "--show=D").ok())
        .endsWith("dog\tdog\t\tbare\tdone\n");
  }
}
