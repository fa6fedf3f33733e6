package gaudin.states;

import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.Certainty;
import gaudin.model.input.Listing;
import gaudin.model.input.SpectrumPart;
import gaudin.physics.Operator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gives every state of a spectrum a slot. It depends on the levels, and never on the coupling. */
public final class SlotLayout {
  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, Block> byKey = new HashMap<>();
  private final Map<Block, Integer> precedences = new HashMap<>();
  private final Model model;
  private final SpectrumPart scope;
  private final int[] firsts;
  private final int solvedSize;
  private final int size;
  private final @Nullable Listing listing;

  private record Numbered(Multiplet multiplet, Numbering basis) {}

  /** Lays out all states. The blocks to solve come first, and their mirror images after them. */
  public SlotLayout(Model model, SpectrumPart scope) {
    this(
        model,
        scope,
        () ->
            Multiplet.allOf(model).stream()
                .map(each -> new Numbered(each, new Basis(each.sites())))
                .iterator(),
        Operator.of(model).decays(),
        null);
  }

  /** Lays out some states that are solved for their own sake, and make no list to show. */
  public static SlotLayout of(Model model, List<Multiplet.State> states) {
    Listing listing = Listing.ofSlowest(states.size(), Certainty.UPPER_BOUND, 0);
    return of(model, SpectrumPart.WHOLE.withoutCharges(), states, listing);
  }

  /** Lays out some states to show, with their mirror images where the model has such. */
  public static SlotLayout of(
      Model model, SpectrumPart scope, List<Multiplet.State> states, Listing listing) {
    boolean mirrors = Operator.of(model).decays();
    // Of states with one rate, those on fewer spins are listed first, and so the steady state
    // leads.
    Map<String, Map<String, Multiplet.State>> byMultiplet =
        new TreeMap<>(
            Comparator.<String>comparingInt(key -> key.replace("_", "").length())
                .thenComparing(Comparator.naturalOrder()));
    for (Multiplet.State state : states) {
      for (Multiplet.State each : mirrors ? List.of(state, state.mirror()) : List.of(state)) {
        byMultiplet
            .computeIfAbsent(each.multiplet().key(), key -> new HashMap<>())
            .put(each.label().digits(), each);
      }
    }
    List<Numbered> bases = new ArrayList<>();
    for (Map<String, Multiplet.State> members : byMultiplet.values()) {
      Multiplet multiplet = members.values().iterator().next().multiplet();
      List<int[]> listed = members.values().stream().map(Multiplet.State::occupations).toList();
      bases.add(new Numbered(multiplet, new ListedStates(multiplet.sites(), listed)));
    }
    return new SlotLayout(model, scope, bases, mirrors, listing);
  }

  private SlotLayout(
      Model model,
      SpectrumPart scope,
      Iterable<Numbered> bases,
      boolean mirrors,
      @Nullable Listing listing) {
    this.model = model;
    this.scope = scope;
    this.listing = listing;
    Double wanted = scope.sz();
    int slot = 0, counted = 0;
    long units = 0;
    for (Numbered numbered : bases) {
      Multiplet multiplet = numbered.multiplet;
      double spin = multiplet.sites().totalSpin();
      for (int n = multiplet.sites().excitations(mirrors ? 0 : spin); n >= 0; n--) {
        double sz = n - spin;
        if (wanted == null || wanted == sz || (mirrors && wanted == -sz)) {
          // Dealing on from where the last block stopped keeps the shards even.
          int offset = Math.floorMod(scope.shard() - units, scope.shards());
          Block block =
              new Block(
                  multiplet, numbered.basis, sz, mirrors && sz == 0, slot, offset, scope.shards());
          units += block.units();
          if (scope.band().holds(sz)) {
            precedences.put(block, counted);
            slot += add(block);
          }
          counted++;
        }
      }
    }
    if (units < scope.shards()) {
      throw new InvalidInputException(
          "This spectrum has only "
              + units
              + " paths to track, so it cannot make "
              + scope.shards()
              + " shards. Use fewer.");
    }
    solvedSize = slot;
    for (Block block : List.copyOf(blocks)) {
      if (mirrors && block.sz() < 0 && (wanted == null || wanted > 0)) {
        Block image = new Block(block, slot);
        precedences.put(image, counted + precedences.getOrDefault(block, 0));
        slot += add(image);
      }
    }
    size = slot;
    firsts = blocks.stream().mapToInt(Block::first).toArray();
  }

  private int add(Block block) {
    if (block.size() > 0) {
      blocks.add(block);
      byKey.put(block.multiplet().key() + ":" + block.sz(), block);
    }
    return block.size();
  }

  /** Returns whether another request has the same slots. */
  public boolean fits(Model other, SpectrumPart otherScope) {
    return listing == null
        && other.levels().equals(model.levels())
        && other.kind() == model.kind()
        && other.family() == model.family()
        && other.spins().equals(model.spins())
        && otherScope.equals(scope);
  }

  /** Returns nothing unless the layout is of listed states. */
  public Optional<Listing> listing() {
    return Optional.ofNullable(listing);
  }

  public SpectrumPart scope() {
    return scope;
  }

  public List<Block> blocks() {
    return Collections.unmodifiableList(blocks);
  }

  public List<Block> solvedBlocks() {
    return blocks.stream().filter(block -> block.source() == null).toList();
  }

  public int size() {
    return size;
  }

  public int solvedSize() {
    return solvedSize;
  }

  /** Returns the first slot to show: a sector S^z > 0 is solved through its hidden mirror image. */
  public int firstShown() {
    Double wanted = scope.sz();
    return wanted != null && wanted > 0 && Operator.of(model).decays() ? solvedSize : 0;
  }

  public Block blockAt(int slot) {
    int found = Arrays.binarySearch(firsts, slot);
    return blocks.get(found >= 0 ? found : -found - 2);
  }

  public Label label(int slot) {
    return blockAt(slot).state(slot).label();
  }

  /** Returns the slot of the state that a label names, or −1 if it is out of scope. */
  public int slotOf(Label label) {
    return slotOf(Multiplet.stateOf(model, label));
  }

  public int slotOf(Multiplet.State state) {
    Block block = byKey.get(state.multiplet().key() + ":" + state.sz());
    return block == null || block.first() < firstShown() ? -1 : block.slotOf(state.occupations());
  }

  /** Returns a number that orders blocks as their slots do, and is the same in every band. */
  public int precedence(int slot) {
    return precedences.getOrDefault(blockAt(slot), 0);
  }
}
