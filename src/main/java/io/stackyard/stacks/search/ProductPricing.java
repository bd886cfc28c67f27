package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The pricing problem of a product: the cheapest {@link Cover} of its columns by pieces. */
final class ProductPricing implements PricingProblem {
  private final Decomposition decomposition;
  private final int product;
  private final int need;
  private final CandidatePieces candidates;
  private final CandidatePieces.Piece[] all;
  private final int[] itemOf;
  private final int[] anchors;

  ProductPricing(Decomposition decomposition, int product, CandidatePieces candidates) {
    this.decomposition = decomposition;
    this.product = product;
    this.candidates = candidates;
    need = decomposition.instance.day.need(product);
    all = candidates.all.toArray(CandidatePieces.Piece[]::new);
    Map<Integer, Integer> byType = new HashMap<>();
    itemOf = new int[all.length];
    for (int k = 0; k < all.length; k++) {
      itemOf[k] = decomposition.itemOfProduct(product, all[k].type(), all[k].penalty(), byType);
    }
    anchors = decomposition.instance.anchors(product);
  }

  @Override
  public int members() {
    return 1;
  }

  @Override
  public double price(Prices prices, double ceiling, List<Pattern> found) {
    Cover cover = prices.cover;
    double least = ceiling;
    double toBeat = ceiling;
    for (int anchor : anchors) {
      layOut(cover.pieces, prices.ofItem, anchor);
      if (cover.solve(need, prices.perUnplaced, toBeat)) {
        toBeat = cover.price();
        found.add(pattern(cover));
      }
      least = Math.min(least, cover.lowerBound());
    }
    return least;
  }

  @Override
  public void exclude(Prices prices, double limit, BitSet excluded) {
    Pieces pieces = prices.cover.pieces;
    BitSet useful = new BitSet();
    for (int anchor : anchors) {
      layOut(pieces, prices.ofItem, anchor);
      if (!prices.table.fill(pieces, need, prices.perUnplaced)) {
        return;
      }
      for (int slot = 0; slot < pieces.slots; slot++) {
        for (int k = pieces.firstAt[slot]; k < pieces.firstAt[slot + 1]; k++) {
          if (!useful.get(pieces.tag[k]) && prices.table.within(pieces, slot, k, limit)) {
            useful.set(pieces.tag[k]);
          }
        }
      }
    }
    for (int item : itemOf) {
      if (!useful.get(item)) {
        excluded.set(item);
      }
    }
  }

  private void layOut(Pieces pieces, double[] prices, int anchor) {
    pieces.clear();
    int k = 0;
    for (int slot = 0; slot < candidates.slots; slot++) {
      pieces.nextSlot(candidates.requiredSlots.get(slot));
      for (; k < all.length && all[k].slot() == slot; k++) {
        CandidatePieces.Piece piece = all[k];
        if (prices[itemOf[k]] < Cover.NEVER
            && (piece.anchor() == Day.NONE || piece.anchor() == anchor)) {
          pieces.add(piece.span(), piece.room(), prices[itemOf[k]], itemOf[k]);
        }
      }
    }
  }

  private Pattern pattern(Cover cover) {
    int[] items = new int[cover.size()];
    int unplaced = need;
    for (int i = 0; i < items.length; i++) {
      items[i] = cover.pieces.tag[cover.piece(i)];
      unplaced = Math.max(0, unplaced - cover.pieces.room[cover.piece(i)]);
    }
    return decomposition.pattern(product, items, unplaced, 0);
  }
}
