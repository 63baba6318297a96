package org.lexfactor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Format;
import org.lexfactor.testing.SmallGrammar;

/** Small calls run on the caller's thread, whose stack need never be deep. */
class SmallStackTest {
  private static final Lexfactor LIBRARY = Lexfactor.create().withWarnings(warning -> {});

  private static <T> T onSmallStack(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "small", 384 << 10).start();
    return task.get();
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 24, 45, 49, 99, 100, 101, 5_000})
  void entriesOfAnyDepthAreWorkedOn(int depth) throws Exception {
    String text = "x:=[" + "F.".repeat(depth - 1) + "F a].";
    List<Entry> entries = onSmallStack(() -> LIBRARY.parse(text));
    Entry entry = entries.get(0);

    assertThat(entry.root().size()).isEqualTo(depth);
    assertThat(onSmallStack(() -> LIBRARY.modularize(entry))).isEqualTo(entry);
    assertThat(onSmallStack(() -> LIBRARY.statistics(entry)).size()).isEqualTo(depth);
    assertThat(onSmallStack(() -> entry.at("F.F")).orElseThrow().size()).isEqualTo(depth - 2);
    assertThat(onSmallStack(() -> LIBRARY.unify(entry, entry))).isPresent();
    assertThat(
            onSmallStack(
                () -> LIBRARY.haveSameReadings(entries, LIBRARY.pack(LIBRARY.expand(entries)))))
        .isTrue();
    assertThat(onSmallStack(() -> LIBRARY.parse(LIBRARY.format(entries, Format.TEI))))
        .map(found -> found.root().size())
        .containsExactly((long) depth);
  }

  @Test
  void aDeepEntryIsLookedUp(@TempDir Path folder) throws Exception {
    new SmallGrammar(folder)
        .types("long := word & [ L list ].")
        .entries("dog := long & [ STEM < \"dog\" >, L < " + "bare, ".repeat(10_000) + "done > ].");
    Grammar grammar = LIBRARY.grammar(folder).where("[ STAGE stage ]");

    assertThat(onSmallStack(() -> grammar.lookup("dogs")))
        .map(Grammar.WordForm::rules)
        .containsExactly(List.of("pl"));
    Grammar.WordForm dog = onSmallStack(() -> grammar.lookup("dog", "L")).get(0);
    assertThat(dog.values().get(0)).contains("done").hasSizeGreaterThan(50_000);
    assertThat(onSmallStack(() -> grammar.reading(dog)).root().size()).isGreaterThan(20_000);
    assertThat(onSmallStack(() -> grammar.whyUnknown("dogss"))).isPresent();
    assertThat(onSmallStack(() -> grammar.compile().toList()))
        .map(Entry::name)
        .containsExactly("dog");
    assertThat(onSmallStack(() -> grammar.forms("L").toList())).contains(dog);
    assertThat(onSmallStack(() -> grammar.paradigms("L"))).hasSize(1);
  }

  @Test
  @Timeout(
      value = 60,
      threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // Or a deadlock would hang the build.
  void aListenerMayAskTheGrammarThatWarns(@TempDir Path folder) {
    new SmallGrammar(folder)
        .rules("pl := %suffix (* s) plural.\nodd := plural & [ STEM < \"curs\" > ].");
    AtomicReference<Grammar> grammar = new AtomicReference<>();
    List<String> heard = new ArrayList<>();
    grammar.set(
        Lexfactor.create()
            .withWarnings(warning -> heard.add(grammar.get().lookup("dogs").get(0).form()))
            .grammar(folder)
            .withoutRules("nosuch")
            .withEntries("dog", "nosuch"));

    assertThat(grammar.get().lookup("dog")).hasSize(1);
    assertThat(heard).containsExactly("dogs", "dogs", "dogs");
  }

  @Test
  void aLongChainIsLookedUp(@TempDir Path folder) throws Exception {
    new SmallGrammar(folder).rules(SmallGrammar.RE.replace("(* re)", "(* r)"));
    Grammar grammar = LIBRARY.grammar(folder);

    assertThat(onSmallStack(() -> grammar.lookup("r".repeat(990) + "dog")))
        .map(found -> found.rules().size())
        .containsExactly(990);
  }
}
