package dev.understory.jme;

import com.jme3.math.Vector3f;
import com.jme3.texture.Image;
import dev.understory.Pictures;
import dev.understory.app.window.FrameGrab;
import dev.understory.core.Rng;
import dev.understory.forest.SeedSnapshot;
import dev.understory.forest.WindSnapshot;
import dev.understory.level.Levels;
import dev.understory.level.Outdoors;
import dev.understory.level.World;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Grammars;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeMesh;
import dev.understory.mesh.texture.TreeTextures;
import dev.understory.scene.diorama.DioramaView;
import dev.understory.scene.diorama.LandDiorama;
import dev.understory.scene.diorama.Overlay;
import dev.understory.scene.diorama.Turntable;
import dev.understory.scene.render.SceneContent;
import java.awt.image.BufferedImage;
import java.util.List;

/**
 * Draws one picture of each kind of thing, for {@link DriversIT}. Its argument begins their names.
 */
final class DriverPictures {
  static final List<String> KINDS = List.of("forest", "workshop", "comparison", "smooth", "blocks");

  private DriverPictures() {}

  public static void main(String[] args) throws Exception {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          failure.printStackTrace();
          Runtime.getRuntime().halt(1);
        });
    HostGame game = new HostGame();
    World world = World.of(HostGame.WOOD);
    UnderstoryState forest = new UnderstoryState(world);
    game.run(
        forest,
        () -> {
          Pictures.keep(game.picture(forest), args[0] + "-forest");
          Grammar birch = Grammars.open("birch");
          Vector3f foot =
              game.getCamera()
                  .getDirection()
                  .mult(6)
                  .addLocal(game.getCamera().getLocation())
                  .addLocal(0, -2, 0);
          SceneContent.Exhibit tree =
              new SceneContent.Exhibit(TreeMesh.of(birch.grow(1, 0), TreeDetail.NEAR), 5, foot);
          forest.content().exhibition =
              new SceneContent.Exhibition(TreeTextures.paint(birch.appearance()), List.of(tree));
          Pictures.keep(game.picture(forest), args[0] + "-workshop");
          Pictures.keep(diorama(game, world.outdoors().orElseThrow()), args[0] + "-comparison");
        });
    for (String style : List.of("smooth", "blocks")) {
      UnderstoryState cave =
          new UnderstoryState(
              World.of(
                  Levels.open("cave")
                      .with(List.of("cave.width=16", "cave.height=16", "cave.style=" + style))));
      game.run(cave, () -> Pictures.keep(game.picture(cave), args[0] + "-" + style));
    }
    game.close();
  }

  private static BufferedImage diorama(HostGame game, Outdoors outdoors) {
    WindSnapshot wind = outdoors.site().newWind(new Rng(1)).snapshot();
    DioramaView view =
        new DioramaView(
            game.getAssetManager(), game.getRenderManager(), HostGame.WIDTH, HostGame.HEIGHT);
    view.show(
        LandDiorama.of(outdoors.landscape(), outdoors.stand(), SeedSnapshot.NONE, wind, 128),
        Overlay.WIND,
        new Turntable().pose());
    Image drawn = view.texture().getImage();
    return new FrameGrab(
            game.getRenderer(),
            game.getRenderer().getCurrentFrameBuffer(),
            drawn.getWidth(),
            drawn.getHeight())
        .picture();
  }
}
