package dev.understory.app.window;

import com.jme3.renderer.Statistics;
import java.util.List;

/** What the renderer has drawn since its counts were last cleared. */
public record FrameCost(int triangles, int drawCalls) {
  public static FrameCost of(Statistics statistics) {
    List<String> labels = List.of(statistics.getLabels());
    int[] counts = new int[labels.size()];
    statistics.getData(counts);
    return new FrameCost(counts[labels.indexOf("Triangles")], counts[labels.indexOf("Objects")]);
  }
}
