package gaudin.io;

import static org.assertj.core.api.Assertions.assertThat;

import gaudin.explorer.pages.Pages;
import gaudin.model.input.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
  @TempDir Path folder;

  @Test
  void theFolderFollowsHomeAndIgnoresARelativeVariable() {
    Path account = Path.of("/account");
    assertThat(
            Settings.folderFor("Linux", Map.of("HOME", "/h", "XDG_CONFIG_HOME", "here"), account))
        .isEqualTo(Path.of("/h/.config/gaudin-explorer"));
    assertThat(Settings.folderFor("Linux", Map.of("HOME", "/h", "XDG_CONFIG_HOME", "/x"), account))
        .isEqualTo(Path.of("/x/gaudin-explorer"));
    assertThat(Settings.folderFor("Linux", Map.of("HOME", ""), account))
        .isEqualTo(Path.of("/account/.config/gaudin-explorer"));
  }

  @Test
  void theLastOfTwoWindowsKeepsWhatTheOtherChanged() throws IOException {
    Files.writeString(folder.resolve("settings.properties"), "recent=/old\ndark=false\n");
    Settings first = new Settings(folder), second = new Settings(folder);
    first.addRecent(Path.of("/a"));
    first.setFlag("dark", true);
    second.addRecent(Path.of("/b"));
    second.setFlag("dark", false);
    first.save(Pages.view(Setup.of("1,2"), 1));
    second.save(Pages.view(Setup.of("1,2"), 1));
    assertThat(new Settings(folder).recent()).containsExactly("/b", "/a", "/old");
    assertThat(new Settings(folder).flag("dark")).isTrue();
  }
}
