package io.stackyard.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The cases and independent checkers beside the checkout. A test that needs them skips without. */
public final class Shared {
  private static final Path ROOT = Path.of("..", "shared");

  private Shared() {}

  public static boolean has(String name) {
    return Files.exists(ROOT.resolve(name));
  }

  public static Path path(String name) {
    assumeTrue(has(name), "Skipped, since ../shared/" + name + " is missing");
    return ROOT.resolve(name);
  }

  /** Runs one of the Python tools, fails unless it succeeds, and returns what it printed. */
  public static String tool(String script, String input, Object... arguments) {
    List<String> command =
        new ArrayList<>(List.of("python3", "-B", path("tools/" + script).toString()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    try {
      Process tool = new ProcessBuilder(command).redirectErrorStream(true).start();
      try (OutputStream in = tool.getOutputStream()) {
        in.write(input.getBytes(UTF_8));
      }
      String printed = new String(tool.getInputStream().readAllBytes(), UTF_8);
      assertThat(tool.onExit().join().exitValue()).as(printed).isZero();
      return printed;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
