package io.stackyard.stacks.book;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.stacks.catalog.StackColumn;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The holds, renames and exports of a {@link Walk}, and what happens without a booking. */
class OfficeSteps extends BookingSteps {
  OfficeSteps(Walked site, long seed, boolean mixBatches) {
    super(site, seed, mixBatches);
  }

  void holdABatch() {
    anyFilled()
        .map(place -> any(floor.at(place)))
        .filter(unit -> !unit.batch.isEmpty() && unit.product.equals(unit.made) && !renamed())
        .ifPresent(
            unit ->
                floor.holds.put(
                    site.hold(unit.product, unit.batch, "").orElseThrow(),
                    new TrueFloor.Held(unit.product, unit.batch, "")));
  }

  boolean renamed() {
    return floor.places.values().stream()
        .flatMap(List::stream)
        .anyMatch(unit -> !unit.product.equals(unit.made));
  }

  void holdAPlace() {
    anyFilled()
        .ifPresent(
            place ->
                floor.holds.put(
                    site.hold("", "", place).orElseThrow(), new TrueFloor.Held("", "", place)));
  }

  void lift() {
    if (!floor.holds.isEmpty()) {
      long id = any(List.copyOf(floor.holds.keySet()));
      site.lift(id);
      floor.holds.remove(id);
    }
  }

  void rename() {
    String from = any(floor.stacks);
    String to = "R" + seen.getOrDefault("rename", 0) + "x";
    if (site.rename(from, to)) {
      floor.rename(from, to);
      undoable.removeIf(
          done ->
              Stream.of(done.took(), done.gave())
                  .flatMap(places -> places.keySet().stream())
                  .anyMatch(place -> place.contains(from)));
      export = null;
      seen.merge("rename", 1, Integer::sum);
    }
  }

  /**
   * Takes an export, or imports the one that was taken some steps ago, which changes nothing that
   * was booked.
   */
  void export() {
    if (export == null) {
      export = new Export(site.now(), site.stock(), new HashSet<>());
      return;
    }
    Set<StackColumn> lacking =
        DETAILS.stream().filter(column -> random.nextBoolean()).collect(toSet());
    List<List<String>> rows = new ArrayList<>(export.rows());
    rows.replaceAll(
        row -> with(row, StackColumn.BATCH, cell(row, StackColumn.BATCH).replaceFirst("^0+", "")));
    boolean dated = random.nextInt(3) > 0;
    seen.merge(
        site.take(rows, lacking, dated ? export.takenAt() : null)
            ? export.bookedSince().isEmpty() ? "export" : "late export"
            : "refused export",
        1,
        Integer::sum);
    assertThat(site.holds())
        .as("after an export that agrees")
        .containsExactlyInAnyOrderElementsOf(floor.holds.keySet());
    export = null;
  }

  /** The ERP marks one place as held, and clears all other marks. */
  void mark() {
    anyFilled()
        .ifPresent(
            marked -> {
              floor.places.forEach(
                  (place, units) -> units.forEach(unit -> unit.marked = place.equals(marked)));
              takeNow(
                  site.stock().stream()
                      .map(
                          row ->
                              with(row, StackColumn.HELD, place(row).equals(marked) ? "yes" : ""))
                      .toList(),
                  Set.of());
              undoable.clear();
            });
  }

  /** Somebody moves columns and books nothing. A count or an export without batches finds them. */
  void carryOff() {
    String to = any(floor.stacks);
    anyFilled()
        .filter(
            from ->
                floor.stacks.contains(from)
                    && !floor.bearsTop(from)
                    && !from.equals(to)
                    && !floor.isPlaceHeld(to))
        .ifPresent(
            from -> {
              String product = floor.at(from).get(0).product;
              int columns = 1 + random.nextInt(floor.at(from).size());
              if (floor.fits(to, product, columns) && !floor.bearsTop(to)) {
                List<TrueFloor.Unit> units = floor.lift(from, columns);
                floor.holds.forEach(
                    (id, hold) ->
                        units.stream()
                            .filter(unit -> hold.place().equals(from))
                            .forEach(unit -> unit.fled.add(id)));
                floor.at(to).addAll(units);
                if (random.nextBoolean()) {
                  site.count(product, from, floor.at(from).size()).orElseThrow();
                  site.count(product, to, floor.at(to).size()).orElseThrow();
                } else {
                  takeNow(truth(), Set.copyOf(DETAILS));
                }
                goBlind("carried off");
              }
            });
  }

  void renameAProduct() {
    floor.places.values().stream()
        .flatMap(List::stream)
        .filter(unit -> unit.product.equals("P"))
        .forEach(unit -> unit.product = "P-NEW");
    takeNow(
        site.stock().stream()
            .map(
                row ->
                    cell(row, StackColumn.PRODUCT).equals("P")
                        ? with(row, StackColumn.PRODUCT, "P-NEW")
                        : row)
            .toList(),
        random.nextBoolean() ? Set.copyOf(DETAILS) : Set.of(StackColumn.EXPIRES, StackColumn.HELD));
    goBlind("product renamed");
  }

  void goBlind(String kind) {
    blind = true;
    export = null;
    seen.merge(kind, 1, Integer::sum);
  }

  /**
   * A full export names every batch, and a manager who has checked the labels lifts the book's own
   * holds.
   */
  void settle() {
    floor.places.values().stream()
        .flatMap(List::stream)
        .forEach(
            unit -> {
              unit.product = unit.made;
              unit.fled.clear();
            });
    // Through an empty warehouse, since a column cannot lose a batch that it was once given.
    takeNow(List.of(), Set.of());
    takeNow(truth(), Set.of());
    site.holds().stream().filter(id -> !floor.holds.containsKey(id)).forEach(site::lift);
    undoable.clear();
    blind = false;
  }

  void takeNow(List<List<String>> rows, Set<StackColumn> lacking) {
    assertThat(site.take(rows, lacking, site.now())).isTrue();
    export = null;
  }

  /** A row for each column. Their date is new each time, so that it gives nothing away. */
  List<List<String>> truth() {
    String received =
        LocalDate.of(2020, 1, 1).plusDays(seen.merge("full export", 1, Integer::sum)).toString();
    List<List<String>> rows = new ArrayList<>();
    floor.places.forEach(
        (place, units) ->
            IntStream.range(0, units.size())
                .forEach(
                    i -> {
                      TrueFloor.Unit unit = units.get(i);
                      rows.add(
                          List.of(
                              place,
                              unit.product,
                              "1",
                              received,
                              "",
                              unit.batch,
                              Objects.toString(batch(unit.batch).expires(), ""),
                              unit.marked ? "yes" : "",
                              Integer.toString(i + 1)));
                    }));
    return rows;
  }
}
