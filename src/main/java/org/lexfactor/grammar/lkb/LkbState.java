package org.lexfactor.grammar.lkb;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.grammar.lkb.Conditions.Guess;
import org.lexfactor.grammar.lkb.Lisp.Form;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Warnings;

/** What the LKB would have loaded, set and defined at some point of a script. */
final class LkbState {
  final Variables variables;
  final Functions functions = new Functions();
  final Conditions conditions;
  final Warnings warnings;

  private final LispFiles files;
  private final boolean onlyTypes;
  private final List<Load> loads = new ArrayList<>();

  /** The LKB adds the suffix as it reads a table. */
  private Variables.@Nullable Binding ruleSuffix;

  /** Follows a script to its end, with some guesses taken the other way. */
  LkbState(
      Path script, LispFiles files, boolean onlyTypes, Set<Guess> reversed, Warnings warnings) {
    this.files = files;
    this.onlyTypes = onlyTypes;
    this.warnings = warnings;
    Position start = new Position(script.toString(), 0, 0);
    variables = new Variables(start);
    conditions = new Conditions(reversed);
    follow(script, start);
  }

  private void follow(Path file, Position from) {
    files.read(file, from, forms -> new ScriptWalk(file, this).follow(forms));
  }

  List<Load> loads() {
    return List.copyOf(loads);
  }

  void note(Path file) {
    files.note(file);
  }

  Variables.Binding binding(Parameter parameter) {
    return parameter == Parameter.RULE_SUFFIX && ruleSuffix != null
        ? ruleSuffix
        : variables.of(parameter.toString());
  }

  /**
   * Returns the feature for a rule's daughters. The LKB asks a function for it, which in any usual
   * grammar quotes a path that begins with this feature.
   */
  Optional<String> daughters() {
    return functions.named("establish-linear-precedence").stream()
        .flatMap(Lisp::parts)
        .filter(part -> part instanceof Form form && form.operator().equals("quote"))
        .map(quote -> ((Form) quote).get(1))
        .filter(Form.class::isInstance)
        .map(path -> ((Form) path).operator())
        .findFirst();
  }

  boolean agreesWith(LkbState other) {
    return loads.equals(other.loads)
        && daughters().equals(other.daughters())
        && variables.agreeWith(other.variables)
        && Arrays.stream(Parameter.values())
            .allMatch(one -> one == Parameter.PUNCTUATION || agreesOn(one, other));
  }

  boolean agreesOn(Parameter parameter, LkbState other) {
    return binding(parameter).value().equals(other.binding(parameter).value());
  }

  /** Follows a file of Lisp, whose name may go on with one of some endings. */
  void loadLisp(Optional<Path> named, List<String> endings, boolean isOptional, Position from) {
    Optional<Path> found =
        named.stream()
            .flatMap(file -> endings.stream().map(ending -> Path.of(file + ending)))
            .filter(Files::isRegularFile)
            .findFirst();
    if (found.isPresent()) {
      follow(found.get(), from);
    } else if (named.isEmpty() || !isOptional) {
      String fault =
          named.map(file -> "there is no " + file).orElse("only Lisp could tell this file's name");
      warnings.about(Topic.SCRIPTS).warn(from, fault + ", so whatever it sets is missing");
    }
  }

  void load(Loader loader, Form call, Pathnames pathnames) {
    Load.Kind kind = loader.kind();
    if (onlyTypes && !kind.isTypes()) {
      return;
    }
    if (!loader.obstacle().isEmpty()) {
      throw new LexiconException(call.position(), call.operator() + " " + loader.obstacle());
    }
    if (kind == Load.Kind.IRREGULAR_FORMS) {
      ruleSuffix = variables.of(Parameter.RULE_SUFFIX.toString());
    }
    if (loader.startsAfresh(call)) {
      forget(kind, call);
    }
    for (Lisp name : loader.files(call).asList()) {
      Path file = pathnames.fileOf(name).orElseThrow(() -> unnamed(call));
      files.note(file);
      loads.add(new Load(kind, file, Loader.nameOf(file, call), call.position()));
    }
  }

  private void forget(Load.Kind kind, Form call) {
    List<Load> earlier = loads.stream().filter(load -> load.kind() == kind).toList();
    if (loads.removeAll(earlier)) {
      warnings
          .about(Topic.SCRIPTS)
          .warn(
              call.position(),
              "as in the LKB, this replaces what was loaded at "
                  + earlier.get(0).position()
                  + "; to keep both, name all the files in one list");
    }
  }

  private static LexiconException unnamed(Form call) {
    return new LexiconException(
        call.position(),
        "only running the Lisp could tell which file this "
            + call.operator()
            + " loads; write its name out, as in (lkb-pathname (this-directory) \"FILE\")");
  }
}
