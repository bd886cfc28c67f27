package io.stackyard.rolls.search.relocation;

import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.search.Pile;
import io.stackyard.rolls.search.Yard;

/** N1 to N9 of Ritzinger, Prandtstetter and Raidl: which rolls are lifted off a strip. */
enum Neighbourhood {
  /** The front roll. */
  N1,
  /** As many as leave no date conflict. */
  N2,
  /** The front rolls of one order. */
  N3,
  /** The front rolls of an order that is split, to be merged in one of its strips. */
  N4,
  /** All but the deepest order, or failing that all, of a mixed strip. */
  N5,
  /** All. */
  N6,
  /** N2, chosen by roulette. */
  N7,
  /** N3, chosen by roulette. */
  N8,
  /** N6, chosen by roulette. */
  N9;

  boolean byRoulette() {
    return compareTo(N7) >= 0;
  }

  /** How many rolls leave a strip that is in use. */
  int lifts(Yard yard, int strip) {
    Pile pile = yard.pile(strip);
    int frontRun = pile.height() - pile.position(pile.segments() - 1);
    return switch (this) {
      case N1 -> 1;
      case N2, N7 -> pile.height() - inDateOrder(yard.warehouse(), pile);
      case N3, N8 -> frontRun;
      case N4 ->
          yard.book().holders(pile.segmentOrder(pile.segments() - 1)).size() > 1 ? frontRun : 0;
      case N5 -> pile.height() - pile.position(1);
      case N6, N9 -> pile.height();
    };
  }

  private static int inDateOrder(RollWarehouse warehouse, Pile pile) {
    int sound = 1;
    while (sound < pile.height()
        && warehouse.day(pile.roll(sound)) <= warehouse.day(pile.roll(sound - 1))) {
      sound++;
    }
    return sound;
  }
}
