package io.stackyard.tables.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import io.stackyard.tables.BadInputException;
import io.stackyard.tables.FileFault;
import io.stackyard.tables.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.mozilla.universalchardet.UniversalDetector;

/** A file of text, with its character set. */
public record TextFile(InputFile input, Charset charset) {
  private static final String WESTERN = "WINDOWS-1252";

  /**
   * @param encoding that of files which are not Unicode, or empty
   */
  public static TextFile of(InputFile input, String encoding) throws IOException {
    try (InputStream in = input.bytes().open()) {
      // The detector takes the no-break space of "1 200" for ASCII.
      String found =
          requireNonNullElse(UniversalDetector.detectCharset(in), WESTERN)
              .replace("US-ASCII", WESTERN);
      String name = found.startsWith("UTF") || encoding.isEmpty() ? found : encoding;
      // A short list with the German "Größe" is detected as Greek, and a code must not change.
      if (encoding.isEmpty() && !found.startsWith("UTF") && !found.equals(WESTERN)) {
        throw BadInputException.inFile(
            input.name(),
            FileFault.DOUBTFUL_ENCODING.message(found),
            FileFault.NAME_ENCODING.message());
      }
      return new TextFile(input, ReadOptions.charset(name));
    }
  }

  /** For a document that may name its code page near its start, as the pattern's group. */
  public static TextFile declaring(InputFile input, Pattern declaration, String encoding)
      throws IOException {
    Matcher named = declaration.matcher(new String(input.start(4096), ISO_8859_1));
    return of(input, named.find() && isCodePage(named.group(1)) ? named.group(1) : encoding);
  }

  /** Whether a declared name is worth heeding. Unicode shows itself, and ASCII is often a lie. */
  public static boolean isCodePage(String name) {
    return name.matches("(?i)(?!utf|us-ascii)[a-z][a-z0-9_-]*") && Charset.isSupported(name);
  }

  public Reader open() throws IOException {
    return new InputStreamReader(input.bytes().open(), charset.newDecoder());
  }

  /** Says why reading it failed. */
  public BadInputException unreadable(Throwable failure) {
    return ExceptionUtils.indexOfType(failure, CharacterCodingException.class) >= 0
        ? BadInputException.inFile(
            input.name(),
            FileFault.WRONG_ENCODING.message(charset),
            FileFault.NAME_ENCODING.message())
        : InputFile.unreadable(input.name());
  }
}
