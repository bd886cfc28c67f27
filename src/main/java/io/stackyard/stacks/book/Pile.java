package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What one place holds, from the back to the front. */
public record Pile(List<Parcel> parcels) {
  static final Pile EMPTY = new Pile(List.of());

  /** Equal neighbours become one, so that equal stock is always an equal pile. */
  public static Pile of(List<Parcel> given) {
    List<Parcel> joined = new ArrayList<>();
    for (Parcel parcel : given) {
      int last = joined.size() - 1;
      if (last >= 0 && !parcel.hasCode() && joined.get(last).isSameButForColumns(parcel)) {
        joined.set(last, parcel.withColumns(joined.get(last).columns() + parcel.columns()));
      } else if (parcel.columns() > 0) {
        joined.add(parcel);
      }
    }
    return new Pile(List.copyOf(joined));
  }

  public int columns() {
    return columns(parcel -> true);
  }

  int columns(Predicate<Parcel> counted) {
    return parcels.stream().filter(counted).mapToInt(Parcel::columns).sum();
  }

  public List<String> products() {
    return parcels.stream().map(Parcel::product).distinct().toList();
  }

  Optional<Parcel> frontmost(Predicate<Parcel> wanted) {
    return parcels.stream().filter(wanted).reduce((behind, inFront) -> inFront);
  }

  Pile plus(Posting posting) {
    List<Parcel> all = new ArrayList<>(between(0, posting.depth()));
    if (posting.columns() > 0) {
      all.add(posting.parcel());
    }
    all.addAll(between(posting.depth() + Math.max(0, -posting.columns()), Integer.MAX_VALUE));
    return of(all);
  }

  /** The columns from one depth up to but not including another. */
  List<Parcel> between(int from, int to) {
    List<Parcel> cut = new ArrayList<>();
    int depth = 0;
    for (Parcel parcel : parcels) {
      int columns = Math.min(to, depth + parcel.columns()) - Math.max(from, depth);
      if (columns > 0) {
        cut.add(columns == parcel.columns() ? parcel : parcel.withColumns(columns));
      }
      depth += parcel.columns();
    }
    return cut;
  }

  /** The postings that take up to so many of the wanted columns, the frontmost first. */
  List<Posting> taking(Location place, Predicate<Parcel> wanted, int columns) {
    List<Posting> postings = new ArrayList<>();
    int end = columns();
    int left = columns;
    for (int i = parcels.size() - 1; i >= 0 && left > 0; i--) {
      Parcel parcel = parcels.get(i);
      if (wanted.test(parcel)) {
        int count = Math.min(left, parcel.columns());
        postings.add(Posting.of(place, end - count, parcel.withColumns(-count)));
        left -= count;
      }
      end -= parcel.columns();
    }
    return postings;
  }

  /**
   * The postings that make this pile the other. What both have at the back, or at the front, stays.
   */
  List<Posting> becoming(Location place, Pile other) {
    int back = shared(parcels, other.parcels);
    int front =
        shared(
            reversed(between(back, Integer.MAX_VALUE)),
            reversed(other.between(back, Integer.MAX_VALUE)));
    List<Posting> postings = new ArrayList<>();
    int depth = columns() - front;
    for (Parcel parcel : reversed(between(back, depth))) {
      depth -= parcel.columns();
      postings.add(Posting.of(place, depth, parcel).inverse());
    }
    for (Parcel parcel : other.between(back, other.columns() - front)) {
      postings.add(Posting.of(place, depth, parcel));
      depth += parcel.columns();
    }
    return postings;
  }

  private static int shared(List<Parcel> one, List<Parcel> other) {
    int columns = 0;
    for (int i = 0;
        i < Math.min(one.size(), other.size()) && one.get(i).isSameButForColumns(other.get(i));
        i++) {
      columns += Math.min(one.get(i).columns(), other.get(i).columns());
      if (one.get(i).columns() != other.get(i).columns()) {
        break;
      }
    }
    return columns;
  }

  static <T> List<T> reversed(List<T> list) {
    List<T> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }

  /** A lot for each product. */
  Stream<Lot> lots(Place place) {
    return products().stream()
        .map(product -> new Lot(place, product, layers(product, !place.isSide())));
  }

  /** To the planners, like pallets that stand together are one layer of the oldest's age. */
  private List<Layer> layers(String product, boolean joined) {
    List<Layer> layers = new ArrayList<>();
    for (Parcel parcel : parcels) {
      if (parcel.product().equals(product)) {
        int last = layers.size() - 1;
        if (joined && parcel.hasCode() && last >= 0 && layers.get(last).isLike(parcel.layer())) {
          layers.set(last, layers.get(last).joinedBy(parcel.layer()));
        } else {
          layers.add(parcel.layer());
        }
      }
    }
    return layers;
  }

  public List<String> pallets() {
    return parcels.stream().filter(Parcel::hasCode).map(Parcel::pallet).toList();
  }
}
