package dev.understory.app.compare.pair;

import com.jme3.app.Application;
import com.jme3.math.FastMath;
import com.jme3.renderer.Camera;
import dev.understory.app.travel.PlayerState;
import dev.understory.app.ui.Pause;
import dev.understory.app.window.SimpleAppState;
import dev.understory.jme.WalkerState;
import dev.understory.scene.physics.Walker;
import dev.understory.scene.render.Cameras;
import dev.understory.terrain.Spot;
import java.util.List;

/** Keeps the cameras of two pictures together, and the player's feet in one of the two worlds. */
public final class PairState extends SimpleAppState {
  private final List<WorldPicture> pictures;
  private final List<SideFrame> frames;
  private final PlayerState player;
  private final Pause pause;
  private final WalkerState secondWalker;

  /** The walker of the side that is not solid. */
  private WalkerState idle;

  private int solid;

  PairState(
      List<WorldPicture> pictures,
      List<SideFrame> frames,
      PlayerState player,
      Pause pause,
      WalkerState secondWalker) {
    this.pictures = pictures;
    this.frames = frames;
    this.player = player;
    this.pause = pause;
    this.secondWalker = secondWalker;
    idle = secondWalker;
  }

  /** The side whose ground, trunks and rock stop the player: 0 for the left, 1 for the right. */
  public int solid() {
    return solid;
  }

  /** A side's picture. */
  public WorldPicture picture(int side) {
    return pictures.get(side);
  }

  /** Makes the other side solid. A player who would be in its rock is put on the nearest floor. */
  void swap() {
    SideFrame next = frames.get(1 - solid);
    Spot spot = next.from(frames.get(solid), player.stance().spot());
    idle = player.changeWalker(idle, player.flying() ? spot : next.open(spot));
    getStateManager().attach(secondWalker);
    solid = 1 - solid;
  }

  @Override
  public void update(float tpf) {
    PlayerState.Stance stance = player.stance();
    Camera head = getApplication().getCamera();
    float eyes = FastMath.clamp(head.getLocation().y - stance.spot().y(), 0.5f, Walker.EYE_HEIGHT);
    for (int side = 0; side < 2; side++) {
      Spot feet =
          side == solid ? stance.spot() : frames.get(side).from(frames.get(solid), stance.spot());
      Camera camera = pictures.get(side).camera();
      camera.setLocation(camera.getLocation().set(feet.x(), feet.y() + eyes, feet.z()));
      Cameras.aim(camera, feet.heading(), stance.pitch());
      Cameras.fit(camera, head.getFov());
      pictures.get(side).setLive(!pause.paused());
    }
  }

  @Override
  protected void cleanup(Application app) {
    getStateManager().detach(secondWalker);
  }
}
