package pcarp.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.logging.Logger;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Loads, on another core while Felix starts, the parts of the JDK that the bundles need next. */
final class WarmUp {
  private WarmUp() {}

  static void begin() {
    Thread thread = new Thread(WarmUp::load, "pcarp-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  private static void load() {
    try {
      // Declarative Services reads XML, and it and JLine both log through java.util.logging.
      SAXParserFactory.newInstance()
          .newSAXParser()
          .parse(new ByteArrayInputStream("<a b='c'/>".getBytes(UTF_8)), new DefaultHandler());
      Logger.getGlobal().finest("warm");
    } catch (IOException | ParserConfigurationException | SAXException e) {
      // Whoever needs the parser will report it.
    }
  }
}
