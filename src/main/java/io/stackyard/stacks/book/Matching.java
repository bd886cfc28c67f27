package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Pallets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Works out which of a place's columns the rows of a stocktake mean, so that these keep the batch,
 * the expiry date, the mark and the order that the rows do not mention.
 */
final class Matching {
  /**
   * Columns that the book knows, or that an earlier count missed here, and what rows make of them.
   */
  private static final class Known {
    private final Parcel parcel;
    private final boolean missed;
    private final int depth;
    private final List<Placed> seen = new ArrayList<>();
    private int left;

    Known(Parcel parcel, boolean missed, int depth) {
      this.parcel = parcel;
      this.missed = missed;
      this.depth = depth;
      left = parcel.columns();
    }
  }

  /** Columns as they are after the stocktake, and their turn by its rows. */
  private record Placed(Parcel parcel, int row) {}

  private final Location place;
  private final Command.Stocktake stocktake;
  private final LocalDate today;
  private final int lastSequence;
  private final Predicate<String> stood;
  private final List<Sighting> rows;
  private final Set<String> named;
  private final int[] unmatched;
  private final List<Known> known = new ArrayList<>();
  private final List<Placed> appeared = new ArrayList<>();
  private final List<Posting> differences = new ArrayList<>();
  private final List<Doubts.Find> finds = new ArrayList<>();

  /**
   * @param named the keys of the pallets that the stocktake has in any place
   */
  Matching(
      Book book,
      LocalDate today,
      Command.Stocktake stocktake,
      Location place,
      Pile pile,
      List<Sighting> given,
      Set<String> named) {
    this.named = named;
    this.place = place;
    this.stocktake = stocktake;
    this.today = today;
    lastSequence = book.piles().lastSequence();
    stood = pallet -> book.piles().find(pallet).isPresent();
    rows =
        given.stream()
            .sorted(
                Comparator.comparing((Sighting row) -> row.fromBack() == 0)
                    .thenComparingInt(Sighting::fromBack)
                    .thenComparing(Sighting::layer, Layer.OLDEST_FIRST))
            .toList();
    unmatched = rows.stream().mapToInt(row -> row.layer().columns()).toArray();
    int depth = 0;
    for (Parcel parcel : pile.parcels()) {
      known.add(new Known(parcel, false, depth));
      depth += parcel.columns();
    }
    for (String product : rows.stream().map(Sighting::product).distinct().toList()) {
      Doubts.missedEarlier(book, pile, place, product)
          .forEach(parcel -> known.add(new Known(parcel, true, pile.columns())));
    }
    match(false);
    match(true);
    noteDifferences();
  }

  /** The surest matches come first. Only the side area has no front, so there the date tells. */
  private void match(boolean missed) {
    match(
        missed,
        (row, old) ->
            old.hasCode()
                && old.hasCodeOf(row.parcel())
                && (isSameBatch(row, old) || mayDescribe(row, old)));
    match(
        missed,
        (row, old) ->
            isSameBatch(row, old)
                && isSameMark(row, old)
                && isSameAge(row, old)
                && (row.layer().batch().named() || place.isSide()));
    match(missed, (row, old) -> row.layer().batch().named() && isSameBatch(row, old));
    match(
        missed,
        (row, old) ->
            !row.layer().batch().named() && isSameBatch(row, old) && isSameMark(row, old));
    match(missed, (row, old) -> isSameBatch(row, old) || mayDescribe(row, old));
  }

  private void match(boolean missed, BiPredicate<Sighting, Parcel> alike) {
    for (int i = 0; i < rows.size(); i++) {
      Sighting row = rows.get(i);
      for (int k = 0; k < known.size() && unmatched[i] > 0; k++) {
        Known old = known.get(k);
        if (old.missed == missed
            && old.left > 0
            && old.parcel.product().equalsIgnoreCase(row.product())
            && mayMean(row, old.parcel)
            && alike.test(row, old.parcel)
            && (!old.missed
                || isSameAge(row, old.parcel)
                || (row.layer().batch().named() && isSameBatch(row, old.parcel)))) {
          int columns = Math.min(unmatched[i], old.left);
          unmatched[i] -= columns;
          old.left -= columns;
          Parcel described = described(row, old.parcel).withColumns(columns);
          old.seen.add(new Placed(described, i));
          if (old.missed) {
            differences.add(
                Posting.of(place, old.depth, old.parcel.withColumns(columns)).counted(true));
            finds.add(new Doubts.Find(place, described, row.layer().batch(), stocktake.marks()));
          }
        }
      }
    }
  }

  /** A pallet that has a row of its own is meant by no other. */
  private boolean mayMean(Sighting row, Parcel old) {
    return row.pallet().isEmpty()
        ? !named.contains(Pallets.key(old.pallet()))
        : old.mayBe(row.pallet()) && (old.hasCode() || !stood.test(row.pallet()));
  }

  /** As far as the row tells. */
  private boolean isSameBatch(Sighting row, Parcel old) {
    Batch told = row.layer().batch();
    return told.named()
        ? Batch.same(told.code(), old.batch().code())
        : isEdit()
            ? told.equals(old.batch())
            : told.expires() == null || told.expires().equals(old.batch().expires());
  }

  private boolean isSameMark(Sighting row, Parcel old) {
    return !stocktake.marks() || row.layer().held() == old.layer().held();
  }

  private static boolean isSameAge(Sighting row, Parcel old) {
    return row.layer().received().equals(old.layer().received());
  }

  /**
   * A row may give unknown columns their batch or their date, unless that makes expired ones good.
   */
  private boolean mayDescribe(Sighting row, Parcel old) {
    return !old.batch().named()
        && (isEdit() || !old.batch().expiredOn(today) || row.layer().batch().expiredOn(today));
  }

  private boolean isEdit() {
    return stocktake.basis() == Command.Basis.EDITED;
  }

  private Parcel described(Sighting row, Parcel old) {
    Layer told = row.layer();
    Batch batch =
        isEdit()
            ? told.batch()
            : new Batch(
                (told.batch().named() ? told.batch() : old.batch()).code(),
                (told.batch().expires() != null ? told.batch() : old.batch()).expires());
    // One row may stand for several batches, each with an age of its own.
    boolean summary =
        !isEdit()
            && !isSameAge(row, old)
            && !old.batch().equals(told.batch())
            && known.stream().anyMatch(each -> isSameAge(row, each.parcel));
    Layer age = summary || (isSameAge(row, old) && !row.numbered()) ? old.layer() : numbered(row);
    return new Parcel(
        row.product(),
        new Layer(
            batch,
            0,
            age.received(),
            age.sequence(),
            stocktake.marks() ? told.held() : old.layer().held()),
        row.pallet().isEmpty() && !isEdit() ? old.pallet() : row.pallet());
  }

  private Layer numbered(Sighting row) {
    Layer told = row.layer();
    return row.numbered()
        ? told
        : new Layer(
            told.batch(),
            told.columns(),
            told.received(),
            lastSequence + told.sequence(),
            told.held());
  }

  private void noteDifferences() {
    List<Known> gone = known.stream().filter(old -> old.left > 0 && !old.missed).toList();
    gone.forEach(
        old ->
            differences.add(
                Posting.of(
                        place,
                        old.depth + old.parcel.columns() - old.left,
                        old.parcel.withColumns(-old.left))
                    .counted(true)));
    for (int i = 0; i < rows.size(); i++) {
      if (unmatched[i] > 0) {
        Sighting row = rows.get(i);
        Parcel parcel =
            new Parcel(row.product(), fresh(row, gone).withColumns(unmatched[i]), row.pallet());
        appeared.add(new Placed(parcel, i));
        differences.add(Posting.of(place, 0, parcel).counted(true));
        finds.add(new Doubts.Find(place, parcel, row.layer().batch(), stocktake.marks()));
      }
    }
  }

  /**
   * New columns take the age of their like, and the expiry of those that they may be by another
   * name.
   */
  private Layer fresh(Sighting row, List<Known> gone) {
    Batch told = row.layer().batch();
    Layer layer =
        known.stream()
            .map(each -> each.parcel)
            .filter(
                old ->
                    !row.numbered()
                        && old.product().equals(row.product())
                        && isSameAge(row, old)
                        && old.batch().code().equals(told.code()))
            .findFirst()
            .map(old -> row.layer().agedAs(old.layer()))
            .orElse(numbered(row));
    return gone.stream()
        .map(each -> each.parcel)
        .filter(
            old ->
                !isEdit()
                    && !place.isSide()
                    && told.expires() == null
                    && ((told.named() && old.batch().named())
                        ? isSameBatch(row, old)
                        : isSameAge(row, old)))
        .flatMap(old -> Stream.ofNullable(old.batch().expires()))
        .min(Comparator.naturalOrder())
        .map(expires -> layer.withBatch(new Batch(told.code(), expires)))
        .orElse(layer);
  }

  /**
   * The booked order stays, with unknown columns in front. It is inferred from the rows only if
   * they state it, or bring a batch that the place did not have.
   */
  Pile pile() {
    List<Placed> all = new ArrayList<>();
    known.forEach(old -> all.addAll(old.seen));
    boolean inferred = isEdit() || rows.stream().anyMatch(row -> row.fromBack() > 0);
    for (Placed each : appeared) {
      int like =
          all.stream().map(other -> other.parcel.goods()).toList().lastIndexOf(each.parcel.goods());
      boolean named = each.parcel.batch().named();
      inferred |= named && like < 0;
      all.add(named && like >= 0 ? like + 1 : all.size(), each);
    }
    if (inferred && !place.isSide()) {
      all.sort(Comparator.comparingInt(Placed::row));
    }
    return Pile.of(all.stream().map(Placed::parcel).toList());
  }

  List<Posting> differences() {
    return differences;
  }

  List<Doubts.Find> finds() {
    return finds;
  }
}
