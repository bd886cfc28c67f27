package io.stackyard.web.parts;

import static java.util.Objects.requireNonNull;

import io.stackyard.catalog.Json;
import io.stackyard.operation.Edits;
import io.stackyard.operation.MissingException;
import io.stackyard.operation.Refusal;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.Column;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Row;
import io.stackyard.tables.RowParser;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Edits a site's tables in place, for {@code <s:table>}. */
@Named
@RequestScoped
public class TableEditors {
  private static final String FIELD = "cell.";

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Answer answer;
  @Inject Grids grids;
  @Inject Edits edits;
  @Inject TableHistory history;
  private final Map<List<Object>, Editor> editors = new HashMap<>();

  /**
   * The editor of one table.
   *
   * @param where a column, to show only the rows that have the value there, or empty for all
   */
  public Editor of(String id, String table, String where, String value) {
    Site site = visit.site();
    TableSpec spec =
        site.kind()
            .schema()
            .find(table)
            .orElseThrow(
                () -> new MissingException(Refusal.SITE_WITHOUT_TABLE.message(site.name(), table)));
    return editors.computeIfAbsent(
        List.of(id, site.revisions()), key -> new Editor(site, spec, grids.of(id), where, value));
  }

  /** One table, as it is in this request. */
  public final class Editor {
    private final Site site;
    private final TableSpec spec;
    private final Grid grid;
    private final String where;
    private final String value;
    private final List<Row> rows;
    private final Sheet sheet;

    private Editor(Site site, TableSpec spec, Grid grid, String where, String value) {
      this.site = site;
      this.spec = spec;
      this.grid = grid;
      this.where = where;
      this.value = value;
      this.rows =
          history.table(site, spec).stream()
              .flatMap(table -> table.rows().stream())
              .filter(row -> where.isEmpty() || row.text(where).equals(value))
              .toList();
      this.sheet = Sheet.of(new Table(spec, rows));
    }

    public Sheet getSheet() {
      return sheet;
    }

    /** Goes to the browser and back, so that an edit names the row as the user saw it. */
    public String seen(int index) {
      return Json.write(rows.get(index).cells());
    }

    public boolean isEditing(int index) {
      return grid.draft != null
          && grid.draft.seen().equals(rows.get(index).cells())
          && index == firstDrafted();
    }

    /** Whether the draft stands above the rows, since it is new or its row is out of sight. */
    public boolean isAdding(Grid.Window window) {
      return grid.draft != null
          && window.lines().stream().noneMatch(line -> isEditing(line.index()));
    }

    private int firstDrafted() {
      List<String> seen = requireNonNull(grid.draft).seen();
      return IntStream.range(0, rows.size())
          .filter(i -> rows.get(i).cells().equals(seen))
          .findFirst()
          .orElse(-1);
    }

    /** The draft's fields. After a refusal they keep what was typed. */
    public List<Input> getInputs() {
      List<String> seen = requireNonNull(grid.draft).seen();
      boolean refused = visit.parameter("verb").equals("save");
      List<Input> inputs = new ArrayList<>();
      for (Column column : spec.columns()) {
        String name = column.name();
        String cell =
            refused
                ? visit.parameter(FIELD + name)
                : seen.isEmpty() ? "" : seen.get(spec.indexOf(name));
        if (!name.equals(where) && sheet.headers().contains(name)) {
          inputs.add(
              Input.of(
                  FIELD + name,
                  texts.label("column", spec.name(), name),
                  "",
                  typed(column),
                  cell,
                  texts));
        }
      }
      return inputs;
    }

    /** A settings table offers the names of its settings. */
    private Column typed(Column column) {
      return spec.settings().isEmpty() || spec.indexOf(column.name()) > 0
          ? column
          : column.oneOf(spec.settings().stream().map(Column::name).toArray(String[]::new));
    }

    /** Does what the pressed button says. */
    public void act() {
      String actor = visit.manager();
      switch (visit.parameter("verb")) {
        case "add" -> grid.draft = new Grid.Draft(List.of());
        case "edit" ->
            grid.draft =
                new Grid.Draft(List.of(Json.read(visit.parameter("value"), String[].class)));
        case "save" -> store(actor, typedRow(), "table.saved");
        case "remove" -> store(actor, null, "table.removed");
        default -> grid.draft = null;
      }
    }

    private List<String> typedRow() {
      Map<String, String> typed = new HashMap<>();
      spec.headers()
          .forEach(
              name -> typed.put(name, name.equals(where) ? value : visit.parameter(FIELD + name)));
      return RowParser.row(spec, typed, ReadOptions.DEFAULT);
    }

    private void store(String actor, @Nullable List<String> wanted, String confirmation) {
      // A second click finds no draft, and repeats nothing.
      if (grid.draft != null) {
        edits.editRow(
            site, actor, spec, grid.draft.seen().isEmpty() ? null : grid.draft.seen(), wanted);
        grid.draft = null;
        answer.tell(confirmation);
      }
    }

    public boolean isRemovable() {
      return grid.draft != null && !grid.draft.seen().isEmpty();
    }
  }
}
