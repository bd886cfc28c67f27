package io.stackyard.tables;

import io.stackyard.message.Message;
import io.stackyard.message.Phrase;
import io.stackyard.message.Term;
import io.stackyard.tables.values.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names that a reference may use. */
public final class KnownNames {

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
          TableFault.NAME_LACKING.message(Names.quote(cell), separator),
          TableFault.ADD_NAME.message());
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
      Message fix =
          alike.isEmpty()
              ? Names.didYouMean(name, names, TableFault.ADD_OR_CORRECT.message())
              : TableFault.DID_YOU_MEAN.message(
                  Phrase.EITHER.of(alike.stream().map(Names::quote).toList()));
      Message side =
          reference.reserved().contains(ReadOptions.SIDE)
              ? TableFault.MAY_BE_DOCK.message()
              : Message.NONE;
      problems.add(
          row,
          column,
          TableFault.UNKNOWN_NAME.message(Names.quote(name), Term.TABLE.of(reference.table())),
          fix.then(side));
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
    return problem.cause().is(TableFault.UNKNOWN_NAME)
        && problem.cause().values().get(0).text().equals(Names.quote(problem.value()));
  }
}
