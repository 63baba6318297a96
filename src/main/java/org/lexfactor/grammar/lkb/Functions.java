package org.lexfactor.grammar.lkb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lexfactor.grammar.lkb.Lisp.Form;
import org.lexfactor.grammar.lkb.Lisp.Symbol;

/** The functions that a grammar defines. None is run, but their text shows what they could do. */
final class Functions {
  private final Map<String, Form> byName = new HashMap<>();

  Lisp define(Form function) {
    byName.put(function.get(1).toString(), function);
    return function.get(1);
  }

  Optional<Form> named(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** Returns the parts of a form, and of each function that it could come to call. */
  List<Lisp> reachedFrom(Form form) {
    List<Lisp> parts = new ArrayList<>(form.parts().toList());
    Set<Symbol> seen = new HashSet<>();
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Symbol symbol && seen.add(symbol)) {
        named(symbol.name()).ifPresent(function -> function.parts().forEach(parts::add));
      }
    }
    return parts;
  }

  /** Returns the variables that one form by itself may change. */
  static Stream<String> changedBy(Form form) {
    Stream<Lisp> places =
        switch (form.operator()) {
          case "setf", "setq", "psetf", "psetq" ->
              IntStream.iterate(1, i -> i < form.items().size(), i -> i + 2).mapToObj(form::get);
          case "defparameter",
              "def-lkb-parameter",
              "set",
              "pop",
              "nconc",
              "multiple-value-setq",
              "makunbound" ->
              Stream.of(form.get(1));
          case "push", "pushnew", "delete" -> Stream.of(form.get(2));
          case "rotatef", "shiftf" -> form.from(1).stream();
          default -> Stream.empty();
        };
    return places.flatMap(Lisp::parts).filter(Symbol.class::isInstance).map(Lisp::toString);
  }
}
