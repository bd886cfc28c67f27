package io.stackyard.tables.rows;

import static java.util.Objects.requireNonNull;

import io.stackyard.tables.CellType;
import io.stackyard.tables.Names;
import io.stackyard.tables.Note;
import io.stackyard.tables.TableFault;
import io.stackyard.tables.values.Labels;
import io.stackyard.tables.values.Numbers;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Takes out totals, subtotals and the heads of groups. A row is one only if it looks like one and
 * its number is the sum of the rows above or beneath, so a product named "Total" stays.
 */
final class Totals {
  /** Why a row may be a total. */
  private enum Look {
    /** A cell of the table says so. */
    LABEL,
    /** A cell beside the table's columns says so. */
    MARK,
    /** It has a number, and lacks a cell that data must have. */
    GAPS
  }

  private record Suspect(Look look, String label) {}

  private final WrittenRows rows;
  private final Predicate<Value> isCode;
  private final Map<Integer, Suspect> suspects = new TreeMap<>();
  private final BitSet found = new BitSet();
  private final BitSet weak = new BitSet();
  private int last;

  Totals(WrittenRows rows, Predicate<Value> isCode) {
    this.rows = rows;
    this.isCode = isCode;
  }

  void skip() {
    int[] live = rows.live();
    last = live.length == 0 ? -1 : live[live.length - 1];
    Map<Value, Boolean> labels = new HashMap<>();
    for (int row : live) {
      suspect(row, labels).ifPresent(suspect -> suspects.put(row, suspect));
    }
    for (int measure = 0; measure < rows.width && !suspects.isEmpty(); measure++) {
      if (rows.quantity < 0
          ? rows.spec.columns().get(measure).isNumeric()
          : measure == rows.quantity) {
        pass(live, measure, true);
        pass(live, measure, false);
      }
    }
    // One row without a date that repeats its neighbour is more likely a slip than a subtotal.
    if (found.cardinality() == 1) {
      found.andNot(weak);
    }
    Set<String> proven = new HashSet<>();
    found.stream().forEach(row -> proven.add(requireNonNull(suspects.get(row)).label()));
    int data = live.length - suspects.size();
    // Where a quantity cannot be read, that is the fault to report, and not the sum.
    boolean summable =
        rows.quantity >= 0
            && IntStream.of(live)
                .allMatch(
                    row -> suspects.containsKey(row) || rows.at(row, rows.quantity).amount != null);
    suspects.forEach((row, suspect) -> settle(row, suspect, proven, summable ? data : -1));
  }

  private Optional<Suspect> suspect(int row, Map<Value, Boolean> labels) {
    boolean gaps = false;
    boolean number = false;
    for (int i = 0; i < rows.width; i++) {
      Value value = rows.at(row, i);
      if (mayBeLabel(value) && labels.computeIfAbsent(value, this::isLabel)) {
        return Optional.of(new Suspect(Look.LABEL, value.cell.text()));
      }
      gaps |= value.isMissing();
      number |= value.amount != null;
    }
    if (!rows.signs(row).label().isEmpty()) {
      return Optional.of(new Suspect(Look.MARK, rows.signs(row).label()));
    }
    return gaps && number ? Optional.of(new Suspect(Look.GAPS, "")) : Optional.empty();
  }

  private static boolean mayBeLabel(Value value) {
    return value.cell.isText()
        && !value.isBlank()
        && (value.fault != null || value.column.type() == CellType.TEXT);
  }

  private boolean isLabel(Value value) {
    String text = value.cell.text();
    return (Labels.mentionsTotal(text) || !Labels.withoutGroupSize(text).equals(text))
        && !isCode.test(value);
  }

  private void pass(int[] live, int measure, boolean downwards) {
    Sums sums = new Sums(rows, measure);
    for (int i = 0; i < live.length; i++) {
      int row = live[downwards ? i : live.length - 1 - i];
      Suspect suspect = suspects.get(row);
      if (suspect != null && !found.get(row) && !rows.at(row, measure).isZero()) {
        int covered = sums.covered(row);
        if (covered > 0 && isTotal(row, suspect, covered, sums.last(), downwards)) {
          found.set(row);
          weak.set(row, covered == 1 && suspect.look() == Look.GAPS && rows.filled(row).size() > 1);
        }
      }
      if (suspect == null || (!found.get(row) && rows.isSound(row))) {
        sums.add(row);
      }
      if (suspect != null) {
        sums.breakHere();
      }
    }
  }

  /** The sum of a single row proves little, so the other cells must then fit that row. */
  private boolean isTotal(int row, Suspect suspect, int covered, int neighbour, boolean downwards) {
    String label = suspect.label();
    if (suspect.look() == Look.GAPS) {
      return agrees(row, neighbour) || (covered > 1 && rows.filled(row).stream().noneMatch(isCode));
    }
    if (!rows.isSound(row)) {
      return true;
    }
    boolean names = names(label, neighbour);
    if (suspect.look() == Look.MARK) {
      return agrees(row, neighbour) && (names || Labels.isTotal(label));
    }
    boolean again =
        rows.filled(neighbour).stream().anyMatch(value -> value.cell.text().equals(label));
    boolean plain = Labels.isTotal(label) && downwards && rows.quantity >= 0;
    return !again
        && (names
            || plain
            || (covered > 1
                && Labels.mentionsTotal(label)
                && (downwards || Labels.isTotal(label))));
  }

  private boolean agrees(int row, int neighbour) {
    return IntStream.range(0, rows.width)
        .filter(
            i ->
                !rows.at(row, i).column.isNumeric()
                    && !rows.at(row, i).isBlank()
                    && rows.at(row, i).column.type() != CellType.YES_NO)
        .allMatch(i -> rows.at(row, i).cell.shown().equals(rows.at(neighbour, i).cell.shown()));
  }

  /** As {@code 00417 Total} and {@code 00417 (2)} name the product of the row beside them. */
  private boolean names(String label, int neighbour) {
    return rows.filled(neighbour).stream()
        .filter(value -> !value.column.isNumeric())
        .map(value -> value.cell.shown())
        .anyMatch(
            name ->
                label.contains(name)
                    && !label.equals(name)
                    && (Labels.withoutGroupSize(label).equals(name)
                        || Labels.isTotal(label.replace(name, " "))));
  }

  /**
   * A row that says total and does not add up shows that rows were lost, or it is a product.
   *
   * @param dataRows what a total may count in place of a sum, or -1 if no sum can be made
   */
  private void settle(int row, Suspect suspect, Set<String> proven, int dataRows) {
    String label = suspect.label();
    if (found.get(row) || (row == last && countsRows(row, label))) {
      rows.skip(row, Note.Topic.TOTAL);
    } else if (rows.isSound(row) && !(suspect.look() == Look.LABEL && proven.contains(label))) {
      if (rows.quantity >= 0 && Labels.isTotal(label)) {
        rows.note(row, Note.Topic.MAY_BE_TOTAL, Names.quote(label));
      }
    } else if (Labels.isTotal(label) || (suspect.look() == Look.LABEL && lacksCells(row))) {
      BigDecimal amount = rows.quantity < 0 ? null : rows.at(row, rows.quantity).amount;
      if (amount == null
          || dataRows < 0
          || (amount.doubleValue() == dataRows && !rows.isSound(row))) {
        rows.skip(row, Note.Topic.TOTAL);
      } else {
        rows.refuse(
            row,
            label,
            TableFault.WRONG_TOTAL.message(Names.quote(label), Numbers.plain(amount)),
            TableFault.CHECK_EXPORT.message());
      }
    }
  }

  /** A table without quantities may end in {@code Total, 12}, which reads as a row of it. */
  private boolean countsRows(int row, String label) {
    List<Value> filled = rows.filled(row);
    return rows.quantity < 0
        && row > 1
        && Labels.isTotal(label)
        && filled.size() == 2
        && filled
            .get(1)
            .cell
            .text()
            .equals(Long.toString(IntStream.range(0, row).filter(rows::isLive).count()));
  }

  private boolean lacksCells(int row) {
    return rows.at(row).stream().filter(Value::isMissing).count() > 1
        && rows.filled(row).stream().noneMatch(isCode);
  }
}
