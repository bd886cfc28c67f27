package io.stackyard.tables;

import io.stackyard.message.Message;
import io.stackyard.message.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The checks that span rows and tables: references, keys and settings. */
public final class CrossChecks {
  private final Schema schema;
  private final Problems problems;
  private final boolean partial;
  private DataSet data;

  private CrossChecks(Schema schema, DataSet data, boolean partial, Problems problems) {
    this.schema = schema;
    this.data = data;
    this.partial = partial;
    this.problems = problems;
  }

  /**
   * The data with its references resolved.
   *
   * @param partial whether tables and cells may be missing for reasons that are reported elsewhere
   */
  public static DataSet run(Schema schema, DataSet data, boolean partial, Problems problems) {
    CrossChecks checks = new CrossChecks(schema, data, partial, problems);
    schema.tables().forEach(checks::check);
    return checks.data;
  }

  private void check(TableSpec spec) {
    if (!data.has(spec)) {
      if (spec.required() && !partial) {
        Message fix = TableFault.ADD_TABLE.message(String.join(", ", spec.headers()));
        problems.add(Problem.inFile(spec.name(), TableFault.MISSING_TABLE.message(), fix));
      }
      return;
    }
    List<Row> rows = new ArrayList<>(data.rows(spec));
    for (int i = 0; i < spec.columns().size(); i++) {
      resolve(spec.columns().get(i), rows, spec.columns().get(i).name());
    }
    if (!spec.settings().isEmpty()) {
      checkSettings(spec, rows);
    }
    if (!spec.key().isEmpty()) {
      checkKey(spec, rows);
    }
    data = data.with(new Table(spec, Collections.unmodifiableList(rows)));
  }

  private void resolve(Column column, List<Row> rows, String header) {
    Column.Reference reference = column.reference();
    if (reference == null || rows.isEmpty()) {
      return;
    }
    Table target = data.tables().get(reference.table());
    if (target == null
        && (partial || schema.find(reference.table()).filter(TableSpec::required).isPresent())) {
      return;
    }
    KnownNames known = new KnownNames(reference, target);
    int index = rows.get(0).origin().spec().indexOf(header);
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      String name = known.resolve(row, header, row.cells().get(index), problems);
      if (!name.equals(row.cells().get(index))) {
        rows.set(r, row.with(header, name));
      }
    }
  }

  private void checkSettings(TableSpec spec, List<Row> rows) {
    Set<String> given = new HashSet<>();
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      String name = row.text("setting");
      Optional<Column> setting = Settings.find(spec, name);
      if (setting.isPresent()) {
        rows.set(r, row.with("setting", setting.get().name()));
        resolve(setting.get(), rows.subList(r, r + 1), "value");
        if (!row.isBlank("value") || setting.get().presence() != Column.Presence.FILLED) {
          given.add(setting.get().name());
        }
      } else if (!partial) {
        problems.add(
            Problem.of(Settings.unknown(spec, name), row.origin(), row.number(), "setting"));
      }
    }
    Origin origin = rows.isEmpty() ? Origin.of(spec) : rows.get(0).origin();
    for (Column setting : spec.settings()) {
      if (!partial
          && setting.presence() != Column.Presence.OPTIONAL
          && !given.contains(setting.name())) {
        Message cause = TableFault.MISSING_SETTING.message(Term.SETTING.of(setting.name()));
        problems.add(
            new Problem(
                origin.file(), origin.sheet(), 0, "", "", cause, TableFault.ADD_SETTING.message()));
      }
    }
  }

  private void checkKey(TableSpec spec, List<Row> rows) {
    int[] places = spec.key().stream().mapToInt(spec::indexOf).toArray();
    Map<String, Row> seen = new HashMap<>(2 * rows.size());
    for (Row row : rows) {
      String key = row.cells().get(places[0]);
      boolean unread = key.isEmpty();
      for (int i = 1; i < places.length; i++) {
        key = String.join("\0", key, row.cells().get(places[i]));
        unread |= row.cells().get(places[i]).isEmpty();
      }
      Row first = partial && unread ? null : seen.putIfAbsent(key, row);
      if (first != null) {
        Message what =
            spec.key().stream()
                .map(
                    name ->
                        Message.join(
                            " ", List.of(Term.COLUMN.of(name), Names.quote(row.text(name)))))
                .reduce(TableFault.KEY_WITH::message)
                .orElseThrow();
        problems.add(
            row,
            spec.key().get(0),
            TableFault.LISTED_TWICE.message(what, first.number()),
            TableFault.KEEP_ONE_ROW.message());
      }
    }
  }
}
