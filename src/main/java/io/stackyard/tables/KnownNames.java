package io.stackyard.tables;

import io.stackyard.tables.values.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names that a reference may use. */
public final class KnownNames {
  private static final String NOT_IN = " is not in ";

  private final Column.Reference reference;
  private final Set<String> names = new LinkedHashSet<>();
  private final Map<String, List<String>> byCase = new HashMap<>();

  KnownNames(Column.Reference reference, @Nullable Table target) {
    this.reference = reference;
    if (target != null) {
      names.addAll(target.names(reference.column()));
    }
    names.addAll(reference.reserved());
  }

  /** The cell with each name spelt as it is listed. */
  String resolve(Row row, String column, String cell, Problems problems) {
    if (cell.isEmpty() || names.contains(cell)) {
      return cell;
    }
    String separator = reference.separator();
    if (separator.isEmpty() || !cell.contains(separator) || inAnyCase(cell).size() == 1) {
      return resolveOne(row, column, cell, problems);
    }
    List<String> parts = new ArrayList<>();
    for (String part : cell.split(Pattern.quote(separator))) {
      if (!part.isBlank()) {
        parts.add(resolveOne(row, column, part.strip(), problems));
      }
    }
    // A stray semicolon ends a list, but "A+" is a top that lacks its second stack.
    if (parts.isEmpty() || (separator.equals("+") && parts.size() < 2)) {
      problems.add(
          row,
          column,
          Names.quote(cell) + " lacks a name beside the " + separator + ".",
          "Add it.");
      return cell;
    }
    return String.join(separator, parts);
  }

  private String resolveOne(Row row, String column, String name, Problems problems) {
    if (names.contains(name)) {
      return name;
    }
    List<String> alike = inAnyCase(name);
    if (alike.size() == 1) {
      return alike.get(0);
    }
    if (!reference.strict()) {
      return name;
    }
    if (problems.isFull()) {
      problems.countUnlisted();
    } else {
      String fix =
          alike.isEmpty()
              ? Names.didYouMean(name, names, "Add it there, or correct it here.")
              : "Did you mean "
                  + alike.stream().map(Names::quote).collect(Collectors.joining(" or "))
                  + "?";
      String side =
          reference.reserved().contains(ReadOptions.SIDE)
              ? " If it is a dock, mark it as the side area, with --side or on the Import page."
              : "";
      problems.add(row, column, Names.quote(name) + NOT_IN + reference.table() + ".", fix + side);
    }
    return name;
  }

  private List<String> inAnyCase(String name) {
    if (byCase.isEmpty()) {
      names.forEach(
          each ->
              byCase.computeIfAbsent(Spelling.caseless(each), k -> new ArrayList<>(1)).add(each));
    }
    return byCase.getOrDefault(Spelling.caseless(name), List.of());
  }

  /** Whether the problem is that its whole cell names nothing in the table that it refers to. */
  public static boolean isUnknownName(Problem problem) {
    return problem.cause().startsWith(Names.quote(problem.value()) + NOT_IN);
  }
}
