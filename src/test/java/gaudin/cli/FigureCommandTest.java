package gaudin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class FigureCommandTest {
  private static final String TITLE = "=γ<b>&\"it's\" 100% $(x) 漢字 😀";

  @TempDir Path folder;

  private Path figure(String options, String name, Object... more) {
    Path file = folder.resolve(name);
    Run.ok("figure " + options + " -o", Stream.concat(Stream.of(file), Stream.of(more)).toArray());
    return file;
  }

  private static Document svg(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
  }

  /** Returns the mean brightness of each cell of a coarse grid. */
  private static double[] cells(BufferedImage image) {
    double[] sums = new double[100], counts = new double[100];
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        int cell = 10 * (10 * y / image.getHeight()) + 10 * x / image.getWidth();
        sums[cell] += image.getRGB(x, y) >> 8 & 255;
        counts[cell]++;
      }
    }
    Arrays.setAll(sums, cell -> sums[cell] / counts[cell]);
    return sums;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void eachOfThePapersFiguresIsTheSamePictureAsPngAndAsVectorPdf(int number) throws IOException {
    BufferedImage png = ImageIO.read(figure("paper-" + number + " --dpi 384", "a.png").toFile());
    assertThat(png.getWidth()).isEqualTo(4 * 326);
    assertThat(png.getRGB(0, 0)).isEqualTo(0xffffffff);
    assertThat(Arrays.stream(cells(png)).min().orElseThrow()).isLessThan(240);
    try (PDDocument pdf = Loader.loadPDF(figure("paper-" + number, "a.pdf").toFile())) {
      assertThat(cells(new PDFRenderer(pdf).renderImageWithDPI(0, 384)))
          .containsExactly(cells(png), within(6.0));
      PDResources resources = pdf.getPage(0).getResources();
      assertThat(resources.getXObjectNames()).isEmpty();
      assertThat(resources.getFont(resources.getFontNames().iterator().next()).isEmbedded())
          .isTrue();
      assertThat(new PDFTextStripper().getText(pdf)).contains("Ω = g₀ = 0");
    }
  }

  @Test
  void aTitleStaysTextInEveryFormat() throws Exception {
    String options = "spectrum --levels picket:3 -g 1 --layers lines,gap";
    Document svg = svg(figure(options, "a.svg", "--title", TITLE));
    assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(TITLE);
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    assertThat(svg.getElementsByTagName("circle").getLength()).isEqualTo(27);
    try (PDDocument pdf = Loader.loadPDF(figure(options, "a.pdf", "--title", TITLE).toFile())) {
      assertThat(pdf.getDocumentInformation().getTitle()).isEqualTo(TITLE);
      assertThat(new PDFTextStripper().getText(pdf)).contains(TITLE);
    }
    assertThat(Files.readString(figure(options, "a.csv", "--title", TITLE)))
        .contains("\"'" + TITLE.replace("\"", "\"\"") + "\"")
        .hasLineCount(28);
    assertThat(
            new ObjectMapper()
                .readTree(figure(options, "a.json", "--title", TITLE + "\u0001").toFile())
                .get("title")
                .asText())
        .isEqualTo(TITLE + "\u0001");
    assertThat(
            svg(figure(options, "b.svg", "--title", "a\u0001b"))
                .getElementsByTagName("text")
                .item(0)
                .getTextContent())
        .isEqualTo("a b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "spectrum --levels random:4:2 -g 0.3 --hide -1,2 --layers rescale,trail --label 2011 --zoom"
            + " 0:-20,1,-3,3 --second-g 2 --g0 0.1 --omega0 -1 --spread 0.5 --size wide",
        "spectrum --levels picket:40 -g 1 --single-modes",
        "spectrum --levels random:5:1 -g 0.4 --slowest 9 --sz 1 --second-g 2",
        "flow --levels 1,1,2 --sz -1 --hermitian --g-min 0 --g-max 2",
        "charges --levels picket:4 -g 0.2 --size slide",
        "gap --levels picket:12 --couplings 1,3 --leading-only",
        "dynamics --levels picket:3 -g 0.2 --initial -x,+y,+z --observable XYZ --t-max 3",
        "paper-2",
        "paper-6"
      })
  void theCommandInAFileRemakesIt(String options) throws Exception {
    Path file = figure(options, "a.svg");
    String first = Files.readString(file);
    String command = svg(file).getElementsByTagName("metadata").item(0).getTextContent();
    assertThat(command).startsWith("gaudin figure ").endsWith(" -o a.svg");
    Files.delete(file);
    assertThat(figure(command.replaceAll("^gaudin figure | -o a.svg$", ""), "a.svg"))
        .usingCharset(UTF_8)
        .hasContent(first);
  }

  @Test
  void theSlowestModesAreThoseOfLapack() throws Exception {
    String options = "spectrum --levels 0.7,1.9,2.6,4.3,4.9 -g 0.37 --slowest 7";
    double[] expected =
        Files.readAllLines(Path.of("src/test/resources/reference/spectrum-uneven5-g0.37.csv"))
            .stream()
            .skip(1)
            .mapToDouble(line -> -Double.parseDouble(line.split(",", -1)[1]))
            .sorted()
            .limit(7)
            .toArray();
    assertThat(
            Files.readAllLines(figure(options, "a.csv")).stream()
                .skip(1)
                .mapToDouble(line -> -Double.parseDouble(line.split(",", -1)[3]))
                .sorted()
                .toArray())
        .containsExactly(expected, within(1e-9));
    assertThat(Files.readString(figure(options, "a.svg"))).contains("the slowest 7<");
    Run.of("figure " + options + " --single-modes -o a.svg").assertRefused("keep one of them");
  }

  @Test
  void theSlowModesArePaintedAndNotExportedTwice() throws Exception {
    String options = "spectrum --levels picket:3 -g 0.8238219757 --sz 0";
    assertThat(Files.readString(figure(options, "a.svg")))
        .contains("slow modes")
        .doesNotContain("10⁻");
    assertThat(Files.readAllLines(figure(options, "a.csv"))).hasSize(1 + 7);
  }

  @Test
  void thePairingModelIsDrawnAgainstPairsAndItsDataAgainstSz() throws Exception {
    String options = "spectrum --pairing --levels picket:4 -g 0.5 --pairs 4";
    assertThat(Files.readString(figure(options, "a.svg"))).contains("Pairs").doesNotContain("Sᶻ");
    // Full levels have E = 2 (1 + 2 + 3 + 4) − 4 G.
    assertThat(Files.readAllLines(figure(options, "a.csv")).get(1))
        .startsWith("0,Sz=2,1111,18.0,2.0,Energy E,Sᶻ,");
  }

  @Test
  void hiddenSectorsAndTheZoomLeavePointsOut() throws Exception {
    assertThat(
            svg(figure("spectrum --levels picket:3 -g 1 --sz 0 --layers none", "a.svg"))
                .getElementsByTagName("circle")
                .getLength())
        .isEqualTo(7);
    assertThat(
            svg(figure(
                    "spectrum --levels picket:3 -g 1 --layers none --zoom 0:-30,1,5.9,7", "a.svg"))
                .getElementsByTagName("circle")
                .getLength())
        .isEqualTo(1);
  }

  @Test
  void aSweepIsALoopingGifThatMoves() throws IOException {
    Path file = figure("spectrum --levels picket:3 --frames 5 --size 400x300", "a.gif");
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
      reader.setInput(in);
      assertThat(reader.getNumImages(true)).isEqualTo(5);
      assertThat(reader.read(0).getRGB(0, 0)).isEqualTo(0xffffffff);
      assertThat(cells(reader.read(0))).isNotEqualTo(cells(reader.read(4)));
    }
    assertThat(Files.readString(file, StandardCharsets.ISO_8859_1).replaceAll("\\P{Print}", ""))
        .contains("NETSCAPE2.0", "gaudin figure spectrum");
  }

  @Test
  void theMapOfCorrelationsHoldsTheNumbersOfTheState() throws IOException {
    Path file = folder.resolve("map.csv");
    Run.ok("figure correlations --levels 1,1,3 -g 0.4 --label 201 -o", file);
    // The two equal levels form a singlet, which is not correlated with the third.
    assertThat(
            Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1))))
        .containsExactly(2.0, -2.0, 0.0, -2.0, 2.0, 0.0, 0.0, 0.0, 2.0);
    assertThat(Run.ok("state --levels 1,1,3 -g 0.4 --label 201 --correlations --amplitude 201"))
        .contains("\"dot\": [[[2.0, 0.0], [-2.0, 0.0], [0.0, 0.0]]", "\"amplitude\": [1.0, 0.0]");
    Run.of("state --levels picket:16 -g 1 --label leading --vector").assertRefused("1,000,000");
  }

  @Test
  void aFailedFigureLeavesTheEarlierFile() throws IOException {
    Path file = Files.writeString(folder.resolve("a.png"), "earlier");
    Run.of("figure correlations --levels picket:201 -g 1 -o", file).assertRefused("L = 200");
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("a.png");
  }
}
