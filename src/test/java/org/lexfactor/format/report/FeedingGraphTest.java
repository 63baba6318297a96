package org.lexfactor.format.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexfactor.testing.SmallGrammar;

class FeedingGraphTest {
  private static final Pattern EDGE = Pattern.compile("b(\\d+) -> b(\\d+) \\[(.*)];");

  @TempDir Path folder;

  private String dot(SmallGrammar grammar) {
    return grammar.run("rules", "--to", "dot").ok();
  }

  /** Returns the edges that have an attribute, as the numbers of their ends. */
  private static List<String> edges(String dot, String attribute) {
    return EDGE.matcher(dot)
        .results()
        .filter(edge -> edge.group(3).contains(attribute))
        .map(edge -> edge.group(1) + ">" + edge.group(2))
        .toList();
  }

  private static String box(String dot, int number) {
    return dot.lines().filter(line -> line.startsWith("  b" + number + " [")).collect(joining());
  }

  /** Returns a grammar of optional position classes, whose rules are written outermost first. */
  private SmallGrammar positions(int count) {
    StringBuilder types = new StringBuilder("before%d := stage.\n".formatted(count + 1));
    StringBuilder rules = new StringBuilder();
    for (int i = count; i > 0; i--) {
      types.append("before%d := before%d. at%d := before%d.\n".formatted(i, i + 1, i, i + 1));
      rules.append(
          "slot%d := %%suffix (* x) sign & [ STAGE at%d, ARGS < [ STAGE before%d ] > ].\n"
              .formatted(i, i, i));
    }
    return new SmallGrammar(folder)
        .types(types.toString())
        .entries("dog := sign & [ STEM < \"dog\" >, STAGE before1 ].")
        .rules(rules.toString());
  }

  @Test
  void anArrowThatSkipsABoxIsPale() {
    String dot = dot(positions(2));

    assertThat(box(dot, 1)).contains(">slot1<");
    assertThat(box(dot, 2)).contains(">slot2<").doesNotContain("also fed");
    assertThat(edges(dot, "")).containsExactly("0>1", "0>2", "1>2");
    assertThat(edges(dot, "color")).containsExactly("0>2");
  }

  @Test
  void manySkippingArrowsAreListedAndStayInTheText() {
    String dot = dot(positions(5));

    assertThat(edges(dot, "weight=8")).containsExactly("0>1", "1>2", "2>3", "3>4", "4>5");
    assertThat(edges(dot, "invis"))
        .containsExactly("0>2", "0>3", "0>4", "0>5", "1>3", "1>4", "1>5", "2>4", "2>5", "3>5");
    assertThat(box(dot, 3)).contains("<b>3</b>", ">slot3<", "also fed by entries, 1<");
    assertThat(box(dot, 5)).contains("<b>5</b>", ">slot5<", "also fed by entries, 1–3<");
  }

  @Test
  void aLargeBoxNamesEveryRule() {
    List<String> names = IntStream.range(0, 35).mapToObj(i -> "pl" + i).toList();
    String rules =
        names.stream().map(name -> name + " := %suffix (* s) plural.\n").collect(joining());

    String dot = dot(new SmallGrammar(folder).rules(rules));

    assertThat(box(dot, 1)).contains(names.stream().map(name -> ">" + name + "<").toList());
    assertThat(edges(dot, "")).containsExactly("0>1");
  }

  @Test
  void namesStayText() {
    String rules =
        """
        a\\N := %suffix (* s) plural.
        _x003C_b_x003E__x0026__x0022_ := %suffix (* z) plural.
        größer_x000A_ := %suffix (* er) plural.
        """;

    assertThat(box(dot(new SmallGrammar(folder).rules(rules)), 1))
        .contains(">a\\\\N<br/>&lt;b&gt;&amp;&quot;<br/>größer\\\\n<");
  }

  @Test
  void aLoopIsRedAndAnUnusedRuleDashed() {
    String never = "never := %suffix (* s) sign & [ ARGS < [ STAGE done ] > ].\n";

    String dot = dot(new SmallGrammar(folder).rules(SmallGrammar.RE));
    assertThat(edges(dot, "")).containsExactly("0>1", "1>1");
    assertThat(box(dot, 1)).contains(">re<", "#b3261e");

    dot = dot(new SmallGrammar(folder).rules(never));
    assertThat(edges(dot, "")).isEmpty();
    assertThat(box(dot, 1)).contains(">never<", "dashed");
  }
}
