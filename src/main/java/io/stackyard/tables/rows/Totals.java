package io.stackyard.tables.rows;

import static java.util.Objects.requireNonNull;

import io.stackyard.tables.Names;
import io.stackyard.tables.Note;
import io.stackyard.tables.TableFault;
import io.stackyard.tables.rows.TotalSigns.Look;
import io.stackyard.tables.rows.TotalSigns.Suspect;
import io.stackyard.tables.values.Labels;
import io.stackyard.tables.values.Numbers;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes out totals, subtotals and the heads of groups, in three steps.
 *
 * <ol>
 *   <li>A row that looks like a total is a suspect.
 *   <li>A suspect whose number is the sum of the rows above or beneath it is proven, and skipped.
 *   <li>Any other suspect is data, such as a product named "Total", or shows that rows were lost.
 * </ol>
 */
final class Totals {
  private final WrittenRows rows;
  private final TotalSigns signs;
  private final int[] live;
  private final Map<Integer, Suspect> suspects = new TreeMap<>();
  private final BitSet proven = new BitSet();

  /** Those of the proven rows that only repeat one neighbour with a cell left out. */
  private final BitSet barelyProven = new BitSet();

  Totals(WrittenRows rows, Predicate<Value> isCode) {
    this.rows = rows;
    this.signs = new TotalSigns(rows, isCode);
    this.live = rows.live();
  }

  void skip() {
    for (int row : live) {
      Suspect suspect = signs.suspect(row);
      if (suspect != null) {
        suspects.put(row, suspect);
      }
    }
    if (!suspects.isEmpty()) {
      prove();
      settle();
    }
  }

  /** A table without a quantity may have its sums in any column of numbers. */
  private void prove() {
    for (int column = 0; column < rows.width; column++) {
      if (rows.quantity < 0
          ? rows.spec.columns().get(column).isNumeric()
          : column == rows.quantity) {
        addUp(column, true);
        addUp(column, false);
      }
    }
    // One row without a date that repeats its neighbour is more likely a slip than a subtotal.
    if (proven.cardinality() == 1) {
      proven.andNot(barelyProven);
    }
  }

  /** Going down finds the totals beneath their rows, and going up the heads of groups. */
  private void addUp(int column, boolean downwards) {
    Sums sums = new Sums(rows, column);
    for (int i = 0; i < live.length; i++) {
      int row = live[downwards ? i : live.length - 1 - i];
      Suspect suspect = suspects.get(row);
      if (suspect == null) {
        sums.add(row);
        continue;
      }
      int covered = proven.get(row) || rows.at(row, column).isZero() ? 0 : sums.covered(row);
      if (covered > 0 && signs.bearOut(suspect, covered, sums.last(), downwards)) {
        proven.set(row);
        barelyProven.set(
            row, covered == 1 && suspect.look() == Look.GAPS && rows.filled(row).size() > 1);
      }
      if (!proven.get(row) && rows.isSound(row)) {
        sums.add(row);
      }
      sums.breakHere();
    }
  }

  private void settle() {
    Set<String> provenLabels = new HashSet<>();
    proven.stream().forEach(row -> provenLabels.add(requireNonNull(suspects.get(row)).label()));
    // Where a quantity cannot be read, that is the fault to report, and not the sum.
    boolean summable =
        rows.quantity >= 0
            && IntStream.of(live)
                .allMatch(
                    row -> suspects.containsKey(row) || rows.at(row, rows.quantity).amount != null);
    for (Suspect suspect : suspects.values()) {
      int row = suspect.row();
      boolean labelsOtherTotals =
          suspect.look() == Look.LABEL && provenLabels.contains(suspect.label());
      if (proven.get(row) || closesWithACount(suspect)) {
        rows.skip(row, Note.Topic.TOTAL);
      } else if (rows.isSound(row) && !labelsOtherTotals) {
        keepAsData(suspect);
      } else if (signs.leaveNoDoubt(suspect)) {
        refuseWrongSum(suspect, summable ? rows.at(row, rows.quantity).amount : null);
      }
    }
  }

  private void keepAsData(Suspect suspect) {
    if (rows.quantity >= 0 && Labels.isTotal(suspect.label())) {
      rows.note(suspect.row(), Note.Topic.MAY_BE_TOTAL, Names.quote(suspect.label()));
    }
  }

  /** A total that has no sum to check, or that counts the rows, is skipped all the same. */
  private void refuseWrongSum(Suspect suspect, @Nullable BigDecimal sum) {
    int row = suspect.row();
    if (sum == null || (sum.doubleValue() == live.length - suspects.size() && !rows.isSound(row))) {
      rows.skip(row, Note.Topic.TOTAL);
    } else {
      rows.refuse(
          row,
          suspect.label(),
          TableFault.WRONG_TOTAL.message(Names.quote(suspect.label()), Numbers.plain(sum)),
          TableFault.CHECK_EXPORT.message());
    }
  }

  /** A table without quantities may end in {@code Total, 12}, which reads as a row of it. */
  private boolean closesWithACount(Suspect suspect) {
    int row = suspect.row();
    if (rows.quantity >= 0
        || row < 2
        || row != live[live.length - 1]
        || !Labels.isTotal(suspect.label())) {
      return false;
    }
    List<Value> filled = rows.filled(row);
    long before = IntStream.range(0, row).filter(rows::isLive).count();
    return filled.size() == 2 && filled.get(1).cell.text().equals(Long.toString(before));
  }
}
