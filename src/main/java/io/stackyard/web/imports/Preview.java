package io.stackyard.web.imports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.stackyard.message.Message;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Imports;
import io.stackyard.store.Movement;
import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Problem;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Reading;
import io.stackyard.tables.Row;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.UnmatchedColumns;
import io.stackyard.web.Texts;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What the files of a tray would do to a site, or why they cannot be imported.
 *
 * @param doubtful the files and sheets of which a person might say which table they are
 * @param problems all that stands in the way, up to the reader's cap
 * @param unlisted how many more there are
 * @param unmatched the tables with columns that a person might match to headers
 * @param count what an imported stock would find, if it is counted at a moment
 */
public record Preview(
    List<TableChange> changes,
    List<Message> warnings,
    List<Message> remarks,
    List<Message> upheavals,
    List<String> doubtful,
    List<Problem> problems,
    int unlisted,
    List<UnmatchedColumns> unmatched,
    @Nullable Count count) {
  /**
   * @param question why the moment must be stated first, if it must
   */
  public record Count(
      @Nullable Instant takenAt, List<Movement> differences, @Nullable Message question) {}

  private static final int EXAMPLES = 5;

  /** One table, with the first rows that would come and go. */
  public record TableChange(
      Imports.Effect effect,
      Reading.TableFile file,
      List<String> headers,
      List<List<Object>> coming,
      List<List<Object>> going) {}

  static Preview of(Tray tray, Site site, DataSet present, Imports imports) {
    try {
      return tray.read(
          site,
          imports,
          reading ->
              of(
                  reading,
                  present,
                  () -> imports.preview(site, reading, tray.name(), tray.terms())));
    } catch (BadInputException refused) {
      List<String> doubtful =
          refused.problems().stream()
              .filter(problem -> problem.row() == 0 && tray.names().contains(problem.file()))
              .map(problem -> ReadOptions.fileKey(problem.file(), problem.sheet()))
              .toList();
      // Where nothing was known at all, the problem is about all the files together.
      boolean together = refused.problems().get(0).file().equals(String.join(", ", tray.names()));
      return new Preview(
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          together && doubtful.isEmpty() ? tray.names() : doubtful.stream().distinct().toList(),
          refused.problems(),
          refused.unlisted(),
          refused.unmatched(),
          null);
    }
  }

  private static Preview of(Reading reading, DataSet present, Supplier<Imports.Review> rehearsal) {
    List<Message> warnings = new ArrayList<>(reading.warnings());
    List<Message> upheavals = List.of();
    Count count = null;
    List<TableChange> changes = new ArrayList<>();
    List<Problem> problems = List.of();
    int unlisted = 0;
    try {
      Imports.Review review = rehearsal.get();
      DataSet after = review.applied().tables();
      warnings.addAll(review.applied().warnings());
      upheavals = review.upheavals();
      count =
          review.takenAt() == null ? null : new Count(review.takenAt(), review.differences(), null);
      Map<String, Reading.TableFile> files =
          reading.files().stream()
              .collect(toMap(Reading.TableFile::table, file -> file, (first, further) -> first));
      for (Imports.Effect effect : review.effects()) {
        TableSpec spec = requireNonNull(reading.data().tables().get(effect.table())).spec();
        Table from = present.table(spec);
        Table to = after.table(spec);
        Reading.TableFile file = requireNonNull(files.get(spec.name()));
        List<Row> coming = onlyIn(to, from);
        // One sheet for both, so that they leave out the same unused columns.
        Sheet both =
            Sheet.of(
                new Table(
                    spec, Stream.concat(coming.stream(), onlyIn(from, to).stream()).toList()));
        changes.add(
            new TableChange(
                effect,
                file,
                both.headers(),
                List.copyOf(both.rows().subList(0, coming.size())),
                List.copyOf(both.rows().subList(coming.size(), both.rows().size()))));
      }
    } catch (BadInputException refused) {
      problems = refused.problems();
      unlisted = refused.unlisted();
    } catch (ConflictException undated) {
      count = new Count(null, List.of(), undated.why());
    }
    List<String> unread =
        reading.ignored().stream()
            .map(each -> ReadOptions.fileKey(each.file(), each.sheet()))
            .toList();
    return new Preview(
        changes,
        warnings,
        reading.remarks(),
        upheavals,
        unread,
        problems,
        unlisted,
        optionalColumns(reading),
        count);
  }

  /** Whether nothing stands in the way of the import. */
  public boolean ready() {
    return problems.isEmpty() && (count == null || count.question() == null);
  }

  public Sheet differenceSheet() {
    return Sheet.of(
            "differences",
            List.of("stack", "product", "columns", "batch"),
            requireNonNull(count).differences(),
            each -> List.of(each.place(), each.product(), each.columns(), each.batch()))
        .withoutBlank(List.of("batch"));
  }

  private static List<Row> onlyIn(Table table, Table other) {
    Set<List<String>> shared = new HashSet<>(other.cells());
    return table.rows().stream()
        .filter(row -> !shared.contains(row.cells()))
        .limit(EXAMPLES)
        .toList();
  }

  private static List<UnmatchedColumns> optionalColumns(Reading reading) {
    return reading.files().stream()
        .map(
            file ->
                new UnmatchedColumns(
                    file.table(),
                    file.file(),
                    file.sheet(),
                    file.absentColumns(),
                    file.ignoredHeaders()))
        .toList();
  }

  public boolean changesNothing() {
    return changes.stream().allMatch(each -> each.effect().added() + each.effect().removed() == 0);
  }

  public Sheet problemSheet(Texts texts) {
    return Sheet.of(
        "problems",
        List.of("file", "row", "column", "cause", "fix"),
        problems,
        problem ->
            List.of(
                problem.file() + (problem.sheet().isEmpty() ? "" : " · " + problem.sheet()),
                problem.row() == 0 ? "" : (Object) problem.row(),
                problem.column(),
                StringUtils.capitalize(texts.wordOfFile(problem.cause())),
                texts.wordOfFile(problem.fix())));
  }
}
