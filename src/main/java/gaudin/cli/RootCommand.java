package gaudin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaudin.model.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

@Command(
    name = "gaudin",
    description =
        "Solves the open XXZ Richardson-Gaudin model exactly. With no command it opens the window.",
    synopsisSubcommandLabel = "[COMMAND]",
    footer = {
      "",
      "Exit status: 0 for a checked result, 2 for bad input, 1 for a failed computation.",
      "",
      "Example:",
      "  gaudin spectrum --levels picket:8 -g 1 -o spectrum.csv"
    })
final class RootCommand implements Callable<Integer> {
  final OutputStream out;
  final PrintStream err;

  @Spec CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A saved view, an exported figure or a file of levels to open in the window.")
  @Nullable Path file;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      description = "Show the version.")
  boolean version;

  /** Reading a command's options takes some time, so a run that names one loads no other. */
  static CommandLine parser(String[] arguments, OutputStream out, PrintStream err) {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("spectrum", SpectrumCommand.class);
    commands.put("ep", ExceptionalPointsCommand.class);
    commands.put("state", StateCommand.class);
    commands.put("gap", GapCommand.class);
    commands.put("ratios", RatiosCommand.class);
    commands.put("dynamics", DynamicsCommand.class);
    commands.put("verify", VerifyCommand.class);
    commands.put("prove", ProveCommand.class);
    commands.put("figure", FigureCommand.class);
    commands.put("merge", MergeCommand.class);
    if (arguments.length > 0 && commands.containsKey(arguments[0])) {
      commands.keySet().retainAll(Set.of(arguments[0]));
    }
    CommandLine line = new CommandLine(new RootCommand(out, err));
    commands.values().forEach(line::addSubcommand);
    Optional.ofNullable(line.getSubcommands().get("figure"))
        .ifPresent(figure -> PageFlags.addTo(figure.getCommandSpec()));
    return line;
  }

  private RootCommand(OutputStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  @Command(
      name = "completion",
      description = "Print a completion script for bash and zsh.",
      footer = {"", "Example:", "  source <(gaudin completion)"})
  void completion() throws IOException {
    out.write(AutoComplete.bash("gaudin", spec.commandLine()).getBytes(UTF_8));
  }

  @Override
  public Integer call() throws IOException {
    if (version) {
      out.write(
          ("Gaudin Explorer "
                  + Objects.requireNonNullElse(
                      Main.class.getPackage().getImplementationVersion(), "(development)")
                  + "\n")
              .getBytes(UTF_8));
      return 0;
    }
    if (file != null && !Files.exists(file)) {
      throw new InvalidInputException(
          "'"
              + file
              + "' is neither a command nor a file. The commands are "
              + String.join(", ", spec.subcommands().keySet())
              + ".");
    }
    return WindowLauncher.open(file, err);
  }
}
