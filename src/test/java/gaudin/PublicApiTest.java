package gaudin;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the promised packages to two files. A line may be added. Removing or changing one breaks
 * users' programs, and needs an entry in docs/changelog.md.
 */
class PublicApiTest {
  private static final Set<String> PACKAGES =
      Set.of("gaudin.model", "gaudin.solver", "gaudin.analysis");
  private static final List<Class<?>> TYPES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages(PACKAGES).stream()
              .filter(type -> PACKAGES.contains(type.getPackageName()))
              .<Class<?>>map(JavaClass::reflect)
              .filter(type -> Modifier.isPublic(type.getModifiers()))
              .toList();

  @Test
  void thePublicMembersAreThePromisedOnes() throws IOException {
    List<String> members = TYPES.stream().flatMap(PublicApiTest::members).sorted().toList();
    assertThat(members)
        .noneMatch(line -> line.matches(".*gaudin\\.(?!(model|solver|analysis)\\.[A-Z]).*"));
    assertRecorded(members, "public-api.txt", "a member that is meant for users gets a new line");
  }

  /**
   * A record pattern names every component, a switch every constant, and a class every abstract
   * method. One more breaks them, although no member is lost.
   */
  @Test
  void noPromisedTypeGainsAComponentAConstantOrAnAbstractMethod() throws IOException {
    assertRecorded(
        TYPES.stream().flatMap(PublicApiTest::shape).sorted().toList(),
        "public-shapes.txt",
        "only a new type gets a new line; a changed line breaks callers, so add a type or a"
            + " method");
  }

  private static void assertRecorded(List<String> found, String file, String rule)
      throws IOException {
    Files.write(Path.of("target", file), found);
    assertThat(found)
        .as("%s: %s (target/%s has what was found)", file, rule, file)
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Path.of("src/test/resources", file)));
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.of(
            Stream.of(type.toGenericString()),
            Stream.of(type.getDeclaredFields()).map(Field::toGenericString),
            Stream.of(type.getDeclaredConstructors()).map(Executable::toGenericString),
            Stream.of(type.getDeclaredMethods()).map(Executable::toGenericString))
        .flatMap(lines -> lines)
        .filter(line -> line.startsWith("public"));
  }

  /** Returns one line with all the parts of a type that a caller may list, in their order. */
  private static Stream<String> shape(Class<?> type) {
    Stream<String> parts;
    if (type.isRecord()) {
      parts = Stream.of(type.getRecordComponents()).map(component -> component.getName());
    } else if (type.isEnum()) {
      parts = Stream.of(type.getEnumConstants()).map(constant -> ((Enum<?>) constant).name());
    } else if (type.isInterface()) {
      parts =
          Stream.of(type.getMethods())
              .filter(method -> Modifier.isAbstract(method.getModifiers()))
              .map(Method::getName)
              .sorted();
    } else {
      return Stream.empty();
    }
    return Stream.of(parts.collect(Collectors.joining(", ", type.getName() + ": ", "")));
  }
}
