package dev.understory.scene.render;

import dev.understory.io.baked.Baked;
import dev.understory.mesh.texture.Pixels;
import dev.understory.mesh.texture.RockTexture;
import java.util.List;

/** The tile of rock that caves and their mouths share. */
public final class RockTile {
  private static final List<Pixels> MIPMAPS =
      Baked.PICTURES.take("rock", () -> RockTexture.paint().mipmaps());

  private RockTile() {}

  /** The tile and its halvings, which nobody may change. */
  public static List<Pixels> mipmaps() {
    return MIPMAPS;
  }
}
