package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A product in the {@link Market}. Its pricing problem is the {@link Cover}. */
final class Taker implements Party {
  private final Market market;
  private final int product;
  private final Offers offers;
  private final int[] itemOf;
  private final int[] anchors;

  Taker(Market market, int product, Offers offers) {
    this.market = market;
    this.product = product;
    this.offers = offers;

    Map<Integer, Integer> byType = new HashMap<>();
    itemOf = new int[offers.all.size()];
    for (int k = 0; k < itemOf.length; k++) {
      Offers.Offer offer = offers.all.get(k);
      Integer item = byType.get(offer.type());
      if (item == null) {
        long cost = market.types.leastLoss(offer.type()) + offer.penalty();
        item = market.add(product, offer.type(), market.types.run(offer.type()), cost);
        byType.put(offer.type(), item);
      }
      itemOf[k] = item;
    }
    anchors = market.floor.anchors(product);
  }

  @Override
  public int members() {
    return 1;
  }

  @Override
  public double respond(
      double[] prices, double perUnplaced, double ceiling, Cover cover, List<Pattern> found) {
    double least = ceiling;
    double toBeat = ceiling;
    for (int anchor : anchors) {
      layOut(cover.pieces, prices, anchor);
      if (cover.solve(market.floor.day.need(product), perUnplaced, toBeat)) {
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
    for (int slot = 0; slot < offers.slots; slot++) {
      pieces.nextSlot(offers.requiredSlots.get(slot));
      for (; k < itemOf.length && offers.all.get(k).slot() == slot; k++) {
        Offers.Offer offer = offers.all.get(k);
        if (offer.anchor() == Day.NONE || offer.anchor() == anchor) {
          pieces.add(offer.span(), offer.room(), prices[itemOf[k]], itemOf[k]);
        }
      }
    }
  }

  private Pattern pattern(Cover cover) {
    int[] items = new int[cover.size()];
    int unplaced = market.floor.day.need(product);
    for (int i = 0; i < items.length; i++) {
      items[i] = cover.pieces.tag[cover.piece(i)];
      unplaced = Math.max(0, unplaced - cover.pieces.room[cover.piece(i)]);
    }
    return market.pattern(product, items, unplaced, 0);
  }
}
