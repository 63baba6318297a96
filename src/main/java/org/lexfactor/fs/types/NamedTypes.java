package org.lexfactor.fs.types;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Type;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/** The named types of a hierarchy, numbered in the order of their definitions after the top. */
final class NamedTypes {
  private final Map<String, Integer> numbers = new ConcurrentHashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<List<Entry>> definitions = new ArrayList<>();
  private final int[][] parents;

  NamedTypes(String top, List<Entry> defined, List<Entry> addenda, Warnings warnings) {
    numbers.put(Names.TOP, Signature.TOP);
    numbers.put(Names.fold(top), Signature.TOP);
    names.add(top);
    definitions.add(new ArrayList<>());
    defined.forEach(definition -> define(definition, warnings));
    for (Entry addendum : addenda) {
      int type = find(addendum.name());
      if (type < 0) {
        throw undefined(addendum.name()).in(addendum);
      }
      definitions.get(type).add(addendum);
    }
    parents = new int[size()][];
    Arrays.setAll(parents, this::findParents);
  }

  private void define(Entry definition, Warnings warnings) {
    int type = numbers.computeIfAbsent(Names.fold(definition.name()), name -> names.size());
    if (type == names.size()) {
      names.add(definition.name());
      definitions.add(new ArrayList<>(List.of(definition)));
    } else if (type != Signature.TOP) {
      Entry earlier = definitions.get(type).set(0, definition);
      warnings
          .about(Topic.REDEFINITIONS)
          .warn(
              definition.position(),
              definition.name() + " replaces its definition at " + earlier.position());
    }
  }

  private int[] findParents(int type) {
    Set<Integer> found = new LinkedHashSet<>();
    for (Entry definition : definitions.get(type)) {
      for (Term term : definition.root().terms()) {
        if (term instanceof Type parent) {
          int number = find(parent.name());
          if (number < 0) {
            throw undefined(parent.name()).in(definition);
          }
          found.add(number);
        }
      }
    }
    return found.isEmpty() && type != Signature.TOP
        ? new int[] {Signature.TOP}
        : Ints.toArray(found);
  }

  int size() {
    return names.size();
  }

  /** Returns a type's number, or -1. */
  int find(String name) {
    Integer number = numbers.get(name);
    if (number == null) {
      number = numbers.get(Names.fold(name));
      if (number == null) {
        return -1;
      }
      numbers.put(name, number);
    }
    return number;
  }

  UndefinedName undefined(String name) {
    return new UndefinedName("type", name, names);
  }

  String name(int type) {
    return names.get(type);
  }

  List<Entry> definitions(int type) {
    return Collections.unmodifiableList(definitions.get(type));
  }

  int[] parents(int type) {
    return parents[type].clone();
  }

  /** Returns a type and all above it. */
  BitSet ancestors(int type) {
    BitSet ancestors = new BitSet();
    addAncestors(type, ancestors);
    return ancestors;
  }

  private void addAncestors(int type, BitSet ancestors) {
    if (!ancestors.get(type)) {
      ancestors.set(type);
      for (int parent : parents[type]) {
        addAncestors(parent, ancestors);
      }
    }
  }

  /** Returns for each type itself and all below it. A cycle is an error. */
  List<BitSet> descendants() {
    List<Integer> topDown = new ArrayList<>();
    BitSet done = new BitSet();
    List<BitSet> descendants = new ArrayList<>();
    for (int type = 0; type < size(); type++) {
      sortTopDown(type, new LinkedHashSet<>(), done, topDown);
      descendants.add(new BitSet());
    }
    for (int type : Lists.reverse(topDown)) {
      descendants.get(type).set(type);
      for (int parent : parents[type]) {
        descendants.get(parent).or(descendants.get(type));
      }
    }
    return descendants;
  }

  private void sortTopDown(int type, Set<Integer> way, BitSet done, List<Integer> topDown) {
    if (done.get(type)) {
      return;
    }
    if (!way.add(type)) {
      String cycle =
          way.stream()
              .dropWhile(other -> other != type)
              .map(this::name)
              .collect(Collectors.joining(" < "));
      Entry culprit = definitions.get(type).get(0);
      throw new LexiconException(
          culprit.position(), "the hierarchy has a cycle: " + cycle + " < " + name(type));
    }
    for (int parent : parents[type]) {
      sortTopDown(parent, way, done, topDown);
    }
    way.remove(type);
    done.set(type);
    topDown.add(type);
  }
}
