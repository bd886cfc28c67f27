package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.StackRefusal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * Every batch that has ever been in stock, with its expiry date.
 *
 * @param byKey by {@link Batch#key}, since a recall asks for a code whatever its product
 */
public record KnownBatches(PMap<String, PMap<Goods, Batch>> byKey) {
  static final KnownBatches NONE = new KnownBatches(HashTreePMap.empty());

  /** A batch of one product. */
  public record Known(String product, Batch batch) {}

  public Stream<Known> all() {
    return byKey.keySet().stream().flatMap(key -> withCode(key).stream());
  }

  /** Of any product, and in any spelling. */
  public List<Known> withCode(String code) {
    return byKey.getOrDefault(Batch.key(code), HashTreePMap.empty()).entrySet().stream()
        .map(each -> new Known(each.getKey().product(), each.getValue()))
        .sorted(Comparator.comparing(Known::product).thenComparing(known -> known.batch().code()))
        .toList();
  }

  /** As the book spells it. */
  Optional<Batch> find(String product, String code) {
    return withCode(code).stream()
        .filter(known -> known.product().equalsIgnoreCase(product))
        .map(Known::batch)
        .min(Comparator.comparing(batch -> !batch.code().equals(code)));
  }

  boolean learnsFrom(String product, Batch batch) {
    if (!batch.named()) {
      return false;
    }
    Batch known =
        byKey
            .getOrDefault(Batch.key(batch.code()), HashTreePMap.empty())
            .get(new Goods(product, batch.code()));
    return known == null || (batch.expires() != null && !batch.equals(known));
  }

  /** The date goes to every spelling of the batch. */
  public KnownBatches with(String product, Batch batch) {
    String key = Batch.key(batch.code());
    PMap<Goods, Batch> same =
        byKey.getOrDefault(key, HashTreePMap.empty()).plus(new Goods(product, batch.code()), batch);
    for (Goods other : same.keySet()) {
      if (other.product().equals(product) && batch.expires() != null) {
        same = same.plus(other, new Batch(other.batch(), batch.expires()));
      }
    }
    return new KnownBatches(byKey.plus(key, same));
  }

  KnownBatches undated(String product, String code) {
    return find(product, code).map(known -> with(product, Batch.of(known.code()))).orElse(this);
  }

  /** The columns, with the date that their batch has by now. */
  Parcel dated(Parcel parcel) {
    return Optional.of(parcel.batch())
        .filter(Batch::named)
        .flatMap(batch -> find(parcel.product(), batch.code()))
        .filter(known -> known.expires() != null)
        .map(
            known ->
                parcel.with(
                    parcel.layer().withBatch(new Batch(parcel.batch().code(), known.expires()))))
        .orElse(parcel);
  }

  /**
   * A typed or scanned batch as the lists or the book spell it, with the expiry that they know.
   *
   * @throws RefusedException if the label has another date
   */
  Batch resolve(String product, Batch label, Floor floor) {
    if (!label.named()) {
      return label;
    }
    List<Batch> known =
        Stream.concat(
                floor.lists().batches(product).stream()
                    .filter(listed -> Batch.same(listed.code(), label.code())),
                find(product, label.code()).stream())
            .toList();
    String code =
        known.stream()
            .map(Batch::code)
            .min(Comparator.comparing(spelt -> !spelt.equals(label.code())))
            .orElse(label.code());
    LocalDate expires =
        known.stream()
            .flatMap(each -> Stream.ofNullable(each.expires()))
            .findFirst()
            .orElse(label.expires());
    if (label.expires() != null && !label.expires().equals(expires)) {
      throw RefusedException.badInput(
          StackRefusal.OTHER_EXPIRY.message("\"" + code + "\"", product, expires, label.expires()));
    }
    return new Batch(code, expires);
  }
}
