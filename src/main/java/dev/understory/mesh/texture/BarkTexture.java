package dev.understory.mesh.texture;

import static dev.understory.mesh.texture.TileNoise.ramp;

import dev.understory.lsystem.Appearance.Bark;
import dev.understory.mesh.texture.Canvas.PixelPainter;
import dev.understory.mesh.texture.TileNoise.Cell;

/** Bark that tiles, twice as tall as wide, with its relief in alpha. */
final class BarkTexture {
  private static final SrgbColour LICHEN = SrgbColour.of(0x93998a);

  private final TileNoise noise = new TileNoise(11);
  private final int width;
  private final Canvas canvas;
  private final SrgbColour color;

  private BarkTexture(SrgbColour color, int width) {
    this.color = color;
    this.width = width;
    canvas = Canvas.tile(width, 2 * width);
  }

  static Pixels paint(Bark bark, int width) {
    BarkTexture texture = new BarkTexture(SrgbColour.of(bark.color()), width);
    texture.canvas.paintEachPixel(
        switch (bark.pattern()) {
          case PLATES -> texture.fissured(13, 5);
          case FURROWS -> texture.fissured(17, 3);
          case FLAKES -> texture.flakes();
          case PAPER -> texture.paper();
          case WEATHERED -> texture.weathered();
        });
    return texture.canvas.pixels();
  }

  private PixelPainter fissured(int across, int up) {
    float[] grain = clouds(24, 40, 3);
    float[] warp = clouds(6, 14, 4);
    float[] lichen = clouds(3, 5, 5);
    SrgbColour ruddy = new SrgbColour(color.red() * 1.1f, color.green(), color.blue() * 0.92f);
    return (at, u, v) -> {
      Cell plate = noise.cell(u + 0.08 * warp[at], v + 0.07 * grain[at], across, up);
      Cell scale = noise.cell(u + 0.05 * warp[at], v + 0.02 * grain[at], 20, 34);
      double raised = ramp(0, 0.3, plate.border());
      SrgbColour paint =
          color
              .towards(ruddy, plate.shade())
              .towards(LICHEN, 0.4 * ramp(0.55, 0.75, lichen[at]))
              .times((0.6 + 0.45 * raised) * (0.7 + 0.35 * grain[at] + 0.28 * scale.shade()));
      canvas.set(at, paint, raised * (0.55 + 0.25 * scale.shade()) + 0.2 * grain[at]);
    };
  }

  private PixelPainter flakes() {
    float[] grain = clouds(20, 30, 3);
    float[] stains = clouds(4, 4, 4);
    SrgbColour pale = SrgbColour.of(0xd9b48a);
    SrgbColour stain = SrgbColour.of(0x705244);
    return (at, u, v) -> {
      Cell flake = noise.cell(u + 0.06 * grain[at], v + 0.04 * grain[at], 12, 14);
      double lifted = ramp(0, 0.1, flake.border());
      SrgbColour paint =
          color
              .towards(pale, 0.5 * ramp(0.65, 1, flake.shade()))
              .towards(stain, 0.7 * ramp(0.5, 0.75, stains[at]))
              .times((0.82 + 0.18 * lifted) * (0.82 + 0.36 * grain[at]));
      canvas.set(at, paint, 0.35 + 0.25 * flake.shade() * lifted + 0.15 * grain[at]);
    };
  }

  private PixelPainter paper() {
    float[] pores = clouds(6, 80, 2);
    float[] fray = clouds(30, 24, 2);
    float[] bands = clouds(2, 15, 3);
    float[] scars = clouds(3, 4, 3);
    float[] peel = clouds(2, 20, 3);
    float[] grain = clouds(3, 40, 3);
    SrgbColour peeled = SrgbColour.of(0xc9ae94);
    SrgbColour black = SrgbColour.of(0x211f1e);
    return (at, u, v) -> {
      double ragged = 0.16 * (fray[at] - 0.5);
      double marks =
          Math.max(ramp(0.63, 0.67, bands[at] + ragged), ramp(0.66, 0.69, scars[at] + ragged));
      double dark = Math.max(0.55 * ramp(0.66, 0.76, pores[at]), marks);
      SrgbColour paint =
          color.towards(peeled, 0.5 * ramp(0.55, 0.8, peel[at])).times(0.92 + 0.16 * grain[at]);
      canvas.set(at, paint.towards(black, dark), 0.6 - 0.15 * dark);
    };
  }

  /** Wood that has lost its bark: a grain that winds round the trunk, and long cracks along it. */
  private PixelPainter weathered() {
    float[] winding = clouds(2, 2, 2);
    float[] grain = clouds(48, 3, 3);
    float[] cracks = clouds(22, 2, 2);
    float[] stains = clouds(5, 2, 4);
    SrgbColour stain = SrgbColour.of(0x8a7358);
    return (at, u, v) -> {
      int wound = at - at % width + (at + (int) (0.12 * width * winding[at])) % width;
      double crack = ramp(0.66, 0.74, cracks[wound]);
      SrgbColour paint =
          color
              .towards(stain, 0.5 * ramp(0.55, 0.75, stains[wound]))
              .times((0.75 + 0.5 * grain[wound]) * (1 - 0.65 * crack));
      canvas.set(at, paint, 0.4 + 0.3 * grain[wound] - 0.4 * crack);
    };
  }

  private float[] clouds(int across, int up, int octaves) {
    return noise.field(width, 2 * width, across, up, octaves);
  }
}
