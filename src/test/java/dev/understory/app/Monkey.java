package dev.understory.app;

import com.jme3.renderer.Camera;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import dev.understory.app.ui.Slider;
import dev.understory.core.Rng;
import dev.understory.level.Levels;
import java.awt.Point;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded random clicks, drags, keys and resizes. Which screen each meets depends on timing too. */
final class Monkey {
  private static final List<String> KEYS =
      List.of(
          ("Escape Escape Escape Escape w a s d shift+w space f c g p n comma period v e q r x m b"
                  + " h F3 F12 Return Tab Down BackSpace 7 minus")
              .split(" "));

  /** What would end the game, lead out of its folder, or take a software renderer minutes. */
  private static final Set<String> FORBIDDEN =
      Stream.concat(
              Stream.of("Quit", "Open a file", "Browse", "Write the files", "medium", "high"),
              Levels.SHIPPED.stream())
          .collect(Collectors.toSet());

  private final GameDriver driver;
  private final Rng rng;

  Monkey(GameDriver driver, long seed) {
    this.driver = driver;
    rng = new Rng(seed);
  }

  /** Does one thing, whatever the game is busy with. */
  void move() {
    int choice = rng.nextInt(100);
    if (choice < 35) {
      driver.press(KEYS.get(rng.nextInt(KEYS.size())));
    } else if (choice < 75) {
      List<Point> controls = driver.ask(this::foremostControls);
      click(controls.isEmpty() ? anywhere() : controls.get(rng.nextInt(controls.size())));
    } else if (choice < 85) {
      click(anywhere());
    } else if (choice < 93) {
      drag(anywhere(), anywhere());
    } else if (choice < 97) {
      GameDriver.xdotool("click", "--repeat", "2", "--delay", "1", rng.chance(0.5) ? "4" : "5");
    } else if (rng.chance(0.3)) {
      driver.resize(1 + rng.nextInt(300), 1 + rng.nextInt(200));
    } else {
      driver.resize(300 + rng.nextInt(500), 200 + rng.nextInt(300));
    }
  }

  private Point anywhere() {
    Camera window = driver.game().getGuiViewPort().getCamera();
    return new Point(rng.nextInt(window.getWidth()), rng.nextInt(window.getHeight()));
  }

  private List<Point> foremostControls() {
    List<Panel> all =
        driver.game().getGuiNode().descendantMatches(Panel.class).stream()
            .filter(
                one -> one instanceof Button || one instanceof Slider || one instanceof TextField)
            .toList();
    double front = all.stream().mapToDouble(one -> one.getWorldTranslation().z).max().orElse(0);
    return all.stream()
        .filter(one -> one.getWorldTranslation().z > front - 25)
        .map(driver::middleOf)
        .toList();
  }

  private void click(Point at) {
    drag(at, at);
  }

  private void drag(Point from, Point to) {
    if (driver.ask(() -> allowed(from) && allowed(to))) {
      String button = rng.chance(0.9) ? "1" : "3";
      driver.pointAt(from);
      GameDriver.xdotool("mousedown", button);
      if (!to.equals(from)) {
        driver.pointAt(to);
      }
      GameDriver.xdotool("mouseup", button);
      driver.awaitFrames(2);
    }
  }

  /** Covered buttons count too, since a loading screen may go before the click comes. */
  private boolean allowed(Point at) {
    Camera window = driver.game().getGuiViewPort().getCamera();
    return at.x < window.getWidth()
        && at.y >= 0
        && driver
            .labels()
            .filter(
                label ->
                    FORBIDDEN.contains(label.getText()) || "full_screen".equals(label.getName()))
            .noneMatch(
                label ->
                    Math.abs(at.x - driver.middleOf(label).x) < label.getSize().x / 2 + 2
                        && Math.abs(at.y - driver.middleOf(label).y) < label.getSize().y / 2 + 2);
  }
}
