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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the tables that each file and sheet may hold, by its name and by its headers. */
final class Claims {
  private static final Set<String> WORKBOOKS = Set.of("xlsx", "xlsm", "xls", "ods", "xlsb");
  private static final Set<String> TEXTS = Set.of("csv", "tsv", "txt", "tab", "psv", "dat", "");
  private static final Set<String> PAGES = Set.of("htm", "html", "mht", "mhtml", "xml");

  final List<Claim> sure = new ArrayList<>();

  /** For each grid that fits several tables alike, its claims. */
  final List<List<Claim>> open = new ArrayList<>();

  final List<Unread> unread = new ArrayList<>();

  private final Source source;
  private final TableNames names;
  private final Map<TableSpec, Vocabulary> vocabularies = new HashMap<>();
  private final boolean alone;

  Claims(Source source, TableNames names, Problems problems) {
    this.source = source;
    this.names = names;
    this.alone = source.files().size() == 1;
    for (InputFile file : source.files()) {
      boolean told = names.told(file.name(), "").isPresent();
      try {
        if (names.told(file.name(), "").filter(String::isEmpty).isEmpty()) {
          claim(file, alone || told);
        }
      } catch (BadInputException refused) {
        if (alone
            || told
            || (names.named(file.stem()).isPresent() && !PAGES.contains(file.ending()))) {
          problems.addAll(refused);
        } else {
          boolean table = WORKBOOKS.contains(file.ending()) || file.ending().endsWith("sv");
          unread.add(new Unread(file, null, refused.problems().get(0).cause(), table));
        }
      }
    }
  }

  private void claim(InputFile file, boolean whateverItsEnding) {
    String ending = file.ending();
    if (!whateverItsEnding
        && Stream.of(WORKBOOKS, TEXTS, PAGES).noneMatch(kind -> kind.contains(ending))) {
      Message reason =
          ending.equals("zip")
              ? TableFault.ZIP_NOT_ALONE.message()
              : TableFault.NO_TABLE_FILE.message();
      unread.add(new Unread(file, null, reason, false));
      return;
    }
    List<Grid> grids = new ArrayList<>();
    for (Grid grid : source.grids(file)) {
      Optional<String> told =
          grid.sheet.isEmpty() ? Optional.empty() : names.told(grid.file, grid.sheet);
      told.filter(table -> !table.isEmpty())
          .ifPresent(table -> add(grid, names.table(table), Claim.Ground.TOLD));
      if (told.isEmpty()) {
        grids.add(grid);
      }
    }
    Optional<TableSpec> told = names.told(file.name(), "").map(names::table);
    Optional<TableSpec> named = names.named(file.stem());
    boolean bySheet = grids.stream().anyMatch(grid -> names.named(grid.sheet).isPresent());
    if (told.isPresent() && !grids.isEmpty()) {
      claimSheets(file, grids, told.get(), Claim.Ground.TOLD);
    } else if (named.isPresent() && !grids.isEmpty() && (grids.size() == 1 || !bySheet)) {
      claimSheets(
          file, grids, named.get(), PAGES.contains(ending) ? Claim.Ground.HINT : Claim.Ground.NAME);
    } else {
      grids.forEach(grid -> claimSheet(file, grid, bySheet));
    }
  }

  /** In a file of one table, the sheets that fit it best. */
  private void claimSheets(InputFile file, List<Grid> grids, TableSpec spec, Claim.Ground ground) {
    List<Header> found = grids.stream().map(grid -> header(grid, spec)).toList();
    Header best =
        Collections.max(
            found, Comparator.comparingInt(Header::matched).thenComparingInt(h -> h.line.filled()));
    for (Header header : found) {
      if (header.equals(best) || header.isComplete()) {
        sure.add(new Claim(header, ground));
      } else if (!header.grid.head().isEmpty()) {
        continueOrLeave(file, header.grid);
      }
    }
  }

  private void claimSheet(InputFile file, Grid grid, boolean bySheet) {
    Optional<TableSpec> named = names.named(grid.sheet);
    if (named.isPresent()) {
      add(grid, named.get(), Claim.Ground.NAME);
      return;
    }
    List<String> told = names.toldOfOthers(grid.file, grid.sheet);
    if (grid.head().isEmpty() || told.equals(List.of(""))) {
      return;
    }
    List<TableSpec> hinted = names.mentioned(grid.sheet);
    hinted = hinted.isEmpty() && !bySheet ? names.mentioned(file.stem()) : hinted;
    boolean single = alone && !bySheet;
    List<Header> any =
        best(grid, names.schema().tables()).stream().filter(h -> single || isTelling(h)).toList();
    // Browsers give every download the same name, so the headers of a count outweigh it.
    boolean count = any.size() == 1 && any.get(0).spec.exports().inventory() && isExact(any.get(0));
    List<Header> remembered =
        best(grid, told.stream().flatMap(table -> names.schema().find(table).stream()).toList());
    if (offer(
            count && !told.contains(any.get(0).spec.name()) ? List.of() : remembered,
            Claim.Ground.TOLD)
        || offer(best(grid, hinted), Claim.Ground.HINT)) {
      return;
    }
    Header hint = hinted.size() == 1 ? header(grid, hinted.get(0)) : null;
    boolean outdone =
        hint == null || any.stream().anyMatch(other -> other.matched() > hint.matched());
    if (hint != null && !outdone && (single || hint.matched() >= 2)) {
      sure.add(new Claim(hint, Claim.Ground.HINT));
    } else if (!offer(any, Claim.Ground.HEADER)) {
      continueOrLeave(file, grid);
    }
  }

  /** Among other files, any list of products and stacks would otherwise pass for pins. */
  private static boolean isTelling(Header header) {
    TableSpec spec = header.spec;
    return spec.required()
        || spec.exports().inventory()
        || spec.datedBy() != null
        || (header.matched() > 2 && header.matched() == header.line.filled());
  }

  private static boolean isExact(Header header) {
    return header.matches.values().stream()
            .filter(match -> match.rank() != Vocabulary.Rank.VAGUE)
            .map(Vocabulary.Match::column)
            .distinct()
            .count()
        == header.matched();
  }

  /** The complete headers that name the most columns. */
  private List<Header> best(Grid grid, List<TableSpec> tables) {
    List<Header> complete =
        tables.stream().map(spec -> header(grid, spec)).filter(Header::isComplete).toList();
    int most = complete.stream().mapToInt(Header::matched).max().orElse(0);
    return complete.stream().filter(header -> header.matched() == most).toList();
  }

  private boolean offer(List<Header> fitting, Claim.Ground ground) {
    List<Claim> claims = fitting.stream().map(header -> new Claim(header, ground)).toList();
    if (claims.size() > 1) {
      open.add(claims);
    } else {
      sure.addAll(claims);
    }
    return !claims.isEmpty();
  }

  private void continueOrLeave(InputFile file, Grid grid) {
    List<Grid> sheets = source.grids(file);
    Claim last = sure.isEmpty() ? null : sure.get(sure.size() - 1);
    if (last != null
        && sheets.indexOf(grid) > 0
        && last.grid().equals(sheets.get(sheets.indexOf(grid) - 1))
        && header(grid, last.header().spec).matched() < 2) {
      Optional<Header> continued = last.header().continuedOn(grid);
      if (continued.isPresent()) {
        sure.add(new Claim(continued.get(), last.ground()));
        return;
      }
    }
    Message advice =
        Names.didYouMean(
            grid.sheet.isEmpty() ? file.stem() : grid.sheet, names.schema().names(), Message.NONE);
    unread.add(
        new Unread(file, grid, TableFault.NOT_NAMED_AFTER_TABLE.message().then(advice), false));
  }

  private void add(Grid grid, TableSpec spec, Claim.Ground ground) {
    sure.add(new Claim(header(grid, spec), ground));
  }

  Header header(Grid grid, TableSpec spec) {
    return Header.find(
        grid, vocabularies.computeIfAbsent(spec, table -> new Vocabulary(table, names.options())));
  }
}
