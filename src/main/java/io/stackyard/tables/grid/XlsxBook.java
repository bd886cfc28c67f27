package io.stackyard.tables.grid;

import io.stackyard.tables.Allowance;
import io.stackyard.tables.container.Archives;
import io.stackyard.tables.values.Cell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.FilenameUtils;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.jspecify.annotations.Nullable;

/**
 * What the sheets of an XLSX workbook share. Only entries of its own zip are read, so a link to
 * another workbook counts with its saved value.
 */
final class XlsxBook {
  private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final int BYTES_PER_STRING_BYTE = 3;

  private record Format(int id, @Nullable String pattern) {}

  private record Link(String type, String part) {}

  final String file;
  boolean from1904;
  boolean uncalculated;

  private final ZipFile zip;
  private final List<Cell> strings = new ArrayList<>();
  private final List<Format> formats = new ArrayList<>();

  private XlsxBook(String file, ZipFile zip) {
    this.file = file;
    this.zip = zip;
  }

  static List<Grid> open(
      String file, ZipFile zip, Map<String, Archives.Part> parts, Allowance allowance) {
    try {
      return new XlsxBook(file, zip).sheets(parts, allowance);
    } catch (IOException | XMLStreamException e) {
      throw Archives.damaged(file);
    }
  }

  private List<Grid> sheets(Map<String, Archives.Part> parts, Allowance allowance)
      throws IOException, XMLStreamException {
    String main = linked(links(""), "/officeDocument").orElse("xl/workbook.xml");
    Map<String, Link> links = links(main);
    Optional<String> styles = linked(links, "/styles");
    if (styles.isPresent()) {
      readFormats(styles.get());
    }
    String shared = linked(links, "/sharedStrings").orElse("xl/sharedStrings.xml");
    if (zip.getEntry(shared) != null) {
      allowance.claimBytes(file, BYTES_PER_STRING_BYTE * zip.getEntry(shared).getSize());
      try (Xml xml = part(shared)) {
        while (xml.find("si")) {
          strings.add(Cell.of(Cell.Kind.LITERAL, richText(xml)));
        }
      }
    }
    Map<String, Grid> sheets = new LinkedHashMap<>();
    try (Xml xml = part(main)) {
      while (xml.nextWithin("")) {
        from1904 |= xml.is("workbookPr") && xml.isSet("date1904");
        uncalculated |= xml.is("calcPr") && xml.isSet("fullCalcOnLoad");
        if (xml.is("sheet")) {
          Link link = links.get(xml.attribute("id"));
          Archives.Part part = link == null ? null : parts.get(link.part());
          if (part == null) {
            throw Archives.damaged(file);
          }
          sheets.put(part.name(), new XlsxGrid(this, xml.attribute("name"), part));
        }
      }
    }
    return List.copyOf(sheets.values());
  }

  /** Only parts that are named as XML have been held to the limits. */
  Xml part(String name) throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null || !Archives.isXml(name)) {
      throw Archives.damaged(file);
    }
    return new Xml(zip.getInputStream(entry));
  }

  /** The parts of the zip that a part refers to, by id. */
  private Map<String, Link> links(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String name = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> links = new HashMap<>();
    if (zip.getEntry(name) != null) {
      try (Xml xml = part(name)) {
        while (xml.find("Relationship")) {
          String target = xml.attribute("Target");
          String path =
              FilenameUtils.normalize(
                  target.startsWith("/") ? target.substring(1) : folder + target, true);
          if (path != null && zip.getEntry(path) != null) {
            links.put(xml.attribute("Id"), new Link(xml.attribute("Type"), path));
          }
        }
      }
    }
    return links;
  }

  private static Optional<String> linked(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type().endsWith(type))
        .map(Link::part)
        .findFirst();
  }

  private void readFormats(String part) throws IOException, XMLStreamException {
    Map<Integer, String> own = new HashMap<>();
    try (Xml xml = part(part)) {
      boolean ofCells = false;
      while (xml.nextWithin("cellXfs")) {
        ofCells |= xml.is("cellXfs");
        int id = xml.number("numFmtId", 0);
        if (xml.is("numFmt")) {
          own.putIfAbsent(id, xml.attribute("formatCode"));
        } else if (ofCells && xml.is("xf")) {
          formats.add(new Format(id, own.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id))));
        }
      }
    }
  }

  Cell string(int index) {
    if (index < 0 || index >= strings.size()) {
      throw Archives.damaged(file);
    }
    return strings.get(index);
  }

  Cell number(double value, int style) {
    Format format = style >= 0 && style < formats.size() ? formats.get(style) : new Format(0, null);
    return WorkbookNumbers.cell(value, format.id(), format.pattern(), from1904);
  }

  /** The runs of the present element, without their phonetic reading. */
  static String richText(Xml xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    String element = xml.name();
    while (xml.nextWithin(element)) {
      if (xml.is("t")) {
        Xml.append(text, xml.text());
      } else if (xml.is("rPh")) {
        xml.text();
      }
    }
    return unescape(text.toString());
  }

  /** Excel writes a carriage return as {@code _x000D_}. */
  static String unescape(String text) {
    return text.contains("_x")
        ? ESCAPED
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }
}
