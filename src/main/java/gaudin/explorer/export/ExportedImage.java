package gaudin.explorer.export;

import gaudin.figure.export.Origin;
import gaudin.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Finds the saved view in the metadata of an exported figure. The command beside it is never read.
 */
public enum ExportedImage {
  PNG("\211PNG", ".png"),
  SVG("(\357\273\277)?\\s*<(\\?xml[^>]*>\\s*(<!--.*?-->\\s*)*<)?(svg|!DOCTYPE svg)", ".svg"),
  PDF("%PDF", ".pdf"),
  GIF("GIF8[79]a", ".gif"),
  JPEG("\377\330\377", ".jpg");

  private static final int BYTES_OF_A_SIGNATURE = 512;

  /** Held here, because the logging framework would forget its level otherwise. */
  private static final Logger PDFBOX_LOG = Logger.getLogger("org.apache.pdfbox");

  private final Pattern signature;
  private final String ending;

  ExportedImage(String signature, String ending) {
    this.signature = Pattern.compile(signature, Pattern.DOTALL);
    this.ending = ending;
  }

  /** Tells the kind of an image by its first bytes, or else, if it is damaged, by its name. */
  public static Optional<ExportedImage> of(Path file) {
    // Looking into a pipe would use it up.
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(BYTES_OF_A_SIGNATURE), StandardCharsets.ISO_8859_1);
      String name = file.toString().toLowerCase(Locale.ROOT);
      return Stream.concat(
              Stream.of(values()).filter(kind -> kind.signature.matcher(start).lookingAt()),
              Stream.of(values()).filter(kind -> name.endsWith(kind.ending)))
          .findFirst();
    } catch (IOException e) {
      // The reader of text files names the cause.
      return Optional.empty();
    }
  }

  /** Returns the text of the view that made an image of this kind. */
  public String view(Path file) {
    String name = "'" + file.getFileName() + "'";
    Optional<String> view;
    try {
      view =
          switch (this) {
            case PNG -> inPng(file);
            case SVG -> inSvg(file);
            case PDF -> inPdf(file);
            case GIF, JPEG -> Optional.empty();
          };
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new InvalidInputException(
          name + " cannot be read as a " + this + " file. It is damaged, incomplete or locked.");
    }
    return view.orElseThrow(
        () ->
            new InvalidInputException(
                name
                    + " holds no view. A PNG, SVG or PDF file has one if this version of Gaudin"
                    + " Explorer or a later one exported it, and no other program has removed"
                    + " it."));
  }

  private static Optional<String> inPng(Path file) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      reader.setInput(in);
      NodeList texts =
          ((Element) reader.getImageMetadata(0).getAsTree("javax_imageio_1.0"))
              .getElementsByTagName("TextEntry");
      return IntStream.range(0, texts.getLength())
          .mapToObj(i -> (Element) texts.item(i))
          .filter(text -> text.getAttribute("keyword").equals(Origin.VIEW_KEY))
          .map(text -> text.getAttribute("value"))
          .findFirst();
    } finally {
      reader.dispose();
    }
  }

  /** No document type is read, so the file cannot make the parser open another. */
  private static Optional<String> inSvg(Path file) throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Given bytes, the parser would print its own complaint about any that are not UTF-8.
    try (Reader in = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        xml.next();
        if (xml.isStartElement() && Origin.VIEW_KEY.equals(xml.getAttributeValue(null, "id"))) {
          return Optional.of(xml.getElementText());
        }
      }
      return Optional.empty();
    }
  }

  private static Optional<String> inPdf(Path file) throws IOException {
    PDFBOX_LOG.setLevel(Level.OFF);
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      return Optional.ofNullable(
          document.getDocumentInformation().getCustomMetadataValue(Origin.VIEW_KEY));
    }
  }
}
