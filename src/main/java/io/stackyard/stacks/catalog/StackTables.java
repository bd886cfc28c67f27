package io.stackyard.stacks.catalog;

import io.stackyard.stacks.model.Place;
import io.stackyard.tables.Column;
import io.stackyard.tables.ExportRules;
import io.stackyard.tables.Schema;
import io.stackyard.tables.TableSpec;

/** The tables of a floor-stacking warehouse. */
public final class StackTables {
  private static final int LARGEST_NUMBER = 1_000_000_000;

  private static final Column STACK =
      Column.text(StackColumn.STACK)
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
      Column.text(StackColumn.PRODUCT)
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
  private static final Column ANY_PRODUCT = PRODUCT.mentions("products", StackColumn.PRODUCT);
  private static final Column COLUMNS =
      Column.whole(StackColumn.COLUMNS)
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
      Column.date(StackColumn.DATE).alsoCalled("day", "data", "giorno", "Datum", "Tag");
  private static final Column BLOCK =
      Column.text(StackColumn.BLOCK).alsoCalled("blocco", "Lagerblock");
  private static final Column DEPARTMENT =
      Column.text(StackColumn.DEPARTMENT)
          .alsoCalled("zone", "area", "reparto", "zona", "Abteilung", "Bereich", "Lagerbereich");
  private static final Column CAPACITY =
      Column.whole(StackColumn.CAPACITY).alsoCalled("capacità", "capienza", "Kapazität");
  private static final Column TOP_CAPACITY =
      Column.whole(StackColumn.TOP_CAPACITY)
          .alsoCalled("top", "capacità sormonto", "Kapazität oben");
  private static final Column CLASS =
      Column.text(StackColumn.CLASS)
          .alsoCalled("product class", "category", "classe", "categoria", "Klasse");

  private static final Column BATCH = Column.text(StackColumn.BATCH).optional();
  private static final Column EXPIRES = Column.date(StackColumn.EXPIRES).optional();

  /** Where a list's columns really went or came from. Any name is taken, since it is the past. */
  private static final Column USED_STACK = Column.text(StackColumn.STACK).optional();

  private static final ExportRules LIST = counted(StackColumn.DATE);

  public static final TableSpec STACKS =
      TableSpec.required(
              "stacks",
              STACK,
              BLOCK,
              Column.whole(StackColumn.POSITION)
                  .between(-LARGEST_NUMBER, LARGEST_NUMBER)
                  .alsoCalled("posizione"),
              DEPARTMENT,
              CAPACITY,
              Column.yesNo(StackColumn.BLOCKED)
                  .optional()
                  .alsoCalled("bloccato", "bloccata", "gesperrt"),
              FloorTables.metres(StackColumn.X).optional(),
              FloorTables.metres(StackColumn.Y).optional(),
              FloorTables.metres(StackColumn.BACK_X).optional(),
              FloorTables.metres(StackColumn.BACK_Y).optional())
          .keyedBy(StackColumn.STACK)
          .exportedAs(
              ExportRules.NONE.rarelyWith(
                  StackColumn.X, StackColumn.Y, StackColumn.BACK_X, StackColumn.BACK_Y))
          .alsoCalled("locations", "bins", "ubicazioni", "stive", "Lagerplätze");

  public static final TableSpec CONTIGUITY =
      TableSpec.optional("contiguity", stackCalled("stack_a"), stackCalled("stack_b"), TOP_CAPACITY)
          .keyedBy(StackColumn.STACK_A, StackColumn.STACK_B)
          .alsoCalled("contiguità", "Nachbarschaft");

  public static final TableSpec PRODUCTS =
      TableSpec.optional(
              "products",
              PRODUCT,
              CLASS.mayBeBlank(),
              Column.decimal(StackColumn.UNITS_PER_COLUMN).atLeast(0.001).optional(),
              Column.text(StackColumn.GTIN).optional().alsoCalled("ean", "ean13"),
              Column.text(StackColumn.LINE).optional())
          .keyedBy(StackColumn.PRODUCT)
          .exportedAs(ExportRules.NONE.rarelyWith(StackColumn.LINE))
          .alsoCalled("items", "articoli", "prodotti", "Artikel", "Produkte");

  public static final TableSpec PREFERENCES =
      TableSpec.optional(
              "preferences",
              CLASS.mentions("products", StackColumn.CLASS),
              DEPARTMENT.mentions("stacks", StackColumn.DEPARTMENT),
              Column.whole(StackColumn.DELTA).alsoCalled("δ", "penalty"))
          .keyedBy(StackColumn.CLASS, StackColumn.DEPARTMENT)
          .alsoCalled("preferenze", "Präferenzen");

  public static final TableSpec CAPACITIES =
      TableSpec.optional(
              "capacities",
              ANY_PRODUCT,
              BLOCK.mentions("stacks", StackColumn.BLOCK),
              CAPACITY,
              TOP_CAPACITY.optional())
          .keyedBy(StackColumn.PRODUCT, StackColumn.BLOCK)
          .alsoCalled("capacità", "Kapazitäten");

  public static final TableSpec SUCCESSORS =
      TableSpec.optional(
              "successors",
              stackCalled("from").alsoCalled("da", "von"),
              stackCalled("to").alsoCalled("a", "nach"))
          .alsoCalled("successori", "Nachfolger");

  public static final TableSpec BLOCK_SUCCESSORS =
      TableSpec.optional(
              "block_successors",
              Column.text(StackColumn.FROM_BLOCK)
                  .refersTo("stacks", StackColumn.BLOCK)
                  .alsoCalled("dal blocco", "von Block"),
              Column.text(StackColumn.TO_BLOCK)
                  .refersTo("stacks", StackColumn.BLOCK)
                  .alsoCalled("al blocco", "nach Block"))
          .keyedBy(StackColumn.FROM_BLOCK, StackColumn.TO_BLOCK)
          .alsoCalled("next blocks", "blocchi successivi", "Folgeblöcke");

  public static final TableSpec PINS =
      TableSpec.optional(
          "pins", ANY_PRODUCT, STACK.refersTo("stacks", StackColumn.STACK), DATE.optional());

  public static final TableSpec STOCK =
      TableSpec.optional(
              "stock",
              STACK.listsOf(
                  "stacks", StackColumn.STACK, "+", Place.SIDE_NAME, Place.SORTATION_NAME),
              ANY_PRODUCT,
              COLUMNS,
              Column.date(StackColumn.RECEIVED)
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
              Column.whole(StackColumn.SEQUENCE)
                  .between(0, LARGEST_NUMBER)
                  .optional()
                  .alsoCalled("sequenza", "progressivo", "Reihenfolge"),
              BATCH,
              EXPIRES,
              Column.yesNo(StackColumn.HELD).optional(),
              Column.whole(StackColumn.FROM_BACK).optional(),
              Column.text(StackColumn.PALLET)
                  .optional()
                  .alsoCalled(
                      "sscc",
                      "pallet id",
                      "licence plate",
                      "license plate",
                      "lpn",
                      "id pallet",
                      "NVE",
                      "Palettennummer"))
          .exportedAs(
              counted(StackColumn.STACK)
                  .agedBy(StackColumn.RECEIVED, StackColumn.SEQUENCE)
                  .asInventory(StackColumn.GROUND, StackColumn.TO)
                  .rarelyWith(
                      StackColumn.BATCH,
                      StackColumn.EXPIRES,
                      StackColumn.HELD,
                      StackColumn.FROM_BACK,
                      StackColumn.PALLET)
                  .oneEach(StackColumn.PALLET))
          .alsoCalled("inventory", "giacenze", "giacenza", "Bestand", "Lagerbestand");

  public static final TableSpec STORAGE =
      TableSpec.required("storage", DATE, ANY_PRODUCT, COLUMNS, BATCH, EXPIRES, USED_STACK)
          .datedBy(StackColumn.DATE)
          .exportedAs(LIST.rarelyWith(StackColumn.BATCH, StackColumn.EXPIRES, StackColumn.STACK))
          .alsoCalled("storage list", "inbound", "stoccaggio", "ingressi", "Einlagerung");

  public static final TableSpec SHIPPING =
      TableSpec.optional(
              "shipping",
              DATE,
              ANY_PRODUCT,
              COLUMNS,
              Column.text(StackColumn.DELIVERY)
                  .optional()
                  .alsoCalled(
                      "delivery number",
                      "delivery note",
                      "numero consegna",
                      "Lieferung",
                      "Lieferschein"),
              Column.text(StackColumn.DOOR).optional().alsoCalled("dock", "baia", "Tor"),
              Column.text(StackColumn.DUE).optional().alsoCalled("due time"),
              BATCH,
              USED_STACK)
          .datedBy(StackColumn.DATE)
          .exportedAs(
              ExportRules.counting(
                      StackColumn.COLUMNS,
                      StackColumn.DATE,
                      StackColumn.PRODUCT,
                      StackColumn.DELIVERY)
                  .convertedBy("products", StackColumn.PRODUCT, StackColumn.UNITS_PER_COLUMN)
                  .rarelyWith(
                      StackColumn.DELIVERY,
                      StackColumn.DOOR,
                      StackColumn.DUE,
                      StackColumn.BATCH,
                      StackColumn.STACK))
          .alsoCalled("shipping list", "outbound", "spedizioni", "Versand", "Auslagerung");

  /** Each row holds a batch, a stack, or a batch in a stack. */
  public static final TableSpec HOLDS =
      TableSpec.optional(
              "holds",
              Column.whole(StackColumn.HOLD).between(1, LARGEST_NUMBER),
              ANY_PRODUCT.optional(),
              BATCH,
              STACK
                  .listsOf("stacks", StackColumn.STACK, "+", Place.SIDE_NAME, Place.SORTATION_NAME)
                  .optional(),
              Column.text(StackColumn.REASON))
          .keyedBy(StackColumn.HOLD)
          .asBookkeeping();

  public static final TableSpec SETTINGS =
      TableSpec.settings(
          Column.whole(StackSetting.SORTATION_CAPACITY).optional(),
          Column.text(StackSetting.DIRECT_LOADING_DEPARTMENTS)
              .optional()
              .listsOf("stacks", StackColumn.DEPARTMENT, ";"),
          Column.decimal(StackSetting.HOUSEKEEPING_THRESHOLD).between(0, 1).optional(),
          Column.whole(StackSetting.HOUSEKEEPING_COLUMNS).optional(),
          Column.whole(StackSetting.SIDE_CAPACITY).optional(),
          Column.yesNo(StackSetting.MIXED_STACKS).optional(),
          Column.yesNo(StackSetting.STAY_IN_DEPARTMENT).optional(),
          Column.yesNo(StackSetting.MIX_BATCHES).optional(),
          Column.text(StackSetting.PICK_BY)
              .oneOf(StackColumn.RECEIVED.spelling(), StackColumn.EXPIRES.spelling())
              .optional(),
          Column.whole(StackSetting.EXPIRY_ALERT_DAYS).between(0, 3660).optional(),
          Column.whole(StackSetting.TOP_UP_DAYS).optional(),
          Column.decimal(StackSetting.SPEED_KMH).between(0.1, 50).optional());

  /**
   * Each column stands for the option of {@code simulate} of that name. A blank changes nothing.
   */
  public static final TableSpec SCENARIOS =
      TableSpec.optional(
              "scenarios",
              Column.text(StackColumn.SCENARIO).alsoCalled("Szenario"),
              Column.decimal(StackColumn.STORAGE_PERCENT).between(0, 1000).optional(),
              Column.decimal(StackColumn.SHIPPING_PERCENT).between(0, 1000).optional(),
              blocks(StackColumn.CLOSED_BLOCKS),
              blocks(StackColumn.LOST_BLOCKS),
              blocks(StackColumn.ADDED_BLOCKS),
              Column.whole(StackColumn.HOUSEKEEPING_COLUMNS).optional(),
              Column.text(StackColumn.METHOD)
                  .oneOf("best", "first-fit", "slap-o", "slap-c", "closest")
                  .optional(),
              Column.whole(StackColumn.DELTA).optional(),
              Column.whole(StackColumn.ALLOWED_LOSS).optional())
          .keyedBy(StackColumn.SCENARIO)
          .alsoCalled("scenari", "Szenarien");

  public static final Schema SCHEMA =
      Schema.of(
          STACKS,
          CONTIGUITY,
          PRODUCTS,
          PREFERENCES,
          CAPACITIES,
          SUCCESSORS,
          BLOCK_SUCCESSORS,
          PINS,
          STOCK,
          STORAGE,
          SHIPPING,
          SETTINGS,
          SCENARIOS,
          HOLDS,
          FloorTables.GATES,
          FloorTables.AISLES,
          FloorTables.PAST_MOVES,
          InForce.TABLE);

  private StackTables() {}

  private static ExportRules counted(StackColumn by) {
    return ExportRules.counting(StackColumn.COLUMNS, by, StackColumn.PRODUCT)
        .convertedBy("products", StackColumn.PRODUCT, StackColumn.UNITS_PER_COLUMN);
  }

  private static Column stackCalled(String name) {
    return Column.text(name).refersTo("stacks", StackColumn.STACK);
  }

  private static Column blocks(StackColumn name) {
    return Column.text(name).optional().mentionsSeveral("stacks", StackColumn.BLOCK, ";");
  }
}
