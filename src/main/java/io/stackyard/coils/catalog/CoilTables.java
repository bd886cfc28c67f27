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

  /** The slot class of each standing coil, with a row for each slot. Bookings keep it. */
  public static final TableSpec STANDING =
      TableSpec.optional(
              "standing",
              coil().mentions("coils", CoilColumn.COIL),
              warehouse().mentions("slots", CoilColumn.WAREHOUSE),
              widthClass(),
              diameterClass())
          .asBookkeeping();

  /** A plan to keep unless there is a better one. A row without warehouses is a dispatch. */
  public static final TableSpec IN_FORCE =
      TableSpec.optional(
              "in_force",
              Column.date(CoilColumn.DATE),
              coil().mentions("coils", CoilColumn.COIL),
              Column.text(CoilColumn.FROM).mayBeBlank().mentions("slots", CoilColumn.WAREHOUSE),
              Column.text(CoilColumn.TO).mayBeBlank().mentions("slots", CoilColumn.WAREHOUSE))
          .asBookkeeping();

  public static final Schema SCHEMA =
      Schema.of(SLOTS, COILS, FOOTPRINTS, SETTINGS, STANDING, IN_FORCE);

  /** The lines that are confirmed on a day that is not booked yet. It is no input of a planner. */
  public static final TableSpec DAY_LINES =
      TableSpec.optional(
          "day_lines",
          Column.date(CoilColumn.DATE),
          coil(),
          Column.text(CoilColumn.OUTCOME),
          Column.text(CoilColumn.TO).mayBeBlank(),
          Column.date(CoilColumn.UNTIL).mayBeBlank());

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
