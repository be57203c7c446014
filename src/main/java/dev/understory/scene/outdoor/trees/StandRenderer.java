package dev.understory.scene.outdoor.trees;

import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import dev.understory.core.Job;
import dev.understory.core.Work;
import dev.understory.forest.Forest;
import dev.understory.forest.Species;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.level.Outdoors;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.shading.ShadowCascades;
import dev.understory.scene.render.RenderLayer;
import dev.understory.scene.render.RenderPass;
import dev.understory.terrain.Area;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The stand that is shown, and the {@link ForestBlocks} round it if the forest goes on. A new stand
 * is sorted in the background, and the latest always wins.
 */
public final class StandRenderer implements RenderLayer {
  /** Grown at once even for an empty stand, so that the first seedling need not wait. */
  private static final String USUAL_SPECIES = "scots-pine";

  /** Trees on a square metre that a budget's ranges are set for. */
  private static final float AFFORDED_DENSITY = 0.02f;

  /** Where the forest goes on, the canopy's map reaches so many metres from its middle. */
  private static final float CANOPY_REACH = 500;

  /** And it moves when the eye is so many metres from there. */
  private static final float CANOPY_SLACK = 90;

  private record Sorted(
      Stand stand, Map<String, TreeInstances> instances, CanopyMap.@Nullable Painted canopyMap) {}

  private final ForestMaterials shared;
  private final CanopyMap canopy;
  private final ShadowCascades shadows;
  private final List<MirroredMapTile> mapTiles;
  private final Map<String, SpeciesRenderer> bySpecies = new ConcurrentSkipListMap<>();
  private final Forest forest;
  private final Area map;
  private final @Nullable ForestBlocks blocks;
  private final Vector2f canopyMiddle = new Vector2f(Float.NaN, Float.NaN);
  private @Nullable Job<CanopyMap.Painted> painting;
  private List<SpeciesRenderer> shown = List.of();
  private Stand planted;

  /**
   * Trees with meshes of their own, which are drawn in place of the shared models while their stand
   * is.
   */
  private @Nullable UniqueTreeRenderer uniqueTrees;

  private @Nullable Stand uniqueStand;
  private boolean uniqueShown;
  private Stand asked;
  private @Nullable Stand waiting;
  private @Nullable Job<Sorted> sorting;

  public StandRenderer(
      ForestMaterials shared,
      CanopyMap canopy,
      ShadowCascades shadows,
      Outdoors outdoors,
      Work work) {
    forest = outdoors.forest();
    map = outdoors.landscape().surface().area();
    Stand stand = forest.square();
    mapTiles = MirroredMapTile.around(map);
    this.shared = shared;
    this.canopy = canopy;
    this.shadows = shadows;
    if (stand.trees().isEmpty()) {
      renderer(USUAL_SPECIES, work);
    }
    if (forest.coversMap()) {
      for (Species species : outdoors.site().inputs().species()) {
        species.grammars().forEach(grammar -> renderer(grammar, work));
        if (!species.snag().isEmpty()) {
          renderer(species.snag(), work).markDead();
        }
      }
    }
    blocks = forest.coversMap() ? new ForestBlocks(outdoors, bySpecies, shared, shadows) : null;
    planted = stand;
    asked = stand;
    plant(sort(stand, work));
  }

  /** Shows these trees in place of the last, a frame or two from now. */
  public void show(Stand stand) {
    if (!stand.equals(asked)) {
      waiting = stand;
    }
    asked = stand;
  }

  /** Gives each tree of the present stand a derivation of its own. */
  public void deriveEach(Work work) {
    uniqueTrees = UniqueTreeRenderer.grow(planted.trees(), shared, work);
    uniqueStand = planted;
    uniqueShown = true;
  }

  /** Brings the trees near an eye on the map, here and now. */
  public void expect(Vector3f eye, Work work) {
    if (blocks != null) {
      blocks.expect(eye, work);
      canopy.show(new CanopyMap.Painted(forest.standIn(canopyAround(eye), work)));
    }
  }

  /** Takes up what has been made in the background, and asks for what an eye on the map lacks. */
  public void update(Vector3f eye, float seconds) {
    if (sorting != null && sorting.done()) {
      Job<Sorted> finished = sorting;
      sorting = null;
      plant(finished.result());
    }
    Stand next = waiting;
    if (sorting == null && next != null) {
      sorting = Job.start(1, work -> sort(next, work));
      waiting = null;
    }
    if (blocks != null) {
      followWithCanopy(eye);
      blocks.follow(eye, seconds);
    }
  }

  private void followWithCanopy(Vector3f eye) {
    if (painting != null && painting.done()) {
      Job<CanopyMap.Painted> finished = painting;
      painting = null;
      canopy.show(finished.result());
    }
    if (painting == null
        && !(FastMath.sqr(eye.x - canopyMiddle.x) + FastMath.sqr(eye.z - canopyMiddle.y)
            < CANOPY_SLACK * CANOPY_SLACK)) {
      Area area = canopyAround(eye);
      Stand square = planted;
      painting =
          Job.start(
              1, work -> new CanopyMap.Painted(forest.withSquare(square).standIn(area, work)));
    }
  }

  private Area canopyAround(Vector3f eye) {
    canopyMiddle.set(eye.x, eye.z);
    return new Area(eye.x, eye.z, eye.x, eye.z).grown(CANOPY_REACH);
  }

  /** Draws the mesh ranges in where trees stand thick, so that their cost has a ceiling. */
  public void follow(Vector3f eye) {
    int near = 0;
    for (int i = 0; i < shown.size(); i++) {
      near += shown.get(i).countNear(eye);
    }
    float afforded = AFFORDED_DENSITY * FastMath.PI * FastMath.sqr(shared.budget.meshRange());
    shared.uniforms.setMeshRangeShare(FastMath.sqrt(afforded / Math.max(afforded, near)));
    shared.uniforms.setForestDepth(Math.min(1, near / afforded));
  }

  /** Whether the trees near the eye are there. */
  public boolean supplied() {
    return sorting == null
        && waiting == null
        && painting == null
        && (blocks == null || blocks.supplied());
  }

  /** Whether the far ones are too. */
  public boolean settled() {
    return supplied() && (blocks == null || blocks.settled());
  }

  @Override
  public void draw(RenderManager renderer, RenderPass pass) {
    if (uniqueTrees != null && uniqueShown) {
      uniqueTrees.draw(renderer, pass);
      return;
    }
    for (int i = 0; i < shown.size(); i++) {
      shown.get(i).draw(renderer, pass);
    }
  }

  @Override
  public void dispose() {
    if (sorting != null) {
      sorting.cancel();
    }
    if (uniqueTrees != null) {
      uniqueTrees.dispose();
    }
    if (painting != null) {
      painting.cancel();
    }
    if (blocks != null) {
      blocks.dispose();
    }
    bySpecies.values().forEach(SpeciesRenderer::dispose);
  }

  private Sorted sort(Stand stand, Work work) {
    Job<CanopyMap.Painted> own =
        forest.coversMap() ? null : Job.start(1, unused -> new CanopyMap.Painted(stand));
    Map<String, TreeInstances> instances = new TreeMap<>();
    stand.trees().stream()
        .collect(Collectors.groupingBy(Tree::grammar))
        .forEach(
            (species, trees) ->
                instances.put(
                    species,
                    TreeInstances.of(stand.area(), trees, renderer(species, work).models)));
    return new Sorted(stand, instances, own == null ? null : own.result());
  }

  private SpeciesRenderer renderer(String species, Work work) {
    return bySpecies.computeIfAbsent(
        species, name -> new SpeciesRenderer(new TreeModels(name, shared, work), shared, mapTiles));
  }

  private void plant(Sorted sorted) {
    // No job is at work now, so none of these is still being made.
    bySpecies.forEach(
        (species, renderer) ->
            renderer.show(sorted.instances().getOrDefault(species, new TreeInstances(List.of()))));
    shown = List.copyOf(bySpecies.values());
    planted = sorted.stand();
    uniqueShown = planted.equals(uniqueStand);
    shared.publish();
    if (sorted.canopyMap() == null) {
      canopyMiddle.set(Float.NaN, Float.NaN);
    } else {
      canopy.show(sorted.canopyMap());
    }
    shadows.renew(forest.coversMap() ? map : planted.area());
  }
}
