package io.stackyard.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A finished run of a main class in a JVM of its own, so that no method warms up for another.
 *
 * @param seconds from the JVM's start to its end
 */
public record ChildJvm(int status, String out, double seconds, Usage usage) {
  /** Its standard error is passed on. The heap is written as for -Xmx, such as {@code 256m}. */
  public static ChildJvm run(String heap, Class<?> main, List<String> arguments)
      throws IOException {
    return run(List.of("-Xmx" + heap), main, arguments);
  }

  static ChildJvm run(List<String> jvmOptions, Class<?> main, List<String> arguments)
      throws IOException {
    Path usage = Files.createTempFile("stackyard-usage", null);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:+UseSerialGC");
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(ChildJvm.class.getName(), usage.toString(), main.getName()));
    command.addAll(arguments);
    try {
      long start = System.nanoTime();
      Process child =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String out = new String(child.getInputStream().readAllBytes(), UTF_8);
      int status = child.onExit().join().exitValue();
      return new ChildJvm(status, out, (System.nanoTime() - start) / 1e9, read(usage));
    } finally {
      Files.delete(usage);
    }
  }

  /** Runs in the child: the file for its usage, the main class, then that class's arguments. */
  public static void main(String[] args) throws ReflectiveOperationException {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> write(Path.of(args[0]))));
    Object arguments = Arrays.copyOfRange(args, 2, args.length);
    Class.forName(args[1]).getMethod("main", String[].class).invoke(null, arguments);
  }

  private static void write(Path file) {
    Usage usage = Usage.of(ProcessHandle.current());
    try {
      Files.writeString(file, usage.cpuSeconds() + " " + usage.peakMegabytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Usage read(Path file) throws IOException {
    String[] figures = Files.readString(file).split(" ");
    return figures.length < 2
        ? Usage.UNKNOWN
        : new Usage(Double.parseDouble(figures[0]), Double.parseDouble(figures[1]));
  }
}
