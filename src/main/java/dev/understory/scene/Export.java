package dev.understory.scene;

import com.google.common.base.Suppliers;
import com.jme3.asset.DesktopAssetManager;
import dev.understory.core.Limits;
import dev.understory.core.Work;
import dev.understory.io.Glb;
import dev.understory.io.Obj;
import dev.understory.io.Output;
import dev.understory.level.BuildFiles;
import dev.understory.level.World;
import dev.understory.level.WorldModel;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What to write of a world besides the files that every build has. It needs no window or natives.
 *
 * @param heightmapSize points along each side of the heightmaps, or 0 for the terrain's own
 */
public record Export(Set<Format> formats, int heightmapSize) {
  /** Nothing besides those files. */
  public static final Export BASIC = new Export(Set.of(), 0);

  /** The triangles of whole trees in a format that cannot share or cull them. */
  private static final int TREE_TRIANGLES = 500_000;

  /** A format, by the extension of its main file. */
  public enum Format {
    GLB("world.glb", "The whole scene, for Blender, Godot and Unity"),
    OBJ("world.obj", "The scene for older tools; far trees are cards"),
    J3O("world.j3o", "The scene for jMonkeyEngine; far trees are cards"),
    R16("heightmap.r16", "Heights and a splat map, for terrain tools"),
    TMX("cave.tmx", "The cave's grid with a tileset, for Tiled"),
    VOX("cave.vox", "The cave's voxels, for MagicaVoxel");

    private final String file;
    private final String help;

    Format(String file, String help) {
      this.file = file;
      this.help = help;
    }

    /** The name of its main file. */
    public String file() {
      return file;
    }

    /** What it is for, in one line. */
    public String help() {
      return help;
    }

    /** Whether a world has what this format holds. */
    public boolean suits(World world) {
      return switch (this) {
        case GLB, OBJ, J3O -> true;
        case R16 -> world.outdoors().isPresent();
        case TMX, VOX -> world.underground().isPresent();
      };
    }
  }

  public Export {
    formats = Set.copyOf(formats);
    if (heightmapSize != 0) {
      Limits.checkHeightmap(heightmapSize, heightmapSize);
    }
  }

  /**
   * Writes all the files into {@code folder}, or none. A format that does not suit the world is
   * left out with a note.
   *
   * @param sources files besides the level's inputs that must not be written over
   * @return the names of the files
   */
  public List<String> write(World world, Path folder, List<Path> sources, Work work) {
    Output.checkFolder(folder);
    BuildFiles files = new BuildFiles(world, heightmapSize, work);
    Supplier<WorldModel> model = Suppliers.memoize(() -> new WorldModel(world, work));
    for (Format format : formats.stream().sorted().toList()) {
      if (!format.suits(world)) {
        work.note(
            format.file
                + " is left out: this level has no "
                + (format == Format.R16 ? "terrain." : "cave."));
        continue;
      }
      switch (format) {
        case GLB -> files.add(format.file, Glb.of(model.get().whole()));
        case OBJ -> Obj.files(model.get().light(TREE_TRIANGLES), "world").forEach(files::add);
        case J3O ->
            files.add(
                format.file,
                new Spatials(new DesktopAssetManager(true))
                    .j3o(model.get().light(4 * TREE_TRIANGLES)));
        case R16 -> files.addRawTerrain();
        case TMX -> files.addTiledMap();
        case VOX -> files.addVoxels();
      }
    }
    return files.write(folder, sources);
  }
}
