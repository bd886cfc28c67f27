package io.stackyard.stacks.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.stacks.model.MethodReport.Outcome;
import io.stackyard.stacks.paper.ArcModel.Answer;
import io.stackyard.stacks.paper.SolverMain.Reply;
import io.stackyard.stacks.paper.SolverMain.Request;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Solves large models in a second JVM. SCIP cannot be interrupted while it copies a model or solves
 * an LP, which here takes minutes, and it needs gigabytes. A process can be ended at once, gives
 * all its memory back, and takes no server with it when it dies.
 */
final class SolverProcess implements AutoCloseable {
  /** SCIP stops here with its best plan. It counts only some of what it holds. */
  static final int SCIP_MEGABYTES = 2400;

  static final int RESIDENT_MEGABYTES = 3400;

  private static final long POLL_MILLIS = 25;

  private final Process process;
  private final int mostMegabytes;
  private final BlockingQueue<Optional<Reply>> replies = new LinkedBlockingQueue<>();
  private boolean closed;

  SolverProcess(int mostMegabytes) throws IOException {
    this.mostMegabytes = mostMegabytes;
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(
            java,
            "-Xmx512m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            SolverMain.class.getName());
    builder.environment().put("CLASSPATH", classPath());
    builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    inBackground(this::listen);
  }

  /** In a server, the application's classes and libraries are known only to their loader. */
  private static String classPath() throws IOException {
    if (!(SolverMain.class.getClassLoader() instanceof URLClassLoader loader)) {
      return System.getProperty("java.class.path");
    }
    StringJoiner path = new StringJoiner(File.pathSeparator);
    for (URL url : loader.getURLs()) {
      try {
        path.add(Path.of(url.toURI()).toString());
      } catch (URISyntaxException notEscaped) {
        path.add(new File(url.getPath()).getPath());
      }
    }
    return path.toString();
  }

  /**
   * Waits for SCIP's answer. Without one, the process is ended and the answer is the start.
   *
   * @param budget SCIP's time
   * @param overdue whether to stop waiting
   */
  Answer solve(ArcModel model, Budget budget, BooleanSupplier overdue) {
    Limits limits = budget.limits();
    long deadline = System.currentTimeMillis() + (long) (budget.secondsLeft() * 1000);
    inBackground(
        () -> send(new Request(model, deadline, limits.iterations().orElse(-1), limits.seed())));
    Answer answer = model.unsolved(null);
    try {
      while (!overdue.getAsBoolean()) {
        Optional<Reply> reply = replies.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (reply == null) {
          if (residentMegabytes() > mostMegabytes) {
            return abandon(answer, Outcome.OUT_OF_MEMORY);
          }
        } else if (reply.isEmpty()) {
          return abandon(answer, Outcome.FAILED);
        } else if (reply.get().last()) {
          return reply.get().answer();
        } else {
          answer = reply.get().answer();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return abandon(answer, Outcome.STOPPED);
  }

  private Answer abandon(Answer answer, Outcome why) {
    close();
    return answer.because(why);
  }

  private void send(Request request) {
    try {
      process.getOutputStream().write((SolverMain.encode(request) + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException ended) {
      replies.add(Optional.empty());
    }
  }

  private void listen() {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith(SolverMain.MARK)) {
          replies.add(
              Optional.of(
                  SolverMain.decode(line.substring(SolverMain.MARK.length()), Reply.class)));
        }
      }
    } catch (IOException ended) {
      process.destroyForcibly();
    }
    replies.add(Optional.empty());
  }

  /** Known on Linux. Elsewhere, SCIP's own limit is the only one. */
  private long residentMegabytes() {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmRSS:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
          .sum();
    } catch (IOException unknown) {
      return 0;
    }
  }

  private static void inBackground(Runnable task) {
    Thread thread = new Thread(task, "solver-process");
    thread.setDaemon(true);
    thread.start();
  }

  /** Whether it can take another model. */
  boolean usable() {
    return !closed && process.isAlive();
  }

  @Override
  public void close() {
    closed = true;
    process.toHandle().destroyForcibly();
  }
}
