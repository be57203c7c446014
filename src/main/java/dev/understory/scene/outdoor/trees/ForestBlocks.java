package dev.understory.scene.outdoor.trees;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.core.Job;
import dev.understory.core.Work;
import dev.understory.forest.Forest;
import dev.understory.forest.ForestTiles;
import dev.understory.forest.Tree;
import dev.understory.level.Outdoors;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.shading.ShadowCascades;
import dev.understory.terrain.Area;
import dev.understory.terrain.Landscape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The trees past a forest's square, as far as they are drawn. They come in square blocks, which are
 * sown and meshed in the background, nearest first, and dropped when the eye has left them behind.
 */
final class ForestBlocks {
  /** In metres. A block is a draw call for each species in each pass. */
  private static final float SIDE = 2 * ForestTiles.TILE;

  /** Blocks are made so many metres before they are needed, and kept as far again. */
  private static final float AHEAD = 100;

  /** A first view waits for the trees within this range, in metres. */
  private static final float NEAR = 450;

  /** Metres a second at which the drawn trees spread to those that have arrived. */
  private static final float SPREAD = 400;

  /** Blocks that are made before it is asked again which are the nearest. */
  private static final int BATCH = 4;

  private record Key(int column, int row) {
    Area area() {
      return new Area(column * SIDE, row * SIDE, (column + 1) * SIDE, (row + 1) * SIDE);
    }
  }

  private record Part(SpeciesRenderer species, TreeInstances.Chunk chunk, ImpostorMesh impostors) {}

  private record Block(Key key, List<Part> parts) {}

  private final Forest forest;
  private final Landscape land;
  private final Map<String, SpeciesRenderer> bySpecies;
  private final ForestMaterials shared;
  private final ShadowCascades shadows;
  private final float range;
  private final Map<Key, Block> blocks = new HashMap<>();
  private final Vector3f lookedFrom = new Vector3f(Vector3f.NAN);
  private List<Key> missing = List.of();
  private final Queue<Block> made = new ConcurrentLinkedQueue<>();
  private @Nullable Job<Boolean> making;

  /** The range up to which every tree is there. */
  private float complete;

  /** {@code bySpecies} must have a renderer for each form that the forest may grow. */
  ForestBlocks(
      Outdoors outdoors,
      Map<String, SpeciesRenderer> bySpecies,
      ForestMaterials shared,
      ShadowCascades shadows) {
    forest = outdoors.forest();
    land = outdoors.landscape();
    this.bySpecies = bySpecies;
    this.shared = shared;
    this.shadows = shadows;
    range = shared.budget.treeRange();
    shared.uniforms.setTreeRange(NEAR);
  }

  /** Makes the blocks near an eye here and now. */
  void expect(Vector3f eye, Work work) {
    look(eye);
    while (!missing.isEmpty() && rangeTo(missing.get(0)) < NEAR) {
      add(make(missing.get(0), work));
      look(eye);
    }
  }

  void follow(Vector3f eye, float seconds) {
    boolean ended = making != null && making.done();
    boolean arrived = !made.isEmpty();
    for (Block block = made.poll(); block != null; block = made.poll()) {
      add(block);
    }
    if (making != null && ended) {
      Job<Boolean> finished = making;
      making = null;
      finished.result();
    }
    if (arrived || !(lookedFrom.distance(eye) < AHEAD / 4)) {
      look(eye);
    }
    if (making == null && !missing.isEmpty()) {
      List<Key> next = missing.subList(0, Math.min(BATCH, missing.size()));
      making =
          Job.start(
              Math.max(1, Runtime.getRuntime().availableProcessors() - 1),
              work -> {
                next.forEach(key -> made.add(make(key, work)));
                return true;
              });
    }
    // In a still picture no time passes, and the trees are there at once.
    float reached = seconds > 0 ? shared.uniforms.treeRange() + SPREAD * seconds : range;
    shared.uniforms.setTreeRange(Math.max(NEAR, Math.min(complete, reached)));
  }

  /** Whether the trees near the eye are there. */
  boolean supplied() {
    return complete >= NEAR;
  }

  boolean settled() {
    return missing.isEmpty() && shared.uniforms.treeRange() >= range;
  }

  void dispose() {
    if (making != null) {
      making.cancel();
    }
    blocks.values().forEach(this::drop);
    blocks.clear();
  }

  private void look(Vector3f eye) {
    lookedFrom.set(eye);
    for (Block block : List.copyOf(blocks.values())) {
      if (rangeTo(block.key) > range + 2 * AHEAD) {
        drop(blocks.remove(block.key));
      }
    }
    Area near =
        new Area(eye.x, eye.z, eye.x, eye.z).grown(range + AHEAD).within(land.surface().area());
    Area square = forest.square().area();
    List<Key> keys = new ArrayList<>();
    for (int row = index(near.north()); row <= index(near.south()); row++) {
      for (int column = index(near.west()); column <= index(near.east()); column++) {
        Key key = new Key(column, row);
        if (!blocks.containsKey(key)
            && rangeTo(key) < range + AHEAD
            && !key.area().within(square).equals(key.area())) {
          keys.add(key);
        }
      }
    }
    keys.sort(Comparator.comparingDouble(this::rangeTo));
    missing = keys;
    complete = keys.isEmpty() ? range : Math.min(range, rangeTo(keys.get(0)));
  }

  private static int index(float metres) {
    return (int) Math.floor(metres / SIDE);
  }

  /** To a cube round the ground in a block's middle, which holds slopes of 45 degrees. */
  private float rangeTo(Key key) {
    float x = (key.column + 0.5f) * SIDE;
    float z = (key.row + 0.5f) * SIDE;
    float east = Math.max(0, Math.abs(x - lookedFrom.x) - SIDE / 2);
    float up = Math.max(0, Math.abs(land.broadHeightAt(x, z) - lookedFrom.y) - SIDE / 2);
    float south = Math.max(0, Math.abs(z - lookedFrom.z) - SIDE / 2);
    return FastMath.sqrt(east * east + up * up + south * south);
  }

  private Block make(Key key, Work work) {
    List<Part> parts = new ArrayList<>();
    forest.beyondSquare(key.area(), work).stream()
        .collect(Collectors.groupingBy(Tree::grammar))
        .forEach(
            (grammar, trees) -> {
              SpeciesRenderer species = Objects.requireNonNull(bySpecies.get(grammar));
              TreeInstances.Chunk chunk = new TreeInstances.Chunk(trees, species.models);
              ImpostorMesh impostors = new ImpostorMesh();
              impostors.fill(chunk.trees);
              parts.add(new Part(species, chunk, impostors));
            });
    return new Block(key, parts);
  }

  private void add(Block block) {
    blocks.put(block.key, block);
    block.parts.forEach(part -> part.species.add(part.chunk, part.impostors));
    if (rangeTo(block.key) < NEAR) {
      shadows.renew();
    } else if (rangeTo(block.key) < ShadowCascades.FAR_RANGE) {
      shadows.renewFar();
    }
  }

  private void drop(Block block) {
    for (Part part : block.parts) {
      part.species.remove(part.chunk);
      part.impostors.dispose();
    }
  }
}
