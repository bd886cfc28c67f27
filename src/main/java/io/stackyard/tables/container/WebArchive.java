package io.stackyard.tables.container;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.tables.BadInputException;
import io.stackyard.tables.FileFault;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;

/** Takes the pages out of an MHTML file. The addresses that it names are never opened. */
public final class WebArchive {
  private static final int MOST_PAGES = 100;

  /** A page on disk, with the character set that its part declares. */
  public record Page(Path path, String charset) {}

  private WebArchive() {}

  /** Writes each page to a file in the folder. */
  public static List<Page> unpack(InputFile file, Path folder) throws IOException {
    List<Page> pages = new ArrayList<>();
    MimeTokenStream parts = new MimeTokenStream(MimeConfig.PERMISSIVE);
    try (InputStream in = file.bytes().open()) {
      parts.parse(in);
      for (EntityState state = parts.getState();
          state != EntityState.T_END_OF_STREAM;
          state = parts.next()) {
        if (state == EntityState.T_BODY
            && parts.getBodyDescriptor().getMimeType().equals("text/html")) {
          if (pages.size() == MOST_PAGES) {
            throw BadInputException.inFile(
                file.name(), FileFault.TOO_MANY_PAGES.message(), Content.SAVE_AS);
          }
          Path page = folder.resolve("page-" + pages.size());
          Files.copy(parts.getDecodedInputStream(), page);
          pages.add(new Page(page, requireNonNullElse(parts.getBodyDescriptor().getCharset(), "")));
        }
      }
    } catch (MimeException e) {
      throw Archives.damaged(file.name());
    }
    return pages;
  }
}
