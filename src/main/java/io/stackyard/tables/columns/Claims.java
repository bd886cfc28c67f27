package io.stackyard.tables.columns;

import io.stackyard.message.Message;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import io.stackyard.tables.Problems;
import io.stackyard.tables.TableFault;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.container.InputFile;
import io.stackyard.tables.grid.Grid;
import io.stackyard.tables.grid.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the table that each file and sheet may hold. What a person has said comes first, then a
 * name that is a table's, and then {@link Guesses}. {@link Placement} settles rival claims.
 */
final class Claims {
  private static final Set<String> WORKBOOKS = Set.of("xlsx", "xlsm", "xls", "ods", "xlsb");
  private static final Set<String> TEXTS = Set.of("csv", "tsv", "txt", "tab", "psv", "dat", "");
  private static final Set<String> PAGES = Set.of("htm", "html", "mht", "mhtml", "xml");

  /** The grids that fit one table. */
  final List<Claim> sure = new ArrayList<>();

  /** For each grid that fits several tables alike, its claims. */
  final List<List<Claim>> open = new ArrayList<>();

  final List<Unread> unread = new ArrayList<>();
  final Guesses guesses;

  private final Source source;
  private final TableNames names;
  private final boolean alone;

  Claims(Source source, TableNames names, Problems problems) {
    this.source = source;
    this.names = names;
    this.guesses = new Guesses(names);
    this.alone = source.files().size() == 1;
    source.files().forEach(file -> tryToOpen(file, problems));
  }

  /** A file that cannot be opened stops the reading only if it was surely meant as a table. */
  private void tryToOpen(InputFile file, Problems problems) {
    Optional<String> told = names.told(file.name(), "");
    String ending = file.ending();
    boolean chosen = alone || told.isPresent();
    if (told.equals(Optional.of(""))) {
      return;
    } else if (!chosen
        && Stream.of(WORKBOOKS, TEXTS, PAGES).noneMatch(kind -> kind.contains(ending))) {
      TableFault reason =
          ending.equals("zip") ? TableFault.ZIP_NOT_ALONE : TableFault.NO_TABLE_FILE;
      unread.add(new Unread(file, null, reason.message(), false));
      return;
    }
    try {
      claimFile(file, told.map(names::table));
    } catch (BadInputException refused) {
      if (chosen || (names.named(file.stem()).isPresent() && !PAGES.contains(ending))) {
        problems.addAll(refused);
      } else {
        boolean ofTables = WORKBOOKS.contains(ending) || ending.endsWith("sv");
        unread.add(new Unread(file, null, refused.problems().get(0).cause(), ofTables));
      }
    }
  }

  private void claimFile(InputFile file, Optional<TableSpec> told) {
    List<Grid> grids = claimToldSheets(file);
    Optional<TableSpec> named = names.named(file.stem());
    boolean sheetsAreNamed = grids.stream().anyMatch(grid -> names.named(grid.sheet).isPresent());
    if (grids.isEmpty()) {
      return;
    } else if (told.isPresent()) {
      claimAsOneTable(file, grids, told.get(), Claim.Ground.TOLD);
    } else if (named.isPresent() && (grids.size() == 1 || !sheetsAreNamed)) {
      // A web page named "stock" is often a report about it, so a real file of that name wins.
      Claim.Ground ground = PAGES.contains(file.ending()) ? Claim.Ground.HINT : Claim.Ground.NAME;
      claimAsOneTable(file, grids, named.get(), ground);
    } else {
      grids.forEach(grid -> claimByItself(file, grid, sheetsAreNamed));
    }
  }

  /** Gives the grids of which nobody has said anything. */
  private List<Grid> claimToldSheets(InputFile file) {
    List<Grid> others = new ArrayList<>();
    for (Grid grid : source.grids(file)) {
      Optional<String> told =
          grid.sheet.isEmpty() ? Optional.empty() : names.told(grid.file, grid.sheet);
      if (told.isEmpty()) {
        others.add(grid);
      } else if (!told.get().isEmpty()) {
        sure.add(new Claim(guesses.header(grid, names.table(told.get())), Claim.Ground.TOLD));
      }
    }
    return others;
  }

  /** Takes each sheet that has the table's columns, and in any case the one that has the most. */
  private void claimAsOneTable(
      InputFile file, List<Grid> grids, TableSpec spec, Claim.Ground ground) {
    List<Header> headers = grids.stream().map(grid -> guesses.header(grid, spec)).toList();
    Header best =
        Collections.max(
            headers,
            Comparator.comparingInt(Header::matched)
                .thenComparingInt(header -> header.line.filled()));
    for (Header header : headers) {
      if (header.equals(best) || header.isComplete()) {
        sure.add(new Claim(header, ground));
      } else if (!header.grid.head().isEmpty()) {
        continueOrLeave(file, header.grid);
      }
    }
  }

  private void claimByItself(InputFile file, Grid grid, boolean sheetsAreNamed) {
    Optional<TableSpec> named = names.named(grid.sheet);
    if (named.isPresent()) {
      sure.add(new Claim(guesses.header(grid, named.get()), Claim.Ground.NAME));
      return;
    } else if (grid.head().isEmpty()
        || names.toldOfOthers(grid.file, grid.sheet).equals(List.of(""))) {
      return;
    }
    List<Claim> guessed =
        guesses.of(grid, sheetsAreNamed ? "" : file.stem(), alone && !sheetsAreNamed);
    switch (guessed.size()) {
      case 0 -> continueOrLeave(file, grid);
      case 1 -> sure.add(guessed.get(0));
      default -> open.add(guessed);
    }
  }

  private void continueOrLeave(InputFile file, Grid grid) {
    Optional<Claim> continued = continuation(source.grids(file), grid);
    if (continued.isPresent()) {
      sure.add(continued.get());
    } else {
      Message advice =
          Names.didYouMean(
              grid.sheet.isEmpty() ? file.stem() : grid.sheet,
              names.schema().names(),
              Message.NONE);
      unread.add(
          new Unread(file, grid, TableFault.NOT_NAMED_AFTER_TABLE.message().then(advice), false));
    }
  }

  /** A sheet without a header goes on with the sheet before it, if its rows fit that one's. */
  private Optional<Claim> continuation(List<Grid> sheets, Grid grid) {
    int place = sheets.indexOf(grid);
    if (place == 0 || sure.isEmpty()) {
      return Optional.empty();
    }
    Claim last = sure.get(sure.size() - 1);
    return last.grid().equals(sheets.get(place - 1))
            && guesses.header(grid, last.header().spec).matched() < 2
        ? last.header().continuedOn(grid).map(header -> new Claim(header, last.ground()))
        : Optional.empty();
  }
}
