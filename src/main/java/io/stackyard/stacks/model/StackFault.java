package io.stackyard.stacks.model;

import io.stackyard.message.Code;

/** What is wrong with a layout, a stock, a list, a pin or an option, and what to do. */
public enum StackFault implements Code {
  LIST_EMPTY("It is empty."),
  LIST_OF_ONE_DAY("Its only date is {0}."),
  LIST_OF_DAYS("Its dates run from {0} to {1}."),
  DAY_NOT_LISTED("The storage list has no rows for {0}. {1}"),
  PIN_UNMET("this pin cannot be met on {0}: {1}"),
  PIN_ANOTHER("Pin another stack, or remove the pin."),
  SEPARATE_BLOCKS("Give them different blocks, or list the contiguous pairs in contiguity."),
  SIDE_RESERVED("\"{0}\" is reserved for the side area."),
  RENAME_STACK("Rename the stack."),
  PLUS_RESERVED("\"{0}\" holds a +, which is reserved for tops."),
  POSITION_TAKEN("position {0} of block \"{1}\" already belongs to \"{2}\", in row {3}."),
  GIVE_OWN_POSITION("Give each stack of a block its own position."),
  TWO_STACKS("\"{0}\" and \"{1}\""),
  PAIRED_WITH_ITSELF("\"{0}\" is paired with itself."),
  NAME_NEIGHBOUR("Name its neighbour."),
  PAIR_TWICE("{0} are already a pair."),
  LIST_PAIR_ONCE("List each pair once."),
  REMOVE_PAIR("Remove the pair."),
  TOO_MANY_NEIGHBOURS("\"{0}\" has more than two neighbours."),
  REMOVE_A_PAIR("Remove one of its pairs."),
  RING("{0} close a ring of contiguous stacks."),
  OPEN_RING("Remove one pair of the ring."),
  PAIR_ACROSS_DEPARTMENTS(
      "\"{0}\" in {1} and \"{2}\" in {3} are contiguous, but a pair must stay within a department."),
  TWO_DELTAS("class \"{0}\" has delta {1} here, but {2} in row {3}."),
  GIVE_ONE_DELTA("Give a class one delta for all its departments."),
  PINNED_TWICE("\"{0}\" is already pinned to \"{1}\" for that day, in row {2}."),
  REMOVE_A_PIN("Remove one of the two pins."),
  LIST_TOO_LARGE("the rows of \"{0}\" on {1} add up to more than the limit of 1,000,000 columns."),
  CHECK_QUANTITIES("Check the quantities."),
  REWARD_NEEDS_SLAP("The preference \"reward\" needs the method slap-o or slap-c, not {0}."),
  ALREADY_ON_THE_LIST(
      "\"{0}\" is already on the list of {1}, with {2} columns. Change that row instead."),
  BASE_RESERVED("\"{0}\" names the run without changes."),
  CHOOSE_ANOTHER_NAME("Choose another name."),
  TOO_MANY_SCENARIOS("a simulation takes at most {0} scenarios."),
  REMOVE_SCENARIOS("Remove some."),
  NOT_A_BLOCK("\"{0}\" is no block."),
  WRITE_BLOCKS("Write blocks such as {0}, with ; between them."),
  WRONG_BLOCK_OPTION("The option {0} is wrong: {1} {2}"),
  NOT_A_STOCK_PLACE("{0} is neither a stack nor the top of two contiguous stacks."),
  WRITE_TOP("Write a top as A+B, where A and B are neighbours."),
  SECOND_PRODUCT("{0} cannot hold {1}, since row {2} puts {3} there."),
  ONE_PRODUCT_PER_TOP("A top holds one product."),
  ONE_PRODUCT_PER_STACK(
      "A stack holds one product. With the setting mixed_stacks, it is taken as it is, closed to new stock."),
  STACK_OVERFULL("{0} holds {1} columns, but its capacity is {2}."),
  CORRECT_CAPACITY("Correct the count or the capacity."),
  CORRECT_COUNT("Correct the count, or write the columns of a top as A+B."),
  TOP_UNSUPPORTED("the top {0} rests on \"{1}\", which {2}."),
  IS_EMPTY("is empty"),
  HOLDS("holds {0}"),
  SUPPORT_TOP("Both stacks beneath a top must hold its product."),
  NO_LISTS_TO_DRAW("There are no storage or shipping lists to draw from. Import some."),
  NO_LISTS_FROM(
      "There is no storage or shipping list from {0} on. Import some, or draw the lists."),
  TOO_FEW_FOR_PINS("\"{0}\" has too few columns to reach every stack pinned to it."),
  NO_ORDER_FOUND_FOR_PINS("\"{0}\" has pins for which no valid order was found."),
  NO_ORDER_FOR_PINS("\"{0}\" cannot reach every stack pinned to it, in any allowed order."),
  PINNED_PRODUCT_UNLISTED("\"{0}\" is not on that day's storage list."),
  PINNED_STACK_BLOCKED("{0} is blocked or reserved."),
  PINNED_TO_ANOTHER("{0} is also pinned to \"{1}\"."),
  PINNED_STACK_TAKEN("{0} is neither empty nor the open stack of \"{1}\"."),
  PINNED_STACK_UNFIT("\"{0}\" may not stand in {1}."),
  EMPTY_HOLD("this hold names neither a batch nor a stack."),
  GIVE_BATCH_OR_STACK("Give one of them."),
  NOT_A_TOP("{0} is no top of two contiguous stacks."),
  HOLD_EACH_STACK("Hold each of the stacks."),
  TWO_EXPIRY_DATES("batch {0} of {1} expires on {2} here, but on {3} in row {4} of {5}."),
  GIVE_ONE_EXPIRY("Give a batch one expiry date.");

  private final String english;

  StackFault(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
