package io.stackyard.routes.catalog;

import io.stackyard.tables.Column;
import io.stackyard.tables.Schema;
import io.stackyard.tables.TableSpec;

/** The tables of a network. */
public final class RouteTables {
  private static final double FARTHEST_METRES = 1e8;
  private static final double A_CENTURY = 36_500;

  public static final TableSpec WAREHOUSES =
      TableSpec.required(
              "warehouses",
              warehouseName(),
              Column.whole("capacity").alsoCalled("capacità", "capienza", "kapazität"),
              dry(),
              Column.yesNo("hot").alsoCalled("caldo", "heiß", "heiss", "warm"),
              Column.decimal("x").between(-FARTHEST_METRES, FARTHEST_METRES),
              Column.decimal("y").between(-FARTHEST_METRES, FARTHEST_METRES))
          .keyedBy("warehouse")
          .alsoCalled("magazzini", "lager");

  public static final TableSpec EFFORT =
      TableSpec.optional(
              "effort",
              place("from").alsoCalled("da", "von"),
              place("to").alsoCalled("a", "nach"),
              Column.whole("effort").alsoCalled("sforzo", "aufwand"))
          .keyedBy("from", "to")
          .alsoCalled("sforzo", "aufwand");

  public static final TableSpec COLOURS =
      TableSpec.required(
              "colours",
              colour(),
              Column.decimal("days").between(0, A_CENTURY).alsoCalled("giorni", "tage"))
          .keyedBy("colour")
          .alsoCalled("colors", "colori", "farben");

  public static final TableSpec ITEMS =
      TableSpec.required(
              "items",
              item(),
              produced(),
              inbound(),
              outbound(),
              place("repair").mayBeBlank().alsoCalled("repair centre", "riparazione", "reparatur"),
              dry(),
              rests(),
              type(),
              colour().refersTo("colours", "colour"))
          .keyedBy("item")
          .alsoCalled("articoli", "pezzi", "artikel");

  public static final TableSpec REQUESTS =
      TableSpec.optional(
              "requests",
              Column.dateTime("time").alsoCalled("requested", "ora", "data e ora", "zeit"),
              outbound(),
              type().mentions("items", "type"))
          .alsoCalled("richieste", "abrufe");

  public static final TableSpec PICKUP =
      TableSpec.optional("pickup", outbound(), rank(), warehouse())
          .keyedBy("outbound", "warehouse")
          .alsoCalled("prelievo", "entnahme");

  public static final TableSpec SCORES =
      TableSpec.optional(
              "scores",
              Column.text("attribute")
                  .oneOf("inbound", "type", "colour")
                  .alsoCalled("attributo", "merkmal"),
              Column.text("value").alsoCalled("valore", "wert"),
              outbound(),
              warehouse(),
              Column.whole("score")
                  .atLeast(-Column.LARGEST_QUANTITY)
                  .alsoCalled("punteggio", "punkte"))
          .keyedBy("attribute", "value", "outbound", "warehouse")
          .alsoCalled("punteggi", "punkte");

  /** The site's present rules, which the method {@code current} follows. */
  public static final TableSpec CURRENT =
      TableSpec.optional("current", inbound(), outbound(), rank(), warehouse())
          .keyedBy("inbound", "outbound", "warehouse")
          .alsoCalled("current rules", "regole attuali", "heutige regeln");

  /** Where items really went. Those not yet picked up are the present fill. */
  public static final TableSpec STORED =
      TableSpec.optional(
              "stored",
              item(),
              warehouseName().refersTo("warehouses", "warehouse", "overflow"),
              produced(),
              outbound(),
              type().mentions("items", "type"),
              rests().optional(),
              Column.yesNo("in_repair").optional().alsoCalled("in riparazione", "in reparatur"),
              Column.dateTime("picked_up").optional().alsoCalled("prelevato", "entnommen"))
          .keyedBy("item")
          .alsoCalled("giacenze", "eingelagert");

  public static final TableSpec SETTINGS =
      TableSpec.settings(
          Column.decimal("rest_days")
              .between(0, A_CENTURY)
              .optional()
              .alsoCalled("giorni di riposo", "ruhetage"),
          Column.whole("overflow_effort")
              .optional()
              .alsoCalled("sforzo eccedenza", "aufwand überlauf"));

  public static final Schema SCHEMA =
      Schema.of(
          WAREHOUSES, EFFORT, COLOURS, ITEMS, REQUESTS, PICKUP, SCORES, CURRENT, STORED, SETTINGS);

  private RouteTables() {}

  private static Column place(String name) {
    return Column.text(name).refersTo("warehouses", "warehouse");
  }

  private static Column warehouseName() {
    return Column.text("warehouse").alsoCalled("magazzino", "lager", "halle");
  }

  private static Column warehouse() {
    return warehouseName().refersTo("warehouses", "warehouse");
  }

  private static Column inbound() {
    return place("inbound").alsoCalled("origin", "ingresso", "origine", "eingang");
  }

  private static Column outbound() {
    return place("outbound").alsoCalled("destination", "uscita", "destinazione", "ausgang");
  }

  private static Column item() {
    return Column.text("item").alsoCalled("item id", "articolo", "pezzo", "artikel");
  }

  private static Column produced() {
    return Column.dateTime("produced").alsoCalled("produced at", "prodotto il", "produziert");
  }

  private static Column dry() {
    return Column.yesNo("dry").alsoCalled("asciutto", "trocken");
  }

  private static Column rests() {
    return Column.yesNo("rests").alsoCalled("riposa", "ruht");
  }

  private static Column type() {
    return Column.text("type").alsoCalled("sku type", "tipo", "typ");
  }

  private static Column colour() {
    return Column.text("colour").alsoCalled("color", "colore", "farbe");
  }

  private static Column rank() {
    return Column.whole("rank").alsoCalled("priority", "ordine", "rang");
  }
}
