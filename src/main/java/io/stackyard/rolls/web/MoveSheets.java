package io.stackyard.rolls.web;

import io.stackyard.operation.Outcome;
import io.stackyard.rolls.catalog.RollMapping;
import io.stackyard.rolls.model.MoveList;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A plan's move list for reading: where the export has an empty cell, it has a word. */
final class MoveSheets {
  /** The column "to" says both in words. */
  private static final Set<String> FOR_PROGRAMS = Set.of("action", "exit");

  private MoveSheets() {}

  static Sheet worded(Outcome<?> outcome, Texts texts) {
    Sheet exported = outcome.sheets().get(0);
    List<String> headers =
        exported.headers().stream().filter(name -> !FOR_PROGRAMS.contains(name)).toList();
    RollWarehouse warehouse = RollMapping.stock(outcome.input()).warehouse();
    List<List<Object>> rows = new ArrayList<>();
    for (RollMove trip : ((MoveList) outcome.result()).trips()) {
      List<Object> cells = exported.rows().get(rows.size());
      List<Object> row = new ArrayList<>();
      headers.forEach(name -> row.add(cells.get(exported.headers().indexOf(name))));
      row.set(headers.indexOf("from"), from(trip, texts));
      row.set(headers.indexOf("to"), to(trip.labelled(warehouse), texts));
      rows.add(row);
    }
    return new Sheet("roll-moves", headers, rows);
  }

  static String from(RollMove trip, Texts texts) {
    return trip.arrives() ? texts.of("rolls.conveyor") : trip.from();
  }

  static String to(RollMove trip, Texts texts) {
    if (trip.exit() != null) {
      return texts.of("rolls.exit." + trip.exit());
    }
    return trip.to() != null ? trip.to() : texts.of(trip.arrives() ? "rolls.noRoom" : "rolls.exit");
  }
}
