package pcarp.io.table.grid;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import pcarp.io.FileLimits;
import pcarp.io.Source;

/**
 * A cursor on the elements of one XML file in a workbook. It goes by local names, which the strict
 * and the transitional format share.
 */
final class WorkbookPart implements AutoCloseable {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Source source;
  private final XMLStreamReader2 xml;

  WorkbookPart(Source source, InputStream content) throws XMLStreamException {
    this.source = source;
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, FileLimits.ROW_LENGTH);
    xml = (XMLStreamReader2) factory.createXMLStreamReader(content);
  }

  /** Moves to the next element, and returns whether there is one. */
  boolean next() throws XMLStreamException {
    return nextWithin(0);
  }

  /** As {@link #next}, but stops at the end of the open element that has this {@link #depth}. */
  boolean nextWithin(int depth) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (depth() > FileLimits.NESTING) {
          throw source.error(
              "the nesting is over " + FileLimits.NESTING + " deep, which is the limit.");
        }
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT && depth() == depth) {
        break;
      }
    }
    return false;
  }

  int depth() {
    return xml.getDepth();
  }

  String name() {
    return xml.getLocalName();
  }

  /** Empty where the element has no such attribute. */
  String attribute(String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "");
  }

  int number(String attribute, int ifAbsent) {
    String value = attribute(attribute);
    return value.isEmpty() ? ifAbsent : Integer.parseInt(value);
  }

  boolean isSet(String attribute) {
    String value = attribute(attribute);
    return value.equals("1") || value.equals("true");
  }

  String text() throws XMLStreamException {
    return xml.getElementText();
  }

  /** A text that may be in several fonts, without its guide to pronunciation. */
  String richText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    for (int depth = depth(); nextWithin(depth); ) {
      phonetic |= name().equals("rPh");
      if (!phonetic && name().equals("t")) {
        text.append(text());
      }
    }
    return text.indexOf("_x") < 0 ? text.toString() : unescaped(text);
  }

  /** Excel writes a character that XML lacks as {@code _x000D_}. */
  static String unescaped(CharSequence text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  @Override
  public void close() throws XMLStreamException {
    xml.closeCompletely();
  }
}
