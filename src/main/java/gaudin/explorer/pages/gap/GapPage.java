package gaudin.explorer.pages.gap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import gaudin.explorer.Flag;
import gaudin.explorer.Page;
import gaudin.explorer.PageOption;
import gaudin.explorer.SavedEntry;
import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.explorer.parts.RealSpins;
import gaudin.figure.Figure;
import gaudin.model.input.Labels;
import gaudin.model.input.Numbers;
import gaudin.model.input.Setup;
import gaudin.model.traits.Ability;
import gaudin.solver.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The gap against L. */
public final class GapPage implements Page<GapRange, GapPage.Key, GapScan> {
  public static final GapPage PAGE = new GapPage();

  /** The family of levels at any one size, and the range. */
  public record Key(Setup family, GapRange range) {}

  private GapPage() {}

  @Override
  public String id() {
    return "gap";
  }

  @Override
  public String modeTitle() {
    return "Against L";
  }

  @Override
  public boolean appliesTo(View view) { // A list of levels or of spins has just one size.
    return view.has(Ability.GAP)
        && !view.setup().preset().isEmpty()
        && view.setup().spins().values().size() == 1;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.COMMON_X);
  }

  @Override
  public GapRange defaults() {
    return GapRange.DEFAULT;
  }

  @Override
  public Key key(View view) {
    Setup setup = view.setup().withFirstSeed();
    return new Key(
        setup.preset().isEmpty() || setup.spins().values().size() > 1 ? setup : setup.withSize(1),
        shown(view).withLayers(false, false));
  }

  /**
   * The real spins keep the choice of the leading mode for their block, but always show their gap.
   */
  GapRange shown(View view) {
    GapRange range = view.on(this);
    return range.withScan(
        range.couplings(), range.largestSize(), range.leadingOnly() && !view.has(Ability.SUBSETS));
  }

  @Override
  public GapScan compute(Key key, Workbench bench, Solver solver, Consumer<GapScan> listener) {
    return GapScan.of(key.family, key.range, solver, listener);
  }

  @Override
  public Figure figure(View view, GapScan scan, Workbench bench, Solver solver) {
    return GapFigure.of(view, scan);
  }

  @Override
  public boolean isQuick(View view) {
    return view.on(this).largestSize() <= (view.on(this).leadingOnly() ? 200 : 10);
  }

  private View withCouplings(View view, String text, String separator) {
    List<Double> couplings =
        Arrays.stream(text.split(separator, -1))
            .map(word -> Numbers.parse(word, "A coupling"))
            .toList();
    return view.changing(
        this, old -> old.withScan(couplings, old.largestSize(), old.leadingOnly()));
  }

  private View withLargestSize(View view, int size) {
    return view.changing(this, old -> old.withScan(old.couplings(), size, old.leadingOnly()));
  }

  private View withLeadingOnly(View view, boolean only) {
    return view.changing(this, old -> old.withScan(old.couplings(), old.largestSize(), only));
  }

  @Override
  public List<PageOption> options() {
    return List.of(
        RealSpins.GAP,
        new PageOption.Text(
            "gap-couplings",
            "Couplings",
            "Up to six couplings, with spaces or semicolons between them.",
            8,
            view ->
                view.on(this).couplings().stream()
                    .map(Numbers::exact)
                    .collect(Collectors.joining("; ")),
            (view, text) ->
                withCouplings(
                    view,
                    text.replaceFirst("[,;\\s]+$", ""),
                    text.contains(".") ? "[,;\\s]+" : ",?[;\\s]+")),
        new PageOption.Text(
            "gap-size",
            "L up to",
            "The largest size, at most 10000. L = 1000 takes some seconds for each coupling.",
            4,
            view -> Integer.toString(view.on(this).largestSize()),
            (view, text) -> withLargestSize(view, Numbers.parseWhole(text, "The largest L"))),
        new PageOption.Check(
            "gap-leading",
            "Only the leading mode",
            "Follow just the paper's leading mode, with no search for slower ones.",
            false,
            view -> Labels.hasLeadingMode(view.model()),
            view -> view.on(this).leadingOnly(),
            this::withLeadingOnly),
        new PageOption.Check(
            "gap-asymptote",
            "Asymptote",
            "The slope (g + 1/g)/π² that the picket fence tends to: a numerical finding.",
            true,
            view -> LawMarks.lawHolds(view.setup()),
            view -> view.on(this).asymptote(),
            this::withAsymptote),
        new PageOption.Check(
            "gap-slope",
            "Local slope",
            "A panel of the slope in ln L between neighbouring sizes.",
            true,
            view -> true,
            view -> view.on(this).localSlope(),
            this::withLocalSlope));
  }

  private View withAsymptote(View view, boolean shown) {
    return view.changing(this, old -> old.withLayers(shown, old.localSlope()));
  }

  private View withLocalSlope(View view, boolean shown) {
    return view.changing(this, old -> old.withLayers(old.asymptote(), shown));
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        new Flag(
            "--couplings",
            "LIST",
            "the couplings (default: -g, or else 0.25,2). L runs up to that of --levels.",
            view -> Optional.of(Flag.joined(view.on(this).couplings())),
            (view, text) -> withCouplings(view, text, ",")),
        new Flag(
            "--leading-only",
            "",
            "follow only the paper's mode 2020...",
            view -> Flag.when(shown(view).leadingOnly(), ""),
            (view, text) -> withLeadingOnly(view, true)),
        new Flag(
            "--asymptote",
            "",
            "draw the picket fence's law (g + 1/g)/pi^2 ln L.",
            view -> Flag.when(view.on(this).asymptote(), ""),
            (view, text) -> withAsymptote(view, true)),
        new Flag(
            "--local-slope",
            "",
            "add a panel of the local slope.",
            view -> Flag.when(view.on(this).localSlope(), ""),
            (view, text) -> withLocalSlope(view, true)));
  }

  @Override
  public Optional<String> defaultLevels() {
    return Optional.of("picket:" + defaults().largestSize());
  }

  @Override
  public View fromCommand(View view) {
    return view.with(
        this,
        new GapRange(
            view.g() > 0 ? List.of(view.g()) : defaults().couplings(), view.setup().size(), false));
  }

  @Override
  public Setup forCommand(View view) {
    return view.setup().withFirstSeed().withSize(view.on(this).largestSize());
  }

  @Override
  public void save(GapRange range, ObjectNode root) {
    ObjectNode keys =
        root.putObject("gap")
            .put("largest_size", range.largestSize())
            .put("leading_only", range.leadingOnly())
            .put("asymptote", range.asymptote())
            .put("local_slope", range.localSlope());
    range.couplings().forEach(keys.putArray("couplings")::add);
  }

  @Override
  public GapRange load(SavedEntry root) {
    SavedEntry keys = root.get("gap");
    return new GapRange(
        keys.get("couplings").list(SavedEntry::number),
        keys.get("largest_size").whole(),
        keys.get("leading_only").flag(),
        !root.isOlderThan(3) && keys.get("asymptote").flag(),
        !root.isOlderThan(3) && keys.get("local_slope").flag());
  }

  @Override
  public GapRange fitTo(GapRange range, Setup before, Setup now) {
    return range.withScan(
        range.couplings(),
        range.largestSize(),
        range.leadingOnly() && Labels.isThePapers(now.model(0)));
  }
}
