package io.stackyard.tables.columns;

import io.stackyard.tables.TableSpec;
import io.stackyard.tables.grid.Grid;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Guesses the table of a grid whose name is not simply a table's. */
final class Guesses {
  private final TableNames names;
  private final Map<TableSpec, Vocabulary> vocabularies = new HashMap<>();

  Guesses(TableNames names) {
    this.names = names;
  }

  /**
   * The tables that fit equally well, by the first of these that gives any: what a person said of a
   * like-named file, a table's name within the grid's, and the headers alone.
   *
   * @param stem the name of its file, or empty where the sheets' names tell the tables
   * @param alone whether nothing else was delivered, so that it must be some table
   */
  List<Claim> of(Grid grid, String stem, boolean alone) {
    List<Header> byHeaders =
        fullest(grid, names.schema().tables()).stream()
            .filter(header -> alone || isTelling(header))
            .toList();
    List<Header> remembered = remembered(grid, byHeaders);
    if (!remembered.isEmpty()) {
      return claims(remembered, Claim.Ground.TOLD);
    }
    List<TableSpec> mentioned =
        names.mentioned(grid.sheet).isEmpty() ? names.mentioned(stem) : names.mentioned(grid.sheet);
    List<Header> byName = fullest(grid, mentioned);
    if (byName.isEmpty() && mentioned.size() == 1) {
      // It lacks a column. It still counts, so that the refusal can name that column.
      Header partial = header(grid, mentioned.get(0));
      boolean outdone = byHeaders.stream().anyMatch(other -> other.matched() > partial.matched());
      byName = !outdone && (alone || partial.matched() >= 2) ? List.of(partial) : List.of();
    }
    return byName.isEmpty()
        ? claims(byHeaders, Claim.Ground.HEADER)
        : claims(byName, Claim.Ground.HINT);
  }

  /**
   * Browsers give every download the same name, so the exact headers of a stock list outweigh it.
   */
  private List<Header> remembered(Grid grid, List<Header> byHeaders) {
    List<String> told = names.toldOfOthers(grid.file, grid.sheet);
    if (byHeaders.size() == 1) {
      TableSpec spec = byHeaders.get(0).spec;
      if (spec.exports().inventory() && isExact(byHeaders.get(0)) && !told.contains(spec.name())) {
        return List.of();
      }
    }
    return fullest(
        grid, told.stream().flatMap(table -> names.schema().find(table).stream()).toList());
  }

  /** The grid's best header for the table. */
  Header header(Grid grid, TableSpec spec) {
    return Header.find(
        grid, vocabularies.computeIfAbsent(spec, table -> new Vocabulary(table, names.options())));
  }

  /** Of the tables for which it has every needed column, those for which it has the most. */
  private List<Header> fullest(Grid grid, List<TableSpec> tables) {
    List<Header> complete =
        tables.stream().map(spec -> header(grid, spec)).filter(Header::isComplete).toList();
    int most = complete.stream().mapToInt(Header::matched).max().orElse(0);
    return complete.stream().filter(header -> header.matched() == most).toList();
  }

  /** Among other files, any list of products and stacks would otherwise pass for pins. */
  private static boolean isTelling(Header header) {
    TableSpec spec = header.spec;
    return spec.required()
        || spec.exports().inventory()
        || spec.datedBy() != null
        || (header.matched() > 2 && header.matched() == header.line.filled());
  }

  /** Whether no column rests on a vague header, such as {@code Date}. */
  private static boolean isExact(Header header) {
    return header.matches.values().stream()
            .filter(match -> match.rank() != Vocabulary.Rank.VAGUE)
            .map(Vocabulary.Match::column)
            .distinct()
            .count()
        == header.matched();
  }

  private static List<Claim> claims(List<Header> headers, Claim.Ground ground) {
    return headers.stream().map(header -> new Claim(header, ground)).toList();
  }
}
