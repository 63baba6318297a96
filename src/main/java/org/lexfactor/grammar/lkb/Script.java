package org.lexfactor.grammar.lkb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lexfactor.grammar.lkb.Lisp.Symbol.NIL;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.lexfactor.format.Input;
import org.lexfactor.grammar.files.GrammarFiles;
import org.lexfactor.grammar.lkb.Conditions.Guess;
import org.lexfactor.grammar.lkb.Lisp.Symbol;
import org.lexfactor.grammar.lkb.Lisp.Text;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;

/** What an LKB script comes to: the files that it loads, and the parameters that it sets. */
public final class Script {
  private final LkbState state;

  /** The guesses that matter only where sentences are split. */
  private final List<Guess> ofPunctuation;

  private Script(LkbState state, List<Guess> ofPunctuation) {
    this.state = state;
    this.ofPunctuation = ofPunctuation;
  }

  /** Tells whether a text begins as Lisp does. */
  public static boolean recognizes(String text) {
    try {
      return new LispReader("", text).seesForm();
    } catch (LexiconException endlessComment) {
      return false;
    }
  }

  /**
   * Follows a script, and warns of each condition that it had to guess and that makes a difference.
   *
   * @param onlyTypes whether to pass over the files that have no types
   */
  public static Script read(Path file, GrammarFiles files, boolean onlyTypes, Warnings warnings) {
    LispFiles lisp = new LispFiles(files);
    LkbState state = new LkbState(file, lisp, onlyTypes, Set.of(), warnings);
    Function<Set<Guess>, LkbState> reversing =
        reversed -> new LkbState(file, lisp, onlyTypes, reversed, Warnings.IGNORE);
    GuessCheck.warn(
        new GuessCheck(state, reversing, state::agreesWith).find(),
        "the grammar may have other files or settings",
        warnings);
    if (!onlyTypes) {
      lisp.noteAllThatAreNamed();
    }
    boolean usesPunctuation =
        !onlyTypes && state.loads().stream().noneMatch(one -> one.kind() == Load.Kind.PREPROCESSOR);
    GuessCheck ofPunctuation =
        new GuessCheck(state, reversing, other -> state.agreesOn(Parameter.PUNCTUATION, other));
    return new Script(state, usesPunctuation ? ofPunctuation.find() : List.of());
  }

  /** Returns the files by their kind, and those of a kind in the script's order. */
  public List<Load> loads() {
    return state.loads().stream().sorted(Comparator.comparing(Load::kind)).toList();
  }

  public List<Load> loads(Load.Kind kind) {
    return state.loads().stream().filter(load -> load.kind() == kind).toList();
  }

  private Lisp valueOf(Parameter parameter) {
    return state.binding(parameter).value();
  }

  /** Returns where a parameter is set; the script as a whole if it has the LKB's default. */
  public Position position(Parameter parameter) {
    return state.binding(parameter).position();
  }

  /** Returns the names or strings that a parameter is set to. */
  public List<String> values(Parameter parameter) {
    return valueOf(parameter).asList().stream()
        .map(
            item -> {
              if (item instanceof Text text) {
                return text.value();
              }
              if (item instanceof Symbol symbol) {
                return symbol.name();
              }
              throw new LexiconException(
                  position(parameter),
                  "only running the Lisp could tell the value of " + parameter + "; write it out");
            })
        .toList();
  }

  /** Returns the value of a parameter that must have just one. */
  public String value(Parameter parameter) {
    List<String> values = values(parameter);
    if (values.size() != 1) {
      throw new LexiconException(position(parameter), parameter + " must be one name");
    }
    return values.get(0);
  }

  public boolean sets(Parameter parameter) {
    return position(parameter).line() > 0;
  }

  public boolean isOn(Parameter parameter) {
    return !valueOf(parameter).equals(NIL);
  }

  /** Returns the encoding that it declares, if that is known and is not UTF-8. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(
            Input.encoding(valueOf(Parameter.ENCODING).toString().replaceAll("[:\"]", "")))
        .filter(declared -> !declared.equals(UTF_8));
  }

  /** Returns the characters at which the LKB splits sentences, unless only Lisp could tell. */
  public Optional<String> punctuation(Warnings warnings) {
    GuessCheck.warn(ofPunctuation, "sentences are split at other characters", warnings);
    StringBuilder all = new StringBuilder();
    for (Lisp item : valueOf(Parameter.PUNCTUATION).asList()) {
      if (!(item instanceof Lisp.Letter letter)) {
        warnings.warn(
            position(Parameter.PUNCTUATION),
            "only running the Lisp could tell the value of "
                + Parameter.PUNCTUATION
                + ", so sentences are split at white space, without their punctuation");
        return Optional.empty();
      }
      all.appendCodePoint(letter.codePoint());
    }
    return Optional.of(all.toString());
  }

  /** Warns if the grammar has a function of its own for splitting sentences. */
  public void warnOfOwnSplitting(Warnings warnings) {
    // The Grammar Matrix defines the second anew, but only to look in the usual list.
    Symbol usual = new Symbol(Parameter.PUNCTUATION.toString());
    state
        .functions
        .named("preprocess-sentence-string")
        .or(
            () ->
                state
                    .functions
                    .named("alphanumeric-or-extended-p")
                    .filter(test -> loads(Load.Kind.PREPROCESSOR).isEmpty())
                    .filter(test -> test.parts().noneMatch(usual::equals)))
        .ifPresent(
            function ->
                warnings.warn(
                    function.position(),
                    "this function is not run, so the LKB may split sentences otherwise"));
  }

  /** Returns the feature for a rule's daughters, if the grammar's functions show it. */
  public Optional<String> daughters() {
    return state.daughters();
  }
}
