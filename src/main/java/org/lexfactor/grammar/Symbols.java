package org.lexfactor.grammar;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.tdl.TdlReader;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Text;
import org.lexfactor.nodes.Nodes;

/**
 * Turns a grammar's symbols into strings. To ACE, {@code 'foo} is {@code "FOO"}. Unless that would
 * change which strings are equal, a symbol keeps its first spelling, as it does in a lexicon.
 */
public final class Symbols {
  private final Set<String> strings = new HashSet<>();
  private final Map<String, String> firstSpellings = new HashMap<>();

  Symbols(Iterable<Entry> definitions) {
    definitions.forEach(definition -> Nodes.forEachTerm(definition.root(), this::learn));
  }

  private void learn(Term term) {
    String symbol = symbol(term);
    if (symbol != null) {
      firstSpellings.putIfAbsent(upper(symbol), symbol);
    } else if (term instanceof Text text) {
      strings.add(text.value());
    }
  }

  private static @Nullable String symbol(Term term) {
    return term instanceof Text text && text.value().startsWith(TdlReader.SYMBOL_MARK)
        ? text.value().substring(TdlReader.SYMBOL_MARK.length())
        : null;
  }

  /** Spells the symbols of a definition or a description as the grammar's others are spelled. */
  public Entry asStrings(Entry definition) {
    return definition.withRoot(Nodes.map(definition.root(), this::asString));
  }

  private Term asString(Term term) {
    String symbol = symbol(term);
    if (symbol != null) {
      return new Text(spelling(upper(symbol)));
    }
    return term instanceof Text text && firstSpellings.containsKey(text.value())
        ? new Text(spelling(text.value()))
        : term;
  }

  private String spelling(String upper) {
    String first = firstSpellings.getOrDefault(upper, upper);
    return strings.contains(upper) || strings.contains(first) ? upper : first;
  }

  private static String upper(String string) {
    return string.toUpperCase(Locale.ROOT);
  }

  public boolean isEmpty() {
    return firstSpellings.isEmpty();
  }

  /** Returns a string as ACE has it: in upper case, if it stands for a symbol. */
  public String asInAce(String string) {
    String upper = ignoringCase(string);
    return spelling(upper).equals(string) ? upper : string;
  }

  /** Returns a string in upper case, if it could be a spelling of one of the symbols. */
  public String ignoringCase(String string) {
    return !isEmpty() && firstSpellings.containsKey(upper(string)) ? upper(string) : string;
  }
}
