package gaudin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs the Slurm script against an sbatch that exports nothing, and runs each job at once. It names
 * logs as Slurm does, and refuses the options for memory that its manual calls exclusive.
 */
@EnabledOnOs(OS.LINUX)
class ClusterTest {
  private static final String SUBMIT = "\"$ROOT/packaging/spectrum.sbatch\" 2 out.csv ";

  @TempDir Path folder;

  @BeforeEach
  void mockSlurm() throws IOException {
    Script.install(folder, "squeue", "cat queue");
    Script.install(
        folder,
        "sbatch",
        """
        [ ! -e refuse ] || exit 1
        tasks=none
        while [[ $1 == --* ]]; do
          case $1 in
            --array=*-*) tasks=$(seq 0 "${1##*-}") ;;
            --array=*) tasks=$(tr , ' ' <<<"${1#*=}") ;;
            --output=*) log=${1#*=} ;;
            --mem=*) memory=$1 ;;
          esac
          shift
        done
        memory+=$(grep '^#SBATCH --mem=' "$1")
        [ -z "$memory" ] || [ -z "$SBATCH_MEM_PER_CPU" ] || exit 1
        echo "$memory" >memory
        [[ $log == /* ]] || log=$PWD/$log
        for task in $tasks; do
          echo "$task" >>ran
          case $log in
            *\\\\*) file=$(sed -E 's/\\\\(.)/\\1/g' <<<"$log") ;;
            *) file=$(sed "s/%%/\\n/g; s/%a/$task/g; s/%j/7/g; s/\\n/%/g" <<<"$log") ;;
          esac
          [ -e "kill$task" ] || env -i SLURM_ARRAY_TASK_ID="${task#none}" "$@" >"$file" 2>&1
        done
        echo '7;cluster'
        """);
  }

  @Test
  void aSecondSubmissionSolvesOnlyWhatIsMissingAndNoOtherJobTouchesIt() throws Exception {
    assertThat(Script.run(folder, "touch kill1; " + SUBMIT + "--levels picket:4 -g 1").status())
        .isZero();
    assertThat(folder.resolve("out.csv")).doesNotExist();
    assertThat(folder.resolve("out.csv.shards/merge.log"))
        .content()
        .contains("1/2 is missing", "same job again");
    assertThat(Script.run(folder, "rm kill1 ran; " + SUBMIT + "--levels picket:4 -g 2").output())
        .contains("not known to be of this job");
    assertThat(Script.run(folder, "echo 7 >queue; " + SUBMIT + "--levels picket:4 -g 1").output())
        .contains("still work");

    assertThat(Script.run(folder, "rm queue; " + SUBMIT + "--levels 1,2,3,4 -g 1").output())
        .contains("Kept 1 of 2");
    assertThat(folder.resolve("ran")).hasContent("1\nnone");
    assertThat(folder.resolve("out.csv")).hasContent(Run.ok("spectrum --levels picket:4 -g 1"));
  }

  @Test
  void aTaskOfTheUsersOwnArraySubmitsTheWholeJob() throws Exception {
    String model = "--levels 0.7,1.9,2.6 -g 1";
    Script script = Script.run(folder, "SLURM_JOB_ID=5 SLURM_ARRAY_TASK_ID=1 " + SUBMIT + model);
    assertThat(script.status()).as(script.output()).isZero();
    assertThat(folder.resolve("ran")).hasContent("0\n1\nnone");
    assertThat(folder.resolve("out.csv")).hasContent(Run.ok("spectrum " + model));
  }

  @Test
  void theFolderOfAnEarlierVersionIsCarriedOn() throws Exception {
    String model = "--levels 0.7,1.9,2.6 -g 1";
    Path parts = Files.createDirectory(folder.resolve("out.csv.shards"));
    Files.writeString(
        parts.resolve("0.csv"), ShardText.older(Run.ok("spectrum --shard 0/2 " + model)));
    Files.writeString(
        parts.resolve("job"),
        "v1 liouvillian levels=0.7;1.9;2.6 g=1.0 g0=0.0 omega0=0.0 sz=all charges=false"
            + " shards=2\n");
    assertThat(Script.run(folder, SUBMIT + model).output()).contains("Kept 1 of 2");
    assertThat(folder.resolve("out.csv")).hasContent(Run.ok("spectrum " + model));
  }

  @ParameterizedTest
  @CsvSource({"run %j,0.log,900M,''", "a\\b %j,shards.log,'',--mem=1500M"})
  void theLogsAndTheMemoryFitTheFolderAndTheSite(
      String name, String log, String perCpu, String asked) throws Exception {
    Script script =
        Script.run(
            folder,
            "mkdir '%s'; cd \"$_\"; SBATCH_MEM_PER_CPU=%s ".formatted(name, perCpu)
                + SUBMIT.replace(" 2 out", " 1 %a")
                + "--levels 1,2 -g 1");
    assertThat(script.status()).as(script.output()).isZero();
    Path work = folder.resolve(name);
    assertThat(work.resolve("%a.csv")).hasContent(Run.ok("spectrum --levels 1,2 -g 1"));
    assertThat(work.resolve("%a.csv.shards").resolve(log)).exists();
    assertThat(work.resolve("memory")).content().isEqualTo(asked + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "true|--levels picket:4 -g 1 --chrages|--chrages",
        "export GAUDIN_OPTS=-Xmx4g SBATCH_MEM_PER_NODE=2G|--levels picket:4 -g 1|cannot hold a"
            + " heap",
        "export SBATCH_MEM_PER_CPU=500|--levels picket:4 -g 1|Give 750M",
        "export GAUDIN_OPTS=-Xmx200m|--levels picket:15 -g 1|Merging this spectrum at L = 15 needs",
        "touch refuse|--levels picket:4 -g 1|Slurm refused"
      })
  void aRefusalLeavesNothingBehind(String before, String options, String message) throws Exception {
    Script script = Script.run(folder, before + "; " + SUBMIT.replace(" 2 ", " 64 ") + options);
    assertThat(script.output()).contains(message);
    assertThat(script.status()).isEqualTo(2);
    assertThat(folder).isDirectoryNotContaining("glob:**/{out.csv*,ran}");
  }
}
