package gaudin.io;

import gaudin.explorer.View;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the window remembers between runs. The command line never reads it. */
public final class Settings {
  private static final int MOST_RECENT = 8;

  private final Path folder;
  private final Properties values = new Properties();

  public Settings(Path folder) {
    this.folder = folder;
    try (InputStream in = Files.newInputStream(file())) {
      values.load(in);
    } catch (IOException | IllegalArgumentException e) {
      // A first start has no settings, and damaged ones are not worth stopping for.
      values.clear();
    }
  }

  /** Returns the folder that this platform sets aside for settings. */
  public static Path defaultFolder() {
    String system = System.getProperty("os.name", "");
    String chosen = System.getenv(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME");
    Path base =
        chosen != null && !chosen.isEmpty()
            ? Path.of(chosen)
            : Path.of(
                System.getProperty("user.home"),
                system.startsWith("Mac") ? "Library/Application Support" : ".config");
    return base.resolve("gaudin-explorer");
  }

  private Path file() {
    return folder.resolve("settings.properties");
  }

  public Path lastView() {
    return folder.resolve("last" + SavedViews.ENDING);
  }

  public boolean flag(String name) {
    return Boolean.parseBoolean(values.getProperty(name));
  }

  public void setFlag(String name, boolean value) {
    values.setProperty(name, Boolean.toString(value));
  }

  public List<String> recent() {
    return values.getProperty("recent", "").lines().toList();
  }

  public void addRecent(Path file) {
    values.setProperty(
        "recent",
        Stream.concat(Stream.of(file.toAbsolutePath().toString()), recent().stream())
            .distinct()
            .limit(MOST_RECENT)
            .collect(Collectors.joining("\n")));
  }

  public void save(View last) throws IOException {
    Files.createDirectories(folder);
    SavedViews.write(lastView(), last);
    AtomicFile.write(file(), out -> values.store(out, null));
  }
}
