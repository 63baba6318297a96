package org.lexfactor.support.threads;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * A thread with room for recursion over the deepest entry, so that the algorithms can stay
 * recursive. The system commits only the pages that are touched.
 */
public final class DeepStack extends Thread {
  private static final long BYTES = 512L << 20;

  /** Recursion over this many features or rules fits the stack of any thread. */
  public static final int SHALLOW = 100;

  /** Starting a thread costs more than a small call. An idle one ends soon, to free its stack. */
  private static final Executor POOL =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), DeepStack::new);

  DeepStack(Runnable work) {
    super(null, work, "lexfactor", BYTES);
    setDaemon(true);
  }

  /** Runs the work on a deep stack, and waits for it. */
  public static <T> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof DeepStack) {
      return work.get();
    }
    FutureTask<T> task = new FutureTask<>(work::get);
    POOL.execute(task);
    return await(task);
  }

  /** Runs work that recurses at most this deep, on the caller's own stack if that will do. */
  public static <T> T call(long depth, Supplier<T> work) {
    return depth <= SHALLOW ? work.get() : call(work);
  }

  /** Waits for a result, and throws what the task threw. */
  static <T> T await(Future<T> task) {
    try {
      return requireNonNull(Uninterruptibles.getUninterruptibly(task));
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
      throw new IllegalStateException(e);
    }
  }
}
