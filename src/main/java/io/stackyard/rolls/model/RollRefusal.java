package io.stackyard.rolls.model;

import io.stackyard.message.Code;

/** Why roll data, a move or a plan was refused, or why there is no plan. */
public enum RollRefusal implements Code {
  ROLL_IN_TWO_PLACES("roll \"{0}\" stands in two places: here and in row {1}."),
  ROLL_ARRIVES_TWICE("roll \"{0}\" arrives twice: here and in row {1}."),
  REMOVE_ONE_ROW("Remove one of the two rows."),
  ARRIVAL_IN_STOCK("roll \"{0}\" already stands in strip \"{1}\"."),
  REMOVE_ARRIVAL("Remove it from the arrivals or from the stock."),
  TOO_MANY_DECIMALS("{0} has more than two decimals."),
  ROUND("Round it."),
  GAP_IN_STRIP("strip \"{0}\" has a roll at depth {1}, but none at depth {2}."),
  NUMBER_FROM_BACK("Number its rolls 1, 2, 3 and so on from the back."),
  STRIP_OVERLOADED("with roll \"{0}\", strip \"{1}\" holds {2} kg, over its capacity of {3} kg."),
  CHECK_WEIGHTS("Check the weights of its rolls, and its capacity."),
  NOTHING_TO_SHIP("The option until is missing. Give a date, or name the orders to ship."),
  NO_ORDER_NAMED("The option orders names no order."),
  BAD_ORDER_LIST("The option orders must list names, as in A12,A15."),
  NO_SUCH_ORDER("There is no order {0}. {1}"),
  CHECK_ORDERS("Check the table of orders."),
  ROLL_IN_STOCK("Roll {0} is already in stock."),
  ROLL_TOO_HEAVY("Roll {0} weighs {1} kg, but strip {2} has room for {3} kg."),
  NOT_THE_FRONT_ROLL("Roll {0} is not the front roll of strip {1}."),
  SAME_STRIP("Roll {0} must move to another strip."),
  UNKNOWN_ROLL("There is no roll {0}."),
  UNKNOWN_STRIP("There is no strip {0}."),
  SHIPS_OUT_OF_TURN("Roll {0} would ship out of turn, since shipping dates have changed."),
  AT_STEP("Step {0}: {1}"),
  ROLL_NOT_IN_STOCK("Roll {0} is not in stock."),
  ROLL_NOT_IN_ORDERS("There is no roll {0} in the order book. It may have shipped."),
  NO_SUCH_STEP("Run {0} has no step {1}. It has {2} steps."),
  LATER_PLAN_IN_FORCE(
      "Run {0}, the plan of a later day, is in force. Withdraw it first, or plan again."),
  ROLL_DRAFT_OUTDATED("The site has changed since this draft was made, so plan again. {0}"),
  STEP_OUTDATED("Step {0} no longer fits the stock, so skip it or plan again: {1}"),
  EARLIER_STEPS_OPEN("Confirm or skip the steps before step {0} first."),
  STEP_CONFIRMED("Step {0} of run {1} is confirmed already."),
  PLAN_NOT_RELEASED("Run {0} is not a released plan."),
  STEP_REPAIRED(
      "The plan was repaired, and step {0} of run {1} is no longer next. Go on with run {2}."),
  ROLL_UNREACHABLE(
      "{0} cannot be reached: no sequence of moves makes room for the rolls in front of it."),
  ROLL_NOT_REACHED("{0} was not reached: the search found no room for the rolls in front of it."),
  BEHIND_HEAVY_ROLL(
      "{0} cannot be reached: roll {1} stands in front of it, and no other strip can carry its {2} kg."),
  STRIPS_LACK_ROOM(
      "{0} cannot be reached: the other strips lack {1} kg of room for the rolls in front of it."),
  DUE_ROLL("Roll {0} in strip {1}, due on {2},");

  private final String english;

  RollRefusal(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
