package io.stackyard.benchmark;

import io.stackyard.tables.BadInputException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The command {@code scripts/benchmark [SUITE] [options] [CASE...]}. */
public final class Benchmark {
  private static final String DEFAULT_SUITE = "stacks";

  private Benchmark() {}

  public static void main(String[] args) throws Exception {
    List<String> words = new ArrayList<>(List.of(args));
    String name = !words.isEmpty() && suites().contains(args[0]) ? words.remove(0) : DEFAULT_SUITE;
    Suite suite =
        Class.forName(className(name)).asSubclass(Suite.class).getConstructor().newInstance();
    if (words.contains("--help")) {
      help(name, suite);
      return;
    }
    Path scratch = Files.createTempDirectory("stackyard-benchmark");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> cleanUp(scratch)));
    try {
      Arguments arguments = Arguments.parse(words, suite.options(), scratch);
      System.out.printf(
          "Suite %s, on %d cores of %s %s, with Java %s.%n%n",
          name,
          Runtime.getRuntime().availableProcessors(),
          System.getProperty("os.name"),
          System.getProperty("os.arch"),
          System.getProperty("java.version"));
      suite.run(arguments, System.out);
    } catch (BadInputException refused) {
      System.err.println(refused.getMessage());
      System.exit(2);
    }
    System.exit(0);
  }

  private static void help(String name, Suite suite) throws IOException {
    System.out.println("Usage: scripts/benchmark [SUITE] [options] [CASE...]");
    System.out.println("Suites: " + String.join(", ", suites()) + ".");
    System.out.println("A CASE may be a folder of cases. Without any, the suite makes its own.");
    System.out.println("The options of " + name + ", with their defaults:");
    new TreeMap<>(suite.options())
        .forEach((option, value) -> System.out.println("  --" + option + " " + value));
  }

  private static List<String> suites() throws IOException {
    Path classes = Path.of(URI.create(Benchmark.class.getResource("Suite.class").toString()));
    try (Stream<Path> packages = Files.list(classes.getParent())) {
      return packages
          .filter(Files::isDirectory)
          .map(folder -> folder.getFileName().toString())
          .filter(
              name ->
                  Benchmark.class.getResource("/" + className(name).replace('.', '/') + ".class")
                      != null)
          .sorted()
          .toList();
    }
  }

  private static String className(String suite) {
    String capitalised = suite.substring(0, 1).toUpperCase(Locale.ROOT) + suite.substring(1);
    return Benchmark.class.getPackageName() + "." + suite + "." + capitalised + "Suite";
  }

  private static void cleanUp(Path scratch) {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroy);
    try (Stream<Path> files = Files.walk(scratch)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException e) {
      System.err.println("The folder " + scratch + " could not be removed.");
    }
  }
}
