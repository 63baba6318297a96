package org.lexfactor.fs.packed;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.NearNames;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/** Watches a query's entries go by, in order, and warns where it looks like a slip. */
public final class QueryAdvice {
  private final Entry description;
  private final PackedUnifier unifier;
  private final Warnings warnings;

  /** The description's features that no entry has had so far, by their folded names. */
  private final Map<String, String> missing = new LinkedHashMap<>();

  private final Set<String> features = new LinkedHashSet<>();
  private boolean advised;
  private Position firstPlace = Position.NONE;
  private @Nullable String firstLoss;

  /** Under a hierarchy an unknown feature is an error, and a type may bring a known one. */
  public QueryAdvice(
      Entry description, PackedUnifier unifier, boolean hasHierarchy, Warnings warnings) {
    this.description = description;
    this.unifier = unifier;
    this.warnings = warnings;
    if (!hasHierarchy) {
      forEachFeature(description, name -> missing.putIfAbsent(Names.fold(name), name));
    }
  }

  private static void forEachFeature(Entry entry, Consumer<String> action) {
    Nodes.all(Feature.class, entry.root()).forEach(feature -> action.accept(feature.name()));
  }

  public void note(Entry entry, PackedUnifier.Outcome outcome) {
    if (!missing.isEmpty()) {
      forEachFeature(
          entry,
          name -> {
            if (features.add(name)) {
              missing.remove(Names.fold(name));
            }
          });
    }
    // Losing readings is what a query is for, so one reminder is enough.
    if (!advised && outcome.advice() != null) {
      advised = true;
      outcome.advice().giveFor(entry, warnings);
    }
    if (firstLoss == null && outcome.result() == null && outcome.clash() != null) {
      firstPlace = entry.position();
      firstLoss = entry.name() + " does not match: " + outcome.clash();
    }
  }

  /** Ends the query, after which so many of the entries that were read are left. */
  public void finish(long read, long left) {
    if (read == 0) {
      return;
    }
    for (String feature : missing.values()) {
      warnings.warn(
          Position.NONE,
          "no entry has " + feature + ", so it rules out none" + NearNames.hint(feature, features));
    }
    if (left == 0 && !advised && firstLoss != null) {
      PackedUnifier.Outcome alone = unifier.attempt(description, description.withRoot(Node.EMPTY));
      if (alone.result() == null) {
        warnings.warn(Position.NONE, "nothing can match the description: " + alone.clash());
      } else {
        warnings.warn(firstPlace, firstLoss);
      }
    }
  }
}
