package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The pricing problem of a product: the cheapest {@link Cover} of its columns by pieces. */
final class ProductPricing implements PricingProblem {
  private final Decomposition decomposition;
  private final int product;
  private final CandidatePieces candidates;
  private final int[] itemOf;
  private final int[] anchors;

  ProductPricing(Decomposition decomposition, int product, CandidatePieces candidates) {
    this.decomposition = decomposition;
    this.product = product;
    this.candidates = candidates;

    Map<Integer, Integer> byType = new HashMap<>();
    itemOf = new int[candidates.all.size()];
    for (int k = 0; k < itemOf.length; k++) {
      CandidatePieces.Piece piece = candidates.all.get(k);
      Integer item = byType.get(piece.type());
      if (item == null) {
        long cost = decomposition.types.leastLoss(piece.type()) + piece.penalty();
        item =
            decomposition.add(
                product, piece.type(), decomposition.types.stretch(piece.type()), cost);
        byType.put(piece.type(), item);
      }
      itemOf[k] = item;
    }
    anchors = decomposition.instance.anchors(product);
  }

  @Override
  public int members() {
    return 1;
  }

  @Override
  public double price(
      double[] prices, double perUnplaced, double ceiling, Cover cover, List<Pattern> found) {
    double least = ceiling;
    double toBeat = ceiling;
    for (int anchor : anchors) {
      layOut(cover.pieces, prices, anchor);
      if (cover.solve(decomposition.instance.day.need(product), perUnplaced, toBeat)) {
        toBeat = cover.price();
        found.add(pattern(cover));
      }
      least = Math.min(least, cover.lowerBound());
    }
    return least;
  }

  private void layOut(Pieces pieces, double[] prices, int anchor) {
    pieces.clear();
    int k = 0;
    for (int slot = 0; slot < candidates.slots; slot++) {
      pieces.nextSlot(candidates.requiredSlots.get(slot));
      for (; k < itemOf.length && candidates.all.get(k).slot() == slot; k++) {
        CandidatePieces.Piece piece = candidates.all.get(k);
        if (piece.anchor() == Day.NONE || piece.anchor() == anchor) {
          pieces.add(piece.span(), piece.room(), prices[itemOf[k]], itemOf[k]);
        }
      }
    }
  }

  private Pattern pattern(Cover cover) {
    int[] items = new int[cover.size()];
    int unplaced = decomposition.instance.day.need(product);
    for (int i = 0; i < items.length; i++) {
      items[i] = cover.pieces.tag[cover.piece(i)];
      unplaced = Math.max(0, unplaced - cover.pieces.room[cover.piece(i)]);
    }
    return decomposition.pattern(product, items, unplaced, 0);
  }
}
