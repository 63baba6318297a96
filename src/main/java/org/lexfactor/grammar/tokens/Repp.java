package org.lexfactor.grammar.tokens;

import java.util.List;
import java.util.regex.Pattern;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/** DELPH-IN's Regular Expression Pre-Processor: rules that rewrite a sentence, and a separator. */
record Repp(List<Step> steps, Pattern separator) {
  /** A group runs until it changes nothing, which a faulty one never does. */
  private static final int MOST_STEPS = 1_000_000;

  private static final int MOST_DEPTH = 100;
  private static final int MOST_GROWTH = 100;

  sealed interface Step {}

  record Rewrite(Pattern pattern, List<MaskedText.Piece> replacement) implements Step {}

  record Mask(Pattern pattern) implements Step {}

  /** A module runs once, and a numbered group repeats. */
  record Call(List<Step> steps, boolean repeats) implements Step {}

  List<String> split(String sentence, Position position) {
    String rewritten = new Run(sentence, position).apply(steps, new MaskedText(sentence), 0).text();
    return separator.splitAsStream(rewritten).filter(token -> !token.isBlank()).toList();
  }

  private static final class Run {
    private final long mostLength;
    private final Position position;
    private int taken;

    Run(String sentence, Position position) {
      mostLength = (sentence.length() + 100L) * MOST_GROWTH;
      this.position = position;
    }

    MaskedText apply(List<Step> group, MaskedText input, int depth) {
      MaskedText text = input;
      for (Step step : group) {
        if (++taken > MOST_STEPS || depth > MOST_DEPTH || text.text().length() > mostLength) {
          throw new LexiconException(
              position, "the rules of the preprocessor rewrite this sentence without end");
        }
        if (step instanceof Rewrite rule) {
          text = text.rewrite(rule.pattern, rule.replacement);
        } else if (step instanceof Mask mask) {
          text = text.mask(mask.pattern);
        } else if (step instanceof Call call) {
          String before;
          do {
            before = text.text();
            text = apply(call.steps, text, depth + 1);
          } while (call.repeats && !text.text().equals(before));
        }
      }
      return text;
    }
  }
}
