package io.stackyard.routes.search;

import io.stackyard.routes.model.Colour;
import io.stackyard.routes.model.Indicators;
import io.stackyard.routes.model.Moments;

/** Sums that become {@link Indicators}. */
final class Tally {
  private int items;
  private int pickedUp;
  private int onTime;
  private int overflow;
  private long effort;
  private long least;
  private long most;
  private double days;

  void stored(int itsEffort, int cheapest, int dearest, boolean overflowed) {
    items++;
    effort += itsEffort;
    least += cheapest;
    most += dearest;
    overflow += overflowed ? 1 : 0;
  }

  void pickedUp(long stay, Colour colour) {
    pickedUp++;
    days += Moments.days(stay);
    onTime += stay <= colour.window() ? 1 : 0;
  }

  void add(Tally other) {
    items += other.items;
    pickedUp += other.pickedUp;
    onTime += other.onTime;
    overflow += other.overflow;
    effort += other.effort;
    least += other.least;
    most += other.most;
    days += other.days;
  }

  Indicators indicators() {
    double extra = most == least ? 0 : (double) (effort - least) / (most - least);
    double picked = Math.max(1, pickedUp);
    return new Indicators(
        items, pickedUp, effort, least, most, extra, days / picked, onTime / picked, overflow);
  }
}
