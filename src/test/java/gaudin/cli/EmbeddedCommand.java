package gaudin.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Reads the command that an exported figure carries, and runs it. */
public final class EmbeddedCommand {
  private static final Pattern COMMAND =
      Pattern.compile("gaudin figure .*? -o [\\w-]+\\.[a-z]{3}n?");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  private EmbeddedCommand() {}

  public static String of(Path file) throws IOException {
    if (file.toString().endsWith(".pdf")) {
      try (PDDocument document = Loader.loadPDF(file.toFile())) {
        return document.getDocumentInformation().getCustomMetadataValue("Command");
      }
    }
    Matcher found = COMMAND.matcher(Files.readString(file, ISO_8859_1));
    assertThat(found.find()).as("%s carries a command", file).isTrue();
    return found.group();
  }

  /** Runs a figure command with its output in a new folder below the given one. */
  public static Path run(String command, Path folder) throws IOException {
    List<String> words =
        WORD.matcher(command)
            .results()
            .map(word -> word.group(1) == null ? word.group() : word.group(1))
            .toList();
    Path file = Files.createTempDirectory(folder, "again").resolve(words.get(words.size() - 1));
    Object[] arguments = words.subList(2, words.size()).toArray();
    arguments[arguments.length - 1] = file;
    Run.ok("figure", arguments);
    return file;
  }

  /** Requires that the file's own command writes the very same bytes. */
  public static void assertRemakes(Path file) throws IOException {
    String command = of(file);
    assertThat(Files.mismatch(file, run(command, file.getParent())))
        .as("the first byte of %s that differs from what '%s' writes", file, command)
        .isEqualTo(-1);
  }
}
