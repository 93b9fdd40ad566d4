package pcarp.io.osm;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import pcarp.api.GeoPoint;
import pcarp.api.InstanceBuilder;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.InstanceReader;
import pcarp.api.plugin.Named;
import pcarp.io.FileLimits;
import pcarp.io.Source;

/** Reads the railway in an {@code .osm} file, as the website, Overpass and JOSM save it. */
@Component
@Named(value = "osm", description = "an extract of OpenStreetMap, as XML")
public final class OsmXmlReader implements InstanceReader {
  @Override
  public InstanceBuilder read(Path file, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    return Extract.read(file, extract -> pass(file, extract), options, notices);
  }

  private static void pass(Path file, Extract extract) throws IOException {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty("com.ctc.wstx.lazyParsing", false);
    Source source = Source.of(file);
    try (InputStream in = Files.newInputStream(file)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          switch (xml.getLocalName()) {
            case "node", "way" -> element(xml, source).offerTo(extract);
            case "remark" -> Element.checkRemark(xml.getElementText(), source);
            default -> {}
          }
        }
      }
    } catch (XMLStreamException | NumberFormatException e) {
      throw source.error(
          e instanceof XMLStreamException fault && fault.getLocation() != null
              ? Math.max(0, fault.getLocation().getLineNumber())
              : 0,
          "this is no whole XML file of OpenStreetMap: it is cut off, damaged or something else. Download it again.");
    }
  }

  /** JOSM keeps what its user has deleted, and marks it. */
  private static Element element(XMLStreamReader xml, Source source) throws XMLStreamException {
    String type = xml.getLocalName();
    Element element = new Element();
    boolean deleted = text(xml, "action").equals("delete") || text(xml, "visible").equals("false");
    element.type = deleted ? "" : type;
    element.id = Long.parseLong(text(xml, "id"));
    element.position = position(xml);
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals(type)) {
      if (xml.isStartElement() && xml.getLocalName().equals("tag")) {
        element.tags.put(text(xml, "k"), text(xml, "v"));
      } else if (xml.isStartElement() && xml.getLocalName().equals("nd")) {
        element.drawn.add(position(xml));
        element.nodes.add(text(xml, "ref").isEmpty() ? 0 : Long.parseLong(text(xml, "ref")));
      }
      FileLimits.checkPoints(element.nodes.size() + (long) element.tags.size(), source, 0);
    }
    return element;
  }

  private static @Nullable GeoPoint position(XMLStreamReader xml) {
    return text(xml, "lon").isEmpty() || text(xml, "lat").isEmpty()
        ? null
        : Extract.position(
            Double.parseDouble(text(xml, "lon")), Double.parseDouble(text(xml, "lat")));
  }

  private static String text(XMLStreamReader xml, String attribute) {
    return Objects.toString(xml.getAttributeValue(null, attribute), "");
  }
}
