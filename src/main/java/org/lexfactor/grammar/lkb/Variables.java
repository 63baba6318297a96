package org.lexfactor.grammar.lkb;

import static org.lexfactor.grammar.lkb.Lisp.Symbol.NIL;
import static org.lexfactor.grammar.lkb.Lisp.Unknown.UNKNOWN;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Warnings;

/** The values that a script has given to variables so far. */
final class Variables {
  /**
   * A value, and where it was given.
   *
   * @param isSure false if the variable may have no value at all
   */
  record Binding(Lisp value, Position position, boolean isSure) {}

  private static final String DATABASE = "*lexdb-params*";

  private final Map<String, Binding> bindings = new HashMap<>();

  /** The values that variables had when they were used. */
  private final SetMultimap<String, Lisp> asked = HashMultimap.create();

  Variables(Position script) {
    set(DATABASE, NIL, script);
    for (Parameter parameter : Parameter.values()) {
      set(parameter.toString(), parameter.usual(), script);
    }
  }

  Binding of(String name) {
    return bindings.getOrDefault(name, new Binding(UNKNOWN, Position.NONE, false));
  }

  /** A script that is told of no database loads its lexicon from files. */
  Lisp valueOf(String name, Warnings warnings) {
    Binding binding = of(name);
    if (name.equals(DATABASE) && !binding.value.equals(NIL)) {
      warnings.warn(
          binding.position, "this database is not read; the script goes on as if there were none");
      set(name, NIL, binding.position);
    }
    asked.put(name, of(name).value);
    return of(name).value;
  }

  /** Tells whether two walks have seen the same values in the variables that both have used. */
  boolean agreeWith(Variables other) {
    return Sets.intersection(asked.keySet(), other.asked.keySet()).stream()
        .allMatch(name -> asked.get(name).equals(other.asked.get(name)));
  }

  boolean mayBeSet(String name) {
    return bindings.containsKey(name);
  }

  /** Notes that Lisp which is skipped may have set a variable, or taken its value away. */
  void forget(String name, Position position) {
    bindings.put(name, new Binding(UNKNOWN, position, false));
  }

  void set(String name, Lisp value, Position position) {
    bindings.put(name, new Binding(value, position, true));
  }

  /** Does some work, after which these variables are as they were before it. */
  Lisp locally(Set<String> names, Supplier<Lisp> work) {
    Map<String, Binding> outer = new HashMap<>(bindings);
    outer.keySet().retainAll(names);
    Lisp value = work.get();
    bindings.keySet().removeAll(names);
    bindings.putAll(outer);
    return value;
  }
}
