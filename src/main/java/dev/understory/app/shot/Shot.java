package dev.understory.app.shot;

import dev.understory.core.Work;
import dev.understory.level.World;
import dev.understory.scene.Quality;
import java.awt.image.BufferedImage;

/**
 * A picture from the game's renderer, and what one frame of it cost, all passes counted.
 *
 * @param frameMillis the median time of a frame, until the GPU has finished it
 */
public record Shot(BufferedImage picture, int triangles, int drawCalls, double frameMillis) {
  /** What to take: a view, a size in pixels, a quality, and how many frames to time. */
  public record Request(View view, int width, int height, Quality quality, int frames) {}

  /** Renders off screen. It needs a display, but shows no window. */
  public static Shot take(World world, Request request, Work work) {
    return new ShotWindow(world, request, work).take();
  }
}
