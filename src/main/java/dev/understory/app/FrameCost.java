package dev.understory.app;

import com.jme3.renderer.Statistics;
import java.util.List;

/** What the renderer has drawn since its counts were last cleared. */
record FrameCost(int triangles, int drawCalls) {
  static FrameCost of(Statistics statistics) {
    List<String> labels = List.of(statistics.getLabels());
    int[] counts = new int[labels.size()];
    statistics.getData(counts);
    return new FrameCost(counts[labels.indexOf("Triangles")], counts[labels.indexOf("Objects")]);
  }
}
