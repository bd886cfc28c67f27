package io.stackyard.tables.reader;

import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.KnownCodes;
import io.stackyard.tables.Names;
import io.stackyard.tables.Note;
import io.stackyard.tables.Notes;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import io.stackyard.tables.values.CodeForms;
import io.stackyard.tables.values.Spelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Warns of two spellings that count as two names, though a person might take them for one. */
final class Lookalikes {
  private Lookalikes() {}

  static void note(DataSet read, KnownCodes known, Notes notes) {
    for (Table table : read.tables().values()) {
      for (Column column : table.spec().columns()) {
        Column.Reference reference = column.reference();
        if (reference != null && !reference.strict()) {
          noteStrangers(table, column, known, notes);
        }
        Table target = reference == null ? null : read.tables().get(reference.table());
        if (reference != null
            && target != null
            && !target.spec().key().equals(List.of(reference.column()))) {
          noteCases(target, reference.column(), notes);
        }
      }
    }
  }

  /** Codes that are both listed are meant to differ, as {@code 00417} and {@code 417} may. */
  private static void noteStrangers(Table table, Column column, KnownCodes known, Notes notes) {
    Set<String> listed = known.listed(column);
    Set<String> strangers = table.names(column.name());
    strangers.removeAll(listed);
    if (strangers.isEmpty()) {
      return;
    }
    Map<String, List<String>> alike =
        known.inUse(column, other -> true).stream()
            .collect(Collectors.groupingBy(CodeForms::likeness));
    alike.remove("");
    for (Row row : table.rows()) {
      String name = row.text(column.name());
      if (strangers.remove(name)) {
        List<String> others = alike.getOrDefault(CodeForms.likeness(name), List.of());
        // A listed name in another case is taken as that name.
        if (others.stream().filter(listed::contains).filter(name::equalsIgnoreCase).count() != 1) {
          others.stream()
              .filter(other -> !other.equals(name))
              .limit(3)
              .forEach(other -> add(notes, row, name, other));
        }
      }
    }
  }

  /** A class or department is named anew in each row, so a slip in case would split it in two. */
  private static void noteCases(Table table, String column, Notes notes) {
    Map<String, String> byCase = new HashMap<>();
    Set<String> seen = new HashSet<>();
    int index = table.spec().indexOf(column);
    for (Row row : table.rows()) {
      String name = row.cells().get(index);
      String first =
          seen.add(name) ? byCase.computeIfAbsent(Spelling.caseless(name), key -> name) : name;
      if (!first.equals(name)) {
        add(notes, row, name, first);
        return;
      }
    }
  }

  private static void add(Notes notes, Row row, String name, String other) {
    notes.add(
        Note.Topic.LOOKALIKE, row.origin(), row.number(), Names.quote(name), Names.quote(other));
  }
}
