package io.stackyard.stacks.model;

import io.stackyard.message.Code;

/** Why a request about a pallet, a delivery, a return or a write-off cannot be booked. */
public enum FlowRefusal implements Code {
  PALLET_IN_STOCK("Pallet {0} stands in {1}, and is of {2}."),
  PALLET_GONE("Pallet {0} is not in stock. It was last seen in {1}, until {2} (entry {3})."),
  PALLET_DELIVERED("Pallet {0} is not in stock. It left {1} at {2} (entry {3}) with delivery {4}."),
  NO_SUCH_PALLET("Pallet {0} has never been seen at this site."),
  PALLET_DAMAGED("The SSCC {0} has a wrong check digit."),
  SCAN_AGAIN("Scan or type it again."),
  PALLET_IS_ONE("A pallet is one column, not {0}."),
  ONE_ROW_EACH(
      "Give each pallet one row. If this column holds no pallet codes, have the import leave it out."),
  PALLET_TWICE("Pallet {0} is in row {1} already."),
  PALLET_STAYS("Pallet {0} in {1} is on hold or has expired."),
  PALLET_OF_OTHER_GOODS("Pallet {0} left as {1}."),
  NAME_PRODUCT_OR_PALLET("Name the product and the columns, or a pallet that this site knows."),
  NAME_THE_STACK("Name the stack."),
  NO_SUCH_DELIVERY("There is no delivery {0} on the shipping list."),
  SIMILAR_DELIVERY("It has {0}."),
  NO_DELIVERY_THEN("Delivery {0} is not listed for {1}."),
  DELIVERY_PUT_OFF("Delivery {0} has been put off from {1} to {2}, and keeps what was picked."),
  DELIVERY_AGAIN(
      "Delivery {0} of {1} is partly picked, and is listed for {2} with other lines. That makes it a further load, with nothing picked. If it was put off, take it off the list of {1} first."),
  NOT_A_DUE_TIME("{0} is no time."),
  WRITE_DUE_TIME("Write it as 14:30, or as 2026-03-02 14:30."),
  MORE_THAN_DELIVERED("Delivery {0} took {1} columns of {2} that have not come back, not {3}."),
  NAME_THE_BATCH("Delivery {0} took the batches {1}. Name the one that came back."),
  BATCH_NEVER_HAD("This site has never had {0}."),
  HOLD_AHEAD("To hold a batch before its first pallet arrives, add ?confirm=true."),
  WRITE_OFF_WITHOUT_REASON("A write-off needs a reason."),
  MANAGERS_WRITE_OFF("Entry {0} is a write-off, which only a manager can undo."),
  NOT_A_SHIPMENT("Entry {0} is no shipment that stands."),
  CORRECTED_UPWARDS("Entry {0} stands at {1} columns. Book further ones as a new shipment."),
  PALLET_NOT_SHIPPED("Entry {0} did not take pallet {1}, or that has been corrected."),
  CORRECTED_SINCE("It has been corrected by entry {0}."),
  NO_SORTATION("This site has no sortation area. Give it one with the setting sortation_capacity."),
  STAGING_CHANGED("Bookings have changed the staging list. Look at it again.");

  private final String english;

  FlowRefusal(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
