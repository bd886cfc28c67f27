package io.stackyard.stacks.book;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Batch;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What all steps of a {@link Walk} share. */
class WalkState {
  static final List<String> PRODUCTS = List.of("P", "Q", "PLAIN");
  static final List<String> BATCHES = List.of("0042", "L2", "L2", "L3", "L3", TrueFloor.EXPIRED);
  static final List<StackColumn> DETAILS =
      List.of(
          StackColumn.BATCH,
          StackColumn.EXPIRES,
          StackColumn.HELD,
          StackColumn.SEQUENCE,
          StackColumn.FROM_BACK);

  /** What a booking took from each place, and what it brought there. */
  record Done(
      long entry, Map<String, List<TrueFloor.Unit>> took, Map<String, List<TrueFloor.Unit>> gave) {}

  record Export(Instant takenAt, List<List<String>> rows, Set<String> bookedSince) {}

  final Walked site;
  final Random random;
  final boolean mixBatches;
  final TrueFloor floor = new TrueFloor();
  final List<Done> undoable = new ArrayList<>();
  final Map<String, Integer> seen = new TreeMap<>();
  @Nullable Export export;
  boolean blind;

  WalkState(Walked site, long seed, boolean mixBatches) {
    this.site = site;
    this.mixBatches = mixBatches;
    random = new Random(seed);
  }

  Map<String, List<String>> booked() {
    Map<String, List<String>> places = new TreeMap<>();
    for (List<String> row : site.stock()) {
      String batch = cell(row, StackColumn.BATCH);
      if (!batch.isEmpty() && !blind) {
        assertThat(cell(row, StackColumn.EXPIRES))
            .as(batch)
            .isEqualTo(String.valueOf(batch(batch).expires()));
      }
      String unit =
          cell(row, StackColumn.PRODUCT)
              + "/"
              + batch
              + (cell(row, StackColumn.HELD).isEmpty() ? "" : "!");
      places
          .computeIfAbsent(place(row), unseen -> new ArrayList<>())
          .addAll(Collections.nCopies(Integer.parseInt(cell(row, StackColumn.COLUMNS)), unit));
    }
    return places;
  }

  void done(
      String kind,
      Walked.Booked booked,
      Map<String, List<TrueFloor.Unit>> took,
      Map<String, List<TrueFloor.Unit>> gave) {
    if (!booked.places().isEmpty()) {
      undoable.add(new Done(booked.entry(), took, gave));
    }
    touched(kind, booked);
  }

  void touched(String kind, Walked.Booked booked) {
    Optional.ofNullable(export)
        .ifPresent(taken -> taken.bookedSince().addAll(booked.places().keySet()));
    seen.merge(kind, 1, Integer::sum);
  }

  Batch batchOf(String product) {
    return batch(product.equals("PLAIN") ? "" : any(BATCHES));
  }

  static Batch batch(String code) {
    return code.isEmpty()
        ? Batch.NONE
        : new Batch(
            code,
            code.equals(TrueFloor.EXPIRED)
                ? LocalDate.of(2020, 1, 1)
                : LocalDate.of(2190, code.equals("L3") ? 9 : 1, 1));
  }

  static String place(List<String> row) {
    return Stream.of(cell(row, StackColumn.STACK).split("\\+")).sorted().collect(joining("+"));
  }

  static String cell(List<String> row, StackColumn column) {
    return row.get(StackTables.STOCK.indexOf(column));
  }

  static List<String> with(List<String> row, StackColumn column, String value) {
    List<String> changed = new ArrayList<>(row);
    changed.set(StackTables.STOCK.indexOf(column), value);
    return changed;
  }

  String anyPlace() {
    int kind = random.nextInt(12);
    return kind == 0
        ? TrueFloor.SIDE
        : kind < 3 ? floor.topOf(any(floor.stacks)) : any(floor.stacks);
  }

  Optional<String> anyFilled() {
    return Optional.of(floor.filled()).filter(all -> !all.isEmpty()).map(this::any);
  }

  <T> T any(List<T> some) {
    return any(random, some);
  }

  static <T> T any(Random random, List<T> some) {
    return some.get(random.nextInt(some.size()));
  }
}
