package gaudin.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One run of bash in a scratch folder, with $ROOT the project and {@code gaudin} on the PATH. */
record Script(int status, String output) {
  static Script run(Path folder, String text) throws IOException, InterruptedException {
    install(
        folder,
        "gaudin",
        "exec '%s/bin/java' -XX:TieredStopAtLevel=1 $GAUDIN_OPTS -cp '%s' gaudin.cli.Main \"$@\""
            .formatted(System.getProperty("java.home"), classPath()));
    Path file = Files.writeString(folder.resolve("bin/script"), text);
    ProcessBuilder builder =
        new ProcessBuilder("bash", file.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("ROOT", Path.of("").toAbsolutePath().toString());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("JAVA_HOME|GAUDIN.*|SBATCH.*|SLURM.*"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Script(process.waitFor(), output);
  }

  /** The script runs in another folder, where a relative entry would be lost. */
  private static String classPath() {
    return Pattern.compile(":")
        .splitAsStream(System.getProperty("java.class.path"))
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(Collectors.joining(":"));
  }

  /** Puts a command on the PATH of later runs. */
  static void install(Path folder, String name, String body) throws IOException {
    Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
    Files.writeString(file, "#!/bin/bash\n" + body + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }
}
