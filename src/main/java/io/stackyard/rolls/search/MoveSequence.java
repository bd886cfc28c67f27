package io.stackyard.rolls.search;

import org.jspecify.annotations.Nullable;

/**
 * A sequence of moves by index, held from its end, so that the states of a search share their
 * common start.
 */
public final class MoveSequence {
  public static final MoveSequence START = new MoveSequence(null, 0, 0, 0);

  private final @Nullable MoveSequence before;
  private final int from;
  private final int to;
  private final int length;

  /** Takes moves one by one. */
  public interface Mover {
    void move(int from, int to);
  }

  private MoveSequence(@Nullable MoveSequence before, int from, int to, int length) {
    this.before = before;
    this.from = from;
    this.to = to;
    this.length = length;
  }

  public MoveSequence then(int nextFrom, int nextTo) {
    return new MoveSequence(this, nextFrom, nextTo, length + 1);
  }

  public MoveSequence then(MoveSequence more) {
    MoveSequence[] joined = {this};
    more.play((nextFrom, nextTo) -> joined[0] = joined[0].then(nextFrom, nextTo));
    return joined[0];
  }

  public int length() {
    return length;
  }

  public void play(Mover mover) {
    MoveSequence[] steps = new MoveSequence[length];
    for (MoveSequence step = this; step.before != null; step = step.before) {
      steps[step.length - 1] = step;
    }
    for (MoveSequence step : steps) {
      mover.move(step.from, step.to);
    }
  }

  /** Gives each move the other way round, the last one first. */
  public void rewind(Mover mover) {
    for (MoveSequence step = this; step.before != null; step = step.before) {
      mover.move(step.to, step.from);
    }
  }
}
