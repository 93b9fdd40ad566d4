package pcarp.io.table.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.input.BoundedInputStream;
import pcarp.api.PcarpException;
import pcarp.io.FileLimits;
import pcarp.io.FileSignature;
import pcarp.io.Source;

/**
 * An open {@code .xlsx} file (ECMA-376), with what its sheets share: texts, formats and the first
 * day of its calendar.
 *
 * <p>It is read with an XML parser alone. fastexcel's reader knows no merged cells and no strict
 * files, and mistakes formats. Apache POI's streaming reader takes five times as long and adds 19
 * MB, and its formatter rounds a number to the digits shown.
 */
final class Workbook implements Closeable {
  private static final int MAX_TEXTS = 3_000_000;

  /** Excel's own limit is 65,490. */
  private static final int MAX_FORMATS = 100_000;

  private record Relation(String type, String part) {}

  final Source source;
  final List<SheetGrid> sheets = new ArrayList<>();
  final List<String> texts = new ArrayList<>();

  /** The day that has the number 0. */
  LocalDate epoch = LocalDate.of(1899, 12, 30);

  /** Whether the program that wrote the file left its formulas for a spreadsheet to calculate. */
  boolean uncalculated;

  private final ZipFile zip;
  private final Map<String, ZipEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<CellFormat> formats = new ArrayList<>();

  private Workbook(Source source, ZipFile zip) {
    this.source = source;
    this.zip = zip;
    zip.stream().forEach(part -> parts.put(part.getName().replace('\\', '/'), part));
  }

  static Workbook open(Path file) throws IOException {
    Source source = Source.of(file);
    if (Files.size(file) > FileLimits.BYTES) {
      throw FileLimits.tooLarge(source, FileLimits.MEGABYTES, "");
    }
    FileSignature signature;
    try (InputStream in = Files.newInputStream(file)) {
      signature = FileSignature.of(in.readNBytes(FileSignature.LENGTH));
    }
    if (signature != FileSignature.ZIP) {
      throw source.error(
          signature == FileSignature.OLD_OFFICE
              ? "the workbook has a password, or the old .xls format. Save it as a plain .xlsx or .csv."
              : "this is no workbook. If it is a table in text, rename it to .csv.");
    }
    ZipFile zip = null;
    try {
      zip = new ZipFile(file.toFile(), ISO_8859_1);
      Workbook book = new Workbook(source, zip);
      book.readContents();
      return book;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      if (zip != null) {
        zip.close();
      }
      throw damaged(source, e);
    }
  }

  /** A damaged part shows as a missing file, broken XML, or a number that is none. */
  static PcarpException damaged(Source file, Exception cause) {
    return cause instanceof PcarpException explained
        ? explained
        : new PcarpException(
            PcarpException.Kind.BAD_INPUT,
            file.name()
                + ": the workbook is damaged, cut off or of another kind. Open it in a spreadsheet"
                + " and save it again as .xlsx or .csv.",
            cause);
  }

  private void readContents() throws IOException, XMLStreamException {
    if (parts.values().stream().mapToDouble(ZipEntry::getSize).sum() > FileLimits.BYTES) {
      throw FileLimits.tooLarge(source, FileLimits.MEGABYTES, " when unpacked");
    }
    String main =
        relations("").values().stream()
            .filter(relation -> relation.type().equals("officeDocument"))
            .findFirst()
            .orElseThrow()
            .part();
    Map<String, Relation> relations = relations(main);
    try (WorkbookPart xml = part(main)) {
      while (xml.next()) {
        Relation sheet = relations.get(xml.attribute("id"));
        if (xml.name().equals("sheet") && sheet != null && sheet.type().equals("worksheet")) {
          boolean hidden = xml.attribute("state").matches("hidden|veryHidden");
          sheets.add(new SheetGrid(this, xml.attribute("name"), sheet.part(), hidden));
        }
        epoch = xml.isSet("date1904") ? LocalDate.of(1904, 1, 1) : epoch;
        uncalculated |= xml.isSet("fullCalcOnLoad");
      }
    }
    for (Relation relation : relations.values()) {
      if (relation.type().equals("sharedStrings") && parts.containsKey(relation.part())) {
        readTexts(relation.part());
      } else if (relation.type().equals("styles") && parts.containsKey(relation.part())) {
        readFormats(relation.part());
      }
    }
  }

  /** The parts that one part points to, by their ids. */
  private Map<String, Relation> relations(String from) throws IOException, XMLStreamException {
    String folder = FilenameUtils.getPath(from);
    Map<String, Relation> relations = new HashMap<>();
    try (WorkbookPart xml = part(folder + "_rels/" + FilenameUtils.getName(from) + ".rels")) {
      while (xml.next()) {
        String target = xml.attribute("Target");
        String part = target.startsWith("/") ? target.substring(1) : folder + target;
        relations.put(
            xml.attribute("Id"),
            new Relation(
                FilenameUtils.getName(xml.attribute("Type")),
                String.valueOf(FilenameUtils.normalize(part, true))));
      }
    }
    return relations;
  }

  private void readTexts(String name) throws IOException, XMLStreamException {
    try (WorkbookPart xml = part(name)) {
      while (xml.next()) {
        if (xml.name().equals("si")) {
          texts.add(xml.richText());
        }
        if (texts.size() > MAX_TEXTS) {
          throw source.overLimit(
              0, "it has", MAX_TEXTS, "different text", "Save the sheet of track on its own.");
        }
      }
    }
  }

  /** Conditional formats and named styles have elements of the same names, in other lists. */
  private void readFormats(String name) throws IOException, XMLStreamException {
    Map<Integer, CellFormat> byId = new HashMap<>();
    try (WorkbookPart xml = part(name)) {
      String list = "";
      while (xml.next() && formats.size() + byId.size() < MAX_FORMATS) {
        list = xml.depth() == 2 ? xml.name() : list;
        if (list.equals("numFmts") && xml.name().equals("numFmt")) {
          byId.put(xml.number("numFmtId", 0), new CellFormat(xml.attribute("formatCode")));
        } else if (list.equals("cellXfs") && xml.name().equals("xf")) {
          formats.add(byId.computeIfAbsent(xml.number("numFmtId", 0), CellFormat::builtIn));
        }
      }
    }
  }

  CellFormat format(int style) {
    return style == 0 && formats.isEmpty() ? CellFormat.GENERAL : formats.get(style);
  }

  /** A part is cut off at its stated size, so an archive gains nothing by understating that. */
  WorkbookPart part(String name) throws IOException, XMLStreamException {
    ZipEntry part = parts.get(name);
    if (part == null) {
      throw new IOException(name + " is missing");
    }
    return new WorkbookPart(
        source,
        BoundedInputStream.builder()
            .setInputStream(zip.getInputStream(part))
            .setMaxCount(Math.max(0, part.getSize()))
            .get());
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
