package gaudin.states;

import gaudin.model.InvalidInputException;
import gaudin.model.Label;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.solver.spectra.Limits;
import gaudin.solver.spectra.SpectrumPart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives every state of a spectrum a slot. It depends on the levels, and never on the coupling. */
public final class SlotLayout {
  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, Block> byKey = new HashMap<>();
  private final Model model;
  private final SpectrumPart scope;
  private final int[] firsts;
  private final int solvedSize;
  private final int size;

  /** The blocks to solve come first, and their mirror images after them. */
  public SlotLayout(Model model, SpectrumPart scope) {
    Limits.requireSpectrum(model, scope);
    this.model = model;
    this.scope = scope;
    boolean mirrors = !model.isHermitian();
    Integer wanted = scope.sz();
    int slot = 0;
    long units = 0;
    for (Multiplet multiplet : multiplets(model)) {
      Basis basis = new Basis(multiplet.sites());
      int spin = multiplet.sites().totalSpin();
      for (int sz = mirrors ? 0 : spin; sz >= -spin; sz--) {
        if (wanted == null || wanted == sz || (mirrors && wanted == -sz)) {
          // Dealing on from where the last block stopped keeps the shards even.
          int offset = Math.floorMod(scope.shard() - units, scope.shards());
          Block block =
              new Block(multiplet, basis, sz, mirrors && sz == 0, slot, offset, scope.shards());
          units += block.units();
          slot += add(block);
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
        slot += add(new Block(block, slot));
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

  public static List<Multiplet> multiplets(Model model) {
    List<Multiplet> multiplets = new ArrayList<>();
    Levels levels = model.levels();
    if (model.kind() == Model.Kind.FULL_LINDBLADIAN) {
      for (int subset = 0; subset < 1 << levels.size(); subset++) {
        int members = subset;
        List<int[]> groups = Multiplet.group(levels, site -> (members >> site & 1) == 1);
        chooseSpins(levels, groups, new int[groups.size()], 0, multiplets);
      }
    } else {
      List<int[]> groups = Multiplet.group(levels, site -> true);
      chooseSpins(levels, groups, new int[groups.size()], 0, multiplets);
    }
    return multiplets;
  }

  private static void chooseSpins(
      Levels levels, List<int[]> groups, int[] spins, int next, List<Multiplet> out) {
    if (next == spins.length) {
      out.add(new Multiplet(levels, groups, spins.clone()));
      return;
    }
    int members = groups.get(next).length;
    for (spins[next] = members; spins[next] >= (members == 1 ? 1 : 0); spins[next]--) {
      chooseSpins(levels, groups, spins, next + 1, out);
    }
  }

  /** Returns whether another request has the same slots. */
  public boolean fits(Model other, SpectrumPart otherScope) {
    return other.levels().equals(model.levels())
        && other.kind() == model.kind()
        && otherScope.equals(scope);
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
    Integer wanted = scope.sz();
    return wanted != null && wanted > 0 && !model.isHermitian() ? solvedSize : 0;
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
    Multiplet.State state = Multiplet.stateOf(model, label);
    Block block = byKey.get(state.multiplet().key() + ":" + state.sz());
    return block == null || block.first() < firstShown() ? -1 : block.slotOf(state.occupations());
  }
}
