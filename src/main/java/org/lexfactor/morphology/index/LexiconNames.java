package org.lexfactor.morphology.index;

import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.packed.Respeller;
import org.lexfactor.fs.readings.StatedValue;
import org.lexfactor.fs.types.Hierarchy;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Type;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.NearNames;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/**
 * The features and types that a lexicon has. Without a hierarchy they are numbered here, in the
 * order of the file, so that no result depends on which class is listed first.
 */
final class LexiconNames {
  private final Typing typing;
  private final Set<String> features = new HashSet<>();
  private final Set<String> types = new HashSet<>();

  /** Null if names ignore case, so that a user's need not be respelled. */
  private final @Nullable Respeller respeller;

  LexiconNames(@Nullable TypeConstraints hierarchy, boolean ignoreCase) {
    typing = Typing.of(hierarchy, ignoreCase);
    respeller = hierarchy == null && !ignoreCase ? new Respeller() : null;
  }

  Typing typing() {
    return typing;
  }

  void learn(Entry entry) {
    if (typing.signature().isHierarchy()) {
      return;
    }
    Nodes.forEachTerm(
        entry.root(),
        term -> {
          if (term instanceof Feature feature && features.add(feature.name())) {
            typing.signature().feature(feature.name());
          } else if (term instanceof Type type && types.add(type.name())) {
            typing.signature().sort(type.name());
          }
        });
    if (respeller != null) {
      respeller.learn(entry);
    }
  }

  boolean hasFeature(String name) {
    return typing.signature() instanceof Hierarchy hierarchy
        ? hierarchy.hasFeature(name)
        : features.stream().anyMatch(known -> Names.same(known, name, true));
  }

  /** Warns of a feature that no entry has. With a hierarchy, that is an error elsewhere. */
  void warnIfUnknown(String feature, Warnings warnings) {
    if (!typing.signature().isHierarchy() && !hasFeature(feature)) {
      warnings.warn(
          Position.NONE,
          "no entry has the feature " + feature + NearNames.hint(feature, new TreeSet<>(features)));
    }
  }

  /** Returns a user's description with its names in the lexicon's case. */
  synchronized Entry spelled(Entry description) {
    return respeller == null
        ? description
        : Undecidable.reportFor(description, () -> respeller.respell(description));
  }

  FeaturePath spelled(FeaturePath path) {
    return new FeaturePath(
        path.features().stream()
            .map(name -> ((Feature) spelled(new Feature(name, Node.EMPTY))).name())
            .toList());
  }

  StatedValue spelled(StatedValue stated) {
    String value = ((Type) spelled(new Type(stated.value()))).name();
    return new StatedValue(spelled(stated.path()), value);
  }

  private Term spelled(Term term) {
    return spelled(Entry.of("the option", Node.of(term))).root().terms().get(0);
  }
}
