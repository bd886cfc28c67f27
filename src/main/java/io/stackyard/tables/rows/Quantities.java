package io.stackyard.tables.rows;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.message.Message;
import io.stackyard.message.Term;
import io.stackyard.tables.CellParser;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.ExportRules;
import io.stackyard.tables.Names;
import io.stackyard.tables.Note;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import io.stackyard.tables.values.BadCell;
import io.stackyard.tables.values.CellFault;
import io.stackyard.tables.values.Spelling;
import io.stackyard.tables.values.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Nets reversals, converts units and drops what holds nothing, in a table whose rows add up. */
final class Quantities {
  /** Many systems count a pallet as one piece. More than this in one row are surely real pieces. */
  private static final int MOST_PALLETS_AS_PIECES = 500;

  private final WrittenRows rows;
  private final int quantity;

  Quantities(WrittenRows rows) {
    this.rows = rows;
    this.quantity = rows.quantity;
  }

  /** A negative that its lot does not outweigh is left, and refused as any other. */
  void netReversals() {
    int[] live = rows.live();
    Map<List<String>, List<Integer>> lots = new LinkedHashMap<>();
    IntStream.of(live)
        .filter(row -> amount(row).signum() < 0)
        .forEach(row -> lots.put(rows.lot(row), new ArrayList<>()));
    for (int i = 0; i < live.length && !lots.isEmpty(); i++) {
      List<Integer> lot = lots.get(rows.lot(live[i]));
      if (lot != null && amount(live[i]).signum() != 0) {
        lot.add(live[i]);
      }
    }
    lots.forEach(
        (name, lot) -> {
          boolean oneUnit =
              lot.stream().map(row -> rows.at(row, quantity).unit).distinct().count() == 1;
          if (oneUnit
              && !name.contains("")
              && lot.stream().map(this::amount).reduce(BigDecimal.ZERO, BigDecimal::add).signum()
                  >= 0) {
            net(lot);
          }
        });
  }

  /** A reversal takes from the rows that agree with it in all else, and then from the latest. */
  private void net(List<Integer> lot) {
    Map<List<String>, Deque<Integer>> twins = new HashMap<>();
    Deque<Integer> bookings = new ArrayDeque<>();
    List<Integer> reversals = lot.stream().filter(row -> amount(row).signum() < 0).toList();
    for (int row : lot) {
      if (amount(row).signum() > 0) {
        bookings.push(row);
        twins.computeIfAbsent(otherCells(row), cells -> new ArrayDeque<>()).push(row);
      }
    }
    for (int row : reversals) {
      take(
          take(amount(row).negate(), twins.getOrDefault(otherCells(row), new ArrayDeque<>())),
          bookings);
      rows.skip(row, Note.Topic.REVERSAL);
    }
  }

  private List<String> otherCells(int row) {
    return IntStream.range(0, rows.width)
        .filter(i -> i != quantity)
        .mapToObj(i -> rows.at(row, i).canonical)
        .toList();
  }

  /** Gives what these rows could not make up for. */
  private BigDecimal take(BigDecimal wanted, Deque<Integer> from) {
    BigDecimal left = wanted;
    while (left.signum() > 0 && !from.isEmpty()) {
      int row = from.peek();
      BigDecimal taken = left.min(amount(row));
      Value value = rows.at(row, quantity);
      rows.set(row, quantity, value.with(amount(row).subtract(taken), value.unit));
      left = left.subtract(taken);
      if (amount(row).signum() == 0) {
        from.pop();
      }
    }
    return left;
  }

  /** A part of a column takes a whole one's room, so each lot is rounded up, and only once. */
  void convert(ExportRules.Conversion conversion, DataSet data) {
    Map<String, BigDecimal> factors = new HashMap<>();
    Table table = data.tables().get(conversion.table());
    for (Row row : table == null ? List.<Row>of() : table.rows()) {
      if (!row.isBlank(conversion.factor())) {
        factors.put(
            Spelling.caseless(row.text(conversion.key())),
            new BigDecimal(row.text(conversion.factor())));
      }
    }
    int key = rows.spec.indexOf(conversion.key());
    Map<List<String>, BigDecimal> totals = new HashMap<>();
    Map<String, Unit> units = new HashMap<>();
    for (int row : rows.live()) {
      Value value = rows.at(row, quantity);
      boolean piece = rows.piece >= 0 && !rows.at(row, rows.piece).isBlank();
      if (value.unit == Unit.LOAD
          || amount(row).signum() <= 0
          || (factors.isEmpty() && value.unit == Unit.NONE && !piece)) {
        continue;
      }
      String name = rows.at(row, key).canonical;
      BigDecimal factor = factors.get(Spelling.caseless(name));
      if (piece) {
        rows.set(row, quantity, value.with(BigDecimal.ONE, Unit.LOAD));
      } else if (factor == null
          && (value.unit == Unit.NONE
              || (value.unit == Unit.PIECE
                  && amount(row).doubleValue() <= MOST_PALLETS_AS_PIECES))) {
        rows.note(row, Note.Topic.NO_FACTOR, Names.quote(name), conversion.factor());
      } else if (factor == null) {
        refuse(
            row,
            CellFault.NO_FACTOR.message(
                Term.COLUMN.of(value.column.name()),
                Names.quote(name),
                Term.COLUMN.of(conversion.factor())),
            CellFault.GIVE_FACTOR.message(Term.TABLE.of(conversion.table())));
      } else if (units.computeIfAbsent(name, first -> value.unit) != value.unit) {
        refuse(
            row,
            CellFault.MIXED_UNITS.message(Names.quote(name)),
            CellFault.EXPORT_ONE_UNIT.message());
      } else {
        BigDecimal total = totals.merge(rows.goods(row), amount(row), BigDecimal::add);
        BigDecimal before = total.subtract(amount(row)).divide(factor, 0, RoundingMode.CEILING);
        rows.set(
            row,
            quantity,
            value.with(total.divide(factor, 0, RoundingMode.CEILING).subtract(before), Unit.LOAD));
        rows.note(row, Note.Topic.FACTOR, conversion.factor());
      }
    }
  }

  private void refuse(int row, Message fault, Message fix) {
    Value value = rows.at(row, quantity);
    Value refused = new Value(value.column, value.cell, value.unit);
    refused.refuse(BadCell.of(value.cell.text(), fault, fix));
    rows.set(row, quantity, refused);
  }

  /** In a dated list a zero stays, since it empties a day that an earlier import had filled. */
  void check(IntFunction<CellParser> parserOf) {
    for (int row : rows.live()) {
      Value value = rows.at(row, quantity);
      if (value.isZero() && rows.spec.datedBy() == null && rows.signs(row).surplus().isEmpty()) {
        rows.skip(row, Note.Topic.EMPTY);
      } else if (value.isZero()) {
        value.canonical = "0";
      } else if (value.fault == null && value.canonical.isEmpty()) {
        value.parse(parserOf.apply(row));
      }
    }
  }

  private BigDecimal amount(int row) {
    return requireNonNullElse(rows.at(row, quantity).amount, BigDecimal.ZERO);
  }
}
