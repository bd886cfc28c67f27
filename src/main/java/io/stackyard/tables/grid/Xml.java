package io.stackyard.tables.grid;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.math.NumberUtils;

/** Walks an XML document by local names. It loads no DTD and no entity. */
final class Xml implements AutoCloseable {
  private static final XMLInputFactory FACTORY = new InputFactoryImpl();
  private static final int LONGEST_TEXT = 1_000_000;

  static {
    FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    FACTORY.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  private final XMLStreamReader events;
  private final Closeable source;

  Xml(InputStream in) throws XMLStreamException {
    this.events = FACTORY.createXMLStreamReader(in);
    this.source = in;
  }

  Xml(Reader in) throws XMLStreamException {
    this.events = FACTORY.createXMLStreamReader(in);
    this.source = in;
  }

  /** Moves to the next element, unless the one of this name, or the document, ends first. */
  boolean nextWithin(String parent) throws XMLStreamException {
    while (events.hasNext()) {
      events.next();
      if (events.isStartElement()) {
        return true;
      }
      if (events.isEndElement() && is(parent)) {
        return false;
      }
    }
    return false;
  }

  /** Moves to the next element of this name. */
  boolean find(String name) throws XMLStreamException {
    while (nextWithin("")) {
      if (is(name)) {
        return true;
      }
    }
    return false;
  }

  String name() {
    return events.getLocalName();
  }

  boolean is(String name) {
    return name().equals(name);
  }

  /** Empty if it is missing. */
  String attribute(String name) {
    for (int i = 0; i < events.getAttributeCount(); i++) {
      if (events.getAttributeLocalName(i).equals(name)) {
        return events.getAttributeValue(i);
      }
    }
    return "";
  }

  int number(String attribute, int otherwise) {
    String digits = attribute(attribute);
    return digits.isEmpty() ? otherwise : NumberUtils.toInt(digits, otherwise);
  }

  /** Excel writes a flag as 1, and LibreOffice as true. */
  boolean isSet(String attribute) {
    return attribute(attribute).equals("1") || attribute(attribute).equals("true");
  }

  /** All text up to the end of the present element, cut off far beyond the longest cell. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      switch (events.next()) {
        case XMLStreamConstants.START_ELEMENT -> depth++;
        case XMLStreamConstants.END_ELEMENT -> depth--;
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
            append(text, events.getText());
        default -> {}
      }
    }
    return text.toString();
  }

  private static void append(StringBuilder text, String more) {
    if (text.length() < LONGEST_TEXT) {
      text.append(more);
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
