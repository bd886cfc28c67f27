package io.stackyard.operation;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import io.stackyard.store.Change;
import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Reading;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One set of files against one site: what it does to the tables, within a change that may be a
 * rehearsal.
 */
record Import(DataSet incoming, List<Reading.TableFile> files, String name, ImportTerms terms) {
  static Import of(Reading read, String name, ImportTerms terms) {
    return new Import(read.data(), read.files(), name, terms);
  }

  Provenance source(Change change) {
    Site site = change.site();
    Map<String, Set<String>> absent = new HashMap<>();
    files.forEach(
        file ->
            absent
                .computeIfAbsent(file.table(), table -> new HashSet<>())
                .addAll(file.absentColumns()));
    List<String> names =
        Stream.concat(
                files.stream()
                    .filter(file -> inventories().contains(file.table()))
                    .map(Reading.TableFile::file),
                // Of several loose files, only the stock's own name counts.
                Stream.of(name).filter(one -> !one.contains(", ")))
            .toList();
    Instant arrived =
        Collections.min(List.of(requireNonNullElse(terms.arrived(), change.at()), change.at()));
    Optional<Instant> stated = ExportMoment.of(site, terms, names, arrived);
    return new Provenance(
        incoming.tables().keySet(),
        absent,
        Moments.past(stated.orElse(arrived), change.at(), site),
        stated.isPresent());
  }

  /** The names of its tables that tell what stands in the warehouse. */
  Set<String> inventories() {
    return incoming.tables().values().stream()
        .map(Table::spec)
        .filter(spec -> spec.exports().inventory())
        .map(TableSpec::name)
        .collect(toSet());
  }

  /** Replaces the tables that it holds, dated lists date by date, and keeps the rest. */
  DataSet mergedInto(Site site, DataSet present) {
    if (incoming.tables().isEmpty()) {
      throw new BadInputException(
          Refusal.NO_TABLE_IN_FILES.message(String.join(", ", site.kind().schema().names())));
    }
    DataSet merged = present;
    for (Table table : incoming.tables().values()) {
      String date = table.spec().datedBy();
      merged = merged.with(date == null ? table : byDate(present.table(table.spec()), table, date));
    }
    return site.kind().afterImport(merged, incoming);
  }

  /** Sorted by date and otherwise stable, so that importing the same list again changes nothing. */
  private static Table byDate(Table present, Table incoming, String date) {
    Set<String> replaced = incoming.rows().stream().map(row -> row.text(date)).collect(toSet());
    Stream<Row> kept = present.rows().stream().filter(row -> !replaced.contains(row.text(date)));
    return new Table(
        incoming.spec(),
        Stream.concat(kept, incoming.rows().stream())
            .sorted(Comparator.comparing(row -> row.text(date)))
            .toList());
  }
}
