package dev.understory.scene.render;

import java.util.regex.Pattern;
import org.lwjgl.opengl.GL11;

/** What is known of the device that draws. For the render thread. */
public final class Gpu {
  private static final Pattern SOFTWARE =
      Pattern.compile("(?i)llvmpipe|softpipe|swiftshader|software|basic render");

  private Gpu() {}

  /** Whether drawing is done by the processor, where anisotropic filtering is ruinously slow. */
  public static boolean isSoftware() {
    return SOFTWARE.matcher(String.valueOf(GL11.glGetString(GL11.GL_RENDERER))).find();
  }
}
