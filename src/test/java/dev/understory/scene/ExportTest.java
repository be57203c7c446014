package dev.understory.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.bullet.PhysicsSpace;
import com.jme3.collision.CollisionResults;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.texture.Texture;
import de.javagl.jgltf.model.GltfModel;
import de.javagl.jgltf.model.NodeModel;
import de.javagl.jgltf.model.io.GltfModelReader;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Cell;
import dev.understory.core.Rng;
import dev.understory.core.Work;
import dev.understory.export.WorldModel;
import dev.understory.forest.MappedTree;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.io.Output;
import dev.understory.io.geo.CellSize;
import dev.understory.io.grid.GridFile;
import dev.understory.io.heightmap.HeightmapFile;
import dev.understory.io.heightmap.StoredHeights;
import dev.understory.io.stand.StandFile;
import dev.understory.io.stand.TreesCsv;
import dev.understory.level.Level;
import dev.understory.level.World;
import dev.understory.mesh.LandShapes;
import dev.understory.mesh.Model;
import dev.understory.mesh.TreeVariants;
import dev.understory.scene.physics.Natives;
import dev.understory.scene.render.Meshes;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** One small world, written in every format and read back by other people's readers. */
class ExportTest {
  private static final String TITLE = "<b>\"å\" & \u0001";

  @TempDir static Path folder;
  private static World world;
  private static Landscape land;
  private static List<Tree> trees;

  @BeforeAll
  static void export() {
    world =
        World.of(
            new Level(TITLE, 3)
                .with(
                    List.of(
                        "terrain.width=141",
                        "terrain.height=65",
                        "terrain.amplitude=14",
                        "forest.placer=dart-throwing",
                        "forest.species=birch",
                        "forest.size=70",
                        "cave.width=16",
                        "cave.height=12",
                        "cave.generator=dla")));
    land = world.outdoors().orElseThrow().landscape();
    trees = world.outdoors().orElseThrow().stand().trees();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("sv-SE"));
    try {
      Export.of(Export.Format.values()).withHeightmapSize(129).write(world, folder);
    } finally {
      Locale.setDefault(before);
    }
  }

  private static StoredHeights heights(String name) {
    return HeightmapFile.read(folder.resolve(name), HeightmapFile.Hints.NONE, note -> {}).heights();
  }

  @Test
  void everyTreeIsANodeOfTheGlbAtItsPlaceAndHeightAndTheyShareMeshes() throws IOException {
    GltfModel gltf = new GltfModelReader().read(folder.resolve("world.glb"));
    Map<String, NodeModel> groups =
        gltf.getSceneModels().get(0).getNodeModels().stream()
            .collect(Collectors.toMap(NodeModel::getName, node -> node));
    assertThat(groups).containsOnlyKeys("terrain", "water", "cave", "markers", "trees");
    List<NodeModel> nodes = groups.get("trees").getChildren();
    assertThat(nodes).hasSameSizeAs(trees).hasSizeGreaterThan(2 * TreeVariants.COUNT);
    assertThat(nodes.stream().map(node -> node.getMeshModels().get(0)).distinct())
        .hasSizeLessThanOrEqualTo(TreeVariants.COUNT);
    for (int i = 0; i < trees.size(); i++) {
      Tree tree = trees.get(i);
      assertThat(nodes.get(i).getTranslation()).containsExactly(tree.x(), tree.y(), tree.z());
      assertThat(nodes.get(i).getScale()).containsOnly(tree.height());
    }
    assertThat(gltf.getImageModels())
        .extracting(image -> image.getName())
        .contains("ground", "rock", "birch-foliage");
  }

  @Test
  void theObjHasTheGroundInMetresAndEveryFileThatItNames() throws IOException {
    String object = "";
    int vertices = 0;
    int onGround = 0;
    int strays = 0;
    String materials = Files.readString(folder.resolve("world.mtl"));
    for (String line : Files.readAllLines(folder.resolve("world.obj"))) {
      String[] words = line.split(" ");
      object = words[0].equals("o") ? words[1] : object;
      vertices += words[0].equals("v") ? 1 : 0;
      if (words[0].equals("v") && object.startsWith("ground")) {
        onGround++;
        assertThat(
                land.ground().heightAt(Double.parseDouble(words[1]), Double.parseDouble(words[3])))
            .isCloseTo(Float.parseFloat(words[2]), within(0.002f));
      } else if (words[0].equals("usemtl")) {
        assertThat(materials).contains("newmtl " + words[1] + "\n");
      } else if (words[0].equals("f")) {
        int normal = Integer.parseInt(words[3].split("/")[2]);
        strays += normal < 1 || normal > vertices ? 1 : 0;
      }
    }
    assertThat(strays).as("faces with a corner that is not there yet").isZero();
    assertThat(onGround).isEqualTo((141 + 1) * 65);
    assertThat(materials).doesNotContain(",");
    assertThat(materials.lines().filter(line -> line.startsWith("map_")))
        .isNotEmpty()
        .allMatch(line -> Files.exists(folder.resolve(line.split(" ")[1])));
  }

  @Test
  void theJ3oNeedsNothingButTheEngine() throws IOException {
    assertThat(
            Files.readString(folder.resolve("world.j3o"), StandardCharsets.ISO_8859_1)
                .contains("understory"))
        .isFalse();
    AssetManager assets = new DesktopAssetManager(true);
    assets.registerLocator(folder.toString(), FileLocator.class);
    Node loaded = (Node) assets.loadModel("world.j3o");
    assertThat(loaded.getChild("terrain").getTriangleCount()).isEqualTo(2 * 140 * 64);
    assertThat(((Node) loaded.getChild("trees")).getQuantity()).isEqualTo(trees.size());
    Texture ground =
        ((Geometry) loaded.getChild("ground")).getMaterial().getParamValue("DiffuseMap");
    assertThat(ground.getImage().getWidth()).isEqualTo(4 * 280);
  }

  @Test
  void treesPastTheBudgetBecomeCards() {
    Model light = new WorldModel(world, Work.unwatched()).light(20_000);
    List<Model.Placement> placed = light.groups().get(light.groups().size() - 1).placements();
    List<Model.Placement> meshes = placed.subList(0, placed.size() - 1);
    assertThat(meshes.stream().mapToInt(tree -> tree.shape().triangleCount()).sum())
        .isBetween(10_000, 20_000);
    assertThat(placed.get(meshes.size()).shape().triangleCount())
        .isEqualTo(4 * (trees.size() - meshes.size()));
  }

  @Test
  void waterLiesExactlyWhereTheLandIsFlooded() {
    Geometry water =
        new Geometry(
            "water", Meshes.of(LandShapes.water(land, null).get(0).shape().parts().get(0).mesh()));
    water.updateGeometricState();
    Rng rng = new Rng(1);
    int wet = 0;
    for (int i = 0; i < 500; i++) {
      Vector3f above =
          new Vector3f((float) rng.between(-140, 140), 500, (float) rng.between(-64, 64));
      CollisionResults hits = new CollisionResults();
      water.collideWith(new Ray(above, new Vector3f(0, -1, 0)), hits);
      float top = hits.size() == 0 ? -1000 : hits.getClosestCollision().getContactPoint().y;
      float ground = land.ground().heightAt(above.x, above.z);
      float depth = Math.max(0, land.water().depthAt(above.x, above.z));
      assertThat(Math.max(0, top - ground)).isCloseTo(depth, within(0.15f));
      wet += depth > 0.15f ? 1 : 0;
    }
    assertThat(wet).isGreaterThan(10);
  }

  @Test
  void squareHeightmapsCoverTheWholeMapAndTellItsScale() throws IOException {
    JsonNode told =
        new ObjectMapper().readTree(folder.resolve("report.json").toFile()).get("heightmap");
    assertThat(
            List.of(
                told.get("width").asInt(), told.get("size_x").asInt(), told.get("size_y").asInt()))
        .containsExactly(129, 280, 128);
    assertThat(heights("heightmap.png").cellSize()).contains(new CellSize(280 / 128.0, 1));
    StoredHeights.Range range =
        new StoredHeights.Range(told.get("min").asDouble(), told.get("max").asDouble());
    for (String name : List.of("heightmap.png", "heightmap.r16")) {
      HeightField back = heights(name).field(1, range);
      for (int row = 0; row <= 64; row++) {
        assertThat(back.at(32, 2 * row)).isCloseTo(land.heights().at(35, row), within(0.001f));
      }
    }
  }

  @Test
  void theSplatMapsSharesSumToOneAndShoreLiesUnderWater() throws IOException {
    BufferedImage splat = ImageIO.read(folder.resolve("splat.png").toFile());
    Set<Boolean> shores = new HashSet<>();
    for (int i = 0; i < 129 * 129; i++) {
      int[] shares = splat.getRaster().getPixel(i % 129, i / 129, (int[]) null);
      assertThat(Arrays.stream(shares).sum()).isBetween(253, 257);
      float depth = land.water().depthAt(i % 129 * 280 / 128.0 - 140, i / 129 - 64);
      if (depth > 0.3f || depth < -1) {
        assertThat(shares[3]).isEqualTo(depth > 0 ? 255 : 0);
        shores.add(depth > 0);
      }
    }
    assertThat(shores).hasSize(2);
  }

  @Test
  void theTmxHoldsTheGridAndKeepsTheTitleAsText() throws Exception {
    Document tmx =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("cave.tmx").toFile());
    String tiles = tmx.getElementsByTagName("data").item(0).getTextContent().strip();
    CaveGrid grid = world.underground().orElseThrow().grid();
    assertThat(tiles.replace(",", "").replace('1', '.').replace('2', '#'))
        .isEqualTo(grid.toString().strip());
    assertThat(GridFile.read(folder.resolve("cave.map"), note -> {})).isEqualTo(grid);
    assertThat(((Element) tmx.getElementsByTagName("property").item(0)).getAttribute("value"))
        .isEqualTo(TITLE.replace('\u0001', ' '));
  }

  @Test
  void theVoxHasAFloorUnderEveryFloorCell() throws IOException {
    ByteBuffer vox =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("cave.vox")))
            .order(ByteOrder.LITTLE_ENDIAN);
    assertThat(vox.getInt(16)).isEqualTo(vox.limit() - 20);
    Set<Cell> covered = new HashSet<>();
    List<String> ids = new ArrayList<>();
    for (int at = 20; at < vox.limit(); at += 12 + vox.getInt(at + 4)) {
      ids.add(new String(vox.array(), at, 4, StandardCharsets.US_ASCII));
      for (int i = 0; ids.size() == 2 && i < vox.getInt(at + 12); i++) {
        int voxel = vox.getInt(at + 16 + 4 * i);
        covered.add(new Cell(((voxel & 255) - 30) / 6, (239 - (voxel >> 8 & 255) - 30) / 6));
      }
    }
    assertThat(ids).startsWith("SIZE", "XYZI", "SIZE", "XYZI", "nTRN", "nGRP").endsWith("RGBA");
    CaveGrid grid = world.underground().orElseThrow().grid();
    assertThat(
            CaveGrid.of(16, 12, (x, y) -> grid.isFloor(x, y) && covered.contains(new Cell(x, y))))
        .isEqualTo(grid);
  }

  @Test
  void aTreeListReadsBackAndItsNamesAreNoFormulas(@TempDir Path other) throws IOException {
    List<String> names = List.of("=SUM(A1)", "+1", "-2", "@a", "'=b", "a,\"b\"");
    Area map = new Area(-10, -10, 10, 10);
    Stand stand =
        new Stand(
            map, names.stream().map(name -> new Tree(0, name, 1, 0, -2, 0, 1, 7, 1)).toList());
    Path file = other.resolve("trees.csv");
    Output.write(file, TreesCsv.of(stand, map));
    assertThat(Files.readString(file)).doesNotContainPattern(",\"?[-=+@]");
    assertThat(StandFile.read(file, note -> {}).trees())
        .isEqualTo(names.stream().map(name -> new MappedTree(11, 12, name, 7)).toList());
  }

  @Test
  void aCancelledExportLeavesEarlierFilesAndNoOthers(@TempDir Path other) throws IOException {
    Files.writeString(other.resolve("map.png"), "earlier");
    Work.Listener impatient =
        new Work.Listener() {
          @Override
          public void progress(String stage, double fraction) {
            if (stage.contains("cave.tmx")) {
              throw new CancellationException();
            }
          }
        };
    assertThatThrownBy(
            () -> Export.of(Export.Format.TMX).write(world, other, new Work(1, impatient)))
        .isInstanceOf(CancellationException.class);
    assertThat(other.toFile().list()).containsExactly("map.png");
    assertThat(other.resolve("map.png")).hasContent("earlier");
  }

  @Test
  void aSceneCollidesWithItsGroundTrunksAndCave() {
    Natives.load();
    WorldScene scene = new WorldScene(world, new DesktopAssetManager(true));
    PhysicsSpace space = new PhysicsSpace(PhysicsSpace.BroadphaseType.DBVT);
    scene.addTo(space);
    Tree tree = trees.stream().filter(tall -> tall.height() > 5).findFirst().orElseThrow();
    assertThat(drop(space, scene.start().add(0.3f, 2, 0.4f)))
        .isCloseTo(
            land.ground().heightAt(scene.start().x + 0.3f, scene.start().z + 0.4f), within(0.05f));
    assertThat(drop(space, new Vector3f(tree.x(), tree.y() + tree.height() + 1, tree.z())))
        .isCloseTo(tree.y() + tree.height() - 0.5f, within(0.1f));
    Vector3f below = scene.node().getChild("cave-start").getLocalTranslation();
    assertThat(drop(space, below.add(0, 1.5f, 0)))
        .isCloseTo(below.y, within(0.3f))
        .isLessThan(land.ground().min());
    scene.removeFrom(space);
    assertThat(space.isEmpty()).isTrue();
  }

  /** The height of the first thing under a point. */
  private static float drop(PhysicsSpace space, Vector3f from) {
    return from.y - 10 * space.rayTest(from, from.add(0, -10, 0)).get(0).getHitFraction();
  }
}
