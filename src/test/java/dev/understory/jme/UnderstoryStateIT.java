package dev.understory.jme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.light.AmbientLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.filters.ColorOverlayFilter;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Caps;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedGeometry;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.understory.ChildJvm;
import dev.understory.Pictures;
import dev.understory.app.window.FrameGrab;
import dev.understory.cli.Main;
import dev.understory.forest.Tree;
import dev.understory.level.Daylight;
import dev.understory.level.LevelFile;
import dev.understory.level.World;
import dev.understory.scene.Quality;
import dev.understory.terrain.HeightField;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL15;
import org.lwjgl.opengl.GL30;

/** The world in a game that is not ours. */
@Tag("window")
class UnderstoryStateIT {
  private static final String LIGHTING = "Common/MatDefs/Light/Lighting.j3md";

  private static HostGame game;
  private static World world;

  @BeforeAll
  static void open() {
    game = new HostGame();
    world = World.of(HostGame.WOOD);
  }

  @AfterAll
  static void close() throws InterruptedException {
    game.close();
  }

  private static UnderstoryState low() {
    UnderstoryState state = new UnderstoryState(world);
    state.setQuality(Quality.LOW);
    return state;
  }

  /** A lit magenta box, given its middle and half its size. */
  private static Geometry box(Vector3f middle, float across, float up) {
    Material paint = new Material(game.getAssetManager(), LIGHTING);
    paint.setBoolean("UseMaterialColors", true);
    paint.setColor("Diffuse", new ColorRGBA(0.5f, 0, 0.5f, 1));
    paint.setColor("Ambient", new ColorRGBA(0.5f, 0, 0.5f, 1));
    Geometry box = new Geometry("box", new Box(across, up, across), paint);
    box.setLocalTranslation(middle);
    game.getRootNode().attachChild(box);
    return box;
  }

  private static boolean isMagenta(Color colour) {
    return Math.min(colour.getRed(), colour.getBlue()) > colour.getGreen() + 40;
  }

  private static double magenta(BufferedImage picture) {
    return Pictures.share(picture, 0, 1, UnderstoryStateIT::isMagenta);
  }

  private static Vector3f ahead(float metres) {
    return game.getCamera().getDirection().mult(metres).addLocal(game.getCamera().getLocation());
  }

  private static void lookDownOn(Vector3f spot, float height) {
    game.getCamera().setLocation(spot.add(0, height, 0));
    game.getCamera().lookAtDirection(new Vector3f(0, -1, 0), new Vector3f(0, 0, -1));
  }

  @Test
  void givesThePictureOfShotWithGammaCorrectionOrWithoutAndThroughAFilter(@TempDir Path folder)
      throws Exception {
    Path level =
        Files.writeString(folder.resolve("wood.toml"), LevelFile.text(HostGame.WOOD, folder));
    String size = HostGame.WIDTH + "x" + HostGame.HEIGHT;
    Path file = folder.resolve("shot.png");
    ChildJvm.run(
        List.of(),
        Main.class,
        "shot",
        level.toString(),
        "--size",
        size,
        "--quality",
        "medium",
        "--frames",
        "1",
        "--out",
        file.toString());
    BufferedImage shot = ImageIO.read(file.toFile());
    UnderstoryState state = new UnderstoryState(world);
    game.run(
        state,
        () -> {
          // The shot has moved on by a sixtieth of a second.
          game.getStateManager().update(1 / 60f);
          assertThat(Pictures.difference(shot, Pictures.keep(game.picture(state), "host-gamma")))
              .isLessThan(0.1);
          game.getRenderer().setMainFrameBufferSrgb(false);
          assertThat(Pictures.difference(shot, game.picture(state))).isLessThan(0.1);

          game.getRenderer().setMainFrameBufferSrgb(true);
          FilterPostProcessor filters = new FilterPostProcessor(game.getAssetManager());
          ColorOverlayFilter tint = new ColorOverlayFilter(ColorRGBA.White);
          filters.addFilter(tint);
          filters.setNumSamples(4);
          game.getViewPort().addProcessor(filters);
          // Its samples are averaged as linear light, which lightens the edges of needles.
          assertThat(Pictures.difference(shot, Pictures.keep(game.picture(state), "host-filter")))
              .isLessThan(5);
          tint.setColor(ColorRGBA.Red);
          assertThat(Pictures.share(game.picture(state), 0, 1, colour -> colour.getGreen() > 0))
              .isZero();
        });
  }

  @Test
  void theHostsModelsHideOursAndAreHiddenByGroundAndWater() throws Exception {
    UnderstoryState state = low();
    game.run(
        state,
        () -> {
          Geometry box = box(ahead(1.5f), 0.3f, 0.3f);
          assertThat(magenta(Pictures.keep(game.picture(state), "host-box"))).isGreaterThan(0.1);

          Vector3f start = ahead(0).setY(state.start().y());
          lookDownOn(start, 4);
          box.setLocalTranslation(start.add(0, -1.5f, 0));
          assertThat(magenta(game.picture(state))).as("buried").isZero();
          state.setGroundVisible(false);
          assertThat(magenta(game.picture(state))).as("with no ground").isPositive();
          state.setGroundVisible(true);

          Vector3f bed = deepestWater(state);
          float depth = state.waterDepthAt(bed.x, bed.z);
          assertThat(depth).isGreaterThan(1);
          lookDownOn(bed, depth + 4);
          box.setLocalTranslation(bed.add(0, 0.3f, 0));
          assertThat(magenta(game.picture(state))).as("sunk").isZero();
          state.setWaterVisible(false);
          assertThat(magenta(game.picture(state))).as("with no water").isPositive();
        });
  }

  private static Vector3f deepestWater(UnderstoryState state) {
    HeightField ground = world.outdoors().orElseThrow().landscape().ground();
    return IntStream.range(0, ground.width() * ground.height())
        .mapToObj(
            i ->
                new Vector3f(
                    ground.x(i % ground.width()), ground.at(i), ground.z(i / ground.width())))
        .max(Comparator.comparingDouble(point -> state.waterDepthAt(point.x, point.z)))
        .orElseThrow();
  }

  @Test
  void theHostsModelsCastShadowsOnOurGroundAndReceiveThoseOfTheTrees() throws Exception {
    UnderstoryState state = low();
    state.setHour(12);
    game.run(
        state,
        () -> {
          Vector3f start = ahead(0).setY(state.start().y());
          lookDownOn(start, 3);
          BufferedImage open = game.picture(state);
          Vector3f sun = new Daylight(state.season(), 12).sun();
          Geometry roof = box(start.add(sun.mult(14)), 6, 0.1f);
          BufferedImage shaded = Pictures.keep(game.picture(state), "host-casts");
          assertThat(brightness(shaded)).isLessThan(0.85 * brightness(open));
          roof.setShadowMode(RenderQueue.ShadowMode.Off);
          assertThat(Pictures.changed(open, game.picture(state))).isZero();
          roof.removeFromParent();

          Tree tree =
              state.treesNear(start.x, start.z, 200).stream()
                  .filter(near -> near.height() > 12)
                  .findFirst()
                  .orElseThrow();
          Vector3f underCrown =
              new Vector3f(tree.x(), tree.y() + 0.75f * tree.height(), tree.z())
                  .subtract(sun.mult(7));
          Geometry deck = box(underCrown, 4, 0.05f);
          lookDownOn(underCrown, 2);
          BufferedImage dappled = Pictures.keep(game.picture(state), "host-receives");
          deck.setShadowMode(RenderQueue.ShadowMode.Cast);
          assertThat(brightness(dappled)).isLessThan(0.9 * brightness(game.picture(state)));
        });
  }

  @Test
  void skinnedInstancedAndCutOutModelsCastTheShadowsOfWhatTheyShow() throws Exception {
    UnderstoryState state = low();
    state.setHour(12);
    game.run(
        state,
        () -> {
          Vector3f start = ahead(0).setY(state.start().y());
          lookDownOn(start, 3);
          BufferedImage open = game.picture(state);
          Vector3f overhead = start.add(new Daylight(state.season(), 12).sun().mult(14));
          Geometry roof = box(overhead, 6, 0.1f);
          BufferedImage shaded = game.picture(state);
          assertThat(Pictures.changed(open, shaded)).isGreaterThan(0.1);

          Image clear =
              new Image(
                  Image.Format.RGBA8, 1, 1, BufferUtils.createByteBuffer(4), ColorSpace.Linear);
          roof.getMaterial().setTexture("DiffuseMap", new Texture2D(clear));
          roof.getMaterial().setFloat("AlphaDiscardThreshold", 0.5f);
          assertThat(Pictures.changed(open, game.picture(state))).as("cut out").isZero();
          roof.removeFromParent();

          // Otherwise jME keeps no instance that the camera does not see.
          InstancedGeometry.setInstanceCullingFunction(null);
          InstancedNode copies = new InstancedNode("copies");
          Geometry copy = box(overhead, 6, 0.1f);
          copy.getMaterial().setBoolean("UseInstancing", true);
          copies.attachChild(copy);
          game.getRootNode().attachChild(copies);
          copies.instance();
          game.getRootNode().updateGeometricState();
          copies.getControl(0).render(game.getRenderManager(), game.getViewPort());
          assertThat(Pictures.changed(shaded, game.picture(state)))
              .as("instanced")
              .isLessThan(0.01);
          copies.removeFromParent();

          skin(box(overhead.add(15, 0, 0), 6, 0.1f), new Vector3f(-15, 0, 0));
          assertThat(Pictures.changed(shaded, game.picture(state))).as("skinned").isLessThan(0.01);
        });
  }

  /** Hangs a model on one joint, which the graphics card moves. */
  private static void skin(Geometry model, Vector3f move) {
    Mesh mesh = model.getMesh();
    float[] weights = new float[4 * mesh.getVertexCount()];
    IntStream.range(0, mesh.getVertexCount()).forEach(vertex -> weights[4 * vertex] = 1);
    mesh.setBuffer(VertexBuffer.Type.BoneWeight, 4, weights);
    mesh.setBuffer(VertexBuffer.Type.BoneIndex, 4, new byte[weights.length]);
    mesh.setBuffer(new VertexBuffer(VertexBuffer.Type.HWBoneWeight));
    mesh.setBuffer(new VertexBuffer(VertexBuffer.Type.HWBoneIndex));
    mesh.setMaxNumWeights(1);
    mesh.generateBindPose();
    Joint joint = new Joint("root");
    Armature armature = new Armature(new Joint[] {joint});
    armature.saveBindPose();
    joint.setLocalTranslation(move);
    SkinningControl skinning = new SkinningControl(armature);
    model.addControl(skinning);
    game.getRootNode().updateLogicalState(0);
    game.getRootNode().updateGeometricState();
    skinning.render(game.getRenderManager(), game.getViewPort());
    assertThat(skinning.isHardwareSkinningUsed()).isTrue();
  }

  private static double brightness(BufferedImage picture) {
    return Pictures.difference(
        picture,
        new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_RGB));
  }

  @ParameterizedTest
  @ValueSource(strings = {LIGHTING, "Common/MatDefs/Light/PBRLighting.j3md"})
  void theLightsFollowTheHourAndLeaveNoSideBlack(String definition) throws Exception {
    UnderstoryState state = low();
    game.run(
        state,
        () -> {
          Material grey = new Material(game.getAssetManager(), definition);
          if (grey.getMaterialDef().getMaterialParam("Metallic") != null) {
            grey.setFloat("Metallic", 0);
          }
          game.getCamera().setLocation(ahead(0).addLocal(0, 120, 0));
          game.getCamera().lookAtDirection(Vector3f.UNIT_X, Vector3f.UNIT_Y);
          box(ahead(3), 2, 2).setMaterial(grey);
          double afternoon = brightness(game.picture(state));
          state.setHour(8);
          double morning = brightness(game.picture(state));
          state.setHour(0);
          assertThat(morning).as("a west wall in the morning").isBetween(100.0, afternoon - 20);
          assertThat(brightness(game.picture(state))).isBetween(10.0, morning / 2);
        });
  }

  @Test
  void anHourThatIsSetLaterGivesThePictureOfThatHour() throws Exception {
    UnderstoryState early = low();
    early.setHour(6);
    BufferedImage[] built = new BufferedImage[1];
    game.run(early, () -> built[0] = game.picture(early));
    UnderstoryState state = low();
    game.run(
        state,
        () -> {
          assertThat(Pictures.changed(built[0], game.picture(state))).isGreaterThan(0.5);
          state.setHour(6);
          assertThat(Pictures.difference(built[0], game.picture(state))).isLessThan(0.05);
          state.setSeason(Daylight.Season.WINTER);
          assertThat(Pictures.changed(built[0], game.picture(state))).isGreaterThan(0.3);
        });
  }

  @Test
  void aMovedWorldLooksTheSameAndTheHostsSkyAndGuiShow() throws Exception {
    UnderstoryState state = low();
    game.run(
        state,
        () -> {
          BufferedImage home = game.picture(state);
          state.setOrigin(new Vector3f(512, -64, 256));
          state.placeCamera(game.getCamera());
          assertThat(Pictures.changed(home, game.picture(state))).isLessThan(0.01);

          Material flat = new Material(game.getAssetManager(), "Common/MatDefs/Misc/Unshaded.j3md");
          flat.setColor("Color", ColorRGBA.Magenta);
          game.getGuiNode()
              .attachChild(
                  new Geometry("panel", new Quad(HostGame.WIDTH, HostGame.HEIGHT / 4f), flat));
          assertThat(magenta(game.picture(state))).isCloseTo(0.25, within(0.001));
          game.getViewPort().setBackgroundColor(ColorRGBA.Magenta);
          state.setSkyVisible(false);
          double shown = magenta(game.picture(state));
          game.getViewPort().setBackgroundColor(ColorRGBA.Black);
          assertThat(shown).isBetween(0.3, 0.8);
        });
  }

  @Test
  void aSecondViewPortShowsTheWorldFromItsOwnCameraAndLeavesTheFirstAlone() throws Exception {
    UnderstoryState state = new UnderstoryState(world);
    game.run(
        state,
        () -> {
          BufferedImage alone = game.picture(state);
          Camera other = game.getCamera().clone();
          other.setViewPort(0.5f, 1, 0.5f, 1);
          other.setLocation(ahead(0).addLocal(0, 150, 0));
          other.lookAtDirection(new Vector3f(0, -1, 0), new Vector3f(0, 0, -1));
          ViewPort inset = game.getRenderManager().createMainView("inset", other);
          inset.setClearFlags(true, true, true);
          inset.attachScene(game.getRootNode());
          BufferedImage both = Pictures.keep(game.picture(state), "host-inset");
          game.getRenderManager().removeMainView(inset);

          int across = HostGame.WIDTH / 2;
          int down = HostGame.HEIGHT / 2;
          assertThat(
                  Pictures.difference(
                      alone.getSubimage(0, 0, across, 2 * down),
                      both.getSubimage(0, 0, across, 2 * down)))
              .isZero();
          assertThat(
                  Pictures.difference(
                      alone.getSubimage(across, down, across, down),
                      both.getSubimage(across, down, across, down)))
              .isZero();
          assertThat(
                  Pictures.share(both.getSubimage(across, 0, across, down), 0, 1, Pictures::growth))
              .isGreaterThan(0.3);
          assertThat(Pictures.difference(alone, game.picture(state))).isZero();
          assertThat(inset.getProcessors()).isEmpty();
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void detachingGivesAllBackAndItCanBeAttachedAgain(boolean underground) throws Exception {
    UnderstoryState state = new UnderstoryState(world);
    state.setUnderground(underground);
    game.run(
        state,
        () -> {
          state.setEnabled(false);
          box(ahead(2), 0.2f, 0.2f);
          Camera camera = game.getCamera();
          camera.setFrustumPerspective(58, camera.getAspect(), 1, 1000);
          Matrix4f projection = camera.getProjectionMatrix().clone();
          Set<Caps> caps = EnumSet.copyOf(game.getRenderer().getCaps());
          AmbientLight own = new AmbientLight();
          game.getRootNode().addLight(own);
          BufferedImage bare = game.picture(state);
          // What earlier tests left of their own models would otherwise go at any moment.
          System.gc();
          LockSupport.parkNanos(200_000_000);
          long objects = liveObjects();

          state.setEnabled(true);
          BufferedImage shown =
              Pictures.keep(game.picture(state), underground ? "host-cave" : "host-outdoors");
          assertThat(Pictures.changed(bare, shown)).isGreaterThan(0.8);
          assertThat(magenta(shown)).isPositive();
          game.getStateManager().detach(state);
          game.frame();
          assertThat(liveObjects()).isEqualTo(objects);
          assertThat(Pictures.difference(bare, FrameGrab.ofWindow(game).picture())).isZero();
          assertThat(camera.getProjectionMatrix().isSimilar(projection, 1e-5f)).isTrue();
          assertThat(game.getViewPort().getProcessors()).isEmpty();
          assertThat(game.getViewPort().getOutputFrameBuffer()).isNull();
          assertThat(game.getRootNode().getLocalLightList()).containsExactly(own);
          assertThat(game.getRenderer().getCaps()).isEqualTo(caps);
          assertThat(game.getRenderer().isMainFrameBufferSrgb()).isTrue();

          game.getStateManager().attach(state);
          double again = Pictures.difference(shown, game.picture(state));
          game.getRootNode().removeLight(own);
          assertThat(again).isLessThan(0.05);
        });
  }

  private static long liveObjects() {
    // jME deletes a hundred objects a frame.
    IntStream.range(0, 50).forEach(i -> game.getRenderer().postFrame());
    return IntStream.range(1, 20_000)
        .map(
            id ->
                (GL15.glIsBuffer(id) ? 1 : 0)
                    + (GL11.glIsTexture(id) ? 1 : 0)
                    + (GL30.glIsFramebuffer(id) ? 1 : 0)
                    + (GL30.glIsRenderbuffer(id) ? 1 : 0))
        .sum();
  }
}
