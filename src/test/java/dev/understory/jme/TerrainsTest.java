package dev.understory.jme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.asset.DesktopAssetManager;
import com.jme3.collision.CollisionResults;
import com.jme3.math.Ray;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer.Type;
import com.jme3.terrain.geomipmap.TerrainPatch;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.terrain.heightmap.RawHeightMap;
import com.jme3.texture.Image;
import com.jme3.util.BufferUtils;
import dev.understory.core.BadInputException;
import dev.understory.core.Rng;
import dev.understory.forest.Tree;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.level.Outdoors;
import dev.understory.level.World;
import dev.understory.scene.Export;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerrainsTest {
  private static final int SIDE = 33;
  private static final Level RANDOM =
      new Level("random", 3)
          .with(List.of("forest.placer=random", "forest.density=900", "forest.ecology=0"));

  /** So rough that the wrong diagonal, or half a cell, is decimetres out. */
  private static float[] roughSlope() {
    Rng rng = new Rng(1);
    float[] heights = new float[SIDE * SIDE];
    for (int point = 0; point < heights.length; point++) {
      heights[point] = (float) (0.2 * (point % SIDE) + rng.between(0, 0.9));
    }
    return heights;
  }

  private static TerrainQuad host(int patchSize, Vector3f scale) {
    TerrainQuad quad = new TerrainQuad("host", patchSize, SIDE, roughSlope());
    quad.setLocalScale(scale);
    quad.setLocalTranslation(310, -42, -75.5f);
    return quad;
  }

  private static Outdoors outdoors(World world) {
    return world.outdoors().orElseThrow();
  }

  /** The triangles that are drawn, without the terrain's own picker. */
  private static Node drawn(TerrainQuad quad) {
    Node copy = new Node();
    for (TerrainPatch patch : quad.descendantMatches(TerrainPatch.class)) {
      Geometry geometry = new Geometry("patch", patch.getMesh());
      geometry.setLocalTransform(patch.getWorldTransform());
      copy.attachChild(geometry);
    }
    copy.updateGeometricState();
    return copy;
  }

  private static float heightOf(Node drawn, float x, float z) {
    CollisionResults hits = new CollisionResults();
    drawn.collideWith(new Ray(new Vector3f(x, 300, z), new Vector3f(0, -1, 0)), hits);
    return hits.getClosestCollision().getContactPoint().y;
  }

  @ParameterizedTest
  @CsvSource({"5, 2, 1, 2", "17, 3, 1.7, 3", "9, 2, 0.8, 3.3", "65, 4, 1, 2.5"})
  void plantsStandOnTheHostsTriangles(int patchSize, float x, float y, float z) {
    TerrainQuad quad = host(patchSize, new Vector3f(x, y, z));
    Node parent = new Node();
    parent.setLocalScale(1.25f);
    parent.setLocalTranslation(-20, 7, 3);
    parent.attachChild(quad);
    quad.attachChild(new Node("a hut"));
    Terrains.Ground ground = Terrains.ground(quad);
    Outdoors outdoors = outdoors(ground.grow(RANDOM));

    List<Tree> plants = new ArrayList<>(outdoors.stand().trees());
    List<Tree> floor = outdoors.undergrowth().tileAt(outdoors.landscape().start());
    assertThat(List.of(plants, floor)).allMatch(some -> some.size() > 100);
    plants.addAll(floor);
    Node drawn = drawn(quad);
    for (Tree plant : plants) {
      Vector3f at = ground.origin().addLocal(plant.x(), plant.y(), plant.z());
      assertThat(at.y).isCloseTo(heightOf(drawn, at.x, at.z), within(1e-3f));
      // TerrainQuad.getHeight leaves out the translation in y.
      float asked = quad.getHeight(new Vector2f(at.x, at.z)) + quad.getWorldTranslation().y;
      assertThat(at.y).isCloseTo(asked, within(1e-3f));
    }
  }

  @Test
  void aLevelThatErodesCarvesAndDigsLeavesTheHostsGroundAlone() throws Exception {
    Level level = Levels.open("pine-forest").with(List.of("forest.duration=60"));
    float[] heights = roughSlope();
    // A level hollow of more than a hectare, which would be taken for a lake.
    for (int point = 0; point < heights.length; point++) {
      boolean inner = Math.abs(point % SIDE - 16) < 9 && Math.abs(point / SIDE - 16) < 9;
      heights[point] = inner ? -1 : heights[point];
    }
    RawHeightMap map = new RawHeightMap(heights.clone());
    World world = Terrains.ground(map, new Vector3f(8, 1, 8)).grow(level);

    Landscape land = outdoors(world).landscape();
    assertThat(land.ground().toArray()).isEqualTo(heights).isEqualTo(map.getHeightMap());
    assertThat(land.ground().area().width()).isEqualTo(256);
    assertThat(land.water().lakes()).isEmpty();
    assertThat(land.water().level()).isLessThan(-1);
    assertThat(outdoors(world).mouth()).isEmpty();
    assertThat(world.underground()).isEmpty();
    assertThat(outdoors(world).stand().trees()).isNotEmpty();
  }

  @Test
  void noTreeStandsUnderTheHostsWater() {
    Terrains.Ground ground = Terrains.ground(host(9, new Vector3f(3, 1, 3)));
    assertThat(outdoors(ground.grow(RANDOM)).stand().trees()).anyMatch(tree -> tree.y() < 3);
    assertThat(outdoors(ground.withWaterLevel(-39).grow(RANDOM)).stand().trees())
        .isNotEmpty()
        .allMatch(tree -> tree.y() > 3);
  }

  @Test
  void aGrownWorldHasAChecksumAndExportsALevelThatOpens(@TempDir Path folder) {
    Level level = RANDOM.with(List.of("forest.species=birch", "forest.density=50"));
    Terrains.Ground ground = Terrains.ground(host(9, new Vector3f(2, 1, 2)));
    World world = ground.grow(level);
    assertThat(world.checksum())
        .isEqualTo(ground.grow(level).checksum())
        .isNotEqualTo(Terrains.ground(host(9, new Vector3f(2, 1.1f, 2))).grow(level).checksum());

    assertThat(Export.of(Export.Format.GLB, Export.Format.R16).write(world, folder))
        .contains("world.glb", "heightmap.r16", "trees.csv");
    World again = World.of(Levels.open(folder.resolve("level.toml").toString()));
    HeightField heights = outdoors(again).landscape().ground();
    assertThat(heights.cellSize()).isEqualTo(2);
    assertThat(heights.toArray()).containsExactly(roughSlope(), within(1e-3f));
  }

  @Test
  void whatCannotCarryAForestIsRefusedByName() {
    TerrainQuad turned = host(9, Vector3f.UNIT_XYZ);
    turned.rotate(0, 0.01f, 0);
    assertThatThrownBy(() -> Terrains.ground(turned)).hasMessageContaining("rotated");
    assertThatThrownBy(() -> Terrains.ground(host(9, new Vector3f(-1, 1, 1))))
        .hasMessageContaining("scale must be positive");
    assertThatThrownBy(() -> Terrains.ground(new TerrainQuad())).hasMessageContaining("empty");
    float[] holed = roughSlope();
    holed[2 * SIDE + 5] = Float.NaN;
    assertThatThrownBy(() -> Terrains.ground(new RawHeightMap(holed), Vector3f.UNIT_XYZ))
        .hasMessageContaining("column 5, row 2");
    World cave = World.of(Levels.open("cave"));
    assertThatThrownBy(() -> Terrains.quad(cave, new DesktopAssetManager(true)))
        .isInstanceOf(BadInputException.class)
        .hasMessage("cave has no terrain");
  }

  @ParameterizedTest
  @CsvSource({"33, 33, 33", "90, 37, 129", "2, 6, 9"})
  void aLandOfAnyShapeLiesUnstretchedOnItsQuadWithItsShoreInPlace(int width, int height, int side) {
    List<String> keys =
        List.of("terrain.width=" + width, "terrain.height=" + height, "terrain.cell_size=3");
    World world = World.of(RANDOM.with(keys).with(List.of("terrain.frequency=5")));
    Landscape land = outdoors(world).landscape();
    HeightField ground = land.ground();
    TerrainQuad quad = Terrains.quad(world, new DesktopAssetManager(true));
    assertThat(quad.getTerrainSize()).isEqualTo(side);

    Image shore = quad.getMaterial().getTextureParam("AlphaMap_1").getTextureValue().getImage();
    int points = 0;
    Set<Integer> shares = new TreeSet<>();
    for (TerrainPatch patch : quad.descendantMatches(TerrainPatch.class)) {
      FloatBuffer positions = patch.getMesh().getFloatBuffer(Type.Position);
      FloatBuffer uvs = patch.getMesh().getFloatBuffer(Type.TexCoord);
      for (int i = 0; i < patch.getVertexCount(); i++) {
        Vector3f at = new Vector3f();
        BufferUtils.populateFromBuffer(at, positions, i);
        patch.localToWorld(at, at);
        if (Math.abs(at.x) <= ground.area().east() && Math.abs(at.z) <= ground.area().south()) {
          points++;
          assertThat(at.y).isCloseTo(ground.at(ground.nearestPoint(at.x, at.z)), within(1e-4f));
          // A texel covers the metre beside the point, so all of that must be wet or dry.
          DoubleSummaryStatistics depths =
              IntStream.range(0, 9)
                  .mapToDouble(
                      k -> land.water().depthAt(at.x + k % 3 - 1, at.z + (k - k % 3) / 3f - 1))
                  .summaryStatistics();
          if (depths.getMin() > 0.3 || depths.getMax() < -0.9) {
            int share = red(shore, uvs.get(2 * i), uvs.get(2 * i + 1));
            assertThat(share).isEqualTo(depths.getMin() > 0 ? 255 : 0);
            shares.add(share);
          }
        }
      }
    }
    assertThat(points).isGreaterThanOrEqualTo(width * height);
    if (width > 2) {
      assertThat(shares).containsExactly(0, 255);
    }
  }

  private static int red(Image image, float u, float v) {
    int last = image.getWidth() - 1;
    int texel = Math.round(v * last) * image.getWidth() + Math.round(u * last);
    return image.getData(0).get(4 * texel) & 0xFF;
  }
}
