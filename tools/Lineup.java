import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.math.Vector3f;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import com.jme3.util.BufferUtils;
import dev.understory.app.travel.LoadContext;
import dev.understory.core.Work;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Grammars;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeMesh;
import dev.understory.mesh.texture.TreeTextures;
import dev.understory.scene.Quality;
import dev.understory.app.workshop.TreeTurntable;
import dev.understory.app.workshop.TreeTurntable.Exhibit;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.imageio.ImageIO;

/**
 * Draws each shipped grammar young and old into the PNG file that it is given, for tools/pictures. */
public final class Lineup extends SimpleApplication {
  private static final int WIDTH = 840;
  private static final int HEIGHT = 630;
  private static final int ACROSS = 3;
  private static final float DISTANCE = 42;

  private final BufferedImage sheet =
      new BufferedImage(ACROSS * WIDTH, ACROSS * HEIGHT, BufferedImage.TYPE_INT_RGB);

  private final File out;

  private Lineup(File out) {
    super(new AppState[0]);
    this.out = out;
  }

  public static void main(String[] args) {
    Logger.getLogger("").setLevel(Level.SEVERE);
    AppSettings settings = new AppSettings(true);
    settings.setResolution(WIDTH, HEIGHT);
    settings.setRenderer(AppSettings.LWJGL_OPENGL32);
    settings.setAudioRenderer(null);
    settings.setGammaCorrection(false);
    Lineup lineup = new Lineup(new File(args[0]));
    lineup.setSettings(settings);
    lineup.start(JmeContext.Type.Display);
  }

  @Override
  public void simpleInitApp() {
    TreeTurntable table =
        new TreeTurntable(new LoadContext(assetManager, Quality.MEDIUM, Work.unwatched()));
    stateManager.attach(table.scenery());
    Vector3f ahead = new Vector3f((float) Math.sin(TreeTurntable.HEADING), 0, 0);
    ahead.z = (float) -Math.cos(TreeTurntable.HEADING);
    cam.setFov(26);
    cam.setLocation(ahead.mult(-DISTANCE).setY(3));
    cam.lookAt(new Vector3f(0, 8, 0), Vector3f.UNIT_Y);
    for (int i = 0; i < Grammars.SHIPPED.size(); i++) {
      Grammar grammar = Grammars.open(Grammars.SHIPPED.get(i));
      TreeMesh young = TreeMesh.of(grammar.grow(2, 0), TreeDetail.FULL);
      TreeMesh old = TreeMesh.of(grammar.grow(2, 1), TreeDetail.FULL);
      table.show(
          TreeTextures.paint(grammar.appearance()),
          List.of(
              new Exhibit(young, Math.min(9, 4 / young.reach()), -8),
              new Exhibit(old, Math.min(16, 8.3f / old.reach()), 4)));
      do {
        stateManager.update(0);
        rootNode.updateGeometricState();
        stateManager.render(renderManager);
        renderManager.render(0, true);
      } while (!table.scenery().settled());
      paste(Grammars.SHIPPED.get(i), i % ACROSS * WIDTH, i / ACROSS * HEIGHT);
    }
    try {
      ImageIO.write(sheet, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    stop();
  }

  private void paste(String name, int left, int top) {
    ByteBuffer pixels = BufferUtils.createByteBuffer(4 * WIDTH * HEIGHT);
    renderer.readFrameBuffer(null, pixels);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      int rgb = Integer.reverseBytes(pixels.getInt(4 * i)) >> 8;
      sheet.setRGB(left + i % WIDTH, top + HEIGHT - 1 - i / WIDTH, rgb);
    }
    Graphics2D pen = sheet.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 30));
    pen.drawString(name, left + 20, top + HEIGHT - 20);
    pen.drawRect(left - 1, top - 1, WIDTH, HEIGHT);
    pen.dispose();
  }
}
