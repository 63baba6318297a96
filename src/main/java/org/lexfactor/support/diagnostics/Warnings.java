package org.lexfactor.support.diagnostics;

import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;

/** Where warnings go. Implementations must be safe to call from several threads. */
@FunctionalInterface
public interface Warnings {
  Warnings IGNORE = (position, message, remedies) -> {};

  void warn(Position position, String message, Remedy... remedies);

  /** Returns where the warnings on a topic go, of which a front end may show only a few. */
  default Warnings about(Topic topic) {
    return this;
  }
}
