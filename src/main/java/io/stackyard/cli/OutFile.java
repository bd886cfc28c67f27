package io.stackyard.cli;

import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Problem;
import io.stackyard.tables.Reading;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.SheetWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** The file of {@code --out}. It is checked before solving, and replaced whole or not at all. */
record OutFile(Path path, boolean workbook) {
  static OutFile checked(Path typed, Path source, Reading reading) throws IOException {
    String name = typed.toString().toLowerCase(Locale.ROOT);
    Path path = Files.exists(typed) ? typed.toRealPath() : typed.toAbsolutePath();
    Path folder = path.getParent();
    if (!name.endsWith(".csv") && !name.endsWith(".xlsx")) {
      throw refused(typed, "--out writes CSV or XLSX.", "End the name with .csv or .xlsx.");
    }
    if (folder == null || !Files.isDirectory(folder)) {
      throw refused(typed, "its folder does not exist.", "Create it, or choose another.");
    }
    if (!Files.isWritable(folder)
        || (Files.exists(path) && !(Files.isRegularFile(path) && Files.isWritable(path)))) {
      throw refused(typed, "it cannot be written.", "Choose another name or folder.");
    }
    for (Reading.TableFile table : reading.files()) {
      Path input = Files.isDirectory(source) ? source.resolve(table.file()) : source;
      if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
        throw refused(
            typed, "it is part of the input, which would be lost.", "Choose another name.");
      }
    }
    return new OutFile(path, name.endsWith(".xlsx"));
  }

  void write(List<Sheet> sheets) throws IOException {
    Path draft = path.resolveSibling(".stackyard-" + UUID.randomUUID() + ".tmp");
    try {
      try (OutputStream out =
          new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
        if (workbook) {
          SheetWriter.xlsx(sheets, out);
        } else {
          SheetWriter.csvForExcel(sheets.get(0), out);
        }
      }
      Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw refused(
          path,
          "it cannot be written.",
          "Close it in other programs, and check that the disk has room.");
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static BadInputException refused(Path path, String cause, String fix) {
    return new BadInputException(Problem.plain(path.toString(), cause, fix));
  }
}
