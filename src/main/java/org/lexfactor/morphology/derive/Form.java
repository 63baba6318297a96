package org.lexfactor.morphology.derive;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.model.Term.Text;
import org.lexfactor.morphology.rules.LexicalRule;

/** A spelling with a reading: a state, and the strings in its holes. */
public final class Form {
  final State state;
  final String[] strings;

  /** Null nearly always. */
  final @Nullable ParserView parser;

  private final int hash;
  private @Nullable String key;

  Form(State state, String[] strings) {
    this(state, strings, null);
  }

  private Form(State state, String[] strings, @Nullable ParserView parser) {
    this.parser = parser;
    this.state = state;
    this.strings = strings;
    this.hash = 31 * Arrays.hashCode(strings) + Long.hashCode(state.id()) * 0x9E3779B9;
  }

  Form with(ParserView view) {
    return new Form(state, strings, view);
  }

  /** Returns the same state with other strings in its holes. */
  public Form withStrings(String[] others) {
    return new Form(state, others);
  }

  /** Tells whether it has no {@link ParserView}, as nearly all forms have none. */
  public boolean isPlain() {
    return parser == null;
  }

  /** Drops the {@link ParserView}. Two forms that differ only in that are one derivation. */
  public Form plain() {
    return parser == null ? this : new Form(state, strings);
  }

  public State state() {
    return state;
  }

  /** Returns the strings in the state's holes. */
  public List<String> strings() {
    return Collections.unmodifiableList(Arrays.asList(strings));
  }

  public int holes() {
    return strings.length;
  }

  public String string(int hole) {
    return strings[hole];
  }

  String word(int index) {
    int hole = state.wordHoles[index];
    return hole >= 0 ? strings[hole] : ((Text) state.key.words().get(index)).value();
  }

  /** Returns the word that a rule's affix goes on. */
  public String wordFor(LexicalRule rule) {
    return word(Automaton.changedWord(rule, state));
  }

  /** Tells whether a hole is the first word or the last, on which affixes go. */
  public boolean takesAffixes(int hole) {
    int[] words = state.wordHoles;
    return words.length > 0 && (words[0] == hole || words[words.length - 1] == hole);
  }

  public boolean hasOneWord() {
    return state.wordHoles.length == 1;
  }

  public List<String> words() {
    return hasOneWord()
        ? List.of(word(0))
        : IntStream.range(0, state.wordHoles.length).mapToObj(this::word).toList();
  }

  /** Returns the words with spaces between them. */
  public String spelling() {
    return state.wordHoles.length == 1 ? word(0) : String.join(" ", words());
  }

  /** Returns the spelling as words are compared. */
  public String key() {
    if (key == null) {
      key = WordKeys.of(spelling());
    }
    return key;
  }

  /** Tells whether the reading lacks the spelling, so that no affix can follow. */
  public boolean hasOpenSpelling() {
    return state.key.hasOpenSpelling();
  }

  public Graph reading() {
    return state.reading().filled(strings());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Form that
        && state.equals(that.state)
        && Arrays.equals(strings, that.strings)
        && Objects.equals(parser, that.parser);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
