package io.stackyard.stacks.catalog;

import io.stackyard.stacks.model.Place;
import io.stackyard.tables.Column;
import io.stackyard.tables.Schema;
import io.stackyard.tables.TableSpec;

/** The tables of a floor-stacking warehouse. */
public final class StackTables {
  private static final int LARGEST_NUMBER = 1_000_000_000;

  private static final Column STACK =
      Column.text("stack")
          .alsoCalled(
              "storage bin",
              "bin",
              "location",
              "lane",
              "storage location",
              "ubicazione",
              "stiva",
              "locazione",
              "Lagerplatz",
              "Stellplatz",
              "Platz");
  private static final Column PRODUCT =
      Column.text("product")
          .alsoCalled(
              "item",
              "sku",
              "article",
              "material",
              "item code",
              "item number",
              "product code",
              "articolo",
              "codice articolo",
              "prodotto",
              "Artikel",
              "Artikelnummer",
              "Produkt",
              "Materialnummer");
  private static final Column ANY_PRODUCT = PRODUCT.mentions("products", "product");
  private static final Column COLUMNS =
      Column.whole("columns")
          .alsoCalled(
              "quantity",
              "qty",
              "pallets",
              "quantità",
              "qtà",
              "colonne",
              "pallet",
              "Menge",
              "Anzahl",
              "Paletten");
  private static final Column DATE =
      Column.date("date").alsoCalled("day", "data", "giorno", "Datum", "Tag");
  private static final Column BLOCK = Column.text("block").alsoCalled("blocco", "Lagerblock");
  private static final Column DEPARTMENT =
      Column.text("department")
          .alsoCalled("zone", "area", "reparto", "zona", "Abteilung", "Bereich", "Lagerbereich");
  private static final Column CAPACITY =
      Column.whole("capacity").alsoCalled("capacità", "capienza", "Kapazität");
  private static final Column TOP_CAPACITY =
      Column.whole("top_capacity").alsoCalled("top", "capacità sormonto", "Kapazität oben");
  private static final Column CLASS =
      Column.text("class").alsoCalled("product class", "category", "classe", "categoria", "Klasse");

  public static final TableSpec STACKS =
      TableSpec.required(
              "stacks",
              STACK,
              BLOCK,
              Column.whole("position")
                  .between(-LARGEST_NUMBER, LARGEST_NUMBER)
                  .alsoCalled("posizione"),
              DEPARTMENT,
              CAPACITY,
              Column.yesNo("blocked").optional().alsoCalled("bloccato", "bloccata", "gesperrt"))
          .keyedBy("stack")
          .alsoCalled("locations", "bins", "ubicazioni", "stive", "Lagerplätze");

  public static final TableSpec CONTIGUITY =
      TableSpec.optional("contiguity", stackCalled("stack_a"), stackCalled("stack_b"), TOP_CAPACITY)
          .keyedBy("stack_a", "stack_b")
          .alsoCalled("contiguità", "Nachbarschaft");

  public static final TableSpec PRODUCTS =
      TableSpec.optional("products", PRODUCT, CLASS.mayBeBlank())
          .keyedBy("product")
          .alsoCalled("items", "articoli", "prodotti", "Artikel", "Produkte");

  public static final TableSpec PREFERENCES =
      TableSpec.optional(
              "preferences",
              CLASS.mentions("products", "class"),
              DEPARTMENT.mentions("stacks", "department"),
              Column.whole("delta").alsoCalled("δ", "penalty"))
          .keyedBy("class", "department")
          .alsoCalled("preferenze", "Präferenzen");

  public static final TableSpec CAPACITIES =
      TableSpec.optional(
              "capacities",
              ANY_PRODUCT,
              BLOCK.mentions("stacks", "block"),
              CAPACITY,
              TOP_CAPACITY.optional())
          .keyedBy("product", "block")
          .alsoCalled("capacità", "Kapazitäten");

  public static final TableSpec SUCCESSORS =
      TableSpec.optional(
              "successors",
              stackCalled("from").alsoCalled("da", "von"),
              stackCalled("to").alsoCalled("a", "nach"))
          .alsoCalled("successori", "Nachfolger");

  public static final TableSpec PINS =
      TableSpec.optional("pins", ANY_PRODUCT, STACK.refersTo("stacks", "stack"), DATE.optional());

  public static final TableSpec STOCK =
      TableSpec.optional(
              "stock",
              STACK.listsOf("stacks", "stack", "+", Place.SIDE_NAME),
              ANY_PRODUCT,
              COLUMNS,
              Column.date("received")
                  .alsoCalled(
                      "incoming date",
                      "receipt date",
                      "date received",
                      "date",
                      "data ingresso",
                      "data di ingresso",
                      "data carico",
                      "data entrata",
                      "data di entrata",
                      "data",
                      "Wareneingangsdatum",
                      "Wareneingang",
                      "Eingangsdatum",
                      "Datum"),
              Column.whole("sequence")
                  .between(0, LARGEST_NUMBER)
                  .optional()
                  .alsoCalled("sequenza", "progressivo", "Reihenfolge"))
          .alsoCalled("inventory", "giacenze", "giacenza", "Bestand", "Lagerbestand");

  public static final TableSpec STORAGE =
      TableSpec.required("storage", DATE, ANY_PRODUCT, COLUMNS)
          .datedBy("date")
          .alsoCalled("storage list", "inbound", "stoccaggio", "ingressi", "Einlagerung");

  public static final TableSpec SHIPPING =
      TableSpec.optional("shipping", DATE, ANY_PRODUCT, COLUMNS)
          .datedBy("date")
          .alsoCalled("shipping list", "outbound", "spedizioni", "Versand", "Auslagerung");

  public static final TableSpec SETTINGS =
      TableSpec.settings(
          Column.whole("sortation_capacity").optional(),
          Column.text("direct_loading_departments").optional().listsOf("stacks", "department", ";"),
          Column.decimal("housekeeping_threshold").between(0, 1).optional(),
          Column.whole("housekeeping_columns").optional(),
          Column.whole("side_capacity").optional());

  /**
   * Each column stands for the option of {@code simulate} of that name. A blank changes nothing.
   */
  public static final TableSpec SCENARIOS =
      TableSpec.optional(
              "scenarios",
              Column.text("scenario").alsoCalled("Szenario"),
              Column.decimal("storage_percent").between(0, 1000).optional(),
              Column.decimal("shipping_percent").between(0, 1000).optional(),
              Column.text("closed_blocks").optional(),
              Column.text("lost_blocks").optional(),
              Column.text("added_blocks").optional(),
              Column.whole("housekeeping_columns").optional(),
              Column.text("method").oneOf("best", "first-fit", "slap-o", "slap-c").optional(),
              Column.whole("delta").optional(),
              Column.whole("allowed_loss").optional())
          .keyedBy("scenario")
          .alsoCalled("scenari", "Szenarien");

  public static final Schema SCHEMA =
      Schema.of(
          STACKS,
          CONTIGUITY,
          PRODUCTS,
          PREFERENCES,
          CAPACITIES,
          SUCCESSORS,
          PINS,
          STOCK,
          STORAGE,
          SHIPPING,
          SETTINGS,
          SCENARIOS);

  private StackTables() {}

  private static Column stackCalled(String name) {
    return Column.text(name).refersTo("stacks", "stack");
  }
}
