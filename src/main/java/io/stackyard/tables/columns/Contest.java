package io.stackyard.tables.columns;

import io.stackyard.tables.CellParser;
import io.stackyard.tables.CellType;
import io.stackyard.tables.Column;
import io.stackyard.tables.values.BadCell;
import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.CodeForms;
import io.stackyard.tables.values.Labels;
import io.stackyard.tables.values.Synonyms;
import io.stackyard.tables.values.Unit;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Decides between several headers that fit one column, by their values first. */
final class Contest {
  private static final double CLEAR_LEAD = 0.25;

  private List<Candidate> left;
  private boolean guessed;

  private Contest(List<Candidate> candidates) {
    this.left = candidates;
  }

  /**
   * Lets each sign in turn drop the candidates that it clearly speaks against.
   *
   * @param known the codes that the column is expected to hold
   */
  static Contest of(Column column, List<Candidate> candidates, Set<String> known) {
    Contest contest = new Contest(candidates);
    contest.keep(each -> each.rank() == Vocabulary.Rank.MAPPED);
    contest.keep(each -> !each.sample().isEmpty());
    contest.keep(each -> each.share(cell -> hasType(column, cell)) > 0.5);
    contest.keep(each -> each.rank() != Vocabulary.Rank.LOOSE);
    contest.keepBest(each -> each.share(cell -> isKnown(cell, known)));
    contest.keep(each -> column.unit() != Unit.NONE && each.match().text().unit() == column.unit());
    if (column.type() == CellType.TEXT) {
      contest.guessed = contest.left.size() > 1;
      contest.keepCodes();
    }
    contest.keep(each -> each.rank() == Vocabulary.Rank.OWN);
    contest.keep(each -> each.rank() == Vocabulary.Rank.USUAL);
    return contest;
  }

  /** One if it is decided. */
  List<Candidate> left() {
    return left;
  }

  /** Whether only the looks of headers and codes decided it. */
  boolean guessed() {
    return guessed;
  }

  /** {@code Product code} beats {@code Product}, unless its values look more like names. */
  private void keepCodes() {
    if (left.stream().anyMatch(Contest::saysCode)) {
      keepBest(each -> each.share(Contest::looksLikeCode));
      List<Candidate> all = left;
      keep(each -> saysCode(each) && all.stream().anyMatch(other -> extendsHeader(each, other)));
    }
  }

  private static boolean saysCode(Candidate candidate) {
    return Labels.words(candidate.header()).stream().anyMatch(Synonyms.ofWord("code")::contains)
        || Synonyms.ofWord("code").stream().anyMatch(candidate.match().text().stem()::endsWith);
  }

  private static boolean extendsHeader(Candidate longer, Candidate shorter) {
    return !saysCode(shorter)
        && longer.match().text().stem().contains(shorter.match().text().stem());
  }

  private static boolean looksLikeCode(Cell cell) {
    return !cell.text().contains(" ")
        && (cell.text().chars().anyMatch(Character::isDigit)
            || cell.text().chars().noneMatch(Character::isLowerCase));
  }

  static boolean isKnown(Cell cell, Set<String> known) {
    String text = cell.shown();
    return known.contains(text)
        || CodeForms.pathEnds(text).stream().anyMatch(known::contains)
        || Stream.of(CodeForms.values()).anyMatch(form -> known.contains(form.bare(text)));
  }

  /** Whether it reads as the column's type, in any country. */
  static boolean hasType(Column column, Cell cell) {
    String unit = column.isNumeric() ? Unit.suffix(cell.text()) : "";
    Cell bare =
        Cell.of(cell.kind(), cell.text().substring(0, cell.text().length() - unit.length()));
    CellParser parser = CellParser.ANYWHERE;
    try {
      return column.isNumeric()
          ? parser.amount(bare).precision() > 0
          : !parser.parse(column, cell).isEmpty();
    } catch (BadCell bad) {
      return bad.isAmbiguous();
    }
  }

  private void keep(Predicate<Candidate> sign) {
    keepBest(each -> sign.test(each) ? 1 : 0);
  }

  private void keepBest(ToDoubleFunction<Candidate> score) {
    if (left.size() > 1) {
      double best = left.stream().mapToDouble(score).max().orElseThrow();
      left = left.stream().filter(each -> score.applyAsDouble(each) > best - CLEAR_LEAD).toList();
    }
  }
}
