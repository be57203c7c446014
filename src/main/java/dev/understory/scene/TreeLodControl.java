package dev.understory.scene;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.scene.control.AbstractControl;
import dev.understory.forest.Tree;
import dev.understory.mesh.Model;
import dev.understory.mesh.TreeShapes;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows a plot of trees as cards, and as meshes while the camera that last saw it is near. */
final class TreeLodControl extends AbstractControl {
  /** Metres from the plot's bounds. The gap between the two keeps it from flickering. */
  private static final float NEAR = 35;

  private static final float FAR = 45;

  private final Node plot = new Node("plot");
  private final Node cards;
  private final Supplier<Node> meshes;
  private @Nullable Camera camera;
  private boolean near;

  private TreeLodControl(Node cards, Supplier<Node> meshes) {
    this.cards = cards;
    this.meshes = meshes;
    plot.attachChild(cards);
  }

  static Node node(List<Tree> trees, TreeShapes shapes, ModelSpatials spatials) {
    Model.Shape cards = Model.merged("cards", trees.stream().map(shapes::card).toList());
    TreeLodControl control =
        new TreeLodControl(
            spatials.node("far", List.of(new Model.Placement(cards, Vector3f.ZERO))),
            () -> spatials.node("near", trees.stream().map(shapes::mesh).toList()));
    control.plot.addControl(control);
    return control.plot;
  }

  @Override
  protected void controlRender(RenderManager renderer, ViewPort view) {
    camera = view.getCamera();
  }

  @Override
  protected void controlUpdate(float tpf) {
    if (camera != null
        && near
            != plot.getWorldBound().distanceToEdge(camera.getLocation()) < (near ? FAR : NEAR)) {
      near = !near;
      plot.detachAllChildren();
      plot.attachChild(near ? meshes.get() : cards);
    }
  }
}
