package org.lexfactor.grammar;

import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexfactor.format.tdl.TdlWriter;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.support.names.Escapes;

/**
 * Writes definitions in a grammar's own terms: with its list types, with names as it spells them
 * and not escaped, and with its symbols as symbols. Several threads may use it.
 */
public final class GrammarWriter {
  private static final Pattern STRING_OR_REST =
      Pattern.compile("(?s)\"(?:[^\"\\\\]++|\\\\.)*+\"|[^\"]++");

  private final Symbols symbols;
  private final ListTypes lists;
  private final TdlWriter writer;

  public GrammarWriter(LoadedGrammar grammar) {
    symbols = grammar.symbols();
    lists = grammar.types().lists();
    writer = new TdlWriter(lists);
  }

  /**
   * Returns a definition from its sign to its dot.
   *
   * @param sign {@code :=} or {@code :+}
   * @param words its spelling, which stays strings even where a symbol has the same letters
   */
  public String afterName(Entry entry, String sign, Collection<String> words) {
    StringBuilder text = new StringBuilder(entry.name()).append(' ').append(sign);
    text.append(entry.affix().isEmpty() ? "" : "\n" + entry.affix());
    int head = text.length();
    writer.body(entry, text);
    return text.substring(entry.name().length(), head)
        + inOwnTerms(text.substring(head), words)
        + writer.ending(entry);
  }

  /** Spells a node on one line. */
  public String oneLine(Node node, Collection<String> words) {
    return inOwnTerms(TdlWriter.oneLine(node, lists), words);
  }

  private String inOwnTerms(String body, Collection<String> words) {
    if (symbols.isEmpty() && !body.contains("_x")) {
      return body;
    }
    return STRING_OR_REST
        .matcher(body)
        .replaceAll(part -> Matcher.quoteReplacement(partInOwnTerms(part.group(), words)));
  }

  private String partInOwnTerms(String part, Collection<String> words) {
    if (!part.startsWith("\"")) {
      return Escapes.unescape(part);
    }
    String value = part.substring(1, part.length() - 1);
    return symbols.asInAce(value).equals(value) || words.contains(value) ? part : "'" + value + " ";
  }
}
