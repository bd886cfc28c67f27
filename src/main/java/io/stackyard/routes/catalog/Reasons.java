package io.stackyard.routes.catalog;

import io.stackyard.message.Message;
import io.stackyard.routes.model.Advice;
import io.stackyard.routes.model.Offer;
import io.stackyard.routes.model.RouteRefusal;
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

  static Message of(Advice.Barred barred) {
    RouteRefusal why =
        switch (barred.bar()) {
          case NOT_ITS_REPAIR_CENTRE -> RouteRefusal.NOT_ITS_REPAIR_CENTRE;
          case STORES_NOTHING -> RouteRefusal.STORES_NOTHING;
          case NOT_DRY -> RouteRefusal.NOT_DRY;
          case NOT_HOT -> RouteRefusal.NOT_HOT;
          case FULL -> RouteRefusal.WAREHOUSE_FULL;
        };
    return why.message(barred.warehouse());
  }
}
