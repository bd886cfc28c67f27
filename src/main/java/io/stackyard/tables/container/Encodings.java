package io.stackyard.tables.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.tables.BadInputException;
import io.stackyard.tables.FileFault;
import io.stackyard.tables.Names;
import io.stackyard.tables.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Finds a text file's character set, and measures the file on the way. */
public final class Encodings {
  private static final String WESTERN = "windows-1252";
  private static final int BLOCK = 1 << 16;

  /**
   * Bytes that Western text does not have: those undefined in Windows-1252, UTF-8 among other text,
   * a word with no plain letter, and the symbols that DOS, Mac and Polish letters become.
   */
  private static final String NOT_WESTERN =
      "[\\x81\\x8d\\x8f\\x90\\x9d]|[\\xc2\\xc3][\\x80-\\xbf]|[\\x80-\\x9f\\xa1-\\xff]{4}"
          + "|[a-zA-Z][\\x82-\\x89\\x8b\\x94\\x9b\\x9f\\xa3\\xa5\\xb3\\xb9\\xbf][a-z]|[a-z][\\x88\\x8a\\x8e]";

  /** What one pass over the text found. */
  public record Survey(Charset charset, long lines, long longestLine) {}

  private Encodings() {}

  public static Survey survey(InputFile file, String option) throws IOException {
    Charset marked = unicode(new String(file.start(512), ISO_8859_1));
    Survey survey = measure(file, marked == null ? UTF_8 : marked);
    if (survey != null) {
      return survey;
    }
    Charset charset =
        marked != null ? marked : option.isEmpty() ? western(file) : ReadOptions.charset(option);
    survey = measure(file, charset);
    if (survey == null) {
      throw BadInputException.inFile(
          file.name(), FileFault.WRONG_ENCODING.message(charset), FileFault.SAVE_AS_UTF8.message());
    }
    return survey;
  }

  /** The character set of a document that may name it near its start, as the pattern's group. */
  public static Charset declared(InputFile file, Pattern declaration, String option)
      throws IOException {
    Matcher named = declaration.matcher(new String(file.start(4096), ISO_8859_1));
    return survey(file, named.find() && isCodePage(named.group(1)) ? named.group(1) : option)
        .charset();
  }

  /** Whether a declared name is worth heeding. Unicode shows itself, and ASCII is often a lie. */
  public static boolean isCodePage(String name) {
    return name.matches("(?i)(?!utf|us-ascii)[a-z][a-z0-9_-]*") && Charset.isSupported(name);
  }

  private static @Nullable Charset unicode(String start) {
    if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("\357\273\277")) {
      return UTF_8;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < start.length(); i++) {
      zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
    }
    if (start.startsWith("\377\376") || zeros[1] - zeros[0] > start.length() / 4) {
      return UTF_16LE;
    }
    return start.startsWith("\376\377") || zeros[0] - zeros[1] > start.length() / 4
        ? UTF_16BE
        : null;
  }

  /** Null if the bytes are not in this character set. */
  private static @Nullable Survey measure(InputFile file, Charset charset) throws IOException {
    char[] block = new char[BLOCK];
    long lines = 0;
    long longest = 0;
    long length = 0;
    try (Reader in = new InputStreamReader(file.bytes().open(), charset.newDecoder())) {
      for (int count = in.read(block); count > 0; count = in.read(block)) {
        for (int i = 0; i < count; i++) {
          if (block[i] == '\n' || block[i] == '\r') {
            lines += length > 0 ? 1 : 0;
            length = 0;
          } else if (block[i] == 0) {
            throw notText(file);
          } else {
            longest = Math.max(longest, ++length);
          }
        }
      }
    } catch (CharacterCodingException e) {
      return null;
    }
    return new Survey(charset, lines + 1, longest);
  }

  private static Charset western(InputFile file) throws IOException {
    Pattern foreign = Pattern.compile(NOT_WESTERN);
    try (InputStream in = file.bytes().open()) {
      for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
        String text = new String(block, ISO_8859_1);
        if (text.indexOf(0) >= 0) {
          throw notText(file);
        }
        Matcher odd = foreign.matcher(text);
        if (odd.find()) {
          throw unknown(file, block, odd.start());
        }
      }
    }
    return Charset.forName(WESTERN);
  }

  private static BadInputException unknown(InputFile file, byte[] block, int at) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(block);
    detector.dataEnd();
    String guess = String.valueOf(detector.getDetectedCharset()).toLowerCase(Locale.ROOT);
    int from = Math.max(0, at - 8);
    String near =
        new String(block, from, Math.min(20, block.length - from), Charset.forName(WESTERN));
    return BadInputException.inFile(
        file.name(),
        FileFault.UNKNOWN_ENCODING.message(Names.quote(near)),
        FileFault.NAME_ENCODING.message(
            Set.of("null", "utf-8", WESTERN).contains(guess)
                ? FileFault.USUAL_ENCODINGS.message(WESTERN)
                : guess));
  }

  private static BadInputException notText(InputFile file) {
    return BadInputException.inFile(file.name(), FileFault.BINARY_FILE.message(), Content.SAVE_AS);
  }
}
