package org.lexfactor.fs.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Type;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.support.names.Names;

/**
 * Types without a hierarchy: any name is a type, {@code *top*} unifies with anything, {@code list}
 * with {@code cons} and {@code null}, ALE's {@code a_} with strings, and other distinct types
 * clash. Types that are written together count as one. A name keeps its first spelling.
 */
public final class OpenSignature implements Signature {
  private static final int LIST = 1;
  private static final int CONS = 2;
  private static final int NULL = 3;
  private static final int ANY_ATOM = 4;

  private final boolean ignoreCase;
  private final Map<String, Integer> featuresBySpelling = new ConcurrentHashMap<>();
  private final Map<String, Integer> sortsBySpelling = new ConcurrentHashMap<>();
  private final Map<String, Integer> features = new HashMap<>();
  private final Map<Set<Term>, Integer> sorts = new HashMap<>();
  private final List<String> featureNames = new ArrayList<>();
  private final List<List<Term>> sortTerms = new ArrayList<>();

  public OpenSignature(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
    ListTypes lists = ListTypes.DEFAULT;
    List.of(Names.TOP, lists.list(), lists.cons(), lists.nil(), Names.ANY_ATOM).forEach(this::sort);
  }

  @Override
  public int feature(String name) {
    Integer feature = featuresBySpelling.get(name);
    return feature != null ? feature : newSpelling(name);
  }

  private synchronized int newSpelling(String name) {
    int feature = features.computeIfAbsent(Names.key(name, ignoreCase), key -> featureNames.size());
    if (feature == featureNames.size()) {
      featureNames.add(name);
    }
    featuresBySpelling.put(name, feature);
    return feature;
  }

  @Override
  public synchronized String featureName(int feature) {
    return featureNames.get(feature);
  }

  @Override
  public int sort(String type) {
    Integer sort = sortsBySpelling.get(type);
    if (sort == null) {
      sort = sort(List.of(new Type(type)));
      sortsBySpelling.put(type, sort);
    }
    return sort;
  }

  @Override
  public synchronized int sort(List<Term> together) {
    Map<Term, Term> spellings = new LinkedHashMap<>();
    for (Term term : together) {
      spellings.putIfAbsent(
          term instanceof Type type ? new Type(Names.key(type.name(), ignoreCase)) : term, term);
    }
    spellings.remove(new Type(Names.TOP));
    ListTypes lists = ListTypes.DEFAULT;
    if (spellings.containsKey(new Type(lists.cons()))
        || spellings.containsKey(new Type(lists.nil()))) {
      spellings.remove(new Type(lists.list()));
    }
    int sort = sorts.computeIfAbsent(Set.copyOf(spellings.keySet()), key -> sortTerms.size());
    if (sort == sortTerms.size()) {
      sortTerms.add(List.copyOf(spellings.values()));
    }
    return sort;
  }

  @Override
  public synchronized List<Term> terms(int sort) {
    return sortTerms.get(sort);
  }

  @Override
  public int meet(int a, int b) {
    int general = Math.min(a, b);
    int specific = Math.max(a, b);
    boolean meet =
        a == b || general == TOP || (general == LIST && (specific == CONS || specific == NULL));
    return meet ? specific : CLASH;
  }

  @Override
  public boolean holdsStrings(int sort) {
    return sort == TOP || sort == ANY_ATOM;
  }

  @Override
  public boolean isHierarchy() {
    return false;
  }
}
