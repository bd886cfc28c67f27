package io.stackyard.coils.catalog;

import io.stackyard.tables.Column;
import io.stackyard.tables.ExportRules;
import io.stackyard.tables.Schema;
import io.stackyard.tables.TableSpec;

/** The tables of a coil site. */
public final class CoilTables {

  public static final TableSpec SLOTS =
      TableSpec.required("slots", warehouse(), widthClass(), diameterClass(), slots())
          .keyedBy(CoilColumn.WAREHOUSE, CoilColumn.WIDTH_CLASS, CoilColumn.DIAMETER_CLASS)
          .alsoCalled("posti", "stellplätze", "lagerplätze");

  public static final TableSpec COILS =
      TableSpec.required(
              "coils",
              coil(),
              widthClass(),
              diameterClass(),
              warehouse().refersTo("slots", CoilColumn.WAREHOUSE),
              Column.date(CoilColumn.ARRIVES)
                  .mayBeBlank()
                  .alsoCalled(
                      "arrival", "arrival date", "arrivo", "data arrivo", "ankunft", "zugang"),
              Column.date(CoilColumn.DISPATCH_FROM)
                  .alsoCalled("earliest dispatch", "spedizione dal", "versand ab", "versand von"),
              Column.date(CoilColumn.DISPATCH_UNTIL)
                  .alsoCalled(
                      "latest dispatch", "spedizione entro", "spedizione al", "versand bis"),
              Column.text(CoilColumn.DISPATCH_WAREHOUSE)
                  .mayBeBlank()
                  .refersTo("slots", CoilColumn.WAREHOUSE)
                  .alsoCalled("shipping warehouse", "magazzino di spedizione", "versandlager"),
              Column.text(CoilColumn.ALLOWED)
                  .mayBeBlank()
                  .listsOf("slots", CoilColumn.WAREHOUSE, ";")
                  .alsoCalled("allowed warehouses", "magazzini ammessi", "erlaubte lager"),
              Column.yesNo(CoilColumn.STAYS)
                  .mayBeBlank()
                  .alsoCalled("must stay", "resta", "bleibt"))
          .keyedBy(CoilColumn.COIL)
          .exportedAs(ExportRules.NONE.asInventory())
          .alsoCalled("bobine", "bunde");

  public static final TableSpec FOOTPRINTS =
      TableSpec.optional(
              "footprints",
              coil().refersTo("coils", CoilColumn.COIL),
              warehouse().refersTo("slots", CoilColumn.WAREHOUSE),
              slots().atLeast(1))
          .keyedBy(CoilColumn.COIL, CoilColumn.WAREHOUSE)
          .alsoCalled("ingombri", "platzbedarf");

  public static final TableSpec SETTINGS =
      TableSpec.settings(
          Column.date(CoilSetting.FIRST_DAY).alsoCalled("primo giorno", "erster tag"),
          Column.date(CoilSetting.LAST_DAY).alsoCalled("ultimo giorno", "letzter tag"),
          Column.whole(CoilSetting.RELOCATIONS_PER_DAY)
              .alsoCalled("trasferimenti al giorno", "umlagerungen pro tag"),
          Column.whole(CoilSetting.DISPATCHES_PER_DAY)
              .alsoCalled("spedizioni al giorno", "versand pro tag"));

  public static final Schema SCHEMA = Schema.of(SLOTS, COILS, FOOTPRINTS, SETTINGS);

  private CoilTables() {}

  private static Column coil() {
    return Column.text(CoilColumn.COIL)
        .alsoCalled("coil id", "coil number", "bobina", "bund", "coilnummer");
  }

  private static Column warehouse() {
    return Column.text(CoilColumn.WAREHOUSE).alsoCalled("magazzino", "lager", "halle");
  }

  private static Column widthClass() {
    return Column.whole(CoilColumn.WIDTH_CLASS)
        .atLeast(1)
        .alsoCalled("classe larghezza", "breitenklasse");
  }

  private static Column diameterClass() {
    return Column.whole(CoilColumn.DIAMETER_CLASS)
        .atLeast(1)
        .alsoCalled("classe diametro", "durchmesserklasse");
  }

  private static Column slots() {
    return Column.whole(CoilColumn.SLOTS).alsoCalled("posti", "stellplätze", "plätze");
  }
}
