package gaudin.io;

import gaudin.explorer.Panes;
import gaudin.explorer.View;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the window remembers between runs. The command line never reads it. */
public final class Settings {
  private static final int MOST_RECENT = 8;

  private final Path folder;
  private final Properties values;
  private final Set<String> changed = new HashSet<>();
  private final List<String> opened = new ArrayList<>();

  public Settings(Path folder) {
    this.folder = folder;
    values = stored();
  }

  private Properties stored() {
    Properties stored = new Properties();
    try (InputStream in = Files.newInputStream(file())) {
      stored.load(in);
    } catch (IOException | IllegalArgumentException e) {
      // A first start has no settings, and damaged ones are not worth stopping for.
      stored.clear();
    }
    return stored;
  }

  /** Returns the folder that this platform sets aside for settings. */
  public static Path defaultFolder() {
    return folderFor(
        System.getProperty("os.name", ""),
        System.getenv(),
        Path.of(System.getProperty("user.home")));
  }

  static Path folderFor(String system, Map<String, String> environment, Path accountHome) {
    boolean windows = system.startsWith("Windows");
    String below = system.startsWith("Mac") ? "Library/Application Support" : ".config";
    return absolute(environment.get(windows ? "APPDATA" : "XDG_CONFIG_HOME"))
        .orElse(
            absolute(windows ? null : environment.get("HOME")).orElse(accountHome).resolve(below))
        .resolve("gaudin-explorer");
  }

  /** A relative folder would move with the working directory. */
  private static Optional<Path> absolute(@Nullable String name) {
    return Optional.ofNullable(name).map(Path::of).filter(Path::isAbsolute);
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
    set(name, value, flag(name));
  }

  /** Returns a remembered text, or an empty one. */
  public String text(String name) {
    return values.getProperty(name, "");
  }

  public void setText(String name, String value) {
    set(name, value, text(name));
  }

  private void set(String name, Object value, Object before) {
    if (!value.equals(before)) {
      changed.add(name);
      values.setProperty(name, value.toString());
    }
  }

  public Panes panes() {
    String width = values.getProperty("panes.width", "");
    return new Panes(
        !flag("panes.model.folded"),
        !flag("panes.state.folded"),
        width.matches("\\d{1,5}") ? Integer.parseInt(width) : Panes.DEFAULT.width());
  }

  public void setPanes(Panes panes) {
    setFlag("panes.model.folded", !panes.model());
    setFlag("panes.state.folded", !panes.state());
    set("panes.width", panes.width(), panes().width());
  }

  public List<String> recent() {
    return recentIn(values);
  }

  private List<String> recentIn(Properties earlier) {
    return Stream.concat(opened.stream(), earlier.getProperty("recent", "").lines())
        .distinct()
        .limit(MOST_RECENT)
        .toList();
  }

  public void addRecent(Path file) {
    opened.add(0, file.toAbsolutePath().toString());
  }

  /** Writes only what this window changed, over what other windows have written meanwhile. */
  public void save(View last) throws IOException {
    Files.createDirectories(folder);
    SavedViews.write(lastView(), last);
    Properties merged = stored();
    changed.forEach(name -> merged.setProperty(name, values.getProperty(name)));
    merged.setProperty("recent", String.join("\n", recentIn(merged)));
    AtomicFile.write(file(), out -> merged.store(out, null));
  }
}
