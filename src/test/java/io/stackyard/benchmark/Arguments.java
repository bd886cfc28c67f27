package io.stackyard.benchmark;

import static java.util.Objects.requireNonNull;

import io.stackyard.tables.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What was typed after the suite's name.
 *
 * @param cases empty when the suite is to generate its own
 * @param scratch a folder for generated cases, which is removed afterwards
 */
public record Arguments(Map<String, String> options, List<Path> cases, Path scratch) {
  static Arguments parse(List<String> words, Map<String, String> defaults, Path scratch) {
    Map<String, String> options = new TreeMap<>(defaults);
    List<Path> cases = new ArrayList<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (!word.startsWith("--")) {
        cases.addAll(casesIn(Path.of(word)));
      } else if (!defaults.containsKey(word.substring(2))) {
        throw BadInputException.plain("There is no option " + word + ". See --help.");
      } else if (!rest.hasNext()) {
        throw BadInputException.plain("The option " + word + " needs a value.");
      } else {
        options.put(word.substring(2), rest.next());
      }
    }
    return new Arguments(options, cases, scratch);
  }

  /** A case, or the cases in a folder that holds folders and no tables. */
  private static List<Path> casesIn(Path path) {
    if (!Files.exists(path)) {
      throw BadInputException.plain("There is no case at " + path + ".");
    }
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> listing = Files.list(path)) {
      List<Path> entries = listing.sorted().toList();
      List<Path> folders = entries.stream().filter(Files::isDirectory).toList();
      boolean holdsTables = entries.stream().anyMatch(file -> file.toString().endsWith(".csv"));
      return holdsTables || folders.isEmpty() ? List.of(path) : folders;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String text(String option) {
    return requireNonNull(options.get(option), option);
  }

  /** The values of an option such as {@code --methods best,first-fit}. */
  public List<String> list(String option) {
    return Stream.of(text(option).split(",")).map(String::strip).filter(v -> !v.isEmpty()).toList();
  }

  public double decimal(String option) {
    try {
      return Double.parseDouble(text(option));
    } catch (NumberFormatException e) {
      throw BadInputException.plain("The option --" + option + " must be a number.");
    }
  }

  public int whole(String option) {
    double value = decimal(option);
    if (value != (int) value) {
      throw BadInputException.plain("The option --" + option + " must be a whole number.");
    }
    return (int) value;
  }
}
