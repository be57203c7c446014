package dev.understory.jme;

import com.jme3.app.Application;
import com.jme3.app.SimpleApplication;
import com.jme3.asset.AssetManager;
import com.jme3.bullet.PhysicsSpace;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import dev.understory.cave.volume.CaveWater;
import dev.understory.core.BadInputException;
import dev.understory.core.Work;
import dev.understory.forest.SeedSnapshot;
import dev.understory.forest.Tree;
import dev.understory.level.Daylight;
import dev.understory.level.World;
import dev.understory.scene.Quality;
import dev.understory.scene.physics.Walker;
import dev.understory.scene.render.Cameras;
import dev.understory.scene.render.SceneContent;
import dev.understory.scene.render.Scenery;
import dev.understory.terrain.Area;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Draws a world in your game: its ground, trees, undergrowth, water and sky, or its cave. It shows
 * in every view port that draws the root node, and your own models stand in its light, shadows and
 * haze. It builds in the background, and takes no input. Disabling it hides the world; detaching it
 * frees all, and gives back what it changed.
 *
 * <p>Places are in your scene's coordinates, in metres; Y is up and north is -Z.
 */
public final class UnderstoryState extends WorldAppState {
  private final SceneContent content = new SceneContent();
  private final List<WorldView> views = new ArrayList<>();
  private final Map<PhysicsSpace, HostCollision> collision = new LinkedHashMap<>();
  private final Vector3f origin = new Vector3f();
  private final HostLights lights = new HostLights();

  /** They are met while drawing, and told in the next update, when a scene graph may change. */
  private final Queue<Throwable> failures = new ArrayDeque<>();

  private @Nullable Node parent;
  private Quality quality = Quality.MEDIUM;
  private Daylight.Season season;
  private boolean underground;
  private boolean cutAway;
  private boolean lighting = true;
  private boolean animated = true;
  private float elapsed;
  private @Nullable Prepared prepared;

  private record Prepared(SceneryRecipe recipe, Scenery scenery) {}

  /** For the root node of a {@link SimpleApplication}, in the level's own season and hour. */
  public UnderstoryState(World world) {
    super(world);
    Daylight daylight = Daylight.of(world.level());
    season = daylight.season();
    content.hour = daylight.hour();
    underground = world.outdoors().isEmpty();
  }

  /** For the view ports that draw another node, which gets the lights. Its transform is ignored. */
  public UnderstoryState(World world, Node parent) {
    this(world);
    this.parent = parent;
  }

  public Quality quality() {
    return quality;
  }

  /**
   * Sets how much detail is drawn; the default is {@code MEDIUM}. The change shows in a few
   * seconds.
   */
  public void setQuality(Quality quality) {
    this.quality = Objects.requireNonNull(quality, "quality");
  }

  public Daylight.Season season() {
    return season;
  }

  /** Sets the season. The change shows in a few seconds. */
  public void setSeason(Daylight.Season season) {
    this.season = Objects.requireNonNull(season, "season");
  }

  public double hour() {
    return content.hour;
  }

  /** Sets the solar time, from 0 to 24. It shows at once, and may change in every frame. */
  public void setHour(double hour) {
    if (!(hour >= 0 && hour <= 24)) {
      throw new BadInputException("the hour must be from 0 to 24, not " + hour);
    }
    content.hour = hour;
  }

  /** Leaves the sky out, for your own, or shows it again. */
  public void setSkyVisible(boolean visible) {
    content.sky = visible;
  }

  /**
   * Leaves the ground out, with its collision and the forest past the map's edge, or shows it
   * again.
   */
  public void setGroundVisible(boolean visible) {
    content.ground = visible;
  }

  /** Leaves the sea, lakes and streams out, or shows them again. */
  public void setWaterVisible(boolean visible) {
    content.water = visible;
  }

  /**
   * Sets whether your scene gets a sun and an ambient light that match the world's, as by default.
   */
  public void setLightsEnabled(boolean enabled) {
    lighting = enabled;
  }

  /** Stops or starts all movement: the sway, the water and the clouds. */
  public void setAnimated(boolean animated) {
    this.animated = animated;
  }

  /** Whether the cave is shown. That is the default only for a world that has nothing else. */
  public boolean underground() {
    return underground;
  }

  /**
   * Shows the cave, or the outdoors. Each has coordinates of its own, so place the camera anew.
   *
   * @throws BadInputException if the world has no such part
   */
  public void setUnderground(boolean underground) {
    if ((underground ? world().underground() : world().outdoors()).isEmpty()) {
      throw new BadInputException(
          world().level().name() + " has no " + (underground ? "cave" : "outdoors"));
    }
    this.underground = underground;
  }

  /** Shows the cave whole and cut away, for a camera above it, or from within again. */
  public void setCutAway(boolean cutAway) {
    this.cutAway = cutAway;
  }

  /** A new vector with the place of the world's origin: the middle of the map, at a height of 0. */
  public Vector3f origin() {
    return origin.clone();
  }

  /** Moves the world, so that its origin lies there. The vector is copied. */
  public void setOrigin(Vector3f origin) {
    this.origin.set(origin);
  }

  @Override
  Vector3f sharedOrigin() {
    return origin;
  }

  /** Where a walk begins, on the ground, and which way it faces. */
  public Spot start() {
    Spot start = WorldLandmarks.start(world(), underground);
    return new Spot(
        start.x() + origin.x, start.y() + origin.y, start.z() + origin.z, start.heading());
  }

  /**
   * Gives a camera the level's first view, as {@code shot} takes it: its place, heading and field.
   */
  public void placeCamera(Camera camera) {
    Spot start = start();
    Cameras.fit(camera, Cameras.DEFAULT_FIELD_OF_VIEW);
    camera.setLocation(new Vector3f(start.x(), start.y() + Walker.EYE_HEIGHT, start.z()));
    Cameras.aim(camera, start.heading(), 0);
  }

  /**
   * Does ahead of time what would be done in the background after attaching, for a camera that will
   * be at {@code eye}. Call it on a loading thread, after the setters and before attaching.
   */
  public void prepare(AssetManager assets, Vector3f eye, Work work) {
    SceneryRecipe recipe = recipe();
    prepared = new Prepared(recipe, recipe.build(assets, content.hour, eye.subtract(origin), work));
  }

  /** Whether the world is drawn whole in each view port, though a shadow may be a frame behind. */
  public boolean ready() {
    return complete(false);
  }

  /** Whether all that is in view has arrived, so that a still picture will not change any more. */
  public boolean settled() {
    return complete(true);
  }

  private boolean complete(boolean shadows) {
    SceneryRecipe recipe = recipe();
    return failures.isEmpty()
        && !views.isEmpty()
        && views.stream().allMatch(view -> !view.port.isEnabled() || view.complete(recipe, shadows))
        && views.stream().anyMatch(view -> view.port.isEnabled());
  }

  /**
   * The height of the ground, or of the cave's floor: that of its top storey, or else of its
   * nearest passage. Past the map's edge it is that of the edge.
   */
  public float heightAt(float x, float z) {
    return origin.y
        + (underground
            ? WorldLandmarks.cave(world()).floorAt(x - origin.x, z - origin.z)
            : landscape().ground().heightAt(x - origin.x, z - origin.z));
  }

  /** How deep the water stands over that ground; 0 where it is dry. */
  public float waterDepthAt(float x, float z) {
    return Math.max(
        0,
        underground
            ? CaveWater.depthAt(
                new Vector3f(x, heightAt(x, z), z).subtractLocal(origin),
                WorldLandmarks.cave(world()).water().pools())
            : landscape().water().depthAt(x - origin.x, z - origin.z));
  }

  /** A new vector with the wind that sways the trees there, in the units of {@link WindState}. */
  public Vector3f windAt(float x, float z) {
    takeUpSiblings();
    return underground
        ? new Vector3f()
        : content.windAt(x - origin.x, z - origin.z, new Vector3f());
  }

  /**
   * The trees that stand within a radius of a place now, nearest first. It looks through all of the
   * forest's square, and sows what is missing beyond it.
   */
  public List<Tree> treesNear(float x, float z, float radius) {
    ToDoubleFunction<Tree> squared =
        tree -> FastMath.sqr(tree.x() + origin.x - x) + FastMath.sqr(tree.z() + origin.z - z);
    Area around =
        new Area(x - origin.x, z - origin.z, x - origin.x, z - origin.z).grown(radius + 1);
    List<Tree> beyond =
        underground
            ? List.of()
            : world().outdoors().orElseThrow().forest().beyondSquare(around, Work.unwatched());
    return Stream.concat(trees().stream(), beyond.stream())
        .filter(tree -> squared.applyAsDouble(tree) <= radius * radius)
        .sorted(Comparator.comparingDouble(squared))
        .map(this::inScene)
        .toList();
  }

  private Tree inScene(Tree tree) {
    return new Tree(
        tree.id(),
        tree.species(),
        tree.grammar(),
        tree.x() + origin.x,
        tree.y() + origin.y,
        tree.z() + origin.z,
        tree.age(),
        tree.growth(),
        tree.height(),
        tree.crownRadius());
  }

  /**
   * Adds fixed bodies for the ground, the trunks and the rock, or for the whole cave. They are made
   * now, follow what is shown, and are taken out again when this state is detached. Where the
   * forest covers the map or the ground has fine relief, those are solid within 200 m of the
   * application's camera.
   */
  public void addTo(PhysicsSpace space) {
    collision.computeIfAbsent(
        space,
        unused ->
            new HostCollision(
                space,
                layout(),
                trees(),
                isInitialized()
                    ? getApplication().getCamera().getLocation()
                    : new Vector3f(start().x(), 0, start().z())));
  }

  /** Undoes {@link #addTo}. */
  public void removeFrom(PhysicsSpace space) {
    HostCollision removed = collision.remove(space);
    if (removed != null) {
      removed.remove();
    }
  }

  /** What Understory's own game shows besides the world. It is no part of the supported API. */
  public SceneContent content() {
    return content;
  }

  private Landscape landscape() {
    return world().outdoors().orElseThrow().landscape();
  }

  private List<Tree> trees() {
    takeUpSiblings();
    return underground
        ? List.of()
        : (content.stand == null ? world().outdoors().orElseThrow().stand() : content.stand)
            .trees();
  }

  private SceneryRecipe recipe() {
    return new SceneryRecipe(world(), quality, season, underground, cutAway && underground);
  }

  private HostCollision.Layout layout() {
    return new HostCollision.Layout(world(), underground, content.ground, origin.clone());
  }

  private void takeUpSiblings() {
    WindState wind = sibling(WindState.class);
    SeedAgentState agents = sibling(SeedAgentState.class);
    SeedAgentState.Progress growth = agents == null ? null : agents.progress().orElse(null);
    content.wind = wind == null ? null : wind.snapshot();
    content.windArrows = wind != null && wind.arrowsVisible();
    content.stand = growth == null ? null : growth.stand();
    content.seeds = growth == null ? SeedSnapshot.NONE : growth.seeds();
  }

  @Override
  protected void initialize(Application app) {
    super.initialize(app);
    if (parent == null) {
      if (!(app instanceof SimpleApplication simple)) {
        throw new BadInputException("outside a SimpleApplication, give UnderstoryState a node");
      }
      parent = simple.getRootNode();
    }
  }

  @Override
  public void update(float tpf) {
    while (!failures.isEmpty()) {
      fail(failures.remove());
    }
    elapsed = animated ? tpf : 0;
    content.time += elapsed;
    for (HostCollision bodies : collision.values()) {
      bodies.update(layout(), trees(), getApplication().getCamera().getLocation(), this::fail);
    }
    // Here, because a node's lights may not change between its update and its drawing.
    if (lighting) {
      lights.addTo(Objects.requireNonNull(parent));
    } else {
      lights.remove();
    }
  }

  /** After every update, so that each view sees where its camera has ended up. */
  @Override
  public void render(RenderManager renderer) {
    findViews(renderer);
    takeUpSiblings();
    SceneryRecipe recipe = recipe();
    for (int i = views.size() - 1; i >= 0; i--) {
      WorldView view = views.get(i);
      view.update(recipe, content, origin, elapsed);
      Scenery shown = view.processor.shown();
      if (shown != null) {
        lights.match(shown.illumination(), renderer.getRenderer().isMainFrameBufferSrgb());
      }
    }
  }

  private void findViews(RenderManager renderer) {
    List<ViewPort> ports = new ArrayList<>(renderer.getMainViews());
    ports.addAll(renderer.getPreViews());
    ports.addAll(renderer.getPostViews());
    ports.removeIf(port -> !drawsParent(port));
    for (int i = views.size() - 1; i >= 0; i--) {
      if (!ports.remove(views.get(i).port)) {
        views.remove(i).dispose();
      }
    }
    for (ViewPort port : ports) {
      if (port.isEnabled()) {
        WorldView view = new WorldView(getApplication(), port, failures::add);
        if (prepared != null) {
          view.show(prepared.recipe(), prepared.scenery());
          prepared = null;
        }
        views.add(view);
      }
    }
  }

  private boolean drawsParent(ViewPort port) {
    for (Node node = parent; node != null; node = node.getParent()) {
      if (port.getScenes().contains(node)) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected void onDisable() {
    lights.remove();
    views.forEach(view -> view.processor.leave());
  }

  @Override
  void free() {
    views.forEach(WorldView::dispose);
    views.clear();
    collision.values().forEach(HostCollision::remove);
    collision.clear();
  }
}
