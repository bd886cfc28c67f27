package io.stackyard.rolls.web;

import io.stackyard.operation.Outcome;
import io.stackyard.rolls.model.MoveList;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Texts;
import java.util.ArrayList;
import java.util.List;

/** A plan's move list for reading: where the export has an empty cell, it has a word. */
final class MoveSheets {
  private MoveSheets() {}

  static Sheet worded(Outcome<?> outcome, Texts texts) {
    Sheet exported = outcome.sheets().get(0);
    List<String> headers =
        exported.headers().stream().filter(name -> !name.equals("action")).toList();
    List<RollMove> trips = ((MoveList) outcome.result()).trips();
    List<List<Object>> rows = new ArrayList<>();
    for (RollMove trip : trips) {
      List<Object> row =
          new ArrayList<>(exported.rows().get(rows.size()).subList(0, headers.size()));
      row.set(headers.indexOf("from"), from(trip, texts));
      row.set(headers.indexOf("to"), to(trip, texts));
      rows.add(row);
    }
    return new Sheet("roll-moves", headers, rows);
  }

  static String from(RollMove trip, Texts texts) {
    return trip.arrives() ? texts.of("rolls.conveyor") : trip.from();
  }

  static String to(RollMove trip, Texts texts) {
    return trip.to() != null ? trip.to() : texts.of(trip.arrives() ? "rolls.noRoom" : "rolls.exit");
  }
}
