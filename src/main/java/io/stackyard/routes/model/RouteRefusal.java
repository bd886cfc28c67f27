package io.stackyard.routes.model;

import io.stackyard.message.Code;

/** Why network data, an option or a booking was refused. */
public enum RouteRefusal implements Code {
  TOO_MANY_DRAWS(
      "The option draws must be at most {0}, the number of days with production, not {1}."),
  DAY_WITHOUT_PRODUCTION("The option days names {0}, when nothing is produced."),
  BAD_DATE_LIST(
      "The option days must list dates such as 2025-02-03,2025-03-10..2025-03-14, not {0}."),
  OVERFLOW_NOT_NEEDED("The item may not go to the overflow while {0} can take it."),
  NOT_A_STORED_ITEM("{0} is not a stored item."),
  PICKUP_INCOMPLETE("A pickup needs the item, or else its outbound and type."),
  NO_ITEM_READY("No item of the type {0} is ready for {1}."),
  USE_FIELDS("Use {0}."),
  NO_SUCH_FIELD("There is no field {0}. {1}"),
  ITEM_STORED("The item {0} was already stored in {1}."),
  BAD_POLICY_LIST("The option methods must list some of {0}, not {1}."),
  NOT_ITS_REPAIR_CENTRE("{0} is not the item's repair centre."),
  STORES_NOTHING("{0} stores nothing."),
  NOT_DRY("{0} does not keep goods dry."),
  NOT_HOT("{0} takes no goods that are still cooling."),
  WAREHOUSE_FULL("{0} is full."),
  ROUTES_TOO_LARGE_FOR_MILP(
      "The method milp is for small cases: at most {0} items in this network, not {1}. Use the method best, with the option bound to see how good it is."),
  WEIGHTS_UNUSED("The option weights needs the method weighted."),
  NO_CURRENT_RULES("the method current needs the site's present rules in this table."),
  ADD_CURRENT_RULES("Add it, with the columns inbound, outbound, rank, warehouse."),
  BAD_WEIGHTS(
      "The option weights must be three numbers for inbound, type and colour, such as 50,20,30 or 0.5,0.2,0.3, with none below 0 and not all 0."),
  GIVEN_WEIGHTS("It is {0}."),
  TOO_MANY_WAREHOUSES("a network may have at most 1,000 warehouses."),
  LIST_WHOLE_WAREHOUSES("List whole warehouses, not their slots."),
  OVERFLOW_RESERVED("the name \"overflow\" is kept for items that no warehouse can take."),
  RENAME_WAREHOUSE("Give this warehouse another name."),
  MOVE_WITHIN_WAREHOUSE("a move within one warehouse costs 0."),
  REMOVE_ROW("Remove this row."),
  WAY_BACK_DIFFERS("row {0} gives {1} for the way back."),
  KEEP_ONE_DIRECTION("A row holds for both directions, so keep one."),
  ADD_OR_REMOVE("Add it there, or remove this row."),
  SCORE_TWICE("this score is listed twice, first in row {0}."),
  PICKED_BEFORE_PRODUCED("the item is picked up before it is produced."),
  CHECK_TIMES("Check both times."),
  OVER_CAPACITY("with this item, {0} holds more than its capacity."),
  REPORT_PICKUPS("Report the items that were picked up, or raise the capacity."),
  ASSIGNMENTS_DIFFER("There must be one assignment for each item."),
  ITEM_UNASSIGNED("Item {0} has no assignment to a known warehouse."),
  ITEM_OVERFLOWS("Item {0} overflows although {1} can take it."),
  ITEM_NOT_ALLOWED("Item {0} may not wait in {1}."),
  ITEM_INTO_FULL("Item {0} goes to {1}, which is full."),
  FIGURE_DIFFERS("{0} is {1}, not {2}."),
  NO_WAREHOUSES_YET("The site has no warehouses yet. Import its tables first.");

  private final String english;

  RouteRefusal(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
