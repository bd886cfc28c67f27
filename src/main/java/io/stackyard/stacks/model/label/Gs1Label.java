package io.stackyard.stacks.model.label;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What one barcode of a GS1 label says. A pallet's label has two or three, so any part may be
 * missing.
 *
 * @param gtin of the trade item (01) or of a pallet's content (02), in 14 digits
 * @param article the maker's own code for it (240)
 * @param expires the expiry date (17 or 7003), or else the best-before date (15)
 * @param order the number of the order (400)
 */
public record Gs1Label(
    @Nullable String sscc,
    @Nullable String gtin,
    @Nullable String article,
    @Nullable String batch,
    @Nullable LocalDate expires,
    @Nullable String order) {
  private static final int GTIN_DIGITS = 14;

  /** By such a prefix, a scanner may name the kind of barcode. */
  private static final Pattern SYMBOLOGY = Pattern.compile("^\\][A-Za-z]\\d");

  private static final Pattern GS1_SYMBOLOGY = Pattern.compile("\\](C1|e0|d2|Q3|J1)");

  /** FNC1, and what scanners send in its place. No value may hold one of these. */
  private static final Pattern SEPARATOR = Pattern.compile("[\\x1d|~^␝]|\\{GS}");

  private static final Pattern BRACKETED =
      Pattern.compile("\\((\\d{2,4})\\)(.*?)(?=\\(\\d{2,4}\\)|$)");
  private static final Pattern LINK =
      Pattern.compile("(?i)https?://[^/?]+[^?]*?(/0[01]/[^?#]*)\\??([^#]*).*");

  /** Begins as only a label does, or has a separator that nobody types. */
  private static final Pattern KEYED =
      Pattern.compile("(?s)00\\d{18}.*|0[12]\\d{14}.*|\\d\\d.*\\x1d.*|\\x1d.*");

  /** A label's second barcode, as far as that can be told from a product's code. */
  private static final Pattern LIKELY =
      Pattern.compile("1[13567]\\d{6}(1[013567]|2[01]|3[0-7]).+|\\d\\d.+[|~^].+");

  /**
   * Reads a scan, the line in brackets that is printed beneath the bars, or a GS1 Digital Link.
   *
   * @return empty if it is no GS1 label
   * @throws DamagedLabelException if it is one, and breaks a rule
   */
  public static Optional<Gs1Label> read(String scan, LocalDate today) {
    String text = withoutSymbology(scan);
    Matcher link = LINK.matcher(text);
    if (link.matches()) {
      return Optional.of(of(linked(link.group(1), link.group(2)), today));
    } else if (BRACKETED.matcher(text).lookingAt()) {
      return Optional.of(of(bracketed(text), today));
    } else if (GS1_SYMBOLOGY.matcher(scan.strip()).lookingAt() || KEYED.matcher(text).matches()) {
      return Optional.of(of(joined(text), today));
    }
    try {
      return Optional.of(text)
          .filter(LIKELY.asMatchPredicate())
          .map(likely -> of(joined(likely), today));
    } catch (DamagedLabelException somethingElse) {
      return Optional.empty();
    }
  }

  public static String withoutSymbology(String scan) {
    return SYMBOLOGY.matcher(scan.strip()).replaceFirst("");
  }

  /** A GTIN of any length as 14 digits. A spreadsheet may have dropped its leading zeros. */
  public static Optional<String> padded(String code) {
    return Optional.of(code)
        .filter(digits -> digits.length() >= 7 && digits.length() <= GTIN_DIGITS)
        .filter(digits -> digits.chars().allMatch(c -> c >= '0' && c <= '9'))
        .map(gtin -> StringUtils.leftPad(gtin, GTIN_DIGITS, '0'));
  }

  private record Element(Identifier identifier, String value) {
    static Element of(String code, String value) {
      return new Element(Identifier.of(code).orElseThrow(() -> Identifier.unknown(code)), value);
    }
  }

  private static List<Element> joined(String text) {
    List<Element> all = new ArrayList<>();
    for (String part : SEPARATOR.splitAsStream(text).toList()) {
      for (int at = 0; at < part.length(); ) {
        String rest = part.substring(at);
        Identifier next = Identifier.atStartOf(rest).orElseThrow(() -> Identifier.unknown(rest));
        int start = next.code().length();
        int end = next.predefined() ? Math.min(rest.length(), start + next.most()) : rest.length();
        all.add(new Element(next, rest.substring(start, end)));
        at += end;
      }
    }
    return all;
  }

  private static List<Element> bracketed(String text) {
    return BRACKETED
        .matcher(SEPARATOR.matcher(text).replaceAll(""))
        .results()
        .map(each -> Element.of(each.group(1), StringUtils.deleteWhitespace(each.group(2))))
        .toList();
  }

  /** A link may have further parameters, which are not GS1's. */
  private static List<Element> linked(String path, String query) {
    List<Element> all = new ArrayList<>();
    Matcher pair = Pattern.compile("(?:^|[/&])(\\d{2,4})[/=]([^/&]*)").matcher(path + "&" + query);
    while (pair.find()) {
      try {
        String value = URLDecoder.decode(pair.group(2).replace("+", "%2B"), UTF_8);
        all.add(
            Element.of(
                pair.group(1), pair.group(1).equals("01") ? padded(value).orElse(value) : value));
      } catch (IllegalArgumentException badEscape) {
        throw new DamagedLabelException(
            LabelFault.LABEL_CHARACTERS.message(pair.group(1), pair.group(2)));
      }
    }
    return all;
  }

  private static Gs1Label of(List<Element> elements, LocalDate today) {
    Map<String, String> values = new HashMap<>();
    for (Element each : elements) {
      each.identifier.require(each.value, today);
      String earlier = values.put(each.identifier.code(), each.value);
      if (earlier != null && !earlier.equals(each.value)) {
        throw new DamagedLabelException(
            LabelFault.LABEL_TWO_VALUES.message(each.identifier.code(), earlier, each.value));
      }
    }
    LocalDate expires =
        Stream.of("17", "7003", "15")
            .flatMap(code -> elements.stream().filter(each -> each.identifier.code().equals(code)))
            .findFirst()
            .map(each -> each.identifier.date(each.value, today))
            .orElse(null);
    return new Gs1Label(
        values.get("00"),
        values.containsKey("02") ? values.get("02") : values.get("01"),
        values.get("240"),
        values.get("10"),
        expires,
        values.get("400"));
  }
}
