package gaudin.cli;

import gaudin.explorer.Flag;
import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.pages.Pages;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives the figure command the options that the pages declare. */
final class PageFlags {
  private PageFlags() {}

  static void addTo(CommandSpec command) {
    Map<String, Flag> flags = new LinkedHashMap<>();
    Map<String, String> helps = new HashMap<>();
    for (Page<?, ?, ?> page : Pages.ALL) {
      for (Flag flag : page.flags()) {
        flags.putIfAbsent(flag.name(), flag);
        helps.merge(
            flag.name(), page.id() + ": " + flag.help(), (first, second) -> first + " " + second);
      }
    }
    flags.forEach(
        (name, flag) -> {
          OptionSpec.Builder option =
              OptionSpec.builder(name).description(helps.getOrDefault(name, ""));
          command.addOption(
              (flag.parameter().isEmpty()
                      ? option.type(boolean.class)
                      : option.paramLabel(flag.parameter()).type(String[].class).arity("1"))
                  .build());
        });
  }

  static Stream<String> given(CommandSpec command) {
    return Pages.ALL.stream()
        .flatMap(page -> page.flags().stream())
        .map(Flag::name)
        .filter(command.commandLine().getParseResult()::hasMatchedOption);
  }

  /** Applies those that belong to the view's page. */
  static View apply(CommandSpec command, View view) {
    View result = view;
    for (Flag flag : view.page().flags()) {
      OptionSpec option = command.commandLine().getParseResult().matchedOption(flag.name());
      if (option != null) {
        for (String value :
            flag.parameter().isEmpty() ? List.of("") : option.originalStringValues()) {
          result = flag.write().apply(result, value);
        }
      }
    }
    return result;
  }
}
