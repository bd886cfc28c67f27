package io.stackyard.tables.columns;

import io.stackyard.message.Message;
import io.stackyard.tables.CellType;
import io.stackyard.tables.Column;
import io.stackyard.tables.Names;
import io.stackyard.tables.Note;
import io.stackyard.tables.Notes;
import io.stackyard.tables.Problem;
import io.stackyard.tables.Problems;
import io.stackyard.tables.TableFault;
import io.stackyard.tables.UnmatchedColumns;
import io.stackyard.tables.grid.Grid;
import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Says what a header lacks, and which of its columns are left unread. */
public final class HeaderReport {
  private static final int MOST_LISTED = 40;

  private HeaderReport() {}

  /** Whether the rows can be read. If not, the problems say why. */
  public static boolean passes(ColumnPlaces places, Problems problems, Notes notes) {
    Header header = places.header;
    List<String> unmatched = new ArrayList<>();
    for (int i = 0; i < header.spec.columns().size(); i++) {
      Column column = header.spec.columns().get(i);
      if (places.isContested(i) || (places.isAbsent(i) && header.needs(column))) {
        unmatched.add(column.name());
      }
    }
    if (unmatched.isEmpty()) {
      noteIgnored(places, notes);
    } else if (header.line.cells().isEmpty()) {
      Message fix = TableFault.HEADER_NEEDED.message(String.join(", ", header.spec.headers()));
      problems.add(header.grid.problem(0, TableFault.EMPTY_FILE.message(), fix));
    } else {
      unmatched.forEach(column -> problems.add(problem(places, column)));
      problems.add(
          new UnmatchedColumns(
              header.spec.name(),
              header.grid.file,
              header.grid.sheet,
              unmatched,
              places.unusedHeaders()));
    }
    return unmatched.isEmpty();
  }

  private static Problem problem(ColumnPlaces places, String column) {
    Header header = places.header;
    List<String> unused = places.unusedHeaders();
    Message match = TableFault.MATCH_HEADER.message();
    Message cause;
    Message fix;
    if (places.isContested(header.spec.indexOf(column))) {
      cause = TableFault.CONTESTED_COLUMN.message(listed(unused));
      fix = TableFault.CHOOSE_HEADER.message();
    } else {
      cause =
          TableFault.MISSING_COLUMN
              .message()
              .then(
                  unused.isEmpty()
                      ? Message.NONE
                      : TableFault.UNKNOWN_HEADERS.message(listed(unused)));
      fix =
          unused.isEmpty()
              ? TableFault.ADD_COLUMN.message()
              : Names.didYouMean(column, unused, Message.NONE).then(match);
    }
    return new Problem(
        header.grid.file, header.grid.sheet, header.line.number(), column, "", cause, fix);
  }

  private static void noteIgnored(ColumnPlaces places, Notes notes) {
    Header header = places.header;
    List<String> unused = places.unusedHeaders();
    if (unused.isEmpty()) {
      return;
    }
    notes.add(Note.Topic.IGNORED_COLUMNS, header.origin(), 0, listed(unused));
    for (int i = 0; i < header.spec.columns().size(); i++) {
      Column column = header.spec.columns().get(i);
      if (places.isAbsent(i)) {
        Names.nearest(column.name(), unused)
            .ifPresent(
                near ->
                    notes.add(
                        Note.Topic.MISSPELT_HEADER,
                        header.origin(),
                        0,
                        Names.quote(near),
                        column.name()));
      }
      if (places.isAbsent(i) && column.type() == CellType.YES_NO) {
        for (int place : places.unusedPlaces()) {
          if (mayBeFlag(header, place)) {
            notes.add(
                Note.Topic.IGNORED_FLAG,
                header.origin(),
                0,
                Names.quote(header.line.cell(place).text()),
                column.name());
          }
        }
      }
    }
  }

  /** An empty start may hide a mark further down, unless the grid ends there. */
  private static boolean mayBeFlag(Header header, int place) {
    List<Cell> sample = header.sample(place);
    return !header.vocabulary.ignores(HeaderText.of(header.line.cell(place).text()))
        && (!sample.isEmpty() || header.grid.head().size() == Grid.HEAD_ROWS)
        && sample.stream().allMatch(cell -> Labels.yesOrNo(cell.text()).isPresent());
  }

  private static String listed(List<String> headers) {
    return headers.stream().limit(MOST_LISTED).map(Names::quote).collect(Collectors.joining(", "))
        + (headers.size() > MOST_LISTED ? ", …" : "");
  }
}
