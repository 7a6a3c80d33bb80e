package flickerlab.model;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of threads, of which the caller's is one: it runs queued tasks whenever it would
 * otherwise wait. A caller that reads frames and submits work on them therefore never gets far
 * ahead of that work, and memory stays bounded.
 */
public final class Workers implements AutoCloseable {
  private final int threads;
  private final BlockingQueue<Runnable> waiting = new LinkedBlockingQueue<>();
  private final @Nullable ThreadPoolExecutor helpers;

  public Workers(int threads) {
    this.threads = threads;
    helpers =
        threads < 2
            ? null
            : new ThreadPoolExecutor(threads - 1, threads - 1, 0, TimeUnit.SECONDS, waiting);
    if (helpers != null) {
      helpers.prestartAllCoreThreads();
    }
  }

  /** Applies {@code work} to each item on {@code threads} threads, and keeps the items' order. */
  public static <T, R> List<R> map(int threads, List<T> items, Function<T, R> work) {
    try (Workers workers = new Workers(threads)) {
      return workers.awaitAll(
          items.stream().map(item -> workers.enqueue(() -> work.apply(item))).toList());
    }
  }

  /** Queues a task, then works until the queue is short again. */
  public <T> Future<T> submit(Callable<T> task) {
    Future<T> future = enqueue(task);
    while (waiting.size() > 2 * (threads - 1)) {
      runWaitingTask();
    }
    return future;
  }

  /** Queues a task and returns at once. */
  public <T> Future<T> enqueue(Callable<T> task) {
    FutureTask<T> future = new FutureTask<>(task);
    waiting.add(future);
    return future;
  }

  /**
   * Waits for the tasks and returns their results in order. A task's unchecked exception is
   * rethrown here unwrapped.
   */
  public <T> List<T> awaitAll(List<Future<T>> futures) {
    return futures.stream().map(this::await).toList();
  }

  /** Does the same for one task. */
  public <T> T await(Future<T> future) {
    while (!future.isDone() && runWaitingTask()) {
      // The condition does the work: this thread runs queued tasks until the result is ready.
    }
    try {
      return future.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private boolean runWaitingTask() {
    Runnable task = waiting.poll();
    if (task != null) {
      task.run();
    }
    return task != null;
  }

  /** Drops what has not started and waits for the rest, so that no task outlives its files. */
  @Override
  public void close() {
    waiting.clear();
    if (helpers != null) {
      helpers.shutdown();
      try {
        helpers.awaitTermination(1, TimeUnit.DAYS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
