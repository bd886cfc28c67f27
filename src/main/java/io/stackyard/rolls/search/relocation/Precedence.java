package io.stackyard.rolls.search.relocation;

import static io.stackyard.rolls.search.relocation.TargetStock.NONE;

import io.stackyard.rolls.search.IntList;
import io.stackyard.rolls.search.Yard;

/**
 * Which moves of a target must come before which. A strip first gives up its rolls from the front,
 * then takes its newcomers from the back, so each move lies on two chains. A target can be driven
 * exactly when those chains form no cycle, and then no strip is overweight on the way.
 */
final class Precedence {
  private final TargetStock target;
  private final Yard yard;
  private final long[] laterIn;
  private final long[] earlierIn;
  private final IntList open = new IntList();
  private int roll;
  private long question;

  Precedence(TargetStock target) {
    this.target = target;
    this.yard = target.yard();
    laterIn = new long[yard.warehouse().rolls().size()];
    earlierIn = new long[laterIn.length];
  }

  /** Sets the lifted roll that the next questions are about. */
  void askAbout(int lifted) {
    roll = lifted;
    question++;
  }

  boolean allows(int strip, int position) {
    int before = beforeArrival(strip, position);
    int after = arrival(strip, position);
    return !(before != NONE && reaches(before, laterIn, true))
        && !(after != NONE && reaches(after, earlierIn, false));
  }

  private boolean reaches(int other, long[] marks, boolean forwards) {
    visit(roll, marks);
    while (!open.isEmpty()) {
      int next = open.removeLast();
      int strip = yard.stripOf(next);
      visit(forwards ? afterDeparture(next) : beforeDeparture(next), marks);
      if (strip != Yard.LIFTED) {
        int position = yard.positionOf(next);
        visit(forwards ? arrival(strip, position + 1) : beforeArrival(strip, position), marks);
      }
    }
    return marks[other] == question;
  }

  private void visit(int other, long[] marks) {
    if (other != NONE && marks[other] != question) {
      marks[other] = question;
      open.add(other);
    }
  }

  private int beforeDeparture(int leaving) {
    int[] start = target.start(target.home(leaving));
    int nearer = target.homePosition(leaving) + 1;
    return nearer < start.length ? start[nearer] : NONE;
  }

  private int afterDeparture(int leaving) {
    int strip = target.home(leaving);
    int position = target.homePosition(leaving);
    return position > target.kept(strip)
        ? target.start(strip)[position - 1]
        : arrival(strip, position);
  }

  private int beforeArrival(int strip, int position) {
    if (position > target.kept(strip)) {
      return yard.pile(strip).roll(position - 1);
    }
    return position < target.start(strip).length ? target.start(strip)[position] : NONE;
  }

  private int arrival(int strip, int position) {
    return position < yard.pile(strip).height() ? yard.pile(strip).roll(position) : NONE;
  }
}
