package org.lexfactor.model.support;

import org.lexfactor.model.Position;

/** Where warnings go. Implementations must be safe to call from several threads. */
@FunctionalInterface
public interface Warnings {
  Warnings IGNORE = (position, message) -> {};

  void warn(Position position, String message);
}
