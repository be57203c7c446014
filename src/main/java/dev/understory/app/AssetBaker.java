package dev.understory.app;

import com.jme3.asset.DesktopAssetManager;
import com.jme3.math.Vector3f;
import dev.understory.core.Work;
import dev.understory.io.baked.Baked;
import dev.understory.jme.UnderstoryState;
import dev.understory.level.Levels;
import dev.understory.level.Pipeline;
import dev.understory.level.World;
import dev.understory.scene.Quality;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.logging.LogManager;

/**
 * The last step of the build. It opens the default level as the game does, without a window, and
 * packs what was slow to make into the jar that its one argument names.
 */
public final class AssetBaker {
  private AssetBaker() {}

  public static void main(String[] args) throws IOException {
    LogManager.getLogManager().reset();
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]))) {
      Baked.into(jar.getPath("/"), AssetBaker::open);
    }
  }

  private static void open() {
    Work work = Work.unwatched();
    World world = Pipeline.buildToPlay(Levels.open(Levels.DEFAULT), work);
    UnderstoryState scenery = new UnderstoryState(world);
    // It has the two mesh levels that every quality draws; the finest would swell the jar.
    scenery.setQuality(Quality.LOW);
    scenery.prepare(new DesktopAssetManager(true), Vector3f.ZERO, work);
    System.out.println("Baked " + world.level().name() + ", checksum " + world.checksum());
  }
}
