import com.jme3.bullet.BulletAppState;
import com.jme3.math.Vector3f;
import com.jme3.system.JmeContext;

/** Runs the manual's game with no window, and fails unless the ground under its camera is solid. */
public class RunHeadless extends MyGame {
  @Override
  public void simpleUpdate(float tpf) {
    Vector3f eye = cam.getLocation();
    var space = stateManager.getState(BulletAppState.class).getPhysicsSpace();
    float fall = 10 * space.rayTest(eye, eye.add(0.01f, -10, 0.02f)).get(0).getHitFraction();
    System.out.println("the ground is " + Math.round(100 * fall) + " cm under the camera");
    System.exit(Math.abs(fall - 1.7f) < 0.1f ? 0 : 1);
  }

  @Override
  public void handleError(String message, Throwable cause) {
    cause.printStackTrace();
    System.exit(1);
  }

  public static void main(String[] args) {
    new RunHeadless().start(JmeContext.Type.Headless);
  }
}
