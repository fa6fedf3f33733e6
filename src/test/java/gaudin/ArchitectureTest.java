package gaudin;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import gaudin.analysis.trusted.Comparison;
import gaudin.analysis.trusted.Enclosure;
import gaudin.analysis.trusted.ProvedRows;
import gaudin.analysis.trusted.SectorCount;
import gaudin.analysis.trusted.Verdict;
import gaudin.model.Family;
import gaudin.numerics.Cancellation;
import gaudin.physics.GaudinFamily;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("gaudin");

  @Test
  void packagesUseOnlyThoseBelowThem() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String name :
        List.of(
            "numerics",
            "model",
            "physics",
            "states",
            "equations",
            "tracking",
            "solver",
            "analysis",
            "figure",
            "explorer",
            "io",
            "ui",
            "cli")) {
      layers = layers.layer(name).definedBy("gaudin." + name + "..");
    }
    layers
        .whereLayer("numerics")
        .mayNotAccessAnyLayer()
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("physics")
        .mayOnlyAccessLayers("numerics", "model")
        .whereLayer("states")
        .mayOnlyAccessLayers("numerics", "model", "physics")
        .whereLayer("equations")
        .mayOnlyAccessLayers("numerics", "model", "physics")
        .whereLayer("tracking")
        .mayOnlyAccessLayers("numerics", "model", "physics", "equations")
        .whereLayer("solver")
        .mayOnlyAccessLayers("numerics", "model", "physics", "states", "equations", "tracking")
        .whereLayer("analysis")
        .mayOnlyAccessLayers(
            "numerics", "model", "physics", "states", "equations", "tracking", "solver")
        .whereLayer("figure")
        .mayOnlyAccessLayers("numerics", "model")
        .whereLayer("explorer")
        .mayOnlyAccessLayers("numerics", "model", "solver", "analysis", "figure")
        .whereLayer("io")
        .mayOnlyAccessLayers("numerics", "model", "solver", "analysis", "explorer")
        .whereLayer("ui")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void noPackageImportsOneThatImportsIt() {
    slices().matching("gaudin.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  /** A switch over an enum compiles to a call of its {@code ordinal}. */
  @Test
  void nothingSwitchesOverTheFamilies() {
    noClasses().should().callMethod(Family.class, "ordinal").check(CLASSES);
  }

  @Test
  void onlyDefaultsPairingAndThePapersFindingsNameAFamily() {
    assertThat(
            CLASSES.get(Family.class).getFieldAccessesToSelf().stream()
                .map(access -> access.getOriginOwner().getSimpleName())
                .distinct())
        .containsExactlyInAnyOrder(
            "Family",
            // The default, and the family of the pairing model.
            "Model",
            "Setup",
            // The family of files that name none.
            "SavedViews",
            "Shards",
            // The paper's findings, and the short forms of its formula.
            "Ability",
            "Labels",
            "Words");
  }

  @Test
  void aWeightThatTheLanesCannotFollowIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new GaudinFamily(1, 1));
  }

  @Test
  void theWindowAndTheCommandsAreClientsOfTheLibrary() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "gaudin.figure..", "gaudin.explorer..", "gaudin.io..", "gaudin.ui..", "gaudin.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "gaudin.physics..",
            "gaudin.states..",
            "gaudin.equations..",
            "gaudin.tracking..",
            "gaudin.numerics.*")
        .check(CLASSES);
  }

  @Test
  void onlyTheWindowUsesJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("gaudin.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx..", "io.fair_acc..")
        .check(CLASSES);
  }

  @Test
  void theLibraryNeedsNoOptionalDependency() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "gaudin.numerics..",
            "gaudin.model..",
            "gaudin.physics..",
            "gaudin.states..",
            "gaudin.equations..",
            "gaudin.tracking..",
            "gaudin.solver..",
            "gaudin.analysis..")
        .and()
        .resideOutsideOfPackage("gaudin.analysis.dense")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages(
            "gaudin..",
            "java.lang..",
            "java.util..",
            "java.math..",
            "org.apache.commons.numbers..",
            "org.apache.commons.math3..",
            "org.jspecify..",
            "")
        .check(CLASSES);
  }

  @Test
  void theDenseCheckSharesNoCodeWithTheSolver() {
    noClasses()
        .that()
        .resideInAPackage("gaudin.analysis.dense")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "gaudin.physics..",
            "gaudin.states..",
            "gaudin.equations..",
            "gaudin.tracking..",
            "gaudin.solver.*")
        .check(CLASSES);
  }

  /** A referee has only this package to read: nothing of tracking, equations or the solver. */
  @Test
  void theProofTrustsOnlyTheNumbersOfAModel() {
    classes()
        .that()
        .resideInAPackage("gaudin.analysis.trusted..")
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(
                    "gaudin.analysis.trusted..", "gaudin.model", "java..", "org.jspecify..", "")
                .or(type(Cancellation.class))
                .or(type(Complex.class)))
        .check(CLASSES);
  }

  /** Other code may hand in guesses and read results, but it cannot make or alter a result. */
  @Test
  void onlyTheTrustedPackageMakesTheClaimsOfAProof() {
    String trusted = "gaudin.analysis.trusted..";
    var results =
        belongToAnyOf(Verdict.class, SectorCount.class, ProvedRows.class, Enclosure.class)
            .and(not(type(Enclosure.Claim.class)));
    constructors().that().areDeclaredInClassesThat(results).should().notBePublic().check(CLASSES);
    fields().that().areDeclaredInClassesThat(results).should().notBePublic().check(CLASSES);
    methods()
        .that()
        .areDeclaredIn(Verdict.class)
        .and()
        .areStatic()
        .should()
        .notBePublic()
        .check(CLASSES);
    classes()
        .that(results.or(type(Comparison.class)))
        .should()
        .resideInAPackage(trusted)
        .andShould()
        .haveModifier(JavaModifier.FINAL)
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage(trusted)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("gaudin.analysis.trusted.balls")
        .orShould()
        .callConstructorWhere(target(owner(type(Comparison.Finding.class))))
        .check(CLASSES);
  }

  @Test
  void theWindowsStateTouchesNoControl() {
    noClasses()
        .that()
        .resideInAPackage("gaudin.ui.state")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx.scene.control..", "javafx.scene.layout..", "javafx.stage..")
        .check(CLASSES);
  }

  @Test
  void theExampleRunsWithoutJavaFx(@TempDir Path folder) throws Exception {
    String library =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .filter(entry -> entry.matches(".*(commons-numbers-.*|jspecify.*|[/\\\\]classes)"))
            .collect(Collectors.joining(File.pathSeparator));
    Path source = Path.of("assets/examples/Example.java");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    library,
                    "-d",
                    folder.toString(),
                    source.toString()))
        .isZero();
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                folder + File.pathSeparator + library,
                "Example")
            .redirectErrorStream(true)
            .start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(process.waitFor()).as("%s", lines).isZero();
    assertThat(lines).hasSize(4);
    assertThat(lines.get(0)).startsWith("true 002 (-1.08410934");
    assertThat(lines.get(3)).startsWith("0.82382197").endsWith("012 210");
    assertThat(Files.readString(Path.of("docs/library.md"))).contains(Files.readString(source));
  }
}
