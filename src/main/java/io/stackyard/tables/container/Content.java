package io.stackyard.tables.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stackyard.tables.BadInputException;
import java.io.IOException;
import java.util.Locale;
import java.util.stream.Stream;

/** What a file is by its first bytes, whatever its name says. */
public enum Content {
  TEXT,
  ZIP,
  /** The container of old XLS files, and of workbooks with a password. */
  OLE;

  public static final String SAVE_AS = "Save the table as CSV or XLSX.";

  /** Refuses the kinds of file that hold no table. */
  public static Content of(InputFile file) throws IOException {
    String start = new String(file.start(512), ISO_8859_1);
    if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
      return ZIP;
    }
    if (start.startsWith("\320\317\021\340")) {
      return OLE;
    }
    String other = otherKind(start);
    if (!other.isEmpty()) {
      throw BadInputException.inFile(file.name(), "it is " + other + ", not a table.", SAVE_AS);
    }
    return TEXT;
  }

  private static String otherKind(String start) {
    String text = start.replace("\357\273\277", "").stripLeading().toLowerCase(Locale.ROOT);
    if (text.startsWith("%pdf-")) {
      return "a PDF document";
    }
    if (startsWithAny(start, "\211PNG", "\377\330\377", "GIF87a", "GIF89a")) {
      return "a picture";
    }
    if (startsWithAny(start, "\037\213", "7z\274\257", "Rar!\032")) {
      return "an archive of another kind than zip";
    }
    if (startsWithAny(text, "<!doctype", "<html", "<table", "<?xml", "mime-version:")) {
      return "a web page or XML document";
    }
    return startsWithAny(text, "{\\rtf", "{\"", "[{", "{\n", "[\n") ? "a JSON or RTF document" : "";
  }

  private static boolean startsWithAny(String text, String... starts) {
    return Stream.of(starts).anyMatch(text::startsWith);
  }
}
