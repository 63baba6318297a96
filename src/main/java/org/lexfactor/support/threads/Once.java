package org.lexfactor.support.threads;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Work that several tasks need and the first of them does. While the others wait, their pool goes
 * on with later tasks, since those that need the same work tend to come in a row.
 */
public final class Once {
  /** A value that the first task to need it works out. */
  public static final class Value<T> {
    private final Once first = new Once();
    private volatile @Nullable T value;

    public T get(Supplier<T> work) {
      return first.runAfterFirst(
          () -> {
            T known = value;
            if (known == null) {
              known = work.get();
              value = known;
            }
            return known;
          });
    }
  }

  private final AtomicBoolean claimed = new AtomicBoolean();
  private final CountDownLatch done = new CountDownLatch(1);

  /** Runs a task; if it is not the first here, only after the first has ended. */
  public <T> T runAfterFirst(Supplier<T> task) {
    if (claimed.compareAndSet(false, true)) {
      try {
        return task.get();
      } finally {
        done.countDown();
      }
    }
    if (done.getCount() > 0) {
      Workers.whileIdle(() -> Uninterruptibles.awaitUninterruptibly(done));
    }
    return task.get();
  }
}
