package io.stackyard.coils.paper;

import io.stackyard.coils.model.Itinerary;
import io.stackyard.coils.model.SlotGrid;
import io.stackyard.coils.model.Works;
import io.stackyard.message.Message;
import java.util.BitSet;
import java.util.List;

/**
 * The stock of every warehouse and day if the coils keep their present paths: the paper's S and U.
 */
final class Projection {
  private final List<SlotGrid> grids;
  private final long[][][] load;
  private final long[][][] room;
  private final boolean[][] roomKnown;

  Projection(Works works) {
    grids = SlotGrid.of(works);
    load = new long[grids.size()][][];
    room = new long[grids.size()][][];
    roomKnown = new boolean[grids.size()][works.days()];
    for (int w = 0; w < grids.size(); w++) {
      load[w] = new long[works.days()][grids.get(w).cells()];
      room[w] = new long[works.days()][grids.get(w).cells()];
    }
  }

  /** Adds a path, or with a sign of -1 takes it off. */
  void book(Itinerary path, int sign) {
    for (int day = path.first; day <= path.last && day < path.leaves(); day++) {
      int place = path.place(day);
      if (path.fitsIn(place)) {
        load[place][day][path.cell(place)] += (long) sign * path.coil.footprint(place);
        roomKnown[place][day] = false;
      }
    }
  }

  /** Step 2: the cells from which a coil must go for the fewest relocations, or none. */
  BitSet crowded(int warehouse, int day) {
    return grids.get(warehouse).crowded(load[warehouse][day]);
  }

  /** The slots left for coils of this cell, as in the paper's Figure 5. */
  long room(int warehouse, int day, int cell) {
    if (!roomKnown[warehouse][day]) {
      grids.get(warehouse).room(load[warehouse][day], room[warehouse][day]);
      roomKnown[warehouse][day] = true;
    }
    return room[warehouse][day][cell];
  }

  Message describe(int warehouse, BitSet cells) {
    return grids.get(warehouse).describe(cells);
  }
}
