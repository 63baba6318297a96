package org.lexfactor.tasks.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lexfactor.format.Edit;
import org.lexfactor.format.tdl.VerbatimReader;
import org.lexfactor.grammar.Written;

/**
 * Follows a split entry into the generator's rules that bring it in, as {@code FLAGS.TRIGGER "it"}
 * does. Such a rule names one entry, so each copy needs its own.
 */
final class Triggers {
  private static final Pattern TRIGGER =
      Pattern.compile("(?i);.*|\\bTRIGGER\\s[^\",\\]]*+\"([^\"]*+)\"");

  private Triggers() {}

  /** Returns the text of any definition, once for each copy of an entry that it triggers. */
  static String followed(VerbatimReader.Piece rule, Splits splits) {
    String body = rule.text().substring(rule.name().length());
    MatchResult entry =
        TRIGGER
            .matcher(body)
            .results()
            .filter(found -> found.group(1) != null)
            .findFirst()
            .orElse(null);
    List<String> copies =
        entry == null ? List.of() : splits.namesFor(entry.group(1), Written.ENTRIES);
    if (entry == null || copies.size() == 1) {
      return rule.text();
    }
    List<String> rules = new ArrayList<>();
    for (String copy : copies) {
      Edit named = new Edit(entry.start(1), entry.end(1), copy);
      rules.add(rule.name() + "__" + (rules.size() + 1) + Edit.apply(List.of(named), body));
    }
    return String.join("\n\n", rules);
  }
}
