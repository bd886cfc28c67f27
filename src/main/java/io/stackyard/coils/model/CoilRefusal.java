package io.stackyard.coils.model;

import io.stackyard.message.Code;

/** Why coil data, a booking or a plan was refused, or why there is no plan. */
public enum CoilRefusal implements Code {
  DAYS_KNOWN_UNUSED("The option days-known is for the methods best and paper. {0}"),
  MILP_KNOWS_ALL("milp knows all days."),
  DAY_BY_DAY_KNOWS_TODAY("day-by-day knows only today."),
  COILS_TOO_LARGE_FOR_MILP(
      "This case is too large for milp: its model would have about {0} variables, and only {1} fit in memory. Use the method best, which also gives a proven bound."),
  LAST_DAY_BEFORE_FIRST("last_day {0} is before first_day {1}."),
  TOO_MANY_DAYS("last_day {0} is day {1} of the plan, and the limit is {2} days."),
  CORRECT_ONE("Correct one of them."),
  TOO_MANY_SLOT_CLASSES(
      "{0} has {1} widths and {2} diameters, and the limit of their product is {3}."),
  GROUP_SLOTS("Group its slots into fewer classes."),
  WINDOW_START("it starts on {0}"),
  CORRECT_A_DATE("Correct one of the dates."),
  COIL_ARRIVAL("the coil arrives on {0}"),
  FIRST_DAY("first_day {0}"),
  GIVE_NEW_WINDOW("Give it a new window, or remove the coil if it has left."),
  DISPATCH_NOT_ALLOWED("{0} must leave from {1}, where it is not allowed."),
  ALLOW_WAREHOUSE("Add that warehouse to allowed."),
  WINDOW_ENDS_EARLY("the window of {0} ends on {1}, before {2}."),
  FITS_NO_SLOT("{0}, of class {1}, fits no slot."),
  FITS_NO_ALLOWED_SLOT("{0}, of class {1}, fits no slot in the warehouses that it is allowed in."),
  CHECK_CLASSES("Check its classes, or add slots that take it."),
  CHECK_FOOTPRINTS("Check its classes and its footprints, or add slots that take it."),
  BAD_DAY_LIST("The option {0} must be numbers of days such as 1,2,5, not {1}."),
  DAY_OUTSIDE_PLAN("{0} is not a day of the plan"),
  OTHER_FIGURES("the figures are not those of the plan"),
  TOO_MANY_RELOCATIONS("the relocations exceed the limit"),
  TOO_MANY_DISPATCHES("the dispatches exceed the limit"),
  RELOCATED_TWICE("{0} is relocated twice"),
  LEAVES_LATE("{0} has not left by the end of its window"),
  WAREHOUSE_OVERFULL("{0} has no slots for all its coils"),
  COIL_ELSEWHERE("{0} is not in {1}"),
  NO_OTHER_WAREHOUSE("{0} goes to no other warehouse"),
  COIL_NOT_ALLOWED("{0} is not allowed in {1}"),
  COIL_MUST_STAY("{0} must stay in {1}"),
  LEAVES_OUTSIDE_WINDOW("{0} leaves outside its window"),
  LEAVES_WRONG_WAREHOUSE("{0} leaves from the wrong warehouse"),
  COIL_NOT_IN_STOCK("{0} is not in stock"),
  OUT_OF_TIME("The search was stopped before it had a plan. Allow it more time."),
  ANY_SLOTS("slots of any class"),
  SLOTS_OF_CLASS("slots of class {0} and larger"),
  NO_TABLES_YET("The site has no tables yet. Import them."),
  EXCEPTIONS_DISAGREE("Two exceptions say different things of the same line. Keep one of them."),
  DAY_BOOKED("{0} has booked {1} already."),
  NOT_THE_OPEN_DAY("The next day to book is {0}, not {1}."),
  NO_PLAN_FOR_DAY("No plan is in force for {0}. Plan, and release the plan."),
  WORK_LIST_OUTDATED(
      "The plan in force is run {0}, and this list is from run {1}. Open the work list again."),
  DRAFT_STARTS_ELSEWHEN("This draft starts on {0}, and the site is at {1}. Plan again."),
  DAY_BEGUN(
      "Lines of {0} are confirmed, and this draft has other work for that day. Book the day, and plan again."),
  NOT_A_COIL_PLAN("Run {0} is not a plan of coils."),
  NO_SUCH_OUTCOME("{0} is no outcome of a line."),
  ARRIVED_BEFORE("Coil {0} was in stock already."),
  NO_SUCH_LINE("Coil {0} has no line \"{1}\" on {2}."),
  WAREHOUSE_WITHOUT_MOVE("Coil {0} takes a warehouse only if it was moved."),
  DATE_WITHOUT_DELAY("Coil {0} takes a date only if it is late or was not dispatched."),
  DATE_TOO_EARLY("Coil {0} needs a date after {1}."),
  MOVED_WHERE("Coil {0} is not listed to be moved, so name the warehouse that it went to."),
  MOVED_NOWHERE("Coil {0} started the day in {1}, so report it as not moved."),
  NOT_ARRIVED("Coil {0} cannot be {1}, since it has not arrived."),
  NO_SLOT_THERE("Coil {0} cannot be in {1}, which then has no slots for all its coils."),
  LIMITS_INFEASIBLE("SCIP proved that the limits cannot all be kept."),
  SCIP_OUT_OF_TIME(
      "SCIP was stopped before it had a plan. Allow it more time, or use the method best."),
  NO_TRUCK_OR_SLOT("no truck or no slot was left for coil {0}"),
  LIMIT_USED_UP("{0} was used up before coil {1} could leave"),
  SHORT_OF_SLOTS("{0} was short of {1}{2}"),
  AND_NO_TRUCK(", and relocations_per_day was used up"),
  AND_NO_WAREHOUSE(", and no other warehouse could take a coil"),
  STUCK_ON("On {0}, {1}."),
  BEST_FINDS_A_PLAN("{0} The method best finds a plan when all days are known."),
  TO_DISPATCH("must be dispatched"),
  TO_RELOCATE("must be relocated for dispatch"),
  TIED_COILS("coils that can be nowhere else"),
  WHOLE_SITE("the whole site"),
  COILS_IN_STOCK("coils in stock"),
  COIL_STRANDED(
      "On {0}, coil {1} finds no slots of class {2} or larger in {3}, and cannot be taken elsewhere."),
  ON_DAY("On {0}"),
  FROM_DAY_TO_DAY("From {0} to {1}"),
  ONE_COIL_TOO_MANY("{0}, {1} coil {2}, but {3} allows {4}."),
  TOO_MANY_COILS("{0}, {1} coils {2}, but {3} allows {4}."),
  CROWDED("On {0}, {1} is short of {2}: it has {3}, and the {4} need {5}."),
  EXCEEDED_BY("{0} by {1}"),
  STOPPED_WITHOUT_PLAN("The search was stopped before it had a plan."),
  LAST_ATTEMPT("The last attempt exceeded {0}."),
  SLOTS_IN("the {0} in {1}"),
  LIMIT_ON_DAY("{0} ({1}) on {2}"),
  SCARCEST_LIMITS("By {0} the limits cannot all be kept. The scarcest are: {1}."),
  NO_REACHABLE_SLOT(
      "From {0}, coil {1} finds no slots of class {2} or larger in any warehouse that it can reach."),
  DAYS_NOT_REVISED("Earlier days are never revised.");

  private final String english;

  CoilRefusal(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
