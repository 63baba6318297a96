package org.lexfactor;

import com.google.common.base.Suppliers;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.threads.DeepStack;

/**
 * A value that is made on a deep stack when it is first needed. Warnings wait until it is there,
 * since their listener may need it too.
 */
final class Lazy<T> implements Supplier<T> {
  private final Warnings warnings;
  private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
  private final Supplier<T> value;
  private volatile boolean isMade;

  Lazy(Function<Warnings, T> maker, Warnings warnings) {
    this.warnings = warnings;
    value =
        Suppliers.memoize(
            () -> {
              T made = DeepStack.call(() -> maker.apply(this::warn));
              isMade = true;
              return made;
            });
  }

  /** Returns a value that is made of this one. */
  <U> Supplier<U> then(BiFunction<T, Warnings, U> maker) {
    Lazy<U> next = new Lazy<>(held -> maker.apply(value.get(), held), warnings);
    return () -> {
      get();
      return next.get();
    };
  }

  private void warn(Position position, String message, Remedy... remedies) {
    if (isMade) {
      warnings.warn(position, message, remedies);
    } else {
      waiting.add(() -> warnings.warn(position, message, remedies));
    }
  }

  @Override
  public T get() {
    try {
      return value.get();
    } finally {
      for (Runnable warning = waiting.poll(); warning != null; warning = waiting.poll()) {
        warning.run();
      }
    }
  }
}
