package io.stackyard.stacks.model;

import io.stackyard.message.Code;

/** Why a booking, an edit or a release does not fit the floor as it is. */
public enum StackRefusal implements Code {
  PLACE_GONE("{0} no longer exists"),
  PLANNED_STACK_BLOCKED("{0} is blocked"),
  PLANNED_STACK_TAKEN("{0} is no longer empty"),
  RECEIVES_NOTHING("{0} receives nothing"),
  PLANNED_ROOM_GONE("{0} has room for {1} columns, not {2}"),
  MAY_NOT_FOLLOW("{0} may not follow the stack before it"),
  TOP_OF_PAIR("the top {0}+{1}"),
  TOP_WITHOUT_BASE("{0} would not rest on two full stacks"),
  REFERENCE_USED(
      "The reference {0} was booked with {1} columns of {2}, not {3}. Reverse entry {4}, or use another reference."),
  COLUMNS_OUT_OF_RANGE("The columns must be from {0} to {1}, not {2}."),
  LIST_CHANGED("what is left of the storage list has changed"),
  RESERVED_BY_RUN("{0} is reserved for {1} by run {2}, the plan of {3}"),
  PINNED_SINCE("{0} is pinned to {1}"),
  DRAFT_NO_LONGER_FITS("This draft no longer fits, so plan again: {0}."),
  CONTIGUOUS_ALREADY("{0} and {1} are contiguous already."),
  NOT_CONTIGUOUS("{0} and {1} are not contiguous."),
  NAME_TAKEN("There is a {0} {1} already. Choose another name."),
  FIELD_EMPTY("Fill in the {0}."),
  HOUSEKEEPING_OF_THE_PAST("Only housekeeping on the present stock can be booked."),
  NO_SUCH_MOVE("Run {0} has no move {1}."),
  LAST_STACK("A warehouse needs at least one stack. Add the new block first."),
  DELTA_WITHOUT_DEPARTMENT(
      "The class \"{0}\" has a δ but no department. Tick a department, or clear δ."),
  BREAKS_A_RULE("That would break a rule: {0}"),
  STRANDS_STOCK(
      "That would strand stock: {0}{1} holds {2} columns of {3}. Ship or move them first."),
  THE_TOP("the top "),
  STACK_RESERVED("{0} is reserved for {1} by the plan of {2}."),
  COUNT_WITHOUT_PRODUCT("A count names its product."),
  ITS_STACKS("its stacks"),
  STACK_NOT_PLANNED("{0} is not in the plan of run {1}."),
  MORE_THAN_PLANNED("The plan puts {0} columns into {1}. Confirm from 1 to {2}, not {3}."),
  NOT_A_DAILY_PLAN("Run {0} is not a daily plan."),
  NOT_RESERVED(
      "Run {0} does not hold {1}. It was not released, or was replaced, repaired, withdrawn or ended by a count."),
  NO_SUCH_ENTRY("This site has no entry {0}."),
  NOT_REVERSIBLE("Entry {0} is no booking that changed the stock."),
  COUNTED_SINCE("{0} has been counted since."),
  BOOKED_SINCE("{0} has been booked since in a way that this count rules out."),
  RENAMED_SINCE("{0} has been renamed {1} since."),
  EXPORT_BEHIND_BOOKINGS(
      "The export shows {0} as before the bookings of entries {1}, so nothing was imported. Say when it was taken, with takenAt: an earlier time keeps these bookings, and now overrules them."),
  TOO_MANY_BOOKINGS_SINCE(
      "Over {0} bookings have come since {1}. Export the stock anew, and say when it was taken."),
  EXPORT_OUTRANKED(
      "The stock was not imported: it was taken at {0}, and a later count of the whole stock has been booked already."),
  PLACES_DISPUTED(
      "{0}: the export and a later booking cannot both be true, so the stock stays as booked. Count there."),
  PLACES_DOUBTED(
      "{0}: the book cannot tell these columns from held or expired ones, and has put them on hold."),
  STILL_EXPIRED(
      "{0} has expired, and keeps its date. To give it a later one, import the stock together with a storage list that has that date."),
  MARKS_CLEARED("The column held no longer marks {0} columns, which may now leave."),
  LATER_BOOKINGS("Later bookings rest on entry {0}: {1}"),
  NO_STORAGE_LIST("There is no storage list for {0}. Import one, and plan again."),
  NOT_RELEASABLE("Only a daily plan on the present stock can be released."),
  NO_SUCH_STACK("There is no stack {0}."),
  PIN_REMOVED("The pin of {0} to {1} was removed, since no plan could meet it now."),
  CANNOT_PIN("{0} cannot be pinned: {1}"),
  NO_SUCH_BLOCK("There is no block {0}. It may have been renamed or removed."),
  PERIOD_REVERSED("The period ends on {0}, before it begins on {1}."),
  NO_STOCK_THEN("The site had no stock yet on {0}. Choose a later day."),
  NOT_A_PLACE("{0} is neither a stack, nor a top such as A+B, nor side."),
  NO_ROOM("{0} has room for {1} columns of {2}, not {3}."),
  STACK_BLOCKED("{0} is blocked."),
  STACK_MIXED("{0} holds several products, and is closed to new stock."),
  OTHER_PRODUCT("{0} holds {1}, and a stack holds one product."),
  NOT_FULL_UNDER_TOP("{0} must be full before a top is built on it."),
  THE_STOCK("The stock"),
  TOO_FEW_COLUMNS("{0} holds {1} columns of {2}, not {3}."),
  MOVE_OUT_OF_TURN("{0} holds {1} columns, not {2}. Make the earlier moves first, or plan again."),
  BEARS_A_TOP("{0} bears the top {1}, which must go first."),
  COUNT_OVER_CAPACITY("{0} would hold {1} columns, but its capacity is {2}."),
  COUNT_UNDER_TOP("Both stacks beneath the top {0} must hold its product, {1}."),
  BUILT_ON_HOLD("{0} is on hold, and nothing is built on held stock."),
  OTHER_BATCH("{0} holds another batch, and a stack and its top hold one batch."),
  ON_HOLD("{0} is on hold."),
  TOO_FEW_FREE_COLUMNS(
      "{0} holds {1} columns of {2} that may leave, not {3}. Another {4} are on hold or expired, or stand behind or beneath such stock."),
  HOLD_ON_EMPTY_STACK("{0} is empty. To keep it so, block it."),
  BATCH_NOT_THERE("{0} holds nothing of batch {1}."),
  NO_SUCH_HOLD("This site has no hold {0}."),
  HOLD_WITHOUT_SUBJECT("A hold names a batch or a stack."),
  HOLD_WITHOUT_REASON("A hold needs a reason."),
  BATCH("Batch {0}"),
  PRODUCT_NOT_THERE("{0} has {1}, and no {2}."),
  NO_SUCH_BATCH("There is no batch {0}. {1}"),
  BATCH_CHANGED("{0} holds another batch."),
  OTHER_EXPIRY("Batch {0} of {1} expires on {2}, not on {3}."),
  PLANNED_STACK_HELD("{0} is on hold, or holds another batch");

  private final String english;

  StackRefusal(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
