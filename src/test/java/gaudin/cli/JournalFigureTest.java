package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaudin.Spectra;
import gaudin.model.input.Numbers;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The options that make a figure fit for a paper, measured in the files with other readers. */
class JournalFigureTest {
  /** The pair 012, 210 before and after its exceptional point at g = 0.8238. */
  private static final String PAIR =
      "spectrum --levels picket:3 -g 0.8 --second-g 0.85 --watch 012,210 --panel 2,3 --style"
          + " journal";

  private static final String SMALL = "spectrum --levels random:3:1 -g 0.7 --layers none";

  @TempDir Path folder;

  private Path figure(String options, String name, Object... more) {
    Path file = folder.resolve(name);
    Run.ok("figure " + options + " -o", Stream.concat(Stream.of(file), Stream.of(more)).toArray());
    return file;
  }

  private static Element svg(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement();
  }

  private static List<Element> elements(Element svg, String name) {
    NodeList nodes = svg.getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private List<String> texts(String options, Object... more) throws Exception {
    return elements(svg(figure(options, "texts.svg", more)), "text").stream()
        .map(Element::getTextContent)
        .toList();
  }

  /** Returns one attribute of the frame of each panel. */
  private List<Double> frames(String options, String attribute) throws Exception {
    return elements(svg(figure(options, "frames.svg")), "clipPath").stream()
        .map(clip -> Double.valueOf(((Element) clip.getFirstChild()).getAttribute(attribute)))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "86x60mm,86,60",
    "8.6x6cm,86,60",
    "3.375x2.5in,85.725,63.5",
    "246x180pt,86.7833,63.5",
    "86mm,86,"
  })
  void eachFormatHasExactlyTheSizeThatWasAskedFor(String size, double width, Double height)
      throws Exception {
    String options = SMALL + " --size " + size;
    Element svg = svg(figure(options, "a.svg"));
    assertThat(svg.getAttribute("width")).isEqualTo(Numbers.exact(width) + "mm");
    double high = Double.parseDouble(svg.getAttribute("height").replace("mm", ""));
    assertThat(high).isCloseTo(height == null ? 70 : height, within(height == null ? 15 : 1e-4));
    try (PDDocument pdf = Loader.loadPDF(figure(options, "a.pdf").toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth() * 25.4 / 72)
          .isCloseTo(width, within(1e-3));
      assertThat(pdf.getPage(0).getMediaBox().getHeight() * 25.4 / 72)
          .isCloseTo(high, within(1e-3));
    }
    byte[] png = Files.readAllBytes(figure(options + " --dpi 300", "a.png"));
    ByteBuffer chunks = ByteBuffer.wrap(png);
    double perMetre =
        chunks.getInt(new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4);
    assertThat(perMetre * 0.0254).isBetween(299.99, 300.5);
    assertThat(1000 * chunks.getInt(16) / perMetre).isCloseTo(width, within(0.005));
    assertThat(1000 * chunks.getInt(20) / perMetre).isCloseTo(high, within(0.05));
  }

  @Test
  void theTwoPanelFigureHasLettersOneYAxisAndNoExplanations() throws Exception {
    List<String> texts = texts(PAIR);
    assertThat(texts.stream().filter(text -> !text.matches("−?[\\d.]+")))
        .containsExactly("(a) g = 0.8", "Re γ", "Im γ", "(b) g = 0.85", "Re γ");
    assertThat(elements(svg(folder.resolve("texts.svg")), "desc").get(0).getTextContent())
        .contains("L = 3", "g = 0.8 and 0.85", "EP at g = 0.8238");
    assertThat(frames(PAIR, "y")).hasSize(2).containsOnly(frames(PAIR, "y").get(0));
    assertThat(frames(PAIR + " --arrange stacked", "y")).isSorted().doesNotHaveDuplicates();
    assertThat(texts(PAIR + " --arrange side --share none")).filteredOn("Im γ"::equals).hasSize(2);
    assertThat(texts(PAIR.replace("2,3", "3,2")))
        .containsSubsequence("(a) g = 0.85", "(b) g = 0.8");
  }

  @Test
  void variablesAreItalicAndScriptsAreSmallerAndShifted() throws IOException {
    Map<String, TextPosition> glyphs = new HashMap<>();
    Path file = figure(SMALL + " --style journal", "a.pdf", "--x-title", "Re ω₉ (s)");
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition glyph) {
          glyphs.put(glyph.getUnicode(), glyph);
        }
      }.getText(pdf);
      assertThat(glyphs.values())
          .allMatch(
              glyph -> glyph.getFont().isEmbedded() && glyph.getFont().getName().contains("STIX"));
    }
    assertThat(
            glyphs.keySet().stream()
                .filter(text -> glyphs.get(text).getFont().getName().contains("Italic")))
        .containsExactlyInAnyOrder("g", "γ", "ω", "S", "z");
    assertThat(glyphs.get("9").getY()).isGreaterThan(glyphs.get("ω").getY() + 1);
    assertThat(glyphs.get("z").getY()).isLessThan(glyphs.get("S").getY() - 2);
    assertThat(glyphs.get("z").getFontSize()).isLessThan(glyphs.get("S").getFontSize());
  }

  @Test
  void theKeyListsJustTheSectorsInView() throws Exception {
    String all = "spectrum --levels picket:3 -g 1 --layers none --x-title x --y-title y";
    assertThat(texts(all)).containsSubsequence("Sᶻ", "−3", "−2", "−1", "0", "1", "2", "3");
    assertThat(texts(all + " --hide -3,-1,0,1,3"))
        .containsSubsequence("Sᶻ", "−2", "2", "g = 1")
        .doesNotContain("3");
    // Only the state 222 has Im γ = 6.
    for (String without : List.of("--sz 1", "--zoom 0:-30,1,5.9,7", "--no-key")) {
      assertThat(texts(all + " " + without)).contains("x", "y").doesNotContain("Sᶻ");
    }
  }

  @Test
  void twoCouplingsZoomTogetherUnlessTheyAreParted() throws Exception {
    String options = SMALL + " --second-g 2 --zoom 0:-701,-699,-1,1 --share none";
    assertThat(texts(options)).filteredOn("−700"::equals).hasSize(2);
    assertThat(texts(options + " --zoom-apart")).filteredOn("−700"::equals).hasSize(1);
  }

  @Test
  void theBackgroundCanBeLeftOutAndAnSvgNeedsNoFont() throws Exception {
    BufferedImage
        clear = ImageIO.read(figure(SMALL + " --transparent --size 400x300", "a.png").toFile()),
        white = ImageIO.read(figure(SMALL + " --size 400x300", "b.png").toFile());
    assertThat(clear.getRGB(1, 1) >>> 24).isZero();
    for (int i = 0; i < white.getWidth() * white.getHeight(); i += 7) {
      int x = i % white.getWidth(), y = i / white.getWidth(), pixel = clear.getRGB(x, y);
      double onWhite = 255 + ((pixel & 255) - 255) * (pixel >>> 24) / 255.0;
      assertThat(Math.abs(onWhite - (white.getRGB(x, y) & 255))).isLessThan(8);
    }
    assertThat(elements(svg(figure(PAIR, "a.svg")), "text"))
        .isNotEmpty()
        .allMatch(text -> text.getAttribute("fill-opacity").equals("0"))
        .allMatch(
            text ->
                ((Element) text.getPreviousSibling().getPreviousSibling())
                    .getAttribute("d")
                    .contains("Q"));
  }

  @Test
  void theFramesOfAGifHaveOneSizeAndAreNotInterlaced() throws IOException {
    Path file = figure("spectrum --levels picket:3 --frames 3 --size 86mm", "a.gif");
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
      reader.setInput(in);
      for (int frame = 0; frame < 3; frame++) {
        Element tree =
            (Element) reader.getImageMetadata(frame).getAsTree("javax_imageio_gif_image_1.0");
        assertThat(elements(tree, "ImageDescriptor").get(0).getAttribute("interlaceFlag"))
            .isEqualTo("FALSE");
        assertThat(reader.getHeight(frame)).isEqualTo(reader.getHeight(0));
      }
    }
  }

  private static double[] column(Stream<String[]> rows, int index) {
    return rows.mapToDouble(row -> Double.parseDouble(row[index])).sorted().toArray();
  }

  private Stream<String[]> plotted(String options, String series) throws IOException {
    return Files.readAllLines(figure(options, "a.csv")).stream()
        .map(line -> line.split(",", -1))
        .filter(row -> row[1].startsWith(series));
  }

  @Test
  void aReferenceHasTheEigenvaluesThatLapackGivesForItsOwnModel() throws IOException {
    String options =
        "spectrum --levels picket:4 -g 2 --family xxx --reference"
            + " levels=0.7,1.9,2.6,4.3,4.9,g=0.37,family=xxz";
    List<String[]> dense = Spectra.reference("spectrum-uneven5-g0.37.csv");
    assertThat(column(plotted(options, "reference"), 3))
        .containsExactly(column(dense.stream(), 1), within(1e-8));
    assertThat(plotted(options, "Sz=")).hasSize(81);
    assertThat(plotted(options + " --sz 4", "reference")).hasSize(5);
    assertThat(
            plotted(
                "spectrum --pairing --levels picket:4 -g 1 --pairs 2 --reference levels=picket:7",
                "reference"))
        .hasSize(21);
  }

  /** The whole spectrum at L = 20 would be refused, so only its sector can have been solved. */
  @Test
  void onlyTheSectorsThatAreDrawnAreSolved() throws IOException {
    String model = "spectrum --levels random:20:1 -g 0.3 --sz 18";
    List<String[]> table = Run.rows(model, "");
    int re = List.of(Run.ok(model).lines().findFirst().orElseThrow().split(",", -1)).indexOf("re");
    assertThat(column(plotted(model, "Sz=18"), 3))
        .hasSize(210)
        .containsExactly(column(table.stream(), re), within(1e-9));
    String inner =
        IntStream.rangeClosed(-13, 13).mapToObj(Integer::toString).collect(Collectors.joining(","));
    assertThat(plotted("spectrum --levels picket:15 -g 1 --hide " + inner, "Sz="))
        .hasSize(2 * (15 + 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "png|" + PAIR + " --dpi 100 --transparent --title <&>\"γ😀",
        "svg|spectrum --levels 1,1,2 -g 0.4 --verify --reference g=0.1,spread=0.5 --x-title 1:5:a",
        "pdf|spectrum --pairing --levels picket:4 -g 0.5 --zoom 0:0,9,-0.7,1.3 --no-key --dark",
        "pdf|gap --levels picket:6 --couplings 1,3 --panel 1,0 --arrange side --share x --size"
            + " 17cm",
        "svg|spectrum --levels picket:4 -g 1 --single-modes",
        "svg|paper-1 --style journal"
      })
  void anExportedFigureOpensAgainAndItsCommandRemakesIt(String ending, String options)
      throws IOException {
    Path first = figure(options, "a." + ending);
    Path again = Files.createDirectory(folder.resolve("again")).resolve("a." + ending);
    Run.ok("figure --view", Files.copy(first, folder.resolve("renamed")), "-o", again);
    assertThat(again).hasSameBinaryContentAs(first);
    if (!options.contains("--title")) {
      EmbeddedCommand.assertRemakes(first);
    }
    Run.of("figure --view", first, "-o", first).assertRefused("would overwrite");
  }

  @Test
  void aForeignOrDamagedImageIsNamedAndItsCommandIsNeverUsed() throws Exception {
    Path out = folder.resolve("out.svg");
    for (String ending : List.of("png", "svg", "pdf")) {
      byte[] whole = Files.readAllBytes(figure(SMALL + " --size 300x300", "a." + ending));
      for (int length : new int[] {0, 30, 300}) {
        Path cut = Files.write(folder.resolve("cut." + ending), Arrays.copyOf(whole, length));
        Run.of("figure --view", cut, "-o", out).assertRefused("damaged");
      }
    }
    Path foreign = folder.resolve("photo");
    for (String format : List.of("png", "gif", "jpg")) {
      ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), format, foreign.toFile());
      Run.of("figure --view", foreign, "-o", out).assertRefused("holds no view");
    }
    String svg = Files.readString(folder.resolve("a.svg"));
    Files.writeString(foreign, svg.replace("\"g\":0.7", "\"g\":\"x\""));
    Run.of("figure --view", foreign, "-o", out).assertRefused("'g' is not a number");
    assertThat(out).doesNotExist();
    Files.writeString(foreign, svg.replace("-g 0.7", "-g 5"));
    assertThat(texts("--view " + foreign)).contains("g = 0.7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--panel 1|its only panel is 0",
        "--y-title 4:a|no panel 4",
        "--panel 0,0|only once",
        "--panel a|whole number",
        "--size 86|such as 86x60mm",
        "--size 8mm|25 to 2000 mm",
        "--size 30x25mm --second-g 1|fewer panels",
        "--reference 0.5|such as g=0.5",
        "--reference levels=-1,2|The reference cannot be used",
        "--transparent --format gif|white or dark"
      })
  void badInputIsNamed(String options, String message) {
    Run.of("figure " + SMALL + " " + options + " -o", folder.resolve("a.pdf"))
        .assertRefused(message);
    assertThat(folder).isEmptyDirectory();
  }
}
