package io.stackyard.samples.rolls;

import io.stackyard.rolls.catalog.RollTables;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.SheetWriter;
import io.stackyard.tables.TableSpec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A block relocation instance in the manner of Caserta, Voß and Sniedovich, as a roll site. */
public final class BlockBay {
  private BlockBay() {}

  /** Rolls of 1 kg with distinct dates, in random order, and room for two more in each strip. */
  public static Path write(Path folder, int height, int strips, long seed) throws IOException {
    List<Integer> blocks = IntStream.range(0, height * strips).boxed().toList();
    List<Integer> shuffled = new ArrayList<>(blocks);
    Collections.shuffle(shuffled, new Random(seed));
    SheetWriter.folder(
        List.of(
            sheet(
                RollTables.STRIPS,
                blocks.subList(0, strips),
                s -> List.of("S" + s, "A", height + 2, "no", 1, 1)),
            sheet(
                RollTables.ORDERS,
                blocks,
                b -> List.of("O" + b, "C", PaperMill.FIRST_DAY.plusDays(b), "truck")),
            sheet(RollTables.ROLLS, blocks, b -> List.of("R" + b, "O" + b, 1, 2000)),
            sheet(
                RollTables.STOCK,
                blocks,
                i -> List.of("S" + i / height, i % height + 1, "R" + shuffled.get(i)))),
        folder);
    return folder;
  }

  private static Sheet sheet(
      TableSpec spec, List<Integer> items, Function<Integer, List<Object>> cells) {
    return Sheet.of(spec.name(), spec.headers(), items, cells);
  }
}
