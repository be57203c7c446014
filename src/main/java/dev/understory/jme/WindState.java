package dev.understory.jme;

import com.jme3.math.Vector3f;
import dev.understory.forest.SeedAgents;
import dev.understory.forest.WindField;
import dev.understory.forest.WindSnapshot;
import dev.understory.level.World;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one wind of a world. It sways the trees of {@link UnderstoryState}, and carries the seeds of
 * {@link SeedAgentState}, which also sets its pace while the forest grows. Left alone it blows as
 * the level says, in zones that turn and gust. Disabling it holds it as it is.
 *
 * <p>Strengths are those of a level's {@code [wind]}, where a fresh breeze is 30. A world with no
 * outdoors has no wind.
 */
public final class WindState extends WorldAppState {
  private record Steering(double heading, double strength, WindSnapshot wind) {}

  private @Nullable WindField field;
  private @Nullable WindSnapshot blowing;
  private @Nullable Steering steering;
  private boolean lent;
  private boolean arrows;
  private double owedSeconds;

  public WindState(World world) {
    super(world);
    rewind();
  }

  /**
   * Makes it blow one way everywhere, at once, until {@link #release}.
   *
   * @param heading where it blows to, in degrees clockwise from north
   * @param strength from 0 to 500
   */
  public void steer(double heading, double strength) {
    if (field != null) {
      steering = new Steering(heading, strength, field.steer(heading, strength));
    }
  }

  /** Lets it blow as the level says again. */
  public void release() {
    steering = null;
    if (field != null) {
      field.release();
    }
  }

  /**
   * A new vector with the wind at a place of your scene. It is level, and as long as the wind is
   * strong.
   */
  public Vector3f windAt(float x, float z) {
    WindSnapshot now = snapshot();
    if (now == null) {
      return new Vector3f();
    }
    int column = now.column(x - sharedOrigin().x);
    int row = now.row(z - sharedOrigin().z);
    return new Vector3f(now.east(column, row), 0, now.south(column, row));
  }

  /** Shows an arrow high over each zone, or hides them, as by default. */
  public void setArrowsVisible(boolean visible) {
    arrows = visible;
  }

  boolean arrowsVisible() {
    return arrows;
  }

  @Nullable WindSnapshot snapshot() {
    return steering == null ? blowing : steering.wind();
  }

  /** Goes back to the level's first moment, in a new field that no earlier sowing still steps. */
  void rewind() {
    lent = false;
    field =
        world()
            .outdoors()
            .map(outdoors -> SeedAgents.wind(outdoors.site(), world().level().stream("forest")))
            .orElse(null);
    blowing = field == null ? null : field.snapshot();
    if (steering != null) {
      steer(steering.heading(), steering.strength());
    }
  }

  /**
   * Rewinds, and hands the field to a sowing, which steps it on its own thread until {@link
   * #follow} says it is done.
   */
  WindField lend() {
    rewind();
    lent = true;
    return Objects.requireNonNull(field);
  }

  void follow(WindSnapshot now, boolean done) {
    blowing = now;
    lent = !done;
  }

  @Override
  public void update(float tpf) {
    if (field == null || lent) {
      return;
    }
    owedSeconds += Math.min(tpf, WindField.STEP_SECONDS);
    if (owedSeconds >= WindField.STEP_SECONDS) {
      owedSeconds -= WindField.STEP_SECONDS;
      field.step();
      blowing = field.snapshot();
    }
  }

  @Override
  void free() {}
}
