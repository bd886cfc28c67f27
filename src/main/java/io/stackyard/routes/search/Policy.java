package io.stackyard.routes.search;

import io.stackyard.routes.model.Item;
import io.stackyard.routes.model.Sku;

/**
 * Chooses where an item waits. It learns of events as they happen, and so never sees the future.
 */
public interface Policy {
  /** A warehouse that can take the item, or the overflow if none can. */
  int choose(Item item, Inventory inventory);

  default void requested(Sku sku, long time) {}
}
