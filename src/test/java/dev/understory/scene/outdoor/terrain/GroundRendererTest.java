package dev.understory.scene.outdoor.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.asset.DesktopAssetManager;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.util.BufferUtils;
import dev.understory.Lands;
import dev.understory.core.Rng;
import dev.understory.core.Work;
import dev.understory.level.Daylight;
import dev.understory.scene.Quality;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.shading.MirroredHeightField;
import dev.understory.scene.outdoor.shading.RenderBudget;
import dev.understory.terrain.HeightField;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroundRendererTest {
  private static final float FAR = 7000;

  private static HeightField rough(int width, int height, float cell) {
    Rng rng = new Rng(width);
    float[] values = new float[width * height];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) rng.between(0, cell);
    }
    return new HeightField(width, height, cell, values);
  }

  private static GroundRenderer groundAt(HeightField field, Quality quality, float x, float z) {
    GroundRenderer ground =
        new GroundRenderer(
            new MirroredHeightField(field),
            RenderBudget.of(quality),
            FAR,
            new GroundRenderer.Materials(new Material(), new Material(), new Material()));
    ground.expect(new Vector3f(x, field.heightAt(x, z) + 1.7f, z));
    return ground;
  }

  /** Each drawn triangle's corners. */
  private static Stream<List<Vector3f>> triangles(GroundRenderer ground) {
    return ground.patches().stream().flatMap(patch -> triangles(patch.geometry));
  }

  private static Stream<List<Vector3f>> triangles(Geometry patch) {
    Mesh mesh = patch.getMesh();
    IndexBuffer indices =
        IndexBuffer.wrapIndexBuffer(mesh.getLodLevel(patch.getLodLevel()).getData());
    Vector3f[] points =
        BufferUtils.getVector3Array(mesh.getFloatBuffer(VertexBuffer.Type.Position));
    return IntStream.range(0, indices.size() / 3)
        .mapToObj(
            i ->
                List.of(
                    points[indices.get(3 * i)],
                    points[indices.get(3 * i + 1)],
                    points[indices.get(3 * i + 2)]));
  }

  @ParameterizedTest
  @CsvSource({"2,2,100,LOW", "300,77,0.5,LOW", "40,500,10,LOW", "257,257,2,MEDIUM", "8193,3,1,LOW"})
  void trianglesNearTheEyeAreThoseOfTheHeightField(
      int width, int height, float cell, Quality quality) {
    HeightField field = rough(width, height, cell);
    Vector3f eye = new Vector3f(field.area().east() * 0.3f, 0, field.area().north() * 0.1f);
    List<Vector3f> middles =
        triangles(groundAt(field, quality, eye.x, eye.z))
            .map(corners -> corners.get(0).add(corners.get(1)).add(corners.get(2)).divide(3))
            .filter(middle -> Math.hypot(middle.x - eye.x, middle.z - eye.z) < 14 * cell)
            .filter(middle -> field.area().contains(middle.x, middle.z))
            .toList();
    assertThat(middles)
        .hasSizeGreaterThan(1)
        .allSatisfy(
            middle ->
                assertThat(middle.y)
                    .isCloseTo(field.heightAt(middle.x, middle.z), within(cell / 1000)));
  }

  @Test
  void theGroundFacesUpAndHasNoCrackOrEdgeShortOfTheFarPlane() {
    Set<List<Vector3f>> unmatched = new HashSet<>();
    triangles(groundAt(rough(130, 70, 4), Quality.LOW, 250, -31))
        .forEach(
            corners -> {
              Vector3f a = corners.get(0);
              assertThat(corners.get(1).subtract(a).cross(corners.get(2).subtract(a)).y)
                  .isPositive();
              for (int i = 0; i < 3; i++) {
                Vector3f from = corners.get(i);
                Vector3f to = corners.get((i + 1) % 3);
                if (!unmatched.remove(List.of(to, from))) {
                  unmatched.add(List.of(from, to));
                }
              }
            });
    assertThat(unmatched)
        .isNotEmpty()
        .allSatisfy(edge -> assertThat(edge.get(0).length()).isGreaterThan(FAR - 300));
  }

  @Test
  void aLongFlightReusesItsPatches() {
    GroundRenderer ground = groundAt(rough(513, 513, 2), Quality.LOW, 0, 0);
    int atOnce = 0;
    Set<GroundPatch> ever = new HashSet<>();
    for (int x = 0; x < 4000; x += 20) {
      ground.expect(new Vector3f(x, 3, x / 3f));
      ever.addAll(ground.patches());
      atOnce = Math.max(atOnce, ground.patches().size());
    }
    // The next patches are laid while the last are still drawn.
    assertThat(ever.size()).isBetween(atOnce, 2 * atOnce);
    assertThat(atOnce).isLessThan(300);
  }

  @ParameterizedTest
  @ValueSource(doubles = {7, 10, 12, 14, 16, 23})
  void aWallShadesTheGroundOnItsFarSideFromTheSun(double hour) {
    Vector3f sun =
        new ForestMaterials(
                new DesktopAssetManager(true),
                RenderBudget.of(Quality.LOW),
                new Daylight(Daylight.Season.SUMMER, hour))
            .sun;
    Vector3f away = new Vector3f(-sun.x, 0, -sun.z).normalizeLocal();
    HeightField field =
        Lands.field(161, 1, (x, z) -> Math.abs(x * away.x + z * away.z + 4) <= 4 ? 10 : 0);
    float[] shadow =
        new LandMap(Lands.dry(field), null, field.area(), 161, 161, Work.unwatched())
            .light(sun, null);
    double length = 10 * Math.hypot(sun.x, sun.z) / sun.y;
    DoubleUnaryOperator at = metres -> shadow[field.nearestPoint(metres * away.x, metres * away.z)];
    assertThat(at.applyAsDouble(length - 2)).isPositive();
    assertThat(at.applyAsDouble(length + 2)).isNegative();
    assertThat(at.applyAsDouble(-10)).isNegative();
  }
}
