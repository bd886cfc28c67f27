package io.stackyard.lanes.catalog;

import io.stackyard.tables.Column;
import io.stackyard.tables.ExportRules;
import io.stackyard.tables.Schema;
import io.stackyard.tables.TableSpec;

/** The tables of a lane site. Rows of stock or flows that name the same thing add up. */
public final class LaneTables {
  static final int LAST_PERIOD = 1000;
  private static final int DEEPEST_LANE = 1000;

  public static final TableSpec CLASSES =
      TableSpec.required(
              "classes",
              laneClass(),
              Column.text(LaneColumn.FLOOR).alsoCalled("level", "piano", "ebene", "etage"),
              Column.whole(LaneColumn.LANES)
                  .alsoCalled("channels", "corsie", "canali", "kanäle", "gassen"),
              Column.whole(LaneColumn.DEPTH)
                  .between(1, DEEPEST_LANE)
                  .alsoCalled("lane depth", "profondità", "tiefe", "kanaltiefe"),
              Column.decimal(LaneColumn.STORE_COST)
                  .alsoCalled("storage cost", "costo deposito", "einlagerkosten"),
              Column.decimal(LaneColumn.RETRIEVE_COST)
                  .alsoCalled("retrieval cost", "costo prelievo", "auslagerkosten"),
              Column.yesNo(LaneColumn.LEVELLED).alsoCalled("leveled", "livellata", "geglättet"))
          .keyedBy(LaneColumn.CLASS)
          .alsoCalled("classi", "klassen");

  public static final TableSpec PRODUCTS =
      TableSpec.required(
              "products",
              product(),
              Column.decimal(LaneColumn.TURNOVER)
                  .between(0, 1)
                  .alsoCalled("turnover rate", "rotazione", "umschlag"))
          .keyedBy(LaneColumn.PRODUCT)
          .alsoCalled("prodotti", "articoli", "produkte", "artikel");

  public static final TableSpec STOCK =
      TableSpec.required(
              "stock",
              product().refersTo("products", LaneColumn.PRODUCT),
              laneClass().refersTo("classes", LaneColumn.CLASS),
              Column.whole(LaneColumn.PALLETS)
                  .alsoCalled("quantity", "pallet", "bancali", "paletten"))
          .exportedAs(
              ExportRules.counting(LaneColumn.PALLETS, LaneColumn.PRODUCT, LaneColumn.CLASS)
                  .asInventory())
          .alsoCalled("inventory", "giacenze", "bestand");

  public static final TableSpec FLOWS =
      TableSpec.required(
              "flows",
              Column.whole(LaneColumn.PERIOD)
                  .between(1, LAST_PERIOD)
                  .alsoCalled("periodo", "periode"),
              product().refersTo("products", LaneColumn.PRODUCT),
              Column.whole(LaneColumn.SUPPLY)
                  .alsoCalled("infeed", "arrivi", "produzione", "zugang"),
              Column.whole(LaneColumn.EXTRA).alsoCalled("extra supply", "eccedenza", "mehrmenge"),
              Column.whole(LaneColumn.DEMAND).alsoCalled("outfeed", "domanda", "bedarf", "abgang"))
          .alsoCalled("flussi", "flüsse");

  public static final TableSpec SETTINGS =
      TableSpec.settings(
          Column.decimal(LaneSetting.TIME_PENALTY)
              .optional()
              .alsoCalled("penalità tempo", "zeitstrafe"),
          Column.decimal(LaneSetting.CLASS_PENALTY)
              .optional()
              .alsoCalled("penalità classe", "klassenstrafe"),
          Column.decimal(LaneSetting.TURNOVER_WEIGHT)
              .optional()
              .alsoCalled("peso rotazione", "umschlaggewicht"),
          Column.whole(LaneSetting.OUTFEED_PALLETS)
              .optional()
              .alsoCalled("pallet in uscita", "auslagerpuffer"));

  /** See {@link CarriedDemand}. */
  public static final TableSpec CARRIED =
      TableSpec.optional(
              "carried",
              Column.whole(LaneColumn.PERIOD).between(0, LAST_PERIOD),
              product(),
              Column.whole(LaneColumn.CARRIED).between(-Integer.MAX_VALUE, Integer.MAX_VALUE))
          .asBookkeeping();

  public static final Schema SCHEMA = Schema.of(CLASSES, PRODUCTS, STOCK, FLOWS, SETTINGS, CARRIED);

  private LaneTables() {}

  private static Column laneClass() {
    return Column.text(LaneColumn.CLASS).alsoCalled("lane class", "zone", "classe", "klasse");
  }

  private static Column product() {
    return Column.text(LaneColumn.PRODUCT)
        .alsoCalled("sku", "item", "prodotto", "articolo", "artikel", "produkt");
  }
}
