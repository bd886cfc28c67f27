package io.stackyard.tables.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stackyard.message.Message;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.FileFault;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** What a file is by its first bytes, whatever its name says. */
public enum Content {
  TEXT,
  ZIP,
  /** The container of old XLS files, and of workbooks with a password. */
  OLE,
  HTML,
  /** A web page with its parts in one MIME message, as SAP saves a list. */
  MHTML,
  /** The XML spreadsheet of Excel 2003. */
  XML;

  public static final Message SAVE_AS = FileFault.SAVE_AS_TABLE.message();

  private static final Pattern WEB_PAGE =
      Pattern.compile("<(!doctype html|html|head|meta|body|style|table|div)[\\s>]");
  private static final Pattern MIME = Pattern.compile("(?m)^mime-version: *1");

  /** Refuses the kinds of file that hold no table. */
  public static Content of(InputFile file) throws IOException {
    String start = new String(file.start(4096), ISO_8859_1);
    if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
      return ZIP;
    }
    if (start.startsWith("\320\317\021\340")) {
      return OLE;
    }
    // Without its marks and zeros, the start of any Unicode text reads as ASCII.
    String text =
        StringUtils.stripStart(start.replace("\0", ""), "\357\273\277\377\376 \t\r\n")
            .toLowerCase(Locale.ROOT);
    if (text.startsWith("<") && text.contains("<workbook") && !text.contains("<html")) {
      return XML;
    }
    if (text.startsWith("<") && WEB_PAGE.matcher(text).find()) {
      return HTML;
    }
    if (MIME.matcher(text).find()) {
      return MHTML;
    }
    Message other = otherKind(start, text);
    if (!other.equals(Message.NONE)) {
      throw BadInputException.inFile(file.name(), FileFault.NOT_A_TABLE.message(other), SAVE_AS);
    }
    return TEXT;
  }

  private static Message otherKind(String start, String text) {
    if (text.startsWith("%pdf-")) {
      return FileFault.A_PDF.message();
    }
    if (startsWithAny(start, "\211PNG", "\377\330\377", "GIF87a", "GIF89a")) {
      return FileFault.A_PICTURE.message();
    }
    if (startsWithAny(start, "\037\213", "7z\274\257", "Rar!\032")) {
      return FileFault.ANOTHER_ARCHIVE.message();
    }
    if (startsWithAny(text, "<!doctype", "<?xml")) {
      return FileFault.AN_XML_DOCUMENT.message();
    }
    return startsWithAny(text, "{\\rtf", "{\"", "[{", "{\n", "[\n")
        ? FileFault.JSON_OR_RTF.message()
        : Message.NONE;
  }

  private static boolean startsWithAny(String text, String... starts) {
    return Stream.of(starts).anyMatch(text::startsWith);
  }
}
