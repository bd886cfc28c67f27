package io.stackyard.routes.catalog;

import io.stackyard.routes.model.Network;
import io.stackyard.tables.Column;
import io.stackyard.tables.ExportRules;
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
              Column.whole(RouteColumn.CAPACITY).alsoCalled("capacità", "capienza", "kapazität"),
              dry(),
              Column.yesNo(RouteColumn.HOT).alsoCalled("caldo", "heiß", "heiss", "warm"),
              Column.decimal(RouteColumn.X).between(-FARTHEST_METRES, FARTHEST_METRES),
              Column.decimal(RouteColumn.Y).between(-FARTHEST_METRES, FARTHEST_METRES))
          .keyedBy(RouteColumn.WAREHOUSE)
          .alsoCalled("magazzini", "lager");

  public static final TableSpec EFFORT =
      TableSpec.optional(
              "effort",
              place(RouteColumn.FROM).alsoCalled("da", "von"),
              place(RouteColumn.TO).alsoCalled("a", "nach"),
              Column.whole(RouteColumn.EFFORT).alsoCalled("sforzo", "aufwand"))
          .keyedBy(RouteColumn.FROM, RouteColumn.TO)
          .alsoCalled("sforzo", "aufwand");

  public static final TableSpec COLOURS =
      TableSpec.required(
              "colours",
              colour(),
              Column.decimal(RouteColumn.DAYS).between(0, A_CENTURY).alsoCalled("giorni", "tage"))
          .keyedBy(RouteColumn.COLOUR)
          .alsoCalled("colors", "colori", "farben");

  public static final TableSpec ITEMS =
      TableSpec.required(
              "items",
              item(),
              produced(),
              inbound(),
              outbound(),
              place(RouteColumn.REPAIR)
                  .mayBeBlank()
                  .alsoCalled("repair centre", "riparazione", "reparatur"),
              dry(),
              rests(),
              type(),
              colour().refersTo("colours", RouteColumn.COLOUR))
          .keyedBy(RouteColumn.ITEM)
          .alsoCalled("articoli", "pezzi", "artikel");

  public static final TableSpec REQUESTS =
      TableSpec.optional(
              "requests",
              Column.dateTime(RouteColumn.TIME)
                  .alsoCalled("requested", "ora", "data e ora", "zeit"),
              outbound(),
              type().mentions("items", RouteColumn.TYPE))
          .alsoCalled("richieste", "abrufe");

  public static final TableSpec PICKUP =
      TableSpec.optional("pickup", outbound(), rank(), warehouse())
          .keyedBy(RouteColumn.OUTBOUND, RouteColumn.WAREHOUSE)
          .alsoCalled("prelievo", "entnahme");

  public static final TableSpec SCORES =
      TableSpec.optional(
              "scores",
              Column.text(RouteColumn.ATTRIBUTE)
                  .oneOf(
                      RouteColumn.INBOUND.spelling(),
                      RouteColumn.TYPE.spelling(),
                      RouteColumn.COLOUR.spelling())
                  .alsoCalled("attributo", "merkmal"),
              Column.text(RouteColumn.VALUE).alsoCalled("valore", "wert"),
              outbound(),
              warehouse(),
              Column.whole(RouteColumn.SCORE)
                  .atLeast(-Column.LARGEST_QUANTITY)
                  .alsoCalled("punteggio", "punkte"))
          .keyedBy(
              RouteColumn.ATTRIBUTE, RouteColumn.VALUE, RouteColumn.OUTBOUND, RouteColumn.WAREHOUSE)
          .alsoCalled("punteggi", "punkte");

  /** The site's present rules, which the method {@code current} follows. */
  public static final TableSpec CURRENT =
      TableSpec.optional("current", inbound(), outbound(), rank(), warehouse())
          .keyedBy(RouteColumn.INBOUND, RouteColumn.OUTBOUND, RouteColumn.WAREHOUSE)
          .alsoCalled("current rules", "regole attuali", "heutige regeln");

  /** Where items really went. Those not yet picked up are the present fill. */
  public static final TableSpec STORED =
      TableSpec.optional(
              "stored",
              item(),
              warehouseName().refersTo("warehouses", RouteColumn.WAREHOUSE, Network.OVERFLOW),
              produced(),
              outbound(),
              type().mentions("items", RouteColumn.TYPE),
              rests().optional(),
              Column.yesNo(RouteColumn.IN_REPAIR)
                  .optional()
                  .alsoCalled("in riparazione", "in reparatur"),
              Column.dateTime(RouteColumn.PICKED_UP)
                  .optional()
                  .alsoCalled("prelevato", "entnommen"),
              dry().optional())
          .keyedBy(RouteColumn.ITEM)
          .exportedAs(ExportRules.NONE.asInventory())
          .alsoCalled("giacenze", "eingelagert");

  public static final TableSpec SETTINGS =
      TableSpec.settings(
          Column.decimal(RouteSetting.REST_DAYS)
              .between(0, A_CENTURY)
              .optional()
              .alsoCalled("giorni di riposo", "ruhetage"),
          Column.whole(RouteSetting.OVERFLOW_EFFORT)
              .optional()
              .alsoCalled("sforzo eccedenza", "aufwand überlauf"));

  public static final Schema SCHEMA =
      Schema.of(
          WAREHOUSES, EFFORT, COLOURS, ITEMS, REQUESTS, PICKUP, SCORES, CURRENT, STORED, SETTINGS);

  private RouteTables() {}

  private static Column place(RouteColumn name) {
    return Column.text(name).refersTo("warehouses", RouteColumn.WAREHOUSE);
  }

  private static Column warehouseName() {
    return Column.text(RouteColumn.WAREHOUSE).alsoCalled("magazzino", "lager", "halle");
  }

  private static Column warehouse() {
    return warehouseName().refersTo("warehouses", RouteColumn.WAREHOUSE);
  }

  private static Column inbound() {
    return place(RouteColumn.INBOUND).alsoCalled("origin", "ingresso", "origine", "eingang");
  }

  private static Column outbound() {
    return place(RouteColumn.OUTBOUND)
        .alsoCalled("destination", "uscita", "destinazione", "ausgang");
  }

  private static Column item() {
    return Column.text(RouteColumn.ITEM).alsoCalled("item id", "articolo", "pezzo", "artikel");
  }

  private static Column produced() {
    return Column.dateTime(RouteColumn.PRODUCED)
        .alsoCalled("produced at", "prodotto il", "produziert");
  }

  private static Column dry() {
    return Column.yesNo(RouteColumn.DRY).alsoCalled("asciutto", "trocken");
  }

  private static Column rests() {
    return Column.yesNo(RouteColumn.RESTS).alsoCalled("riposa", "ruht");
  }

  private static Column type() {
    return Column.text(RouteColumn.TYPE).alsoCalled("sku type", "tipo", "typ");
  }

  private static Column colour() {
    return Column.text(RouteColumn.COLOUR).alsoCalled("color", "colore", "farbe");
  }

  private static Column rank() {
    return Column.whole(RouteColumn.RANK).alsoCalled("priority", "ordine", "rang");
  }
}
