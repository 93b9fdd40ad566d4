package pcarp.library;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import pcarp.api.PcarpException;

/**
 * Reads the descriptions of the components on a class path. It goes by their folder and not by the
 * manifests, which are lost where a program merges all its jars into one.
 */
final class Descriptions {
  private static final String FOLDER = "OSGI-INF/";

  private final Map<String, Description> byClass = new LinkedHashMap<>();
  private final DocumentBuilder xml;

  private Descriptions() throws ParserConfigurationException {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
    factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    xml = factory.newDocumentBuilder();
    xml.setErrorHandler(new DefaultHandler()); // the default one prints
  }

  /** In the order of the class path, each class once. */
  static List<Description> of(ClassLoader loader) {
    try {
      Descriptions found = new Descriptions();
      for (URL folder : Collections.list(loader.getResources(FOLDER))) {
        if (folder.openConnection() instanceof JarURLConnection jar) {
          found.read(jar);
        } else {
          found.read(Path.of(folder.toURI()));
        }
      }
      return List.copyOf(found.byClass.values());
    } catch (IOException | URISyntaxException | ParserConfigurationException e) {
      throw PcarpException.unavailable("Cannot look for plug-ins: " + e.getMessage(), e);
    }
  }

  private void read(JarURLConnection connection) throws IOException {
    connection.setUseCaches(false); // a shared one must not be closed
    try (JarFile jar = connection.getJarFile()) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith(FOLDER) && entry.getName().matches("[^/]+/[^/]+\\.xml")) {
          read(new File(jar.getName()).getName(), entry.getName(), jar.getInputStream(entry));
        }
      }
    }
  }

  private void read(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".xml")).sorted().toList()) {
        read(String.valueOf(folder.getParent()), file.toString(), Files.newInputStream(file));
      }
    }
  }

  private void read(String bundle, String file, InputStream content) throws IOException {
    try (content) {
      Element root = xml.parse(content).getDocumentElement();
      if (root.getLocalName().equals("component")) {
        Description component = component(bundle, root);
        byClass.putIfAbsent(component.implementation(), component);
      }
    } catch (SAXException | NumberFormatException e) {
      throw new IOException(file + " in " + bundle + " is damaged. " + e.getMessage(), e);
    }
  }

  private static Description component(String bundle, Element root) {
    Map<String, Object> properties = new HashMap<>();
    for (Element property : all(root, "property").toList()) {
      String value = property.getAttribute("value");
      boolean whole = property.getAttribute("type").equals("Integer") && !value.isEmpty();
      properties.put(property.getAttribute("name"), whole ? Integer.valueOf(value) : value);
    }
    return new Description(
        bundle,
        all(root, "implementation").map(each -> each.getAttribute("class")).findFirst().orElse(""),
        all(root, "provide").map(each -> each.getAttribute("interface")).toList(),
        Map.copyOf(properties),
        number(root, "init", 0),
        all(root, "reference").map(Descriptions::reference).toList(),
        root.getAttribute("activate"),
        root.getAttribute("deactivate"));
  }

  private static Description.Reference reference(Element reference) {
    return new Description.Reference(
        reference.getAttribute("interface"),
        reference.getAttribute("cardinality"),
        reference.getAttribute("target"),
        number(reference, "parameter", -1),
        reference.getAttribute("field"),
        reference.getAttribute("bind"));
  }

  private static int number(Element element, String name, int otherwise) {
    return element.hasAttribute(name) ? Integer.parseInt(element.getAttribute(name)) : otherwise;
  }

  private static Stream<Element> all(Element root, String name) {
    NodeList nodes = root.getElementsByTagNameNS("*", name);
    return IntStream.range(0, nodes.getLength()).mapToObj(index -> (Element) nodes.item(index));
  }
}
