package app.wellread.web.resources;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * The one thread that writes to one kept study. Saves, sign-offs and take-overs run on it in the
 * order in which they were asked for, and never under a session's lock. It has no thread while it
 * is idle.
 */
public final class WriteQueue {
  private static final Duration LONGEST_SHUTDOWN = Duration.ofSeconds(30);

  private final ThreadPoolExecutor thread =
      new ThreadPoolExecutor(0, 1, 2, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

  /** Runs the task later. Once the server is stopping, it is not run. */
  public void add(Runnable task) {
    try {
      thread.execute(task);
    } catch (RejectedExecutionException stopping) {
      // The page goes on saying "Saving…", and says what was not saved once the server is back.
    }
  }

  /** Runs the job after all that is in the queue, and waits for it. */
  public <T> T call(ServerResources.Job<T> job) throws IOException {
    ServerResources.requireNoSessionLock();
    try {
      return thread.submit(job::run).get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw new IllegalStateException(e.getCause());
    } catch (RejectedExecutionException e) {
      throw ServerResources.shuttingDown();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw ServerResources.shuttingDown();
    }
  }

  /** Waits until all that is in the queue now has run, but no longer than this. */
  public void awaitIdle(Duration longest) throws InterruptedException {
    CountDownLatch idle = new CountDownLatch(1);
    add(idle::countDown);
    boolean unused = idle.await(longest.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Lets what is in the queue finish. */
  void close() throws InterruptedException {
    thread.shutdown();
    boolean unused = thread.awaitTermination(LONGEST_SHUTDOWN.toMillis(), TimeUnit.MILLISECONDS);
  }
}
