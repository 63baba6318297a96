package org.lexfactor.tasks.paradigms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Ordering;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lexfactor.Grammar;
import org.lexfactor.Lexfactor;
import org.lexfactor.cases.table.Table;
import org.lexfactor.model.Paradigm;
import org.lexfactor.testing.CrowdedGrammar;
import org.lexfactor.testing.RandomGrammar;
import org.lexfactor.testing.Scratch;
import org.lexfactor.testing.SmallGrammar;

/** On random grammars, the groups multiply out to the listed chains, and none splits further. */
class ParadigmPropertiesTest {
  private static final Lexfactor LIBRARY = Lexfactor.create().withWarnings(warning -> {});
  private static final List<String> AFFIXES = List.of("%prefix (* p)", "%suffix (* s)", "");
  private static final int RULES = 6;

  private static List<Paradigm> check(Grammar grammar, String... paths) {
    List<Paradigm> paradigms = grammar.paradigms(paths);
    ParadigmOracle.check(paradigms, grammar.forms(paths), List.of(paths));
    return paradigms;
  }

  @Property(tries = 300, seed = "73")
  void chainsThatDependOnSpelling(@ForAll long seed) throws IOException {
    try (Scratch folder = Scratch.create()) {
      Random random = new Random(seed);
      if (random.nextBoolean()) {
        RandomGrammar.wild(seed).writeTo(folder.path());
      } else {
        CrowdedGrammar.write(seed, folder.path());
      }
      Grammar grammar =
          LIBRARY
              .grammar(folder.path())
              .withPairs(Grammar.Pairs.values()[random.nextInt(3)])
              .withMaxRepeats(1 + random.nextInt(2))
              .withMaxRules(5);
      check(
          grammar.where(random.nextBoolean() ? "[ FLAG done ]" : "[ ]"),
          Stream.of("FLAG", "STEM").filter(path -> random.nextInt(3) == 0).toArray(String[]::new));
    }
  }

  @Property(tries = 300, seed = "74")
  void chainsOfAnyShapeTakeTheFewestSlots(@ForAll long seed) throws IOException {
    try (Scratch folder = Scratch.create()) {
      Random random = new Random(seed);
      List<Integer> sides = random.ints(RULES, 0, AFFIXES.size()).boxed().toList();
      automaton(random, sides, folder.path());
      Grammar grammar = LIBRARY.grammar(folder.path()).where("[ STAGE done ]").withMaxRepeats(2);
      for (Paradigm paradigm : check(grammar, "AT")) {
        List<List<Integer>> chains =
            grammar
                .forms()
                .map(form -> Lists.transform(form.rules(), ParadigmPropertiesTest::number))
                .distinct()
                .toList();
        if (paradigm.slots().stream()
            .flatMap(slot -> slot.choices().stream())
            .allMatch(choice -> choice.rules().size() < 2)) {
          int[] slotOf = new int[RULES];
          List<Paradigm.Slot> slots = paradigm.slots();
          slots.forEach(
              slot -> slot.rules().forEach(rule -> slotOf[number(rule)] = slots.indexOf(slot)));
          assertThat(fits(Ints.asList(slotOf), chains, sides)).isTrue();
          List<Integer> fewer = Ints.asList(Table.range(Math.max(0, slots.size() - 1)));
          assertThat(
                  Lists.cartesianProduct(Collections.nCopies(RULES, fewer)).stream()
                      .noneMatch(other -> fits(other, chains, sides)))
              .isTrue();
        }
      }
    }
  }

  private static int number(String rule) {
    return Integer.parseInt(rule.substring(1));
  }

  /** Tells whether each chain passes the slots in order, and no prefix shares one with a suffix. */
  private static boolean fits(
      List<Integer> slotOf, List<List<Integer>> chains, List<Integer> sides) {
    Map<Integer, Integer> sideOfSlot = new HashMap<>();
    return chains.stream()
            .allMatch(
                chain -> Ordering.natural().isStrictlyOrdered(Lists.transform(chain, slotOf::get)))
        && chains.stream()
            .flatMap(List::stream)
            .filter(rule -> !AFFIXES.get(sides.get(rule)).isEmpty())
            .allMatch(
                rule ->
                    sideOfSlot
                        .computeIfAbsent(slotOf.get(rule), first -> sides.get(rule))
                        .equals(sides.get(rule)));
  }

  /**
   * Writes a grammar whose rules are the steps of a random automaton. A few rules have two steps.
   */
  private static void automaton(Random random, List<Integer> sides, Path folder) {
    int states = 3 + random.nextInt(4);
    List<String> stages =
        random.ints(states, 0, 3).mapToObj(i -> i == 0 ? "bare" : "done").toList();
    StringBuilder rules = new StringBuilder();
    for (int rule = 0; rule < RULES; rule++) {
      int[] from = random.ints(2, 0, states - 1).toArray();
      int[] to =
          Arrays.stream(from)
              .map(state -> state + 1 + random.nextInt(2) % (states - 1 - state))
              .toArray();
      int last = random.nextInt(3) == 0 ? 1 : 0;
      rules.append(
          "r%d := %s item & [ AT %%d( s%d, s%d ), STAGE %%d( %s, %s ), ARGS < [ AT %%d( s%d, s%d ) ] > %s ].\n"
              .formatted(
                  rule,
                  AFFIXES.get(sides.get(rule)),
                  to[0],
                  to[last],
                  stages.get(to[0]),
                  stages.get(to[last]),
                  from[0],
                  from[last],
                  AFFIXES.get(sides.get(rule)).isEmpty() ? ", STEM #s, ARGS < [ STEM #s ] >" : ""));
    }
    new SmallGrammar(folder)
        .types(
            "state := *top*. item := sign & [ AT state ].\n"
                + IntStream.range(0, states)
                    .mapToObj(i -> "s" + i + " := state.")
                    .collect(Collectors.joining("\n")))
        .entries("x := item & [ STEM < \"x\" >, AT s0, STAGE " + stages.get(0) + " ].")
        .rules(rules.toString());
  }
}
