package io.stackyard.tables.columns;

import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import io.stackyard.tables.Problem;
import io.stackyard.tables.Problems;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Reading;
import io.stackyard.tables.Schema;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.container.InputFile;
import io.stackyard.tables.grid.Grid;
import io.stackyard.tables.grid.Source;
import io.stackyard.tables.values.Spelling;
import io.stackyard.tables.values.Synonyms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which file or sheet of a source holds which table of a schema. */
public final class Placement {
  private static final Set<String> WORKBOOKS = Set.of("xlsx", "xlsm", "xls", "ods", "xlsb");
  private static final Set<String> TEXTS = Set.of("csv", "tsv", "txt", "tab", "psv", "dat", "");

  /** A claim is exact if the whole name is the table's, unlike {@code stock_2026-03-02}. */
  private record Claim(Header header, boolean exact) {}

  public final List<Header> headers = new ArrayList<>();
  public final List<Reading.Ignored> ignored = new ArrayList<>();

  private final Source source;
  private final Schema schema;
  private final ReadOptions options;
  private final Problems problems;
  private final List<Claim> claims = new ArrayList<>();

  public Placement(Source source, Schema schema, ReadOptions options, Problems problems) {
    this.source = source;
    this.schema = schema;
    this.options = options;
    this.problems = problems;
    for (InputFile file : source.files()) {
      try {
        place(file);
      } catch (BadInputException refused) {
        problems.addAll(refused);
      }
    }
    schema.tables().forEach(this::settle);
  }

  private void place(InputFile file) {
    boolean alone = source.files().size() == 1;
    boolean workbook = WORKBOOKS.contains(file.ending());
    TableSpec named = named(file.stem());
    if (!alone && !workbook && !TEXTS.contains(file.ending())) {
      if (file.ending().equals("zip")) {
        ignored.add(new Reading.Ignored(file.name(), "", "a zip is read only by itself."));
      } else if (named != null) {
        ignored.add(new Reading.Ignored(file.name(), "", "it is no CSV file or workbook."));
      }
      return;
    }
    if (!alone && !workbook && named == null && mentioned(file.stem()).isEmpty()) {
      ignore(file.name(), "");
      return;
    }
    List<Grid> grids = source.grids(file);
    boolean bySheet = grids.stream().anyMatch(grid -> named(grid.sheet) != null);
    if (named != null && !grids.isEmpty() && (grids.size() == 1 || !bySheet)) {
      claimSheets(grids, named);
      return;
    }
    for (Grid grid : grids) {
      TableSpec spec = named(grid.sheet);
      if (spec != null) {
        claims.add(new Claim(Header.find(grid, spec, options), true));
      } else if (!grid.head().isEmpty()) {
        List<TableSpec> hinted = mentioned(grid.sheet);
        claimByHeader(
            grid,
            hinted.isEmpty() && !bySheet ? mentioned(file.stem()) : hinted,
            alone && !bySheet);
      }
    }
  }

  /** In a file that is named after a table, the sheets that fit it best. */
  private void claimSheets(List<Grid> grids, TableSpec spec) {
    List<Header> found = grids.stream().map(grid -> Header.find(grid, spec, options)).toList();
    Header best =
        Collections.max(
            found, Comparator.comparingInt(Header::matched).thenComparingInt(h -> h.line.filled()));
    for (Header header : found) {
      if (header.equals(best) || header.isComplete()) {
        claims.add(new Claim(header, true));
      } else if (!header.grid.head().isEmpty()) {
        ignore(header.grid.file, header.grid.sheet);
      }
    }
  }

  /** Where the name is only a hint, or the file came alone, the header must leave one table. */
  private void claimByHeader(Grid grid, List<TableSpec> hinted, boolean alone) {
    List<Header> found =
        (hinted.isEmpty() && alone ? schema.tables() : hinted)
            .stream().map(spec -> Header.find(grid, spec, options)).toList();
    int most = found.stream().mapToInt(Header::matched).max().orElse(0);
    List<Header> fitting =
        found.stream().filter(h -> h.isComplete() && h.matched() == most).toList();
    if (fitting.size() == 1) {
      claims.add(new Claim(fitting.get(0), false));
    } else if (hinted.size() == 1 && (alone || most >= 2)) {
      claims.add(new Claim(found.get(0), false));
    } else if (fitting.size() > 1) {
      String tables = fitting.stream().map(h -> h.spec.name()).collect(Collectors.joining(" or "));
      problems.add(
          grid.problem(0, "it may be the table " + tables + ".", "Name it after its table."));
    } else {
      ignore(grid.file, grid.sheet);
    }
  }

  private void settle(TableSpec spec) {
    List<Claim> all =
        claims.stream().filter(c -> c.header().spec.name().equals(spec.name())).toList();
    boolean anyExact = all.stream().anyMatch(Claim::exact);
    Header chosen = null;
    for (Claim claim : all) {
      Grid grid = claim.header().grid;
      if (anyExact && !claim.exact()) {
        ignored.add(
            new Reading.Ignored(
                grid.file, grid.sheet, "another is named exactly " + spec.name() + "."));
      } else if (chosen == null) {
        chosen = claim.header();
        headers.add(chosen);
      } else {
        String first = Problem.place(chosen.grid.file, chosen.grid.sheet);
        problems.add(
            grid.problem(
                0,
                "the table " + spec.name() + " is there twice, also in " + first + ".",
                "Keep one of them."));
      }
    }
  }

  private void ignore(String file, String sheet) {
    String name = sheet.isEmpty() ? file.replaceAll("^.*[/\\\\]|\\.[^.]*$", "") : sheet;
    if (!Set.of("readme", "license").contains(Spelling.fold(name))) {
      String advice = Names.didYouMean(name, schema.names(), "");
      ignored.add(
          new Reading.Ignored(file, sheet, ("it is not named after a table. " + advice).strip()));
    }
  }

  private @Nullable TableSpec named(String name) {
    // Windows hides endings, so people save stock.csv.csv.
    String folded = Spelling.fold(name.toLowerCase(Locale.ROOT).replace(".csv", ""));
    for (TableSpec spec : schema.tables()) {
      if (Spelling.fold(spec.name()).equals(folded)) {
        return spec;
      }
    }
    for (TableSpec spec : schema.tables()) {
      if (spec.aliases().stream().anyMatch(alias -> Spelling.fold(alias).equals(folded))
          || Synonyms.ofTable(spec.name()).contains(folded)) {
        return spec;
      }
    }
    return null;
  }

  /** The tables whose name is the name without its digits, or one of its words. */
  private List<TableSpec> mentioned(String name) {
    TableSpec undated = named(name.replaceAll("\\d", ""));
    if (undated != null) {
      return List.of(undated);
    }
    return Stream.of(name.split("[^\\p{L}\\p{M}]+|(?<=\\p{Ll})(?=\\p{Lu})"))
        .flatMap(word -> Stream.ofNullable(named(word)))
        .distinct()
        .toList();
  }
}
