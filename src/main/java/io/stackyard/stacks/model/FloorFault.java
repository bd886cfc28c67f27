package io.stackyard.stacks.model;

import io.stackyard.message.Code;

/** What is wrong with a site's coordinates, gates or aisles. */
public enum FloorFault implements Code {
  STACK_NOT_PLACED("\"{0}\" has no {1}, though other stacks have coordinates."),
  PLACE_ALL_OR_NONE("Give every stack its x and y, or none."),
  HALF_A_BACK("\"{0}\" has only one of back_x and back_y."),
  GIVE_BOTH("Give both, or neither."),
  NO_STACK_PLACED("the stacks have no coordinates."),
  PLACE_THE_STACKS("Give each stack its x and y, or remove the gates and aisles."),
  NO_LINE("there is no line, where the columns come from."),
  NO_DOOR("there is no door, where the columns leave."),
  ADD_A_GATE("Add a gate of the kind {0}."),
  AISLE_WITHOUT_LENGTH("this aisle ends where it begins."),
  MEND_THE_AISLE("Give it two different ends, or remove it."),
  TOO_MANY_ON_THE_FLOOR("there are more than {0} rows."),
  JOIN_ROWS("Join those that go on in a straight line, or lie side by side."),
  STACK_UNREACHED("no aisle leads from the gate \"{1}\" to the stack \"{0}\"."),
  GATE_UNREACHED("no aisle leads from the gate \"{0}\" to any stack."),
  CONNECT_AISLES("Aisles join only where they touch or cross, so lengthen one or add one."),
  NOT_A_LINE("\"{0}\" is not a line."),
  NAME_A_LINE("Write one of {0}, or leave it blank."),
  CLOSEST_NEEDS_METRES("The method closest needs the stacks' x and y, and the table gates."),
  NOTHING_RECORDED("Nothing has been booked or counted since {0}, so there is nothing to replay."),
  RECORD_TOO_LONG("Over {0} bookings have come since {1}. Choose a later day."),
  PLACE_EVERY_BLOCK("Block {0} needs its x, y and pitch. Every block must be placed."),
  BACK_ALONG_THE_ROW("The stacks of block {0} cannot reach back along their own row.");

  private final String english;

  FloorFault(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
