package io.stackyard.stacks.model;

import java.util.Set;

/**
 * The sortation area, while it fills at night: Algorithm 2 of Lanza, Passacantando and Scutellà.
 */
public final class Sortation {
  private final Layout layout;
  private final Set<String> direct;
  private long room;

  /**
   * @param staged the columns that stand there already
   */
  public Sortation(Layout layout, Rules rules, long staged) {
    this.layout = layout;
    direct = rules.directLoading();
    room = Math.max(0, rules.sortation() - staged);
  }

  /** How many of the columns that are due next it takes. Those that are loaded directly stay. */
  public int take(Place from, int columns) {
    boolean stays = !from.isSide() && direct.contains(layout.stack(from.first()).department());
    int taken = stays ? 0 : (int) Math.min(columns, room);
    room -= taken;
    return taken;
  }
}
