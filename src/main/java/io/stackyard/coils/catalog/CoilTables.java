package io.stackyard.coils.catalog;

import io.stackyard.tables.Column;
import io.stackyard.tables.Schema;
import io.stackyard.tables.TableSpec;

/** The tables of a coil site. */
public final class CoilTables {

  public static final TableSpec SLOTS =
      TableSpec.required("slots", warehouse(), widthClass(), diameterClass(), slots())
          .keyedBy("warehouse", "width_class", "diameter_class")
          .alsoCalled("posti", "stellplätze", "lagerplätze");

  public static final TableSpec COILS =
      TableSpec.required(
              "coils",
              coil(),
              widthClass(),
              diameterClass(),
              warehouse().refersTo("slots", "warehouse"),
              Column.date("arrives")
                  .mayBeBlank()
                  .alsoCalled(
                      "arrival", "arrival date", "arrivo", "data arrivo", "ankunft", "zugang"),
              Column.date("dispatch_from")
                  .alsoCalled("earliest dispatch", "spedizione dal", "versand ab", "versand von"),
              Column.date("dispatch_until")
                  .alsoCalled(
                      "latest dispatch", "spedizione entro", "spedizione al", "versand bis"),
              Column.text("dispatch_warehouse")
                  .mayBeBlank()
                  .refersTo("slots", "warehouse")
                  .alsoCalled("shipping warehouse", "magazzino di spedizione", "versandlager"),
              Column.text("allowed")
                  .mayBeBlank()
                  .listsOf("slots", "warehouse", ";")
                  .alsoCalled("allowed warehouses", "magazzini ammessi", "erlaubte lager"),
              Column.yesNo("stays").mayBeBlank().alsoCalled("must stay", "resta", "bleibt"))
          .keyedBy("coil")
          .alsoCalled("bobine", "bunde");

  public static final TableSpec FOOTPRINTS =
      TableSpec.optional(
              "footprints",
              coil().refersTo("coils", "coil"),
              warehouse().refersTo("slots", "warehouse"),
              slots().atLeast(1))
          .keyedBy("coil", "warehouse")
          .alsoCalled("ingombri", "platzbedarf");

  public static final TableSpec SETTINGS =
      TableSpec.settings(
          Column.date("first_day").alsoCalled("primo giorno", "erster tag"),
          Column.date("last_day").alsoCalled("ultimo giorno", "letzter tag"),
          Column.whole("relocations_per_day")
              .alsoCalled("trasferimenti al giorno", "umlagerungen pro tag"),
          Column.whole("dispatches_per_day").alsoCalled("spedizioni al giorno", "versand pro tag"));

  public static final Schema SCHEMA = Schema.of(SLOTS, COILS, FOOTPRINTS, SETTINGS);

  private CoilTables() {}

  private static Column coil() {
    return Column.text("coil").alsoCalled("coil id", "coil number", "bobina", "bund", "coilnummer");
  }

  private static Column warehouse() {
    return Column.text("warehouse").alsoCalled("magazzino", "lager", "halle");
  }

  private static Column widthClass() {
    return Column.whole("width_class").atLeast(1).alsoCalled("classe larghezza", "breitenklasse");
  }

  private static Column diameterClass() {
    return Column.whole("diameter_class")
        .atLeast(1)
        .alsoCalled("classe diametro", "durchmesserklasse");
  }

  private static Column slots() {
    return Column.whole("slots").alsoCalled("posti", "stellplätze", "plätze");
  }
}
