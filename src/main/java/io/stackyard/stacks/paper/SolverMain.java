package io.stackyard.stacks.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.LinearProgram;
import io.stackyard.solver.NativeSolvers;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.paper.ArcModel.Answer;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.OptionalLong;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The far side of a {@link SolverProcess}. It reads requests, and answers each in turn. */
public final class SolverMain {
  /** Sets a reply apart from whatever the JVM or SCIP prints. */
  static final String MARK = "reply ";

  /**
   * @param deadline in milliseconds of the epoch, so that starting this process counts
   * @param nodes of SCIP's search tree, or -1 for no limit
   */
  record Request(ArcModel model, long deadline, long nodes, long seed) implements Serializable {}

  record Reply(Answer answer, boolean last) implements Serializable {}

  private SolverMain() {}

  public static void main(String[] args) throws IOException {
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> Runtime.getRuntime().halt(1));
    ExecutorService solving = Executors.newSingleThreadExecutor();
    solving.execute(NativeSolvers::load);
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      Request request = decode(line, Request.class);
      solving.execute(() -> answer(request));
    }
    // The parent is gone, and nobody waits for the model in hand.
    Runtime.getRuntime().halt(0);
  }

  private static void answer(Request request) {
    double seconds = (request.deadline() - System.currentTimeMillis()) / 1e3;
    OptionalLong nodes =
        request.nodes() < 0 ? OptionalLong.empty() : OptionalLong.of(request.nodes());
    Budget budget = Budget.start(new Limits(seconds, nodes, request.seed()), Progress.NONE);
    try (LinearProgram program = LinearProgram.mixedInteger()) {
      reply(request.model().solve(program, budget, built -> reply(built, false)), true);
    }
  }

  private static void reply(Answer answer, boolean last) {
    System.out.println("\n" + MARK + encode(new Reply(answer, last)));
  }

  static String encode(Serializable message) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(message);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  static <T> T decode(String line, Class<T> type) throws IOException {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(line)))) {
      return type.cast(in.readObject());
    } catch (ClassNotFoundException | IllegalArgumentException garbled) {
      throw new IOException(garbled);
    }
  }
}
