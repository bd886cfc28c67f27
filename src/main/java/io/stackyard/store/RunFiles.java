package io.stackyard.store;

import io.stackyard.catalog.Json;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Schema;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hibernate.Session;
import tools.jackson.core.type.TypeReference;

/** A run's frozen input, its result, and the checkpoints that its steps hand on. */
@ApplicationScoped
public class RunFiles {
  public static final String INPUT = "input";
  public static final String RESULT = "result";

  /** Why the run failed, as a code with its values. */
  public static final String CAUSE = "cause";

  private static final TypeReference<Map<String, StoredTable>> TABLES = new TypeReference<>() {};

  @Inject Database database;

  public Optional<String> read(long runId, String name) {
    return database.call(session -> content(session, runId, name)).map(Packed::unpack);
  }

  public Optional<DataSet> input(long runId, Schema schema) {
    return read(runId, INPUT)
        .map(json -> Json.MAPPER.readValue(json, TABLES))
        .map(stored -> DataSet.of(tables(stored, schema)));
  }

  private static List<Table> tables(Map<String, StoredTable> stored, Schema schema) {
    List<Table> tables = new ArrayList<>();
    for (TableSpec spec : schema.tables()) {
      StoredTable table = stored.get(spec.name());
      if (table != null) {
        tables.add(Table.of(spec, table.rows(spec, List.of())));
      }
    }
    return tables;
  }

  /** The text in which {@link #input} expects the tables. */
  public static String text(DataSet input) {
    Map<String, StoredTable> stored = new TreeMap<>();
    input.tables().forEach((name, table) -> stored.put(name, StoredTable.whole(table)));
    return Json.write(stored);
  }

  static void write(Session session, long runId, String name, String text) {
    write(session, row(session, runId, name).orElseGet(RunFileRow::new), runId, name, text);
  }

  /** For a run that cannot have this file yet. */
  static void add(Session session, long runId, String name, String text) {
    write(session, new RunFileRow(), runId, name, text);
  }

  private static void write(
      Session session, RunFileRow file, long runId, String name, String text) {
    file.runId = runId;
    file.name = name;
    file.content = Packed.pack(text);
    session.persist(file);
  }

  static void dropCheckpoints(Session session, long runId) {
    session
        .createMutationQuery("delete RunFileRow where runId = ?1 and name not in (?2, ?3)")
        .setParameter(1, runId)
        .setParameter(2, INPUT)
        .setParameter(3, RESULT)
        .executeUpdate();
  }

  /** Not as an entity, which the session would keep for as long as it lasts. */
  static Optional<byte[]> content(Session session, long runId, String name) {
    return session
        .createSelectionQuery(
            "select content from RunFileRow where runId = ?1 and name = ?2", byte[].class)
        .setParameter(1, runId)
        .setParameter(2, name)
        .uniqueResultOptional();
  }

  private static Optional<RunFileRow> row(Session session, long runId, String name) {
    return session
        .createSelectionQuery("from RunFileRow where runId = ?1 and name = ?2", RunFileRow.class)
        .setParameter(1, runId)
        .setParameter(2, name)
        .uniqueResultOptional();
  }
}
