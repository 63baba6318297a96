package org.lexfactor.support.threads;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Warnings;

/**
 * Runs tasks on several threads, and finishes them on the caller's in the order given. Warnings and
 * errors keep that order too, so nothing that a user sees depends on the number of threads.
 */
public final class Workers implements Warnings, AutoCloseable {
  /** The most threads that a user may ask for. */
  public static final int MOST = 256;

  /** Enough tasks ahead to keep each thread busy, and few enough to bound the memory. */
  private static final int TASKS_PER_THREAD = 8;

  private static final ThreadLocal<ThreadPoolExecutor> OWN_POOL = new ThreadLocal<>();

  private final int threads;
  private final Warnings warnings;
  private final Queue<Future<List<Runnable>>> running = new ArrayDeque<>();
  private final Map<Thread, List<Runnable>> deferred = new ConcurrentHashMap<>();
  private @Nullable ThreadPoolExecutor pool;
  private boolean finishing;

  public Workers(int threads, Warnings warnings) {
    this.threads = threads;
    this.warnings = warnings;
  }

  public int threads() {
    return threads;
  }

  /** Starts a task, whose result is run in order. */
  public void submit(Supplier<Runnable> task) {
    if (threads == 1) {
      task.get().run();
      return;
    }
    if (pool == null) {
      pool =
          new ThreadPoolExecutor(
              threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), DeepStack::new);
    }
    ThreadPoolExecutor own = pool;
    running.add(own.submit(() -> perform(task, own)));
    while (!running.isEmpty()
        && (running.size() > TASKS_PER_THREAD * threads || running.element().isDone())) {
      finishOldest();
    }
  }

  /** Does some work on each item, so many at a time on one thread, and keeps the items' order. */
  public <T, R> List<R> map(List<T> items, int batchSize, Function<T, R> work, Progress progress) {
    List<R> results = new ArrayList<>(items.size());
    for (List<T> batch : Lists.partition(items, batchSize)) {
      submit(
          () -> {
            List<R> own = batch.stream().map(work).toList();
            return () -> {
              results.addAll(own);
              own.forEach(one -> progress.step());
            };
          });
    }
    finish();
    return results;
  }

  /** Waits for something, and lets another thread take the caller's place in its pool meanwhile. */
  static void whileIdle(Runnable waiting) {
    ThreadPoolExecutor own = OWN_POOL.get();
    resize(own, 1);
    try {
      waiting.run();
    } finally {
      resize(own, -1);
    }
  }

  private static synchronized void resize(@Nullable ThreadPoolExecutor pool, int change) {
    if (pool != null) {
      int size = pool.getCorePoolSize() + change;
      pool.setMaximumPoolSize(Math.max(size, pool.getCorePoolSize()));
      pool.setCorePoolSize(size);
      pool.setMaximumPoolSize(size);
    }
  }

  private List<Runnable> perform(Supplier<Runnable> task, ThreadPoolExecutor own) {
    OWN_POOL.set(own);
    List<Runnable> actions = new ArrayList<>();
    deferred.put(Thread.currentThread(), actions);
    try {
      Runnable result = task.get();
      actions.add(result);
    } catch (LexiconException e) {
      // Its warnings come first.
      actions.add(
          () -> {
            throw e;
          });
    } finally {
      deferred.remove(Thread.currentThread());
    }
    return actions;
  }

  private void finishOldest() {
    boolean failed = true;
    finishing = true;
    try {
      DeepStack.await(running.remove()).forEach(Runnable::run);
      failed = false;
    } finally {
      finishing = false;
      if (failed) {
        // On one thread, the later tasks would never have run.
        running.clear();
      }
    }
  }

  /** Waits for all tasks. */
  public void finish() {
    while (!running.isEmpty()) {
      finishOldest();
    }
  }

  /** Runs what submits tasks, and waits for them. An error of theirs comes before its own. */
  public void finishAfter(Runnable submitting) {
    try {
      submitting.run();
    } catch (LexiconException e) {
      finish();
      throw e;
    }
    finish();
  }

  /** Does something on the caller's thread, at the point where a single thread would. */
  public void inOrder(Runnable action) {
    List<Runnable> actions = deferred.get(Thread.currentThread());
    if (actions != null) {
      actions.add(action);
      return;
    }
    if (!finishing) {
      finish();
    }
    action.run();
  }

  @Override
  public void warn(Position position, String message, Remedy... remedies) {
    inOrder(() -> warnings.warn(position, message, remedies));
  }

  @Override
  public Warnings about(Topic topic) {
    return (position, message, remedies) ->
        inOrder(() -> warnings.about(topic).warn(position, message, remedies));
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
