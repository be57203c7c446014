package dev.understory.mesh.texture;

import static dev.understory.mesh.texture.TileNoise.ramp;

import dev.understory.lsystem.Appearance.Bark;
import dev.understory.mesh.texture.TileNoise.Cell;

/** Bark that tiles, twice as tall as wide, with its relief in alpha. */
public final class BarkTexture {
  private static final int WIDTH = 256;
  private static final Paint LICHEN = Paint.of(0x93998a);

  private final TileNoise noise = new TileNoise(11);
  private final Canvas canvas = Canvas.tile(WIDTH, 2 * WIDTH);
  private final Paint color;

  private BarkTexture(Paint color) {
    this.color = color;
  }

  public static Pixels paint(Bark bark) {
    BarkTexture texture = new BarkTexture(Paint.of(bark.color()));
    texture.canvas.wash(
        switch (bark.pattern()) {
          case PLATES -> (x, y, u, v) -> texture.fissured(x, y, u, v, 13, 5);
          case FURROWS -> (x, y, u, v) -> texture.fissured(x, y, u, v, 17, 3);
          case FLAKES -> texture::flakes;
          case PAPER -> texture::paper;
          case WEATHERED -> texture::weathered;
        });
    return texture.canvas.pixels();
  }

  private void fissured(int x, int y, double u, double v, int across, int up) {
    double grain = noise.clouds(u, v, 24, 40, 3);
    double warp = noise.clouds(u, v, 6, 14, 4) - 0.5;
    Cell plate = noise.cell(u + 0.08 * warp, v + 0.07 * (grain - 0.5), across, up);
    Cell scale = noise.cell(u + 0.05 * warp, v + 0.02 * grain, 20, 34);
    double raised = ramp(0, 0.3, plate.border());
    Paint paint =
        color
            .towards(
                new Paint(color.red() * 1.1f, color.green(), color.blue() * 0.92f), plate.shade())
            .towards(LICHEN, 0.4 * ramp(0.55, 0.75, noise.clouds(u, v, 3, 5, 5)))
            .times((0.6 + 0.45 * raised) * (0.7 + 0.35 * grain + 0.28 * scale.shade()));
    canvas.set(x, y, paint, raised * (0.55 + 0.25 * scale.shade()) + 0.2 * grain);
  }

  private void flakes(int x, int y, double u, double v) {
    double grain = noise.clouds(u, v, 20, 30, 3);
    Cell flake = noise.cell(u + 0.06 * grain, v + 0.04 * grain, 12, 14);
    double lifted = ramp(0, 0.1, flake.border());
    Paint paint =
        color
            .towards(Paint.of(0xd9b48a), 0.5 * ramp(0.65, 1, flake.shade()))
            .towards(Paint.of(0x705244), 0.7 * ramp(0.5, 0.75, noise.clouds(u, v, 4, 4, 4)))
            .times((0.82 + 0.18 * lifted) * (0.82 + 0.36 * grain));
    canvas.set(x, y, paint, 0.35 + 0.25 * flake.shade() * lifted + 0.15 * grain);
  }

  private void paper(int x, int y, double u, double v) {
    double pores = ramp(0.66, 0.76, noise.clouds(u, v, 6, 80, 2));
    double ragged = 0.16 * (noise.clouds(u, v, 30, 24, 2) - 0.5);
    double bands = ramp(0.63, 0.67, noise.clouds(u, v, 2, 15, 3) + ragged);
    double scars = ramp(0.66, 0.69, noise.clouds(u, v, 3, 4, 3) + ragged);
    double dark = Math.max(0.55 * pores, Math.max(bands, scars));
    Paint paint =
        color
            .towards(Paint.of(0xc9ae94), 0.5 * ramp(0.55, 0.8, noise.clouds(u, v, 2, 20, 3)))
            .times(0.92 + 0.16 * noise.clouds(u, v, 3, 40, 3));
    canvas.set(x, y, paint.towards(Paint.of(0x211f1e), dark), 0.6 - 0.15 * dark);
  }

  /** Wood that has lost its bark: a grain that winds round the trunk, and long cracks along it. */
  private void weathered(int x, int y, double u, double v) {
    double wound = (u + 0.12 * noise.clouds(u, v, 2, 2, 2)) % 1;
    double grain = noise.clouds(wound, v, 48, 3, 3);
    double crack = ramp(0.66, 0.74, noise.clouds(wound, v, 22, 2, 2));
    Paint paint =
        color
            .towards(Paint.of(0x8a7358), 0.5 * ramp(0.55, 0.75, noise.clouds(wound, v, 5, 2, 4)))
            .times((0.75 + 0.5 * grain) * (1 - 0.65 * crack));
    canvas.set(x, y, paint, 0.4 + 0.3 * grain - 0.4 * crack);
  }
}
