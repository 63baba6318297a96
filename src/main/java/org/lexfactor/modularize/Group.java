package org.lexfactor.modularize;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The disjunctions that are chosen in step, in the order written. */
record Group(@Nullable String name, List<Site> sites) {
  int cases() {
    return sites.get(0).disjunction.disjuncts().size();
  }

  int depth() {
    return sites.stream().mapToInt(site -> site.depth).max().orElse(0);
  }

  boolean isInsideItself() {
    return sites.stream().anyMatch(site -> site.impliedCase >= 0);
  }
}
