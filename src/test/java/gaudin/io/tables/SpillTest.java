package gaudin.io.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaudin.io.AtomicFile;
import gaudin.model.ComputationException;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.input.SpectrumPart;
import gaudin.solver.spectra.ProgressListener;
import gaudin.solver.spectra.Sections;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A spectrum that goes through the disk in sections is the same file as one from memory. */
class SpillTest {
  private static final double PLENTY = 1e12;

  @TempDir Path folder;

  private static SolvedSpectrum solve(Model model, SpectrumPart part) {
    return SpectrumJob.solve(model, part, 2, ProgressListener.NONE, null).requireChecked();
  }

  private String text(
      SpectrumTable table,
      List<SpectrumPart> sections,
      Function<SpectrumPart, SolvedSpectrum> source)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new SpectrumWriter(table, 2).prepare(sections, source, folder.resolve("out.csv")).write(out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private String solved(Model model, SpectrumPart scope, boolean json, double heap)
      throws IOException {
    List<SpectrumPart> sections = Sections.toSolve(model, scope, heap);
    assertThat(sections.size() > 1).isEqualTo(heap < PLENTY);
    return text(new SpectrumTable(model, scope, json), sections, part -> solve(model, part));
  }

  @Test
  void sectionsGiveTheSameBytes() throws IOException {
    for (Model model :
        List.of(
            Model.of(Levels.random(6, 3), 0.7),
            Model.of(Levels.homogeneous(5), 1),
            Model.of(Levels.picket(5), 0),
            new Model(Levels.of(1, 2, 2, 3.5), 0.3, 0.1, 2, Model.Kind.FULL_LINDBLADIAN),
            Model.pairing(Levels.picket(6), 0.4))) {
      for (SpectrumPart scope :
          List.of(SpectrumPart.WHOLE, SpectrumPart.WHOLE.withoutCharges().inShard(1, 3))) {
        boolean json = !scope.sharded();
        assertThat(solved(model, scope, json, 1)).isEqualTo(solved(model, scope, json, PLENTY));
      }
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void shardsMergeInSectionsAndAreStillChecked() throws IOException {
    Model model = Model.of(Levels.random(6, 4), 0.9);
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      files.add(
          Files.writeString(
              folder.resolve(i + ".csv"),
              solved(model, SpectrumPart.WHOLE.inShard(i, 3), false, 1)));
    }
    Shards shards = Shards.of(files);
    List<SpectrumPart> sections = Sections.toMerge(model, shards.scope(), 60_000);
    assertThat(sections).hasSizeBetween(3, 6);
    assertThat(
            text(
                new SpectrumTable(model, shards.scope(), false),
                sections,
                part -> shards.merge(part, 2)))
        .isEqualTo(solved(model, SpectrumPart.WHOLE, false, PLENTY));

    List<String> lines = new ArrayList<>(Files.readAllLines(files.get(1)));
    lines.remove(40);
    Files.write(files.get(1), lines);
    assertThatThrownBy(() -> Shards.of(files)).hasMessageContaining("checksum");
    assertThatThrownBy(() -> sections.forEach(part -> shards.merge(part, 2)))
        .hasMessageContaining("1 states too few");
  }

  @Test
  void aFailedSectionOrAFullDiskLeavesNothing() {
    Model model = Model.of(Levels.picket(4), 1);
    SpectrumWriter writer =
        new SpectrumWriter(new SpectrumTable(model, SpectrumPart.WHOLE, false), 1);
    List<SpectrumPart> sections = Sections.toSolve(model, SpectrumPart.WHOLE, 1);
    Path file = folder.resolve("out.csv");
    assertThatThrownBy(
            () ->
                writer.prepare(
                    sections,
                    part -> {
                      if (part.equals(sections.get(2))) {
                        throw new ComputationException("failed");
                      }
                      return solve(model, part);
                    },
                    file))
        .isInstanceOf(ComputationException.class);
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      writer.prepare(sections, part -> solve(model, part), file).write(out);
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("No space");
    assertThat(folder).isEmptyDirectory();
  }
}
