import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AbstractAppState;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import com.jme3.system.JmeDesktopSystem;
import com.jme3.system.JmeSystem;
import dev.understory.app.window.FrameGrab;
import dev.understory.jme.UnderstoryState;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;

/**
 * Starts one of the manual's games by its own main method, and saves what its window shows once the
 * world has settled. The arguments are the class, the PNG file, and the width and the height.
 */
public class Photograph extends AbstractAppState {
  private static JmeContext context;

  private final SimpleApplication game;
  private final File out;
  private int frames;

  private Photograph(SimpleApplication game, File out) {
    this.game = game;
    this.out = out;
  }

  public static void main(String[] args) throws ReflectiveOperationException {
    JmeSystem.setSystemDelegate(
        new JmeDesktopSystem() {
          @Override
          public JmeContext newContext(AppSettings settings, JmeContext.Type type) {
            settings.setResolution(Integer.parseInt(args[2]), Integer.parseInt(args[3]));
            context = super.newContext(settings, type);
            return context;
          }
        });
    JmeSystem.setErrorMessageHandler(message -> Runtime.getRuntime().halt(1));
    Class.forName(args[0]).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    SimpleApplication game = (SimpleApplication) context.getSystemListener();
    game.getStateManager().attach(new Photograph(game, new File(args[1])));
  }

  @Override
  public void update(float tpf) {
    game.setDisplayStatView(false);
    game.setDisplayFps(false);
  }

  @Override
  public void postRender() {
    UnderstoryState forest = game.getStateManager().getState(UnderstoryState.class);
    if (forest == null ? ++frames > 2 : forest.settled()) {
      try {
        ImageIO.write(FrameGrab.ofWindow(game).picture(), "png", out);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      game.stop();
    }
  }
}
