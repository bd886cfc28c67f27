package io.stackyard.tables.container;

import io.stackyard.tables.BadInputException;
import io.stackyard.tables.FileFault;
import io.stackyard.tables.InputLimits;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Opens the zips and workbooks of one source, and holds them together to the limit. */
public final class Archives {
  /** Far more than the XML of the longest cell that is allowed. */
  private static final int LONGEST_XML_TEXT = 1_000_000;

  /**
   * An entry of a workbook, with what its tags show.
   *
   * @param rows at least as many as it has
   */
  public record Part(long rows, boolean hasMerges) {}

  private long unpacked;

  public static ZipFile open(Path path, String name) throws IOException {
    try {
      return new ZipFile(path.toFile());
    } catch (ZipException first) {
      if (String.valueOf(first.getMessage()).contains("encrypted")) {
        throw passwordProtected(name);
      }
      try {
        // Windows writes the names of entries in a DOS code page.
        return new ZipFile(path.toFile(), Charset.forName("IBM850"));
      } catch (ZipException second) {
        throw damaged(name);
      }
    }
  }

  public static boolean isWorkbook(ZipFile zip, String name) {
    if (zip.getEntry("content.xml") != null && zip.getEntry("mimetype") != null) {
      throw BadInputException.inFile(name, FileFault.OPEN_DOCUMENT.message(), Content.SAVE_AS);
    }
    if (zip.getEntry("[Content_Types].xml") == null) {
      return false;
    }
    if (zip.getEntry("word/document.xml") != null || zip.getEntry("xl/workbook.bin") != null) {
      throw BadInputException.inFile(name, FileFault.WORD_OR_XLSB.message(), Content.SAVE_AS);
    }
    return true;
  }

  /**
   * Unpacks everything once and keeps nothing, since a zip may lie about its sizes, and {@link
   * ZipFile} does not compare checksums.
   *
   * @return the entries by name
   */
  public Map<String, Part> verify(ZipFile zip, String name, boolean workbook) throws IOException {
    List<? extends ZipEntry> entries = zip.stream().toList();
    if (unpacked + entries.stream().mapToDouble(ZipEntry::getSize).sum()
        > InputLimits.UNPACKED_BYTES) {
      throw InputLimits.unpacksTooLarge(name);
    }
    Map<String, Part> parts = new HashMap<>();
    byte[] block = new byte[1 << 16];
    for (ZipEntry entry : entries) {
      CRC32 checksum = new CRC32();
      XmlGauge gauge = new XmlGauge();
      try (InputStream in = zip.getInputStream(entry)) {
        for (int count = in.read(block); count > 0; count = in.read(block)) {
          checksum.update(block, 0, count);
          unpacked += count;
          if (unpacked > InputLimits.UNPACKED_BYTES) {
            throw InputLimits.unpacksTooLarge(name);
          }
          if (workbook && isXml(entry.getName()) && !gauge.accepts(block, count)) {
            throw InputLimits.cellTooLong(name, "", 0, "");
          }
        }
      } catch (ZipException | EOFException e) {
        throw damaged(name);
      }
      if (checksum.getValue() != entry.getCrc()) {
        throw damaged(name);
      }
      parts.put(entry.getName(), new Part(gauge.rows, gauge.merges));
    }
    return parts;
  }

  private static boolean isXml(String entry) {
    return entry.endsWith(".xml") || entry.endsWith(".rels");
  }

  public static BadInputException damaged(String name) {
    return BadInputException.inFile(
        name, FileFault.DAMAGED_FILE.message(), FileFault.SAVE_AGAIN.message());
  }

  public static BadInputException passwordProtected(String name) {
    return BadInputException.inFile(
        name, FileFault.PASSWORD_PROTECTED.message(), FileFault.SAVE_WITHOUT_PASSWORD.message());
  }

  /** Counts rows, and finds text that an XML parser would run out of memory on. */
  private static final class XmlGauge {
    private static final int ROW_TAG = '<' << 24 | 'r' << 16 | 'o' << 8 | 'w';

    private static final int PREFIXED_ROW_TAG = ':' << 24 | (ROW_TAG & 0xFFFFFF);
    private static final int IN_MERGE_CELL = 'g' << 24 | 'e' << 16 | 'C' << 8 | 'e';

    private long rows;
    private boolean merges;
    private boolean closing;
    private int lastFour;
    private int sinceTag;

    boolean accepts(byte[] block, int count) {
      for (int i = 0; i < count; i++) {
        lastFour = lastFour << 8 | (block[i] & 0xFF);
        rows += lastFour == ROW_TAG || (lastFour == PREFIXED_ROW_TAG && !closing) ? 1 : 0;
        merges |= lastFour == IN_MERGE_CELL;
        closing = sinceTag == 0 ? block[i] == '/' : closing;
        sinceTag = block[i] == '<' ? 0 : sinceTag + 1;
      }
      return sinceTag <= LONGEST_XML_TEXT;
    }
  }
}
