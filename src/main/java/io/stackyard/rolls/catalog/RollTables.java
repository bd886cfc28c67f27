package io.stackyard.rolls.catalog;

import io.stackyard.rolls.model.Term;
import io.stackyard.tables.Column;
import io.stackyard.tables.ExportRules;
import io.stackyard.tables.Schema;
import io.stackyard.tables.TableSpec;
import java.util.stream.Stream;

/** The tables of a roll site. */
public final class RollTables {
  public static final TableSpec STRIPS =
      TableSpec.required(
              "strips",
              strip(),
              Column.text(RollColumn.AISLE).alsoCalled("corsia", "gang", "gasse"),
              Column.whole(RollColumn.CAPACITY_KG)
                  .atLeast(1)
                  .alsoCalled("capacity", "capacità", "portata", "kapazität", "tragkraft"),
              Column.yesNo(RollColumn.SMALL)
                  .alsoCalled("short rolls", "bobine corte", "kleingut", "klein"),
              Column.decimal(RollColumn.TRUCK).between(0, 1).alsoCalled("lorry", "camion", "lkw"),
              Column.decimal(RollColumn.TRAIN)
                  .between(0, 1)
                  .alsoCalled("rail", "treno", "bahn", "zug"))
          .keyedBy(RollColumn.STRIP)
          .alsoCalled("strisce", "streifen");

  public static final TableSpec ORDERS =
      TableSpec.required(
              "orders",
              order(),
              Column.text(RollColumn.CUSTOMER).alsoCalled("client", "cliente", "kunde"),
              Column.date(RollColumn.SHIP_DATE)
                  .alsoCalled("shipping date", "data spedizione", "versanddatum", "liefertermin"),
              Column.text(RollColumn.MODE)
                  .oneOf(RollColumn.TRUCK.spelling(), RollColumn.TRAIN.spelling())
                  .alsoCalled("shipping mode", "mezzo", "versandart"))
          .keyedBy(RollColumn.ORDER)
          .alsoCalled("ordini", "aufträge");

  public static final TableSpec ROLLS =
      TableSpec.required(
              "rolls",
              roll(),
              order().refersTo("orders", RollColumn.ORDER),
              Column.whole(RollColumn.WEIGHT_KG)
                  .atLeast(1)
                  .alsoCalled("weight", "kg", "peso", "gewicht"),
              Column.whole(RollColumn.LENGTH_MM)
                  .atLeast(1)
                  .alsoCalled("length", "mm", "lunghezza", "länge"))
          .keyedBy(RollColumn.ROLL)
          .alsoCalled("rotoli", "rollen");

  public static final TableSpec STOCK =
      TableSpec.required(
              "stock",
              strip().refersTo("strips", RollColumn.STRIP),
              Column.whole(RollColumn.DEPTH)
                  .atLeast(1)
                  .alsoCalled("position", "profondità", "tiefe"),
              roll().refersTo("rolls", RollColumn.ROLL))
          .keyedBy(RollColumn.STRIP, RollColumn.DEPTH)
          .exportedAs(ExportRules.NONE.asInventory())
          .alsoCalled("inventory", "giacenze", "bestand");

  public static final TableSpec ARRIVALS =
      TableSpec.optional(
              "arrivals",
              Column.whole(RollColumn.SEQUENCE).alsoCalled("sequenza", "reihenfolge", "folge"),
              roll().refersTo("rolls", RollColumn.ROLL))
          .keyedBy(RollColumn.SEQUENCE)
          .alsoCalled("arrivi", "zugänge");

  public static final TableSpec SETTINGS =
      TableSpec.settings(
          Stream.concat(
                  Stream.of(Term.values())
                      .map(term -> Column.whole(RollSetting.weightOf(term)).optional()),
                  Stream.of(Column.whole(RollSetting.SMALL_BELOW_MM).atLeast(1).optional()))
              .toArray(Column[]::new));

  public static final Schema SCHEMA = Schema.of(STRIPS, ORDERS, ROLLS, STOCK, ARRIVALS, SETTINGS);

  private RollTables() {}

  private static Column strip() {
    return Column.text(RollColumn.STRIP)
        .alsoCalled("location", "striscia", "streifen", "lagerplatz");
  }

  private static Column order() {
    return Column.text(RollColumn.ORDER)
        .alsoCalled("order number", "ordine", "auftrag", "auftragsnummer");
  }

  private static Column roll() {
    return Column.text(RollColumn.ROLL)
        .alsoCalled("roll id", "roll number", "rotolo", "bobina", "rolle", "rollennummer");
  }
}
