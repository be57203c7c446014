package dev.understory.bench;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.system.AppSettings;

/** The least that jME can do: a window of the game's size, which says when it has shown a frame. */
public final class EmptyWindow extends SimpleApplication {
  static final String SHOWN = "A frame is on the screen";

  private int frames;

  private EmptyWindow() {
    super(new AppState[0]);
  }

  public static void main(String[] args) {
    AppSettings settings = new AppSettings(true);
    settings.setResolution(1280, 720);
    settings.setRenderer(AppSettings.LWJGL_OPENGL32);
    settings.setAudioRenderer(null);
    EmptyWindow window = new EmptyWindow();
    window.setSettings(settings);
    window.setShowSettings(false);
    window.start();
  }

  @Override
  public void simpleInitApp() {}

  @Override
  public void simpleUpdate(float seconds) {
    if (frames++ == 1) {
      System.out.println(SHOWN);
    }
  }
}
