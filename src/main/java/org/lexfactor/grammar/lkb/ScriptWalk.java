package org.lexfactor.grammar.lkb;

import static org.lexfactor.grammar.lkb.Lisp.Symbol.NIL;
import static org.lexfactor.grammar.lkb.Lisp.Symbol.T;
import static org.lexfactor.grammar.lkb.Lisp.Unknown.UNKNOWN;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.grammar.lkb.Lisp.Form;
import org.lexfactor.grammar.lkb.Lisp.Symbol;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Warnings;

/**
 * Goes through one file of Lisp for the files that it loads and the values that it sets. It calls
 * no function: a value that does not follow from the text is unknown.
 */
final class ScriptWalk {
  private static final Set<String> LOADS_LISP =
      Set.of("lkb-load-lisp", "load-lkb-preferences", "load", "read-script-file-aux");
  private static final Set<String> ASSIGNS =
      Set.of("setf", "setq", "defparameter", "def-lkb-parameter", "defconstant");
  private static final Set<String> OWN_FILE = Set.of("*load-truename*", "*load-pathname*");
  private static final Pattern WHEN_LOADED = Pattern.compile("load|eval|execute");
  private static final Symbol FEATURES = new Symbol("*features*");

  private final LkbState state;
  private final Variables variables;
  private final Conditions conditions;
  private final Pathnames pathnames;
  private final Warnings warnings;

  ScriptWalk(Path file, LkbState state) {
    this.state = state;
    variables = state.variables;
    conditions = state.conditions;
    warnings = state.warnings;
    pathnames = new Pathnames(file);
  }

  /** Returns the value of the last form. */
  Lisp follow(List<Lisp> forms) {
    Lisp value = NIL;
    // One form may add the feature that the next asks for.
    for (Iterator<Lisp> rest = forms.iterator(); rest.hasNext(); ) {
      value = conditions.read(rest.next(), rest).map(this::valueOf).orElse(value);
    }
    return value;
  }

  private Lisp valueOf(Lisp lisp) {
    if (lisp instanceof Form form) {
      return valueOf(new Form(conditions.read(form.items()), form.position()), form.operator());
    }
    if (!(lisp instanceof Symbol symbol) || symbol.isConstant()) {
      return lisp;
    }
    return OWN_FILE.contains(symbol.name())
        ? pathnames.own()
        : variables.valueOf(symbol.name(), warnings);
  }

  private Lisp valueOf(Form form, String operator) {
    return switch (operator) {
      case "quote" -> quoted(form.get(1));
      case "progn", "time", "ignore-errors", "locally" -> follow(form.from(1));
      case "eval-when" ->
          WHEN_LOADED.matcher(form.get(1).toString()).find() ? follow(form.from(2)) : NIL;
      case "with-package", "handler-bind" -> follow(form.from(2));
      case "let", "let*" -> let(form);
      case "if" -> valueOf(form.get(holds(form.get(1), form) ? 2 : 3));
      case "when" -> holds(form.get(1), form) ? follow(form.from(2)) : NIL;
      case "unless" -> holds(form.get(1), form) ? NIL : follow(form.from(2));
      case "cond" -> cond(form);
      case "and", "or" -> connected(form, operator.equals("and"));
      case "not", "null" -> Lisp.of(!holds(form.get(1), form));
      case "boundp" -> variables.of(valueOf(form.get(1)).toString()).isSure() ? T : UNKNOWN;
      case "eq", "eql", "equal" -> compared(valueOf(form.get(1)), valueOf(form.get(2)));
      case "set-coding-system", "grammar-encoding" -> setEncoding(form);
      case "probe-file" -> probed(valueOf(form.get(1)));
      case "lkb-version-after-p" -> T;
      case "list" -> Lisp.listOf(arguments(form));
      case "append" -> appended(arguments(form));
      case "push", "pushnew" -> push(form);
      case "defvar" ->
          form.from(2).isEmpty() || variables.mayBeSet(form.get(1).toString())
              ? UNKNOWN
              : assign(form);
      case "defun", "defmacro", "defmethod" -> state.functions.define(form);
      default -> call(form, operator);
    };
  }

  private Lisp call(Form form, String operator) {
    if (ASSIGNS.contains(operator)) {
      return assign(form);
    }
    if (Pathnames.FUNCTIONS.matcher(operator).matches()) {
      return pathnames.valueOf(evaluated(form));
    }
    if (LOADS_LISP.contains(operator)) {
      loadLisp(evaluated(form));
    } else {
      Loader.named(operator)
          .ifPresentOrElse(
              loader -> state.load(loader, evaluated(form), pathnames), () -> passOver(form));
    }
    return UNKNOWN;
  }

  private List<Lisp> arguments(Form form) {
    return form.from(1).stream().map(this::valueOf).toList();
  }

  private Form evaluated(Form call) {
    return new Form(
        Lists.asList(call.get(0), arguments(call).toArray(Lisp[]::new)), call.position());
  }

  private Lisp quoted(Lisp data) {
    return data instanceof Form list ? Lisp.listOf(conditions.read(list.items())) : data;
  }

  private static Lisp appended(List<Lisp> lists) {
    return lists.contains(UNKNOWN)
        ? UNKNOWN
        : Lisp.listOf(lists.stream().flatMap(list -> list.asList().stream()).toList());
  }

  private static Lisp compared(Lisp one, Lisp other) {
    return one instanceof Symbol && other instanceof Symbol ? Lisp.of(one.equals(other)) : UNKNOWN;
  }

  private Lisp setEncoding(Form form) {
    Lisp name = form.get(1) instanceof Symbol bare ? bare : valueOf(form.get(1));
    variables.set(Parameter.ENCODING.toString(), name, form.position());
    return name;
  }

  private Lisp probed(Lisp name) {
    return pathnames.fileOf(name).map(file -> Files.exists(file) ? name : NIL).orElse(UNKNOWN);
  }

  private boolean holds(Lisp test, Form within) {
    return conditions.holds(valueOf(test), test, within.position());
  }

  private Lisp cond(Form form) {
    for (Lisp clause : form.from(1)) {
      if (clause instanceof Form branch && holds(branch.get(0), branch)) {
        return branch.from(1).isEmpty() ? T : follow(branch.from(1));
      }
    }
    return NIL;
  }

  private Lisp connected(Form form, boolean needsAll) {
    Lisp value = Lisp.of(needsAll);
    for (int i = 1; i < form.items().size(); i++) {
      value = valueOf(form.get(i));
      boolean isLast = i + 1 == form.items().size();
      if (!isLast && conditions.holds(value, form.get(i), form.position()) != needsAll) {
        return needsAll ? NIL : value.equals(UNKNOWN) ? T : value;
      }
    }
    return value;
  }

  private Lisp let(Form form) {
    List<Form> bindings =
        conditions.read(form.get(1).asList()).stream()
            .map(binding -> new Form(conditions.read(binding.asList()), form.position()))
            .toList();
    boolean inTurn = form.operator().equals("let*");
    List<Lisp> outside =
        bindings.stream().map(one -> inTurn ? UNKNOWN : valueOf(one.get(1))).toList();
    return variables.locally(
        bindings.stream().map(Form::operator).collect(Collectors.toSet()),
        () -> {
          Streams.forEachPair(
              bindings.stream(),
              outside.stream(),
              (one, value) ->
                  variables.set(
                      one.operator(), inTurn ? valueOf(one.get(1)) : value, one.position()));
          return follow(form.from(2));
        });
  }

  private Lisp assign(Form form) {
    // A definition may go on with its documentation, and a setf with further pairs.
    int end = form.operator().startsWith("set") ? form.items().size() : 2;
    Lisp value = NIL;
    for (int i = 1; i < end; i += 2) {
      value = valueOf(form.get(i + 1));
      put(form.get(i), value, form);
    }
    return value;
  }

  private Lisp push(Form form) {
    Lisp item = valueOf(form.get(1));
    if (form.get(2).equals(FEATURES)) {
      conditions.addFeature(item);
    }
    Lisp longer = appended(List.of(Lisp.listOf(List.of(item)), valueOf(form.get(2))));
    put(form.get(2), longer, form);
    return longer;
  }

  /** A place that is no variable is a part of one, whose value is then unknown. */
  private void put(Lisp place, Lisp value, Form form) {
    if (place instanceof Symbol variable) {
      variables.set(variable.name(), value, form.position());
    } else {
      forgetChanged(Stream.of(form), form);
    }
  }

  private void forgetChanged(Stream<? extends Lisp> parts, Form cause) {
    parts
        .filter(Form.class::isInstance)
        .flatMap(part -> Functions.changedBy((Form) part))
        .forEach(name -> variables.forget(name, cause.position()));
  }

  private void loadLisp(Form call) {
    boolean hasFolder = call.operator().contains("lkb");
    boolean isOptional =
        call.operator().equals("load-lkb-preferences") || (hasFolder && !call.get(3).equals(NIL));
    Lisp name = hasFolder ? Pathnames.merged(call.get(2), call.get(1)) : call.get(1);
    List<String> endings = hasFolder ? List.of("") : List.of("", ".lisp", ".lsp");
    state.loadLisp(pathnames.fileOf(name), endings, isOptional, call.position());
  }

  private void passOver(Form form) {
    List<Lisp> reached = state.functions.reachedFrom(form);
    forgetChanged(reached.stream(), form);
    if (reached.contains(FEATURES) && !form.operator().matches("member|find")) {
      conditions.doubtFeatures(reached);
    }
    List<Path> named = form.parts().flatMap(part -> fileNamedBy(part).stream()).toList();
    // A name that is put together does not show among the strings of the file.
    named.forEach(state::note);
    String operator = form.operator();
    if (reached.stream().anyMatch(ScriptWalk::loads)) {
      warn(form, "may load files, but lexfactor runs no Lisp and skips it; write out what it does");
    } else if (!named.isEmpty() && !isKnown(form)) {
      String fault = ", but lexfactor does not know the call and skips it";
      warn(form, "names " + named.get(0) + fault + Loader.hint(operator));
    }
  }

  /** The grammar's own functions have been searched for loads, and an output is no load. */
  private boolean isKnown(Form call) {
    return Loader.isNeedless(call.operator())
        || state.functions.named(call.operator()).isPresent()
        || call.parts().anyMatch(new Symbol(":output")::equals);
  }

  private void warn(Form form, String fault) {
    warnings.about(Topic.SCRIPTS).warn(form.position(), "this " + form.operator() + " " + fault);
  }

  /** A string may be any text, so it names a file only if there is one of that name. */
  private Optional<Path> fileNamedBy(Lisp part) {
    Lisp name = part;
    if (part instanceof Form call && call.operator().matches("lkb-pathname|merge-pathnames")) {
      name = valueOf(call);
    } else if (part instanceof Symbol variable) {
      name = variables.of(variable.name()).value();
    }
    boolean isText = name instanceof Lisp.Text;
    return pathnames
        .fileOf(name)
        .filter(file -> isText ? Files.isRegularFile(file) : !Files.isDirectory(file));
  }

  private static boolean loads(Lisp part) {
    return part instanceof Form form
        ? LOADS_LISP.contains(form.operator())
        : part instanceof Symbol symbol && Loader.named(symbol.name()).isPresent();
  }
}
