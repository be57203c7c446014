package dev.understory.bench;

import dev.understory.core.Words;
import dev.understory.scene.outdoor.Flight;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** What the detail levels save. It stands alone, since in software a full frame takes minutes. */
final class FullDetail implements Suite {
  @Override
  public String name() {
    return "full-detail";
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public void measure(boolean quick, Consumer<Ratio> results) throws IOException {
    try (Program flight = Program.of(List.of("-Xmx2g"), Flight.class, "full")) {
      double medium = flight.figure("medium_ms");
      double full = flight.figure("full_ms");
      results.accept(
          Ratio.atLeast(
              20,
              "medium-vs-full-detail",
              full / medium,
              Words.format("%.0f ms a frame, %.0f ms at full detail", medium, full)));
    }
  }
}
