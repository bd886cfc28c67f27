package io.stackyard.stacks.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One product's stacks, in the order of filling and, later, of picking.
 *
 * @param batch only for a batch that is kept apart
 */
public record Sequence(
    String product,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String batch,
    int unplaced,
    List<Step> stacks) {
  public Sequence(String product, int unplaced, List<Step> stacks) {
    this(product, null, unplaced, stacks);
  }

  public static Sequence of(Goods goods, int unplaced, List<Step> stacks) {
    return new Sequence(
        goods.product(), goods.batch().isEmpty() ? null : goods.batch(), unplaced, stacks);
  }

  public Goods goods() {
    return new Goods(product, batch == null ? "" : batch);
  }

  public Sequence followedBy(Sequence later) {
    return of(
        goods(),
        unplaced + later.unplaced,
        Stream.concat(stacks.stream(), later.stacks.stream()).toList());
  }

  /** With those that are unplaced. */
  public int columns() {
    return unplaced + stacks.stream().mapToInt(Step::columns).sum();
  }
}
