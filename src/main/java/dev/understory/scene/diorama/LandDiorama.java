package dev.understory.scene.diorama;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.forest.DensityZones;
import dev.understory.forest.SeedSnapshot;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.forest.WindSnapshot;
import dev.understory.level.MapColours;
import dev.understory.mesh.MeshBuilder;
import dev.understory.mesh.TriangleMesh;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** Makes dioramas of land. Their detail is the number of samples along the longer side. */
public final class LandDiorama {
  private static final int MEADOW = 0x6C9150;
  private static final int HEATH = 0xA7AD6E;
  private static final int FELL = 0xD2C7A2;
  private static final int ROCK = 0x948C84;
  private static final int SAND = 0xCDBF92;
  private static final int SHALLOWS = 0x6DB4BE;
  private static final int DEEPS = 0x27608F;
  private static final int TOPSOIL = 0x7A6148;
  private static final int BEDROCK = 0x332B28;
  private static final double TINT = 0.72;

  /** Stronger, since to some eyes two of the zones differ in lightness alone. */
  private static final double ZONE_TINT = 0.88;

  /** The strength of wind whose arrow is as long as its zone is wide. */
  private static final float FULL_WIND = 50;

  private LandDiorama() {}

  /** Bare heights, flooded to a level: a terrain generator's work so far. */
  public static Diorama of(HeightField field, float waterLevel, int detail) {
    return new Diorama(slab(field, (x, z) -> waterLevel, detail), TOPSOIL, BEDROCK);
  }

  /** A landscape with its trees, the seeds over them and its overlays. */
  public static Diorama of(
      Landscape land, Stand stand, SeedSnapshot seeds, WindSnapshot wind, int detail) {
    Slab slab = slab(land.ground(), land.water()::surfaceAt, detail);
    stand.trees().forEach(tree -> shade(slab, tree));
    Diorama diorama = new Diorama(slab, TOPSOIL, BEDROCK);
    diorama.crowds.addAll(Crowd.ofTrees(stand, slab));
    if (seeds.count() > 0) {
      diorama.crowds.add(Crowd.ofSeeds(seeds, slab));
    }
    diorama.tints.put(Overlay.REACHABLE, reachable(land, slab));
    diorama.tints.put(Overlay.ZONES, zones(stand, slab));
    double tallest = stand.trees().stream().mapToDouble(Tree::height).max().orElse(0);
    diorama.signs.put(Overlay.WIND, arrows(wind, land.ground().max() + (float) tallest, slab));
    return diorama;
  }

  private static Slab slab(HeightField ground, DoubleBinaryOperator water, int detail) {
    Slab slab = new Slab(ground.area(), detail);
    slab.centreOn((ground.min() + ground.max()) / 2);
    float reach = Math.max(slab.spacing, ground.cellSize() / 2);
    // Low hills stay green; only real relief reaches the bare colours of the fells.
    float relief = Math.max(90, ground.max() - ground.min());
    for (int row = 0; row < slab.rows; row++) {
      float z = slab.z(row);
      for (int column = 0; column < slab.columns; column++) {
        float x = slab.x(column);
        float height = ground.heightAt(x, z);
        float surface = (float) water.applyAsDouble(x, z);
        int colour;
        if (surface > height) {
          colour = MapColours.mix(SHALLOWS, DEEPS, Math.sqrt((surface - height) / 12));
        } else {
          float east = (ground.heightAt(x + reach, z) - height) / reach;
          float south = (ground.heightAt(x, z + reach) - height) / reach;
          double up = (height - ground.min()) / relief;
          colour = MapColours.mix(MapColours.mix(MEADOW, HEATH, 2.2 * up - 0.5), FELL, 3 * up - 2);
          colour = MapColours.mix(colour, ROCK, 3 * (Math.sqrt(east * east + south * south) - 0.6));
          colour = MapColours.mix(SAND, colour, (height - surface) / 1.2);
        }
        slab.set(column, row, height, surface, colour);
      }
    }
    return slab;
  }

  /** Raises a cone for a tree among the things that cast shadows. */
  private static void shade(Slab slab, Tree tree) {
    int column = slab.column(tree.x());
    int row = slab.row(tree.z());
    float radius = Math.max(0.5f, 0.8f * tree.crownRadius() / slab.spacing);
    int reach = (int) radius;
    for (int y = Math.max(0, row - reach); y <= Math.min(slab.rows - 1, row + reach); y++) {
      for (int x = Math.max(0, column - reach);
          x <= Math.min(slab.columns - 1, column + reach);
          x++) {
        float out = FastMath.sqrt(FastMath.sqr(x - column) + FastMath.sqr(y - row)) / radius;
        int at = y * slab.columns + x;
        if (out <= 1) {
          slab.tops[at] = Math.max(slab.tops[at], tree.y() + tree.height() * (1 - 0.5f * out));
        }
      }
    }
  }

  private static Raster reachable(Landscape land, Slab slab) {
    return new Raster(
        slab.columns,
        slab.rows,
        (column, row) -> {
          int at = row * slab.columns + column;
          boolean reached =
              land.walkableGround()
                  .reachable(land.ground().nearestPoint(slab.x(column), slab.z(row)));
          // Water is darkened, so that it cannot be taken for the blue of reachable ground.
          return slab.surface[at] > slab.bed[at]
              ? Raster.veil(0x101820, TINT)
              : Raster.veil(reached ? MapColours.REACHED : MapColours.CUT_OFF, TINT);
        });
  }

  private static Raster zones(Stand stand, Slab slab) {
    DensityZones zones = new DensityZones(stand);
    Area area = stand.area();
    int side = DensityZones.SIDE;
    float line = 1.5f * side * slab.spacing / Math.max(area.width(), area.depth());
    return new Raster(
        slab.columns,
        slab.rows,
        (column, row) -> {
          float east = side * (slab.x(column) - area.west()) / area.width();
          float south = side * (slab.z(row) - area.north()) / area.depth();
          if (!area.contains(slab.x(column), slab.z(row))) {
            return 0;
          }
          int tint =
              MapColours.of(
                  zones.at(Math.min(side - 1, (int) east), Math.min(side - 1, (int) south)));
          return Raster.veil(
              east % 1 < line || south % 1 < line ? MapColours.mix(tint, 0, 0.5) : tint, ZONE_TINT);
        });
  }

  private static TriangleMesh arrows(WindSnapshot wind, float height, Slab slab) {
    MeshBuilder mesh = new MeshBuilder();
    Raster.colour(mesh, Overlay.ARROW, 1);
    Area area = wind.area();
    float zone = slab.length(Math.min(area.width(), area.depth())) / wind.zones();
    for (int row = 0; row < wind.zones(); row++) {
      for (int column = 0; column < wind.zones(); column++) {
        Vector3f middle =
            slab.place(
                area.west() + area.width() * (column + 0.5f) / wind.zones(),
                height,
                area.north() + area.depth() * (row + 0.5f) / wind.zones());
        Vector3f along = new Vector3f(wind.east(column, row), 0, wind.south(column, row));
        along.multLocal(0.5f * zone / Math.max(FULL_WIND, along.length()));
        Vector3f left = new Vector3f(along.z, 0, -along.x);
        float[][] outline = {
          {1, 0},
          {0.25f, 0.45f},
          {0.25f, -0.45f},
          {0.25f, 0.13f},
          {-1, 0.13f},
          {-1, -0.13f},
          {0.25f, -0.13f}
        };
        int[] corners =
            Arrays.stream(outline)
                .map(corner -> middle.add(along.mult(corner[0])).addLocal(left.mult(corner[1])))
                .mapToInt(corner -> mesh.vertex(corner.x, corner.y, corner.z))
                .toArray();
        mesh.triangle(corners[0], corners[1], corners[2]);
        mesh.quad(corners[3], corners[4], corners[5], corners[6]);
      }
    }
    return mesh.build();
  }
}
