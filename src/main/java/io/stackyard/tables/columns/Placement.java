package io.stackyard.tables.columns;

import io.stackyard.message.Message;
import io.stackyard.message.Phrase;
import io.stackyard.message.Term;
import io.stackyard.tables.Column;
import io.stackyard.tables.KnownCodes;
import io.stackyard.tables.Note;
import io.stackyard.tables.Notes;
import io.stackyard.tables.Problem;
import io.stackyard.tables.Problems;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Reading;
import io.stackyard.tables.Schema;
import io.stackyard.tables.TableFault;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.container.Content;
import io.stackyard.tables.grid.Grid;
import io.stackyard.tables.grid.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Decides which files and sheets of a source hold which table of a schema. */
public final class Placement {
  private static final Message TELL = TableFault.NAME_THE_TABLE.message();

  private final TableNames names;
  private final Problems problems;
  private final Claims claims;
  private final Map<TableSpec, List<Claim>> tables = new LinkedHashMap<>();
  private final List<Reading.Ignored> ignored = new ArrayList<>();

  public Placement(Source source, Schema schema, ReadOptions options, Problems problems) {
    this.names = new TableNames(schema, options);
    this.problems = problems;
    this.claims = new Claims(source, names, problems);
    claims.open.forEach(this::decide);
    schema.tables().forEach(this::settle);
    claims.unread.stream()
        .filter(unread -> unread.isWorthAWord(names))
        .forEach(
            unread ->
                ignored.add(
                    new Reading.Ignored(unread.file().name(), unread.sheet(), unread.reason())));
  }

  /** Whether every file bears the name of one of the schema's tables. No file is opened. */
  public static boolean namesAll(Source source, Schema schema, ReadOptions options) {
    TableNames names = new TableNames(schema, options);
    return source.files().stream().allMatch(file -> names.named(file.stem()).isPresent());
  }

  /** For each table that is there, in the schema's order, the headers of its parts. */
  public List<List<Header>> headers() {
    return tables.values().stream()
        .map(parts -> parts.stream().map(Claim::header).toList())
        .toList();
  }

  public List<Reading.Ignored> ignored() {
    return List.copyOf(ignored);
  }

  /** A grid that fits two tables is the required one, if another file holds the other. */
  private void decide(List<Claim> options) {
    List<Claim> free =
        options.stream()
            .filter(
                option ->
                    claims.sure.stream()
                        .noneMatch(other -> other.header().spec.equals(option.header().spec)))
            .toList();
    Grid grid = options.get(0).grid();
    Message cause =
        TableFault.MAY_BE_TABLE.message(
            Phrase.EITHER.of(
                options.stream()
                    .map(option -> Term.TABLE.of(option.header().spec.name()))
                    .toList()));
    if (free.size() == 1 && free.get(0).header().spec.required()) {
      claims.sure.add(free.get(0));
    } else if (free.size() > 1) {
      problems.add(grid.problem(0, cause, TELL));
    } else {
      ignored.add(new Reading.Ignored(grid.file, grid.sheet, cause.then(TELL)));
    }
  }

  private void settle(TableSpec spec) {
    List<Claim> all =
        claims.sure.stream().filter(claim -> claim.header().spec.equals(spec)).toList();
    if (all.isEmpty()) {
      return;
    }
    Claim first =
        Collections.min(all, Comparator.comparing(Claim::isSetAside).thenComparing(Claim::ground));
    Message place = Problem.place(first.grid().file, first.grid().sheet);
    List<Claim> parts = new ArrayList<>();
    for (Claim claim : all) {
      Grid grid = claim.grid();
      boolean equal = claim.ground() == first.ground();
      if (claim.isSetAside() && !claim.equals(first)) {
        ignored.add(
            new Reading.Ignored(
                grid.file,
                grid.sheet,
                TableFault.HIDDEN_SHEET.message(Term.TABLE.of(spec.name()), place)));
      } else if (grid.file.equals(first.grid().file)
          && (equal || names.numbered(grid.sheet).isPresent())) {
        parts.add(claim);
      } else if (equal) {
        problems.add(twice(claim.header(), place));
      } else {
        ignored.add(
            new Reading.Ignored(
                grid.file,
                grid.sheet,
                TableFault.READ_ELSEWHERE.message(Term.TABLE.of(spec.name()), place)));
      }
    }
    tables.put(spec, parts);
  }

  /** The problem of a grid that holds a table again. */
  public static Problem twice(Header header, Message firstPlace) {
    return header.grid.problem(
        0,
        TableFault.TABLE_TWICE.message(Term.TABLE.of(header.spec.name()), firstPlace),
        TableFault.KEEP_ONE_TABLE.message());
  }

  /** Says which tables were known by their headers alone, or put together from several sheets. */
  public void explain(Notes notes) {
    tables.forEach(
        (spec, parts) -> {
          for (Claim part : parts) {

            if (!part.equals(parts.get(0))) {
              notes.add(Note.Topic.CONTINUED, part.header().origin(), 0, spec.name());
            } else if (part.ground() == Claim.Ground.HEADER) {
              notes.add(Note.Topic.BY_HEADER, part.header().origin(), 0, spec.name());
            }
          }
        });
  }

  /** A plan without the stock would fill occupied places, so none is made on a guess. */
  public void refuseUnreadInventory(KnownCodes known) {
    for (TableSpec spec : names.schema().tables()) {
      if (!spec.exports().inventory() || tables.containsKey(spec)) {
        continue;
      }
      for (Unread unread : claims.unread) {
        Header header = unread.grid() == null ? null : claims.guesses.header(unread.grid(), spec);
        if (unread.mayHold(spec, header, names, known)) {
          Message why =
              header == null
                  ? unread.reason()
                  : TableFault.NO_HEADER_FOR.message(
                      header.missing().stream()
                          .map(Column::name)
                          .collect(Collectors.joining(", ")));
          Message cause = TableFault.MAY_HOLD_TABLE.message(Term.TABLE.of(spec.name()), why);
          Message fix = TableFault.OR_LEAVE_OUT.message(header == null ? Content.SAVE_AS : TELL);
          problems.add(new Problem(unread.file().name(), unread.sheet(), 0, "", "", cause, fix));
        }
      }
    }
  }
}
