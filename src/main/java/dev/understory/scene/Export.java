package dev.understory.scene;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.jme3.asset.DesktopAssetManager;
import dev.understory.core.Limits;
import dev.understory.core.Work;
import dev.understory.export.BuildFiles;
import dev.understory.export.MapSquare;
import dev.understory.io.Output;
import dev.understory.level.World;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to write of a world: the files that every build has, and any further formats. It is
 * immutable, and needs no window or native code.
 */
public final class Export {
  /** A format that can be asked for. */
  public enum Format {
    GLB("world.glb", "The whole scene, for Blender, Godot and Unity"),
    OBJ("world.obj", "The scene for older tools; far trees are cards"),
    J3O("world.j3o", "The scene for jMonkeyEngine; far trees are cards"),
    R16("heightmap.r16", "Heights and a splat map, for terrain tools"),
    TMX("cave.tmx", "The cave's grid with a tileset, for Tiled"),
    VOX("cave.vox", "The cave's voxels, for MagicaVoxel"),
    SURVEX("cave.3d", "The cave's centre line, for Survex");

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

    /** Its name in {@code --formats}: the extension of its main file. */
    public String extension() {
      return file.substring(file.indexOf('.') + 1);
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
        case TMX, VOX, SURVEX -> world.underground().isPresent();
      };
    }
  }

  private final List<Format> formats;

  /** 0 for the terrain's own. */
  private final int heightmapSize;

  /** Null for the forest's square. */
  private final @Nullable MapSquare area;

  private Export(List<Format> formats, int heightmapSize, @Nullable MapSquare area) {
    this.area = area;
    this.formats = formats;
    this.heightmapSize = heightmapSize;
  }

  /** These formats, or none, besides the files that every build has. */
  public static Export of(Format... formats) {
    return new Export(Arrays.stream(formats).distinct().sorted().toList(), 0, null);
  }

  /**
   * A copy that resamples the heightmaps to a square, which still covers the whole map.
   *
   * @param points along each side, from 2 to 8193; or 0 for the terrain's own size, the default
   * @throws BadInputException if that is out of range
   */
  public Export withHeightmapSize(int points) {
    if (points != 0) {
      Limits.checkHeightmap(points, points);
    }
    return new Export(formats, points, area);
  }

  /**
   * A copy whose {@code trees.csv} and scenes hold the trees of this square, and not the forest's.
   */
  public Export withArea(MapSquare square) {
    return new Export(formats, heightmapSize, square);
  }

  /**
   * Writes all the files into {@code folder}, or none. A format that does not suit the world is
   * left out.
   *
   * @return the names of the files
   * @throws BadInputException if the folder cannot be written in, a file that the level reads would
   *     be written over, or the cave is too large to be meshed whole
   * @throws java.io.UncheckedIOException if writing fails
   */
  @CanIgnoreReturnValue
  public List<String> write(World world, Path folder) {
    return write(world, folder, Work.unwatched());
  }

  /** The same, with the progress, notes, cancelling and threads of {@code work}. */
  @CanIgnoreReturnValue
  public List<String> write(World world, Path folder, Work work) {
    Output.checkFolder(folder);
    BuildFiles files = new BuildFiles(world, heightmapSize, area, work);
    for (Format format : formats) {
      if (!format.suits(world)) {
        work.note(
            format.file
                + " is left out: this level has no "
                + (format == Format.R16 ? "terrain." : "cave."));
        continue;
      }
      switch (format) {
        case GLB -> files.addGlb();
        case OBJ -> files.addObj();
        case J3O -> files.addJ3o(new ModelSpatials(new DesktopAssetManager(true))::j3o);
        case R16 -> files.addRawTerrain();
        case TMX -> files.addTiledMap();
        case VOX -> files.addVoxels();
        case SURVEX -> files.addCentreLine();
      }
    }
    return files.write(folder);
  }
}
