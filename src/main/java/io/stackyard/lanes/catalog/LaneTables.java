package io.stackyard.lanes.catalog;

import io.stackyard.tables.Column;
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
              Column.text("floor").alsoCalled("level", "piano", "ebene", "etage"),
              Column.whole("lanes").alsoCalled("channels", "corsie", "canali", "kanäle", "gassen"),
              Column.whole("depth")
                  .between(1, DEEPEST_LANE)
                  .alsoCalled("lane depth", "profondità", "tiefe", "kanaltiefe"),
              Column.decimal("store_cost")
                  .alsoCalled("storage cost", "costo deposito", "einlagerkosten"),
              Column.decimal("retrieve_cost")
                  .alsoCalled("retrieval cost", "costo prelievo", "auslagerkosten"),
              Column.yesNo("levelled").alsoCalled("leveled", "livellata", "geglättet"))
          .keyedBy("class")
          .alsoCalled("classi", "klassen");

  public static final TableSpec PRODUCTS =
      TableSpec.required(
              "products",
              product(),
              Column.decimal("turnover")
                  .between(0, 1)
                  .alsoCalled("turnover rate", "rotazione", "umschlag"))
          .keyedBy("product")
          .alsoCalled("prodotti", "articoli", "produkte", "artikel");

  public static final TableSpec STOCK =
      TableSpec.required(
              "stock",
              product().refersTo("products", "product"),
              laneClass().refersTo("classes", "class"),
              Column.whole("pallets").alsoCalled("quantity", "pallet", "bancali", "paletten"))
          .alsoCalled("inventory", "giacenze", "bestand");

  public static final TableSpec FLOWS =
      TableSpec.required(
              "flows",
              Column.whole("period").between(1, LAST_PERIOD).alsoCalled("periodo", "periode"),
              product().refersTo("products", "product"),
              Column.whole("supply").alsoCalled("infeed", "arrivi", "produzione", "zugang"),
              Column.whole("extra").alsoCalled("extra supply", "eccedenza", "mehrmenge"),
              Column.whole("demand").alsoCalled("outfeed", "domanda", "bedarf", "abgang"))
          .alsoCalled("flussi", "flüsse");

  public static final TableSpec SETTINGS =
      TableSpec.settings(
          Column.decimal("time_penalty").optional().alsoCalled("penalità tempo", "zeitstrafe"),
          Column.decimal("class_penalty").optional().alsoCalled("penalità classe", "klassenstrafe"),
          Column.decimal("turnover_weight")
              .optional()
              .alsoCalled("peso rotazione", "umschlaggewicht"),
          Column.whole("outfeed_pallets")
              .optional()
              .alsoCalled("pallet in uscita", "auslagerpuffer"));

  public static final Schema SCHEMA = Schema.of(CLASSES, PRODUCTS, STOCK, FLOWS, SETTINGS);

  private LaneTables() {}

  private static Column laneClass() {
    return Column.text("class").alsoCalled("lane class", "zone", "classe", "klasse");
  }

  private static Column product() {
    return Column.text("product")
        .alsoCalled("sku", "item", "prodotto", "articolo", "artikel", "produkt");
  }
}
