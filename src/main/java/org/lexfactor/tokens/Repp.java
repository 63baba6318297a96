package org.lexfactor.tokens;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexfactor.diagnostics.Topic;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/** A file of DELPH-IN's Regular Expression Pre-Processor: its rewrite rules, groups and pattern. */
final class Repp {
  /** A group runs until it changes nothing, which a faulty one never does. */
  private static final int MOST_STEPS = 1_000_000;

  private static final int MOST_DEPTH = 100;
  private static final int MOST_GROWTH = 100;
  private static final Pattern REFERENCE = Pattern.compile("\\\\(\\d)");

  private sealed interface Step {}

  private record Rewrite(Pattern pattern, String replacement) implements Step {}

  private record Call(String group, Position position) implements Step {}

  private record OpenGroup(List<Step> steps, Position position) {}

  private final List<Step> top = new ArrayList<>();
  private final Map<String, List<Step>> groups = new HashMap<>();
  private Pattern separator = Pattern.compile("[ \\t]+");

  Repp(String file, String text, Warnings warnings) {
    Deque<OpenGroup> open = new ArrayDeque<>(List.of(new OpenGroup(top, Position.NONE)));
    List<Call> calls = new ArrayList<>();
    int number = 0;
    for (String line : text.lines().toList()) {
      Position position = new Position(file, ++number, 1);
      String rest = line.isEmpty() ? "" : line.substring(1);
      switch (line.isBlank() ? ';' : line.charAt(0)) {
        case ';', '@' -> {}
        case ':' -> separator = PerlPattern.compile(rest, position);
        case '!' -> open.element().steps.add(rewrite(rest, position));
        case '#' -> openOrClose(rest.strip(), open, position);
        case '>' -> {
          if (rest.strip().matches("\\d+")) {
            calls.add(new Call(rest.strip(), position));
            open.element().steps.add(Iterables.getLast(calls));
          } else {
            skip("the module " + rest.strip(), position, warnings);
          }
        }
        case '<' -> skip("the included file " + rest.strip(), position, warnings);
        case '=' -> skip("this mask", position, warnings);
        default -> skip("this line", position, warnings);
      }
    }
    if (open.size() > 1) {
      warnings
          .about(Topic.PREPROCESSOR)
          .warn(
              open.element().position,
              "no line # ends this group, so it has all the rules after it");
    }
    for (Call call : calls) {
      if (!groups.containsKey(call.group)) {
        skip(
            "the group " + call.group + ", which this file does not define,",
            call.position,
            warnings);
      }
    }
  }

  private static void skip(String what, Position position, Warnings warnings) {
    warnings
        .about(Topic.PREPROCESSOR)
        .warn(position, what + " is not applied, so the parser may split sentences otherwise");
  }

  private void openOrClose(String group, Deque<OpenGroup> open, Position position) {
    if (!group.isEmpty()) {
      open.push(new OpenGroup(new ArrayList<>(), position));
      groups.put(group, open.element().steps);
    } else if (open.size() > 1) {
      open.pop();
    } else {
      throw new LexiconException(position, "this line ends a group, but none has begun");
    }
  }

  private static Rewrite rewrite(String rule, Position position) {
    List<String> sides = Splitter.onPattern("\t+").limit(2).splitToList(rule);
    if (sides.size() < 2) {
      throw new LexiconException(
          position, "a rewrite rule needs a tab between its pattern and its replacement");
    }
    return new Rewrite(PerlPattern.compile(sides.get(0), position), sides.get(1));
  }

  List<String> split(String sentence, Position position) {
    String rewritten = new Run(sentence, position).apply(top, sentence, 0);
    return separator.splitAsStream(rewritten).filter(token -> !token.isBlank()).toList();
  }

  private final class Run {
    private final long mostLength;
    private final Position position;
    private int steps;

    Run(String sentence, Position position) {
      mostLength = (sentence.length() + 100L) * MOST_GROWTH;
      this.position = position;
    }

    String apply(List<Step> group, String input, int depth) {
      String text = input;
      for (Step step : group) {
        if (++steps > MOST_STEPS || depth > MOST_DEPTH || text.length() > mostLength) {
          throw new LexiconException(
              position, "the rules of the preprocessor rewrite this sentence without end");
        }
        if (step instanceof Rewrite rule) {
          text =
              rule.pattern
                  .matcher(text)
                  .replaceAll(match -> Matcher.quoteReplacement(filled(rule.replacement, match)));
        } else if (step instanceof Call call) {
          String before;
          do {
            before = text;
            text = apply(groups.getOrDefault(call.group, List.of()), before, depth + 1);
          } while (!text.equals(before));
        }
      }
      return text;
    }
  }

  private static String filled(String replacement, MatchResult match) {
    return REFERENCE
        .matcher(replacement)
        .replaceAll(
            reference -> {
              int group = Integer.parseInt(reference.group(1));
              return Matcher.quoteReplacement(
                  group > match.groupCount() ? "" : Strings.nullToEmpty(match.group(group)));
            });
  }
}
