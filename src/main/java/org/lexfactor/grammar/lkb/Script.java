package org.lexfactor.grammar.lkb;

import static org.lexfactor.grammar.lkb.Lisp.Symbol.NIL;

import com.google.common.base.Ascii;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lexfactor.diagnostics.Topic;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.grammar.files.GrammarFiles;
import org.lexfactor.grammar.lkb.Conditions.Guess;
import org.lexfactor.grammar.lkb.Lisp.Form;
import org.lexfactor.grammar.lkb.Lisp.Symbol;
import org.lexfactor.grammar.lkb.Lisp.Text;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/** What an LKB script comes to: the files that it loads, and the parameters that it sets. */
public final class Script {
  private static final int LONGEST_CONDITION = 60;

  private final LkbState state;

  private Script(LkbState state) {
    this.state = state;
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
    Script script = new Script(new LkbState(file, lisp, onlyTypes, null, warnings));
    Set<String> told = new HashSet<>();
    for (Guess guess : script.state.conditions.guesses()) {
      boolean matters;
      try {
        Script other = new Script(new LkbState(file, lisp, onlyTypes, guess, Warnings.IGNORE));
        matters = !other.outcome().equals(script.outcome());
      } catch (LexiconException refusal) {
        matters = true;
      }
      if (matters && told.add(guess.condition())) {
        warnings
            .about(Topic.SCRIPTS)
            .warn(
                guess.position(),
                "only the LKB can decide "
                    + Ascii.truncate(guess.condition(), LONGEST_CONDITION, "…")
                    + ", so it is taken "
                    + (guess.holds() ? "to hold" : "not to hold")
                    + "; if that is wrong, the grammar has other files or settings");
      }
    }
    return script;
  }

  private List<Object> outcome() {
    return List.of(
        loads(), daughters(), Arrays.stream(Parameter.values()).map(this::valueOf).toList());
  }

  /** Returns the files by their kind, and those of a kind in the script's order. */
  public List<Load> loads() {
    return state.loads().stream().sorted(Comparator.comparing(Load::kind)).toList();
  }

  public List<Load> loads(Load.Kind kind) {
    return state.loads().stream().filter(load -> load.kind() == kind).toList();
  }

  private Lisp valueOf(Parameter parameter) {
    return state.variables.of(parameter.toString()).value();
  }

  /** Returns where a parameter is set; the script as a whole if it has the LKB's default. */
  public Position position(Parameter parameter) {
    return state.variables.of(parameter.toString()).position();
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

  /**
   * Returns the feature for a rule's daughters. The LKB asks a function for it, which in any usual
   * grammar quotes a path that begins with this feature.
   */
  public Optional<String> daughters() {
    return state.precedence().stream()
        .flatMap(Lisp::parts)
        .filter(part -> part instanceof Form form && form.operator().equals("quote"))
        .map(quote -> ((Form) quote).get(1))
        .filter(Form.class::isInstance)
        .map(path -> ((Form) path).operator())
        .findFirst();
  }
}
