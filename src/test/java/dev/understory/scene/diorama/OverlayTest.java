package dev.understory.scene.diorama;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector3f;
import dev.understory.level.MapColours;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class OverlayTest {
  /** Protanopia, deuteranopia and tritanopia in linear RGB, after Machado et al. (2009). */
  private static final double[][] EYES = {
    {0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052},
    {0.367, 0.861, -0.228, 0.280, 0.673, 0.047, -0.012, 0.043, 0.969},
    {1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304}
  };

  private static Vector3f seen(int colour, double[] eye) {
    Vector3f seen = new Vector3f();
    for (int row = 0; row < 3; row++) {
      double sum = 0;
      for (int column = 0; column < 3; column++) {
        sum += eye[3 * row + column] * Math.pow((colour >> 16 - 8 * column & 0xFF) / 255.0, 2.2);
      }
      seen.set(row, (float) (255 * Math.pow(Math.max(0, Math.min(1, sum)), 1 / 2.2)));
    }
    return seen;
  }

  private static double nearest(List<Integer> some, List<Integer> others) {
    return Arrays.stream(EYES)
        .flatMap(
            eye ->
                some.stream()
                    .flatMap(
                        one ->
                            others.stream()
                                .map(other -> seen(one, eye).distance(seen(other, eye)))))
        .min(Float::compare)
        .orElseThrow();
  }

  @Test
  void coloursOfDifferentMeaningStayApartForColourBlindEyes() {
    assertThat(nearest(List.of(MapColours.REACHED), List.of(0xCC79A7)))
        .as("blue and pink")
        .isLessThan(100);
    for (Overlay overlay : Overlay.values()) {
      List<Overlay.Entry> legend = overlay.legend();
      for (int i = 0; i < legend.size(); i++) {
        for (Overlay.Entry earlier : legend.subList(0, i)) {
          assertThat(nearest(legend.get(i).colours(), earlier.colours()))
              .as(overlay.title())
              .isGreaterThan(100);
        }
      }
    }
  }
}
