package dev.understory.export;

import com.jme3.math.Vector3f;
import dev.understory.cave.volume.Cave;
import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.level.CaveMouth;
import dev.understory.level.Outdoors;
import dev.understory.level.World;
import dev.understory.mesh.CaveShapes;
import dev.understory.mesh.LandShapes;
import dev.understory.mesh.Model;
import dev.understory.mesh.Model.Group;
import dev.understory.mesh.Model.Placement;
import dev.understory.mesh.Model.Shape;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeShapes;
import dev.understory.mesh.texture.GroundCover;
import dev.understory.mesh.texture.Pixels;
import dev.understory.terrain.Area;
import dev.understory.terrain.FineGround;
import dev.understory.terrain.GroundPart;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Resampling;
import dev.understory.terrain.Spot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A whole world as plain meshes, materials and textures. Making it takes some seconds. The groups
 * are {@code terrain}, {@code water}, {@code cave}, {@code markers} and {@code trees}.
 */
public final class WorldModel {
  /** Ground with more points than this is thinned out. */
  private static final int MOST_POINTS = 1500 * 1500;

  private static final int MOST_FINE_POINTS = 1000 * 1000;

  private static final int PICTURE_SIDE = 2048;
  private static final float FINEST_TEXEL = 0.25f;

  /** Metres of rock between the lowest ground and the top of the cave. */
  private static final float OVERBURDEN = 10;

  static final Stand NO_TREES = new Stand(new Area(0, 0, 0, 0), List.of());

  private final List<Placement> ground = new ArrayList<>();
  private final List<Placement> water = new ArrayList<>();
  private final List<Placement> rock = new ArrayList<>();
  private final List<Placement> markers = new ArrayList<>();
  private final Stand stand;
  private final TreeShapes shapes;

  /**
   * Meshes and paints everything.
   *
   * @throws BadInputException if its cave is too large to be meshed whole
   */
  public WorldModel(World world, Work work) {
    this(world, world.outdoors().map(Outdoors::stand).orElse(NO_TREES), work);
  }

  /** The same with these of its trees, in place of those of the forest's square. */
  WorldModel(World world, Stand stand, Work work) {
    this.stand = stand;
    world.underground().ifPresent(below -> CaveShapes.checkWhole(below.furnish()));
    world.outdoors().ifPresent(outdoors -> addLand(outdoors, work));
    world.underground().ifPresent(below -> addCave(below.furnish(), world.outdoors(), work));

    shapes = new TreeShapes(stand, TreeDetail.NEAR, work);
  }

  /** Where a walk begins, on the ground. */
  public Vector3f start() {
    return markers.get(0).at().clone();
  }

  /** The trees that {@link #shapes} can place. */
  public Stand stand() {
    return stand;
  }

  public TreeShapes shapes() {
    return shapes;
  }

  /** The ground and the rock, which a walker cannot pass through. */
  public List<Placement> solids() {
    return Stream.concat(ground.stream(), rock.stream()).toList();
  }

  /** All of it, with every tree a placement of a shared mesh. */
  public Model whole() {
    return withTrees(stand.trees().stream().map(shapes::mesh).toList());
  }

  /**
   * All of it, for where shapes cannot be shared or culled: the trees nearest to the start are
   * meshes, up to so many triangles in all, and the rest are cards.
   */
  public Model light(int treeTriangles) {
    Vector3f start = start();
    List<Tree> trees = new ArrayList<>(stand.trees());
    trees.sort(
        Comparator.comparingDouble(
            tree -> start.distanceSquared(new Vector3f(tree.x(), start.y, tree.z()))));
    List<Placement> placed = new ArrayList<>();
    List<Placement> cards = new ArrayList<>();
    long triangles = 0;
    for (Tree tree : trees) {
      Placement mesh = shapes.mesh(tree);
      triangles += mesh.shape().triangleCount();
      if (triangles <= treeTriangles) {
        placed.add(mesh);
      } else {
        cards.add(shapes.card(tree));
      }
    }
    if (!cards.isEmpty()) {
      placed.add(new Placement(Model.merged("far-trees", cards), Vector3f.ZERO));
    }
    return withTrees(placed);
  }

  /** All but the trees, and these placements in their stead. */
  public Model withTrees(List<Placement> trees) {
    return new Model(
        List.of(
            new Group("terrain", ground),
            new Group("water", water),
            new Group("cave", rock),
            new Group("markers", markers),
            new Group("trees", trees)));
  }

  private void addLand(Outdoors outdoors, Work work) {
    work.report("Painting the ground", 0);
    Landscape land = outdoors.landscape();
    Area map = land.ground().area();
    if (land.surface().isEndless() && !stand.area().within(map).equals(stand.area())) {
      throw new BadInputException(
          Words.format(
              "the scene of an endless land reaches %,.0f m from its origin, and these trees stand"
                  + " further out; leave out the scene formats, or choose a nearer area",
              map.east()));
    }
    double texel = Math.max(FINEST_TEXEL, Math.max(map.width(), map.depth()) / PICTURE_SIDE);
    Pixels picture =
        new GroundCover(land, stand)
            .colours(
                Math.max(2, (int) (map.width() / texel)),
                Math.max(2, (int) (map.depth() / texel)),
                work);
    work.report("Painting the ground", 0.7);
    HeightField field = thinned(land.ground(), work);
    // The trees stand on the fine ground, so that is what lies under them.
    GroundPart inset =
        land.surface() instanceof FineGround fine
            ? GroundPart.inset(fine, field, stand.area(), MOST_FINE_POINTS)
            : null;
    ground.addAll(LandShapes.ground(field, inset, picture));
    water.addAll(LandShapes.water(land, inset));
    mark("start", new Vector3f(land.start().x(), land.start().y(), land.start().z()));
  }

  private static HeightField thinned(HeightField field, Work work) {
    double stride = Math.sqrt((double) field.width() * field.height() / MOST_POINTS);
    if (stride <= 1) {
      return field;
    }
    int width = 1 + (int) Math.max(1, (field.width() - 1) / stride);
    float cell = field.area().width() / (width - 1);
    int height = 1 + Math.max(1, Math.round(field.area().depth() / cell));
    work.note(
        Words.format(
            "The ground's mesh is thinned from %d x %d to %d x %d points; heightmap.png has them"
                + " all.",
            field.width(), field.height(), width, height));
    return Resampling.to(field, width, height, cell);
  }

  /** Under a forest, the cave lies below the lowest ground with its start beneath the mouth. */
  private void addCave(Cave cave, Optional<Outdoors> above, Work work) {
    CaveShapes rocks = new CaveShapes();
    Vector3f start = cave.floor(cave.start());
    Vector3f origin = new Vector3f();
    if (cave.opening().isPresent()) {
      origin.set(cave.opening().get().origin());
      rock.add(rocks.mouth(cave));
      ground.replaceAll(tile -> CaveShapes.holed(tile, cave.opening().get()));
    } else if (above.isPresent()) {
      Landscape land = above.get().landscape();
      Optional<Spot> mouth = above.get().mouth().map(CaveMouth::centre);
      mouth.ifPresent(centre -> rock.add(rocks.mouth(land.ground(), centre)));
      Spot over = mouth.orElse(land.start());
      origin.set(
          over.x() - start.x,
          land.ground().min() - OVERBURDEN - cave.bounds().most().y,
          over.z() - start.z);
    }
    rock.addAll(rocks.rock(cave, origin, work));
    water.add(CaveShapes.pools(cave, origin));
    mark(above.isPresent() ? "cave-start" : "start", start.add(origin));
    mark("cave-exit", cave.floor(cave.exit()).add(origin));
    markers.addAll(CaveShapes.gems(cave, origin));
  }

  private void mark(String name, Vector3f at) {
    markers.add(new Placement(new Shape(name, List.of()), at));
  }
}
