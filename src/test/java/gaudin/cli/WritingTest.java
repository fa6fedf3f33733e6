package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where -o writes, and what it leaves alone. */
@EnabledOnOs(OS.LINUX)
class WritingTest {
  private static final String SPECTRUM = "spectrum --levels 1,2 -g 1";
  private static final String FIGURE = "figure spectrum --levels 1,2 -g 1";

  @TempDir Path folder;

  @Test
  void aLinkIsFollowedEvenToAFileThatIsNotThereYet() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("results/a.csv"));
    Run.of(SPECTRUM + " -o", link).assertRefused("results', to which");
    Files.createDirectory(folder.resolve("results"));
    Run.ok(SPECTRUM + " -o", link);
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("results/a.csv")).hasContent(Run.ok(SPECTRUM));
    Run.of(SPECTRUM + " -o", Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop")))
        .assertRefused("leads back");
  }

  @Test
  void aLogBehindADescriptorKeepsItsLines() throws Exception {
    Script.run(
        folder,
        """
        ln -s /dev/stdout link; echo before >log
        { gaudin %1$s -o link; echo between; } >>log
        gaudin %1$s -o /dev/fd/3 3>>log
        """
            .formatted(SPECTRUM));
    String table = Run.ok(SPECTRUM);
    assertThat(folder.resolve("log")).hasContent("before\n" + table + "between\n" + table);
  }

  @Test
  void aReplacedFileKeepsItsOwnerGroupAndMode() throws IOException {
    assumeTrue(System.getProperty("user.name").equals("root"));
    Path file = Files.writeString(folder.resolve("a.csv"), "earlier");
    Map<String, Integer> attributes =
        Map.of("unix:uid", 1234, "unix:gid", 4321, "unix:mode", 0100640);
    for (Map.Entry<String, Integer> attribute : attributes.entrySet()) {
      Files.setAttribute(file, attribute.getKey(), attribute.getValue());
    }
    Run.ok(SPECTRUM + " -o", file);
    assertThat(file).hasContent(Run.ok(SPECTRUM));
    for (Map.Entry<String, Integer> attribute : attributes.entrySet()) {
      assertThat(Files.getAttribute(file, attribute.getKey())).isEqualTo(attribute.getValue());
    }
  }

  /** Root without its right to give files away stands for a colleague. */
  @Test
  void aFileThatCannotKeepItsOwnerIsRefusedAndLeftAsItWas() throws Exception {
    String colleague = "setpriv --bounding-set=-chown --inh-caps=-chown ";
    assumeTrue(
        System.getProperty("user.name").equals("root")
            && Script.run(folder, colleague + "true").status() == 0);
    Path file = Files.writeString(folder.resolve("a.csv"), "earlier");
    Files.setAttribute(file, "unix:uid", 1234);
    Script script = Script.run(folder, colleague + "gaudin " + SPECTRUM + " -o a.csv");
    assertThat(script.output()).contains("belongs to the user 1234", "cannot be replaced safely");
    assertThat(script.status()).isEqualTo(2);
    assertThat(file).hasContent("earlier");
    assertThat(folder).isDirectoryNotContaining("glob:**.part");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "spectrum -g 1 --levels-file|src/test/resources/levels/samples/shells.dat",
        "gap -g 1 --levels-file|src/test/resources/levels/samples/shells.dat",
        "figure spectrum -g 1 --format csv --levels-file|assets/levels/table.csv",
        "figure --format json --view|src/test/resources/views/version-6.gaudin.json",
        "prove --levels 1,2,3 -g 0.5"
            + " --against|src/test/resources/reference/spectrum-picket3-g0.5.csv",
        "merge"
            + " src/test/resources/shards/version-1-part-0.csv|src/test/resources/shards/version-1-part-1.csv"
      })
  void noCommandOverwritesItsInputUnderAnyName(String command, Path sample) throws IOException {
    Path input = Files.copy(sample, folder.resolve("input"));
    for (Path output :
        List.of(
            input,
            folder.resolve("./input"),
            Files.createSymbolicLink(folder.resolve("soft"), input),
            Files.createLink(folder.resolve("hard"), input))) {
      Run.of(command, input, "-o", output).assertRefused("which this command reads");
    }
    assertThat(input).hasSameBinaryContentAs(sample);
    Run.ok(command, input, "-o", Files.copy(sample, folder.resolve("copy")));
  }

  @Test
  void aDashIsStandardOutput() {
    assertThat(Run.ok(SPECTRUM + " -o -")).isEqualTo(Run.ok(SPECTRUM));
    assertThat(Run.ok(FIGURE + " -o - --format svg")).contains("<svg", "-o spectrum.svg");
    Run.of(FIGURE + " -o -").assertRefused("--format");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-o --charges", "-o -g", "-omega0=1", "-omega0=0.5", "-output=a.csv"})
  void anOptionIsNoFileName(String options) {
    Run.of(SPECTRUM + " " + options).assertRefused("n option");
  }

  @Test
  void aNameThatTheSystemForbidsIsBadInput() {
    Run.of(SPECTRUM, "-o", "a\0b.csv").assertRefused("cannot have a file named");
  }

  @Test
  void longRowsAreWrittenInASmallHeap() throws Exception {
    String command = "GAUDIN_OPTS=-Xmx14m gaudin spectrum --levels picket:8 -g 1 --charges | wc -l";
    assertThat(Script.run(folder, command).output()).isEqualTo("6562\n");
  }

  @Test
  void oddNamesThatAreMeantStillWork() {
    assertThat(OutputOption.file("g=1.csv", List.of("-og=1.csv"))).hasFileName("g=1.csv");
    assertThat(OutputOption.file("g=1", List.of("-o", "g=1"))).hasFileName("g=1");
    assertThat(OutputOption.file("-1.csv", List.of("-o", "-1.csv"))).hasFileName("-1.csv");
  }

  @Test
  void garbledTextIsRefused() {
    Run.of(FIGURE + " -o - --format svg --title L\uFFFDcke").assertRefused("LC_ALL");
  }

  @Test
  void aPdfIsTheSameEachTimeAndItsTitleCanBeCopied() throws Exception {
    Path file = folder.resolve("a.pdf");
    String title = "Lücke 能隙 שלום עולם end";
    Run.ok(FIGURE + " --title", title, "-o", file);
    byte[] first = Files.readAllBytes(file);
    Run.ok(FIGURE + " --title", title, "-o", file);
    assertThat(file).hasBinaryContent(first);
    assumeTrue(Files.exists(Path.of("/usr/bin/pdftotext")));
    assertThat(Script.run(folder, "pdftotext a.pdf -").output()).contains("Lücke 能隙", "שלום עולם");
  }

  @Test
  void aChosenColumnIsToldOnceAndCanBeOverruled() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "# omega degeneracy\n1 6\n2 3\n");
    Run chosen = Run.of("spectrum -g 1 --levels-file", file);
    assertThat(chosen.out()).isEqualTo(Run.ok(SPECTRUM));
    assertThat(chosen.err())
        .isEqualTo(
            "gaudin: a.txt: Read 2 levels (1, 2) from column 1 'omega'. The degeneracies in column"
                + " 2 'degeneracy' are not used. With --pairing, --degeneracy-column 2 takes"
                + " them.\n");
    assertThat(
            Run.ok(
                "figure spectrum -g 1 -o - --format csv --column degeneracy --levels-file", file))
        .contains("--levels 6,3");
    Run.of(SPECTRUM + " --column 2").assertRefused("--levels-file");
  }
}
