package org.lexfactor.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lexfactor.model.Position;

class LineCounterTest {
  private static final List<String> PIECES = List.of("a", "\r", "\n", "\r\n", "\uD800\uDF30");

  /** Asks in any order, and now and then drops the text so far, as a reader with a buffer does. */
  @Property(tries = 300, seed = "31")
  void agreesWithSplittingTheWholeText(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        random.ints(30, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
    LineCounter counter = new LineCounter(new Position("f", 1, 1));
    int begin = 0;
    for (int i = 0; i < 20; i++) {
      int end = begin + random.nextInt(Math.min(8, text.length() - begin) + 1);
      String last = Iterables.getLast(Splitter.onPattern("\\R").split(text.substring(0, end)));
      int line = Splitter.onPattern("\\R").splitToList(text.substring(0, end)).size();
      char[] buffer = text.substring(begin).toCharArray();
      assertThat(counter.at(buffer, 0, end - begin))
          .isEqualTo(new Position("f", line, last.codePointCount(0, last.length()) + 1));
      if (random.nextInt(3) == 0) {
        counter.restartAt(buffer, 0, end - begin);
        begin = end;
      }
    }
  }
}
