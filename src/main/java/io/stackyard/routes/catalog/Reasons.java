package io.stackyard.routes.catalog;

import io.stackyard.routes.model.Advice;
import io.stackyard.routes.model.Offer;
import java.util.Locale;

/** A live answer's grounds, in a sentence. */
public final class Reasons {
  private Reasons() {}

  public static String of(Advice advice) {
    return switch (advice.cause()) {
      case REPAIR -> "It must wait in its repair centre " + advice.warehouse() + ".";
      case REPAIR_CENTRE_FULL -> "Its repair centre has no room, so it goes to the overflow.";
      case NO_WAREHOUSE -> "No warehouse can take it, so it goes to the overflow.";
      case LEAST_EFFORT ->
          "No warehouse that can take it needs less effort than %s (%s)."
              .formatted(advice.warehouse(), advice.effort());
      case KEEPS_ROOM -> {
        Offer nearest = advice.nearest().orElseThrow();
        yield String.format(
            Locale.ROOT,
            "%s needs less effort (%d against %d), but its room is scarce, and this item would fill"
                + " a slot there for about %.0f days.",
            nearest.warehouse(),
            nearest.effort(),
            advice.effort(),
            nearest.stayDays());
      }
    };
  }

  static String of(Advice.Barred barred) {
    return barred.warehouse()
        + switch (barred.bar()) {
          case NOT_ITS_REPAIR_CENTRE -> " is not the item's repair centre.";
          case STORES_NOTHING -> " stores nothing.";
          case NOT_DRY -> " does not keep goods dry.";
          case NOT_HOT -> " takes no goods that are still cooling.";
          case FULL -> " is full.";
        };
  }
}
