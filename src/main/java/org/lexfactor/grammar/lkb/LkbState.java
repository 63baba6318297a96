package org.lexfactor.grammar.lkb;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.diagnostics.Topic;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.grammar.lkb.Conditions.Guess;
import org.lexfactor.grammar.lkb.Lisp.Form;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/** What the LKB would have loaded, set and defined at some point of a script. */
final class LkbState {
  final Variables variables;
  final Conditions conditions;
  final Warnings warnings;

  private final LispFiles files;
  private final boolean onlyTypes;
  private final List<Load> loads = new ArrayList<>();
  private final Set<String> loadingFunctions = new HashSet<>();
  private @Nullable Form precedence;

  /** Follows a script to its end, with one guess taken the other way if that is given. */
  LkbState(
      Path script,
      LispFiles files,
      boolean onlyTypes,
      @Nullable Guess reversed,
      Warnings warnings) {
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

  /** Returns the function by which the grammar finds a rule's daughters, if it has its own. */
  Optional<Form> precedence() {
    return Optional.ofNullable(precedence);
  }

  void note(Path file) {
    files.note(file);
  }

  Lisp define(Form function, boolean mayLoad) {
    String name = function.get(1).toString();
    if (mayLoad) {
      loadingFunctions.add(name);
    }
    if (name.equals("establish-linear-precedence")) {
      precedence = function;
    }
    return function.get(1);
  }

  boolean mayLoad(String function) {
    return loadingFunctions.contains(function) || Loader.named(function).isPresent();
  }

  void loadLisp(Optional<Path> named, boolean isOptional, Position from) {
    Optional<Path> found =
        named.stream()
            .flatMap(file -> Stream.of("", ".lsp", ".lisp").map(type -> Path.of(file + type)))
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
    if (loader.startsAfresh(call)) {
      forget(kind, call);
    }
    for (Lisp name : loader.files(call).asList()) {
      Path file = pathnames.fileOf(name).orElseThrow(() -> unnamed(call));
      files.note(file);
      loads.add(new Load(kind, file, call.position()));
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
