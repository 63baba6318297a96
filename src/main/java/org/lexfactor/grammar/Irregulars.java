package org.lexfactor.grammar;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexfactor.format.Input;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.model.support.Names;
import org.lexfactor.model.support.Warnings;

/** The table of irregular forms: lines of {@code form RULE stem}. */
final class Irregulars {
  private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

  private final Map<String, Map<String, Set<String>>> formsByRuleAndStem = new HashMap<>();
  private final Set<String> rules;
  private final Set<String> unknownRules = new HashSet<>();
  private final Warnings warnings;

  Irregulars(Set<String> foldedRuleNames, Warnings warnings) {
    this.rules = foldedRuleNames;
    this.warnings = warnings;
  }

  void read(Input input) throws IOException {
    int number = 0;
    for (String line : input.text().lines().toList()) {
      Position position = new Position(input.name(), ++number, 1);
      // The LKB reads the table as one Lisp string, so it is usually in quotes.
      List<String> words =
          WORDS
              .splitToStream(CharMatcher.is('"').trimFrom(line.strip()))
              .takeWhile(word -> !word.startsWith(";"))
              .toList();
      if (words.size() >= 3 && words.size() % 2 == 1) {
        for (int i = 1; i < words.size(); i += 2) {
          add(words.get(0), words.get(i), words.get(i + 1), position);
        }
      } else if (!words.isEmpty()) {
        warnings.warn(position, "expected a form, a rule and a stem; this line is ignored");
      }
    }
  }

  private void add(String form, String rule, String stem, Position position) {
    String name = Names.fold(rule);
    if (rules.contains(name)) {
      formsByRuleAndStem
          .computeIfAbsent(name, first -> new HashMap<>())
          .computeIfAbsent(Names.fold(stem), first -> new LinkedHashSet<>())
          .add(form);
    } else if (unknownRules.add(name)) {
      warnings.warn(
          position, "the irregular form " + form + " names " + rule + ", which is no lexical rule");
    }
  }

  /** Returns a rule's forms by their stems in lower case. */
  Map<String, Set<String>> of(Entry rule) {
    return formsByRuleAndStem.getOrDefault(Names.fold(rule.name()), Map.of());
  }
}
