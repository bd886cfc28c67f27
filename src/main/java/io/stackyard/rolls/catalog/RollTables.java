package io.stackyard.rolls.catalog;

import io.stackyard.rolls.model.Term;
import io.stackyard.tables.Column;
import io.stackyard.tables.Schema;
import io.stackyard.tables.TableSpec;
import java.util.stream.Stream;

/** The tables of a roll site. */
public final class RollTables {
  public static final TableSpec STRIPS =
      TableSpec.required(
              "strips",
              strip(),
              Column.text("aisle").alsoCalled("corsia", "gang", "gasse"),
              Column.whole("capacity_kg")
                  .atLeast(1)
                  .alsoCalled("capacity", "capacità", "portata", "kapazität", "tragkraft"),
              Column.yesNo("small").alsoCalled("short rolls", "bobine corte", "kleingut", "klein"),
              Column.decimal("truck").between(0, 1).alsoCalled("lorry", "camion", "lkw"),
              Column.decimal("train").between(0, 1).alsoCalled("rail", "treno", "bahn", "zug"))
          .keyedBy("strip")
          .alsoCalled("strisce", "streifen");

  public static final TableSpec ORDERS =
      TableSpec.required(
              "orders",
              order(),
              Column.text("customer").alsoCalled("client", "cliente", "kunde"),
              Column.date("ship_date")
                  .alsoCalled("shipping date", "data spedizione", "versanddatum", "liefertermin"),
              Column.text("mode")
                  .oneOf("truck", "train")
                  .alsoCalled("shipping mode", "mezzo", "versandart"))
          .keyedBy("order")
          .alsoCalled("ordini", "aufträge");

  public static final TableSpec ROLLS =
      TableSpec.required(
              "rolls",
              roll(),
              order().refersTo("orders", "order"),
              Column.whole("weight_kg").atLeast(1).alsoCalled("weight", "kg", "peso", "gewicht"),
              Column.whole("length_mm").atLeast(1).alsoCalled("length", "mm", "lunghezza", "länge"))
          .keyedBy("roll")
          .alsoCalled("rotoli", "rollen");

  public static final TableSpec STOCK =
      TableSpec.required(
              "stock",
              strip().refersTo("strips", "strip"),
              Column.whole("depth").atLeast(1).alsoCalled("position", "profondità", "tiefe"),
              roll().refersTo("rolls", "roll"))
          .keyedBy("strip", "depth")
          .alsoCalled("inventory", "giacenze", "bestand");

  public static final TableSpec ARRIVALS =
      TableSpec.optional(
              "arrivals",
              Column.whole("sequence").alsoCalled("sequenza", "reihenfolge", "folge"),
              roll().refersTo("rolls", "roll"))
          .keyedBy("sequence")
          .alsoCalled("arrivi", "zugänge");

  public static final TableSpec SETTINGS =
      TableSpec.settings(
          Stream.concat(
                  Stream.of(Term.values()).map(term -> Column.whole(setting(term)).optional()),
                  Stream.of(Column.whole("small_below_mm").atLeast(1).optional()))
              .toArray(Column[]::new));

  public static final Schema SCHEMA = Schema.of(STRIPS, ORDERS, ROLLS, STOCK, ARRIVALS, SETTINGS);

  private RollTables() {}

  /** The setting that holds a term's weight, such as {@code weight_date}. */
  public static String setting(Term term) {
    return "weight_" + term.label();
  }

  private static Column strip() {
    return Column.text("strip").alsoCalled("location", "striscia", "streifen", "lagerplatz");
  }

  private static Column order() {
    return Column.text("order").alsoCalled("order number", "ordine", "auftrag", "auftragsnummer");
  }

  private static Column roll() {
    return Column.text("roll")
        .alsoCalled("roll id", "roll number", "rotolo", "bobina", "rolle", "rollennummer");
  }
}
