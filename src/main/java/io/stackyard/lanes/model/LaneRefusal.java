package io.stackyard.lanes.model;

import io.stackyard.message.Code;

/** Why lane data, a booking or a plan was refused, or why there is no plan. */
public enum LaneRefusal implements Code {
  LANES_TOO_LARGE_FOR_MILP(
      "Periods times products times classes come to {0}, and the method milp takes at most {1}. Use the method best."),
  CLASS_OVERFLOWS(
      "class \"{0}\" overflows from this row on: its stock fills {1} lanes, but it has {2}."),
  ONE_PRODUCT_PER_LANE(
      "A lane holds one product. Correct the pallets, or the lanes and depth in classes."),
  TOO_MANY_PAIRS("products times classes come to {0}, over the limit of 20 million."),
  MERGE_CLASSES("Merge classes of equal cost."),
  TOO_MANY_PALLETS("stock and flows come to more than the limit of 500 million pallets."),
  CHECK_UNIT("Check the unit."),
  TOO_MANY_PERIODS(
      "periods times products times classes come to more than the limit of 20 million."),
  PLAN_FEWER_PERIODS("Plan fewer periods at once."),
  STORE_ORDERS_DIFFER("the orders to store differ from what arrives by {0}"),
  RESERVE_ORDERS_DIFFER("the orders to reserve differ from what arrives by {0}"),
  LANES_OVERFILLED("class {0} has {1} lanes, but {2} are filled"),
  NEGATIVE_STOCK("its stock in class {0} falls below 0"),
  RETRIEVED_LATE("{0} pallets are retrieved late"),
  RETRIEVED_TOO_MANY("{0} pallets more than the demand are retrieved"),
  OUTFEED_OVERFULL("{0} pallets are ahead of demand, more than outfeed_pallets"),
  IN_PERIOD("period {0}, {1}"),
  COST_CHANGED("the cost is {0}, not {1}"),
  FIGURES_CHANGED("the figures do not follow from the orders"),
  CLOSING_STOCK_CHANGED("the closing stock does not follow from the orders"),
  ORDER_OUTSIDE_PERIODS("an order has no such period, or negative pallets: {0}"),
  NO_SUCH_PRODUCT_OR_CLASS("\"{0}\" is no product or class of this site"),
  NO_PLAN_IN_FORCE("No plan is in force. Plan, and release the plan."),
  NOT_THE_NEXT_PERIOD(
      "The next period to book is 1, not {0}. After each booking, the periods that are left count from 1."),
  ORDERS_OUTDATED(
      "The plan in force is run {0}, and these orders are from run {1}. Open the page again."),
  PLAN_DOES_NOT_FIT("The plan in force does not fit the tables, so plan again: {0}"),
  DEMAND_CARRIED(
      "Pallets that left early were taken off this demand, and demand that was not met was added to it."),
  NO_PERIOD_LEFT("No period is left to book. Import the next flows."),
  PALLETS_WITHOUT_LANE("More pallets came than the lanes can hold. These find no lane: {0}."),
  PALLETS_OUT_OF_RANGE("The pallets of {0} must be from 0 to {1}, not {2}."),
  SUPPLIED_TWICE("The supply names {0} twice. Give all its pallets once."),
  PRODUCT_SHORT(
      "product {0} is short by {1}: its demand so far is {2}, and its stock and supply come to {3}"),
  SHORT_IN_PERIOD("In period {0}, {1}."),
  TOO_FEW_LANES("In period {0}, the pallets need at least {1}, and all classes together have {2}."),
  TOO_FEW_PLACES("In period {0}, at least {1} must stand in the lanes, which hold {2}."),
  LACK_IN_CLASS("{0} in class {1} in period {2}"),
  LACK_IN_PERIOD("{0} in period {1}"),
  CLOSEST_ATTEMPT("The closest attempt lacks {0}."),
  LANES_CANNOT_HOLD("The lanes cannot hold the pallets, however they are shared out. {0}"),
  PLAN_MAY_EXIST("{0} A plan may still exist: try the method best, with more time."),
  AND_MORE("{0}; and {1} more"),
  ONE_PALLET("1 pallet"),
  PALLETS("{0} pallets"),
  ONE_LANE("1 lane"),
  LANES("{0} lanes"),
  ONE_OUTFEED_PLACE("1 outfeed place"),
  OUTFEED_PLACES("{0} outfeed places"),
  MODEL_HAS_NO_PLAN("Model {0} under {1} supply has no plan: {2}"),
  MODEL_FOUND_NO_PLAN("Model {0} under {1} supply found no plan: {2}");

  private final String english;

  LaneRefusal(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
