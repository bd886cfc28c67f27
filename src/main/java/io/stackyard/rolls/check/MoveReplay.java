package io.stackyard.rolls.check;

import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollRefusal;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.solver.BrokenRuleException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Carries out moves by name, and refuses any that a forklift could not make. */
public final class MoveReplay {
  private final RollWarehouse warehouse;
  private final List<List<Integer>> strips = new ArrayList<>();
  private final BitSet stocked = new BitSet();
  private final int[] freeKg;

  public MoveReplay(RollStock start) {
    warehouse = start.warehouse();
    freeKg = IntStream.range(0, start.strips().size()).map(start::freeKg).toArray();
    for (List<Integer> strip : start.strips()) {
      strips.add(new ArrayList<>(strip));
      strip.forEach(stocked::set);
    }
  }

  public static RollStock after(RollStock start, List<RollMove> moves) {
    MoveReplay replay = new MoveReplay(start);
    moves.forEach(replay::make);
    return replay.stock();
  }

  public RollStock stock() {
    return new RollStock(warehouse, strips);
  }

  public int height(String stripName) {
    return strips.get(strip(stripName)).size();
  }

  public int freeKg(String stripName) {
    return freeKg[strip(stripName)];
  }

  /** Whether the roll is already where the move would leave it. */
  public boolean isMade(RollMove move) {
    int roll = warehouse.findRoll(move.roll());
    if (move.to() == null) {
      return move.arrives() || roll < 0 || !stocked.get(roll);
    }
    int to = warehouse.findStrip(move.to());
    return to >= 0 && strips.get(to).contains(roll);
  }

  public boolean hasRoomFor(int roll) {
    return IntStream.of(freeKg).anyMatch(free -> free >= warehouse.kg(roll));
  }

  /** Stands a roll that is in no strip at the front of one. */
  public void put(String rollName, String stripName) {
    int roll = roll(rollName);
    int strip = strip(stripName);
    require(!stocked.get(roll), RollRefusal.ROLL_IN_STOCK, rollName);
    require(
        warehouse.kg(roll) <= freeKg[strip],
        RollRefusal.ROLL_TOO_HEAVY,
        rollName,
        warehouse.kg(roll),
        stripName,
        freeKg[strip]);
    strips.get(strip).add(roll);
    freeKg[strip] -= warehouse.kg(roll);
    stocked.set(roll);
  }

  public void make(RollMove move) {
    if (!move.arrives()) {
      lift(move);
    }
    if (move.to() != null) {
      put(move.roll(), move.to());
    }
  }

  private void lift(RollMove move) {
    int roll = roll(move.roll());
    int from = strip(move.from());
    List<Integer> rolls = strips.get(from);
    require(
        !rolls.isEmpty() && rolls.get(rolls.size() - 1) == roll,
        RollRefusal.NOT_THE_FRONT_ROLL,
        move.roll(),
        move.from());
    require(!move.from().equals(move.to()), RollRefusal.SAME_STRIP, move.roll());
    rolls.remove(rolls.size() - 1);
    freeKg[from] += warehouse.kg(roll);
    stocked.clear(roll);
  }

  private int roll(String name) {
    require(warehouse.findRoll(name) >= 0, RollRefusal.UNKNOWN_ROLL, name);
    return warehouse.findRoll(name);
  }

  private int strip(String name) {
    require(warehouse.findStrip(name) >= 0, RollRefusal.UNKNOWN_STRIP, name);
    return warehouse.findStrip(name);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static void require(boolean holds, String fault, Object... names) {
    if (!holds) {
      throw new BrokenRuleException(fault.formatted(names));
    }
  }

  /** For a rule that a driver or a change to the site can break. */
  static void require(boolean holds, RollRefusal fault, Object... names) {
    if (!holds) {
      throw new BrokenRuleException(fault.message(names));
    }
  }
}
