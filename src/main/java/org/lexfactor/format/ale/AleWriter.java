package org.lexfactor.format.ale;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lexfactor.format.LexiconWriter;
import org.lexfactor.format.ale.WordForms.Piece;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.nodes.Nodes;

/** Writes lexical entries, {@code word ---> description.}, and their macros for ALE and TRALE. */
public final class AleWriter implements LexiconWriter {
  private final ListTypes lists;
  private final List<String> orthPath;
  private final Map<String, String> typeSpellings = new HashMap<>();
  private final Multiset<String> macros = HashMultiset.create();
  private boolean encodingDeclared;

  /**
   * Starts a file.
   *
   * @param lists the types and features that become ALE's own for lists
   * @param orthPath where an entry without {@code _WORD} has its word; if empty, its name is used
   */
  public AleWriter(ListTypes lists, List<String> orthPath) {
    this.lists = lists;
    this.orthPath = List.copyOf(orthPath);
  }

  static LexiconException refusal(Entry entry, String reason) {
    return new LexiconException(
        entry.position(), "cannot write " + entry.name() + " for ALE: " + reason);
  }

  @Override
  public String opening() {
    return ":- discontiguous((macro)/2).\n:- discontiguous((--->)/2).\n\n";
  }

  @Override
  public String entry(Entry entry) {
    if (!entry.affix().isEmpty()) {
      throw LexiconWriter.onlyTdl(entry.position(), "the affix of " + entry.name());
    }
    StringBuilder text = new StringBuilder();
    entry
        .documentation()
        .strip()
        .lines()
        .forEach(line -> text.append(("% " + line).stripTrailing()).append('\n'));
    Budget budget = new Budget(entry);
    new Clauses(text, () -> macroName(entry.lexeme()), budget).write(words(entry, budget));
    if (!encodingDeclared && !CharMatcher.ascii().matchesAllOf(text)) {
      encodingDeclared = true;
      text.insert(0, ":- encoding(utf8).\n\n");
    }
    return text.toString();
  }

  private ListMultimap<String, List<Piece>> words(Entry entry, Budget budget) {
    EntryInAle vocabulary = new EntryInAle(entry, lists, typeSpellings);
    Node root = Hoister.hoist(vocabulary.root(), budget);
    List<Node> listedWords = new ArrayList<>();
    findListedWords(root, listedWords);
    if (!listedWords.isEmpty()) {
      listedWords.forEach(word -> requireUnshared(entry, word));
      return new WordForms(entry, List.of(EntryInAle.WORD), List.of(Ale.WORD), budget).divide(root);
    }
    if (!orthPath.isEmpty()) {
      return new WordForms(entry, vocabulary.path(orthPath), orthPath, budget).divide(root);
    }
    return ImmutableListMultimap.of(entry.lexeme(), List.of(new Piece(root)));
  }

  private static void findListedWords(Node root, List<Node> words) {
    for (Term term : root.terms()) {
      if (term instanceof Feature feature && feature.name().equals(EntryInAle.WORD)) {
        words.add(feature.value());
      } else if (term instanceof Disjunction disjunction) {
        disjunction.disjuncts().forEach(disjunct -> findListedWords(disjunct, words));
      }
    }
  }

  private static void requireUnshared(Entry entry, Node word) {
    if (!Nodes.all(Tag.class, word).isEmpty()) {
      throw refusal(entry, Ale.WORD + " has a tag, but in ALE the word is outside the description");
    }
  }

  // The number comes last and is always there, so two lexemes never give the same name.
  private String macroName(String lexeme) {
    return "lex_" + lexeme + "_" + (macros.add(lexeme, 1) + 1);
  }
}
