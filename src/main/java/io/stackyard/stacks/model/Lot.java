package io.stackyard.stacks.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The columns of one product in one place. A stack is loaded and emptied from the front. Its oldest
 * layer gives the lot its age.
 *
 * @param layers at least one, from the back to the front
 */
public record Lot(Place place, String product, List<Layer> layers) {
  public static final Comparator<Lot> OLDEST_FIRST =
      Comparator.comparing(Lot::oldest, Layer.OLDEST_FIRST);

  public Lot(Place place, String product, int columns, LocalDate received, int sequence) {
    this(place, new Demand(product, columns), received, sequence);
  }

  public Lot(Place place, Demand line, LocalDate received, int sequence) {
    this(
        place,
        line.product(),
        List.of(new Layer(line.batch(), line.columns(), received, sequence, false)));
  }

  public int columns() {
    int columns = 0;
    for (Layer layer : layers) {
      columns += layer.columns();
    }
    return columns;
  }

  public LocalDate received() {
    return oldest().received();
  }

  private Layer oldest() {
    return layers.size() == 1 ? layers.get(0) : Collections.min(layers, Layer.OLDEST_FIRST);
  }

  public int sequence() {
    return oldest().sequence();
  }

  /** The codes of its batches, from the back to the front. */
  public List<String> batches() {
    return layers.stream()
        .map(layer -> layer.batch().code())
        .filter(code -> !code.isEmpty())
        .distinct()
        .toList();
  }

  /** Columns go from the front, and more are of the batch at the front. */
  public Lot withColumns(int other) {
    List<Layer> kept = new ArrayList<>();
    int left = other;
    for (int i = 0; i < layers.size() && (i == 0 || left > 0); i++) {
      int count = i == layers.size() - 1 ? left : Math.min(left, layers.get(i).columns());
      kept.add(layers.get(i).withColumns(count));
      left -= count;
    }
    return new Lot(place, product, kept);
  }

  /** So many of its columns, at least one, as a driver takes them. */
  public Lot front(int count) {
    List<Layer> taken = new ArrayList<>();
    int left = count;
    for (int i = layers.size() - 1; left > 0; i--) {
      taken.add(0, layers.get(i).withColumns(Math.min(left, layers.get(i).columns())));
      left -= layers.get(i).columns();
    }
    return new Lot(place, product, taken);
  }

  /** With another lot set down in front. Where one batch meets itself, it takes the older age. */
  public Lot behind(Lot inFront) {
    List<Layer> all = new ArrayList<>(layers);
    for (Layer layer : inFront.layers) {
      Layer last = all.get(all.size() - 1);
      if (last.isLike(layer)) {
        all.set(all.size() - 1, last.joinedBy(layer));
      } else {
        all.add(layer);
      }
    }
    return new Lot(place, product, all);
  }

  /** A lot for each layer. */
  public List<Lot> split() {
    return layers.size() == 1
        ? List.of(this)
        : layers.stream().map(layer -> new Lot(place, product, List.of(layer))).toList();
  }

  /** Moved stock keeps its age. */
  public Lot movedTo(Place other) {
    return new Lot(other, product, layers);
  }
}
