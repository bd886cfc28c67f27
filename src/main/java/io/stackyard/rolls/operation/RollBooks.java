package io.stackyard.rolls.operation;

import io.stackyard.operation.ConflictException;
import io.stackyard.rolls.catalog.RollColumn;
import io.stackyard.rolls.catalog.RollMapping;
import io.stackyard.rolls.catalog.RollTables;
import io.stackyard.rolls.check.MoveReplay;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A roll site's tables while moves are booked on them. */
final class RollBooks {
  private final DataSet data;
  private final RollStock start;
  private final MoveReplay replay;
  private final Map<String, Row> places = new LinkedHashMap<>();
  private final Set<String> arrived = new HashSet<>();
  private final Set<String> shipped = new HashSet<>();

  RollBooks(DataSet data) {
    this.data = data;
    start = RollMapping.stock(data);
    replay = new MoveReplay(start);
    data.rows(RollTables.STOCK).forEach(row -> places.put(row.text(RollColumn.ROLL), row));
  }

  /** The stock before any booking. */
  RollStock start() {
    return start;
  }

  /** {@link RollMove#CONVEYOR} for a roll in no strip. */
  String stripOf(String roll) {
    Row place = places.get(roll);
    return place == null ? RollMove.CONVEYOR : place.text(RollColumn.STRIP);
  }

  /**
   * Books a move, unless its roll is already where the move would leave it.
   *
   * @throws ConflictException if no forklift could make it
   */
  boolean book(RollMove move) {
    String roll = move.roll();
    String to = move.to();
    if (replay.isMade(move)) {
      return false;
    }
    try {
      replay.make(move);
    } catch (BrokenRuleException impossible) {
      throw new ConflictException(impossible.why());
    }
    places.remove(roll);
    arrived.add(roll);
    if (to == null) {
      shipped.add(roll);
    } else {
      List<String> cells = List.of(to, Integer.toString(replay.height(to)), roll);
      places.put(roll, Table.of(RollTables.STOCK, List.of(cells)).rows().get(0));
    }
    return true;
  }

  /** A roll that has shipped is no longer ordered, or its order would count as incomplete. */
  DataSet tables() {
    List<List<String>> stock = places.values().stream().map(Row::cells).toList();
    DataSet booked =
        data.with(Table.of(RollTables.STOCK, stock)).with(without(RollTables.ROLLS, shipped));
    return data.has(RollTables.ARRIVALS)
        ? booked.with(without(RollTables.ARRIVALS, arrived))
        : booked;
  }

  private Table without(TableSpec spec, Set<String> rolls) {
    return new Table(
        spec,
        data.rows(spec).stream()
            .filter(row -> !rolls.contains(row.text(RollColumn.ROLL)))
            .toList());
  }
}
