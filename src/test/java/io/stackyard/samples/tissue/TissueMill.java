package io.stackyard.samples.tissue;

import io.stackyard.tables.Sheet;
import io.stackyard.tables.SheetWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * A made-up mill, to the figures in section 6 of Lanza, Passacantando and Scutellà. Its main method
 * writes {@code samples/tissue}.
 *
 * @param days every date has a storage and a shipping list, and over time the two balance
 * @param warehouses how many mills are joined into one, with as many times the products and lists
 * @param columns what one warehouse stores on an average day
 * @param uneven pillars shorten some stacks, and some products have capacities of their own
 * @param measured it has coordinates, gates and aisles
 */
public record TissueMill(
    long seed, int days, int warehouses, int columns, boolean uneven, boolean measured) {
  /** A Monday. */
  public static final LocalDate FIRST_DATE = LocalDate.of(2026, 3, 2);

  public static final TissueMill SAMPLE = of(1).withMetres();

  /** A week of one even warehouse, with about 900 columns in and out each day. */
  public static TissueMill of(long seed) {
    return new TissueMill(seed, 7, 1, 900, false, false);
  }

  public TissueMill withDays(int other) {
    return new TissueMill(seed, other, warehouses, columns, uneven, measured);
  }

  public TissueMill withWarehouses(int other) {
    return new TissueMill(seed, days, other, columns, uneven, measured);
  }

  public TissueMill withColumns(int other) {
    return new TissueMill(seed, days, warehouses, other, uneven, measured);
  }

  public TissueMill withUnevenStacks() {
    return new TissueMill(seed, days, warehouses, columns, true, measured);
  }

  public TissueMill withMetres() {
    return new TissueMill(seed, days, warehouses, columns, uneven, true);
  }

  /** The tables. More days only add rows to the two lists. */
  public List<Sheet> sheets() {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Assortment assortment = new Assortment(warehouses);
    Floor floor = new Floor(this, assortment, random);
    Hall hall = new Hall(floor.stacks());
    List<Sheet> sheets =
        new ArrayList<>(
            measured
                ? List.of(hall.stacks(), hall.gates(), hall.aisles(), floor.stock())
                : List.of(floor.stacks(), floor.stock()));
    if (uneven) {
      sheets.add(floor.capacities());
    }
    sheets.add(measured ? Hall.withLines(assortment.products()) : assortment.products());
    sheets.addAll(new DailyLists(this, assortment, floor.held(), random).sheets());
    sheets.add(
        new Sheet(
            "preferences",
            List.of("class", "department", "delta"),
            List.of(List.of("P", "D1", 10), List.of("HR", "D4", 10))));
    sheets.add(
        new Sheet(
            "settings",
            List.of("setting", "value"),
            List.<List<Object>>of(
                    List.of("direct_loading_departments", "D4"),
                    List.of("sortation_capacity", 1000),
                    List.of("side_capacity", 1000),
                    List.of("speed_kmh", 8))
                .subList(0, measured ? 4 : 3)));
    return sheets;
  }

  /** Writes a CSV file for each table, and returns the folder. */
  public Path write(Path folder) throws IOException {
    SheetWriter.folder(sheets(), folder);
    return folder;
  }

  public static void main(String[] args) throws IOException {
    SAMPLE.write(Path.of(args.length > 0 ? args[0] : "samples/tissue"));
  }
}
