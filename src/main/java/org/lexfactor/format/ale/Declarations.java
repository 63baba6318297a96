package org.lexfactor.format.ale;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Type;
import org.lexfactor.support.names.Names;

/** Gathers what a signature says of each type. As in ALE, naming a type is enough to have it. */
final class Declarations {
  private static final class Declared {
    final String name;
    final Set<Type> supertypes = new LinkedHashSet<>();
    final Set<Feature> features = new LinkedHashSet<>();
    Position position;
    boolean placed;

    Declared(String name, Position position) {
      this.name = name;
      this.position = position;
    }
  }

  private final Map<String, Declared> types = new LinkedHashMap<>();
  private final Map<String, String> features = new LinkedHashMap<>();

  /** Notes a type's own clause or line. The first is where the type is said to be. */
  void declare(String type, Position position) {
    refuseAtom(type, position);
    Declared declared = mention(type, position);
    if (!declared.placed) {
      declared.placed = true;
      declared.position = position;
    }
  }

  void subtype(String supertype, String type, Position position) {
    if (type.equals(Ale.TOP)) {
      throw new LexiconException(position, "bot cannot be a subtype of " + supertype);
    }
    refuseAtom(type, position);
    mention(type, position).supertypes.add(new Type(supertype));
  }

  void feature(String type, String feature, Term value, Position position) {
    if (type.equals(Ale.TOP)) {
      throw new LexiconException(position, "bot cannot have the feature " + feature);
    }
    String known = features.computeIfAbsent(Names.fold(feature), unused -> feature);
    requireSame("features", known, feature, position);
    if (value instanceof Type restriction) {
      mention(restriction.name(), position);
    }
    mention(type, position).features.add(new Feature(feature, Node.of(value)));
  }

  private static void refuseAtom(String type, Position position) {
    if (type.equals(Ale.ANY_ATOM)) {
      throw new LexiconException(position, "a_ is the type of ALE's atoms, and cannot be declared");
    }
  }

  List<Entry> definitions() {
    // Atoms exist in every hierarchy, directly below bot.
    mention(Ale.ANY_ATOM, Position.NONE);
    List<Entry> definitions = new ArrayList<>();
    for (Declared type : types.values()) {
      if (!type.name.equals(Ale.TOP)) {
        List<Term> terms = new ArrayList<>(type.supertypes);
        if (terms.isEmpty()) {
          terms.add(new Type(Ale.TOP));
        }
        terms.addAll(type.features);
        definitions.add(
            Entry.of(type.name, new Node(terms)).withPosition(type.position).withIgnoresCase(true));
      }
    }
    return definitions;
  }

  private Declared mention(String type, Position position) {
    Declared known = types.computeIfAbsent(Names.fold(type), key -> new Declared(type, position));
    requireSame("types", known.name, type, position);
    return known;
  }

  private static void requireSame(String what, String known, String name, Position position) {
    if (!known.equals(name)) {
      throw new LexiconException(
          position,
          "a hierarchy ignores case, so it cannot tell the "
              + what
              + " "
              + known
              + " and "
              + name
              + " apart; rename one");
    }
  }
}
