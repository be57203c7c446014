package dev.understory.app.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.input.KeyInput;
import dev.understory.app.input.InputAction;
import dev.understory.app.input.KeyBindings;
import dev.understory.app.input.PhysicalKey;
import dev.understory.core.BadInputException;
import dev.understory.core.Rng;
import dev.understory.scene.Quality;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreferencesFileTest {
  /** As the first release wrote it. Every later one must read it so: never edit it. */
  private static final String FORMAT_1 =
      """
      # Understory's settings. The game rewrites this file.
      format = 1

      quality = "high"       # auto, low, medium, high
      field_of_view = 75     # 40 to 100 °
      full_screen = true     # true or false
      statistics = true      # true or false
      mouse_speed = 1.5      # 0.1 to 4 ×
      invert_y = true        # true or false

      [keys]
      forward = ["i", "pad-8"]
      back = ["k"]
      left = ["j"]
      right = ["l"]
      sprint = ["right-shift", "caps-lock"]
      jump = ["enter"]
      fly = ["grave"]
      sink = ["right-ctrl"]
      plant = ["1"]
      species = ["2"]
      radii = []
      clear = ["delete"]
      grow = ["home"]
      pause = ["pause"]
      step = ["page-down"]
      slower = ["minus"]
      faster = ["equals"]
      view = ["left-bracket"]
      map = ["tab"]
      compare = ["semicolon"]
      help = ["slash", "f10"]
      statistics = ["f13"]
      full_screen = ["insert"]
      screenshot = ["print"]
      """;

  private static final Preferences INVERTED = Preferences.DEFAULTS.with(Preferences.INVERT_Y, true);

  @TempDir Path folder;

  private PreferencesFile holding(String text) throws IOException {
    return new PreferencesFile(Files.writeString(folder.resolve("settings.toml"), text));
  }

  private static List<Integer> codes(KeyBindings keys) {
    return Arrays.stream(InputAction.values())
        .flatMap(key -> keys.of(key).stream())
        .map(PhysicalKey::code)
        .toList();
  }

  @Test
  void aFileOfTheFirstReleaseKeepsItsMeaning() throws IOException {
    PreferencesFile.Loaded loaded = holding(FORMAT_1).load();
    Preferences read = loaded.preferences();
    assertThat(loaded.notice()).isEmpty();
    assertThat(read.quality()).contains(Quality.HIGH);
    assertThat(read.get(Preferences.FIELD_OF_VIEW)).isEqualTo(75);
    assertThat(read.get(Preferences.MOUSE_SPEED)).isEqualTo(1.5);
    assertThat(List.of(Preferences.FULL_SCREEN, Preferences.STATISTICS, Preferences.INVERT_Y))
        .allMatch(read::get);
    assertThat(codes(read.keys()))
        .containsSubsequence(
            KeyInput.KEY_I,
            KeyInput.KEY_NUMPAD8,
            KeyInput.KEY_K,
            KeyInput.KEY_J,
            KeyInput.KEY_L,
            KeyInput.KEY_RSHIFT,
            KeyInput.KEY_CAPITAL,
            KeyInput.KEY_RETURN,
            KeyInput.KEY_GRAVE,
            KeyInput.KEY_RCONTROL,
            KeyInput.KEY_1,
            KeyInput.KEY_2,
            KeyInput.KEY_DELETE,
            KeyInput.KEY_HOME,
            KeyInput.KEY_PAUSE,
            KeyInput.KEY_NEXT,
            KeyInput.KEY_MINUS,
            KeyInput.KEY_EQUALS,
            KeyInput.KEY_LBRACKET,
            KeyInput.KEY_TAB,
            KeyInput.KEY_SEMICOLON,
            KeyInput.KEY_SLASH,
            KeyInput.KEY_F10,
            KeyInput.KEY_F13,
            KeyInput.KEY_INSERT,
            KeyInput.KEY_SYSRQ);
    assertThat(read.keys().of(InputAction.RADII)).isEmpty();
  }

  @Test
  void whatIsSavedIsReadBackAndLoadingWritesNothing() throws IOException {
    Preferences chosen = holding(FORMAT_1).load().preferences().with(Preferences.RAW_MOUSE, false);
    PreferencesFile file = new PreferencesFile(folder.resolve("new/settings.toml"));
    assertThat(file.load()).isEqualTo(new PreferencesFile.Loaded(Preferences.DEFAULTS, ""));
    assertThat(folder.resolve("new")).doesNotExist();
    file.save(chosen);
    assertThat(file.load().preferences()).isEqualTo(chosen);
    assertThat(folder.resolve("new").toFile().list()).containsExactly("settings.toml");
  }

  @Test
  void aShortFileLeavesTheRestAtTheirDefaultsAndItsKeysGoFirst() throws IOException {
    Preferences read = holding("\uFEFF[keys]\r\nfly = \"W\"\r\n").load().preferences();
    assertThat(read.quality()).isEmpty();
    assertThat(read.keys().of(InputAction.FLY)).containsExactly(PhysicalKey.named("w"));
    assertThat(read.keys().of(InputAction.FORWARD)).containsExactly(PhysicalKey.named("up"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          quality = "hi | not valid TOML
          quality = "ultra" | :1: quality = ultra is not one of the choices
          field_of_view = 5 | is out of range
          mouse_sped = 2 | did you mean mouse_speed
          format = 0 | write format = 1
          keys = 3 | under [keys]
          keys.jump = ["spcae"] | did you mean "space"
          keys.jump = ["escape"] | no key that can be bound
          keys.jump = ["a", "b", "c"] | keep 2
          keys = {jump = "j", fly = "j"} | bound twice
          """)
  void aDamagedFileIsSetAsideWithItsCause(String text, String cause) throws IOException {
    Path earlier = Files.writeString(folder.resolve("settings-damaged.toml"), "earlier");
    PreferencesFile.Loaded loaded = holding(text).load();
    assertThat(loaded.preferences()).isEqualTo(Preferences.DEFAULTS);
    assertThat(loaded.notice()).contains(cause, "settings-damaged-2.toml");
    assertThat(folder.resolve("settings-damaged-2.toml")).hasContent(text);
    assertThat(folder.resolve("settings.toml")).doesNotExist();
    assertThat(earlier).hasContent("earlier");
  }

  @ParameterizedTest
  @ValueSource(strings = {"format = 2", "format = 2\nbloom = true", "format = 2\n<not toml>"})
  void aNewerFormatIsRefusedByNameAndNeverOverwritten(String text) throws IOException {
    PreferencesFile file = holding(text);
    assertThat(file.load().notice()).contains("format 2 needs a newer Understory");
    assertThatThrownBy(() -> file.save(INVERTED)).hasMessageContaining("format 2");
    assertThat(file.path()).hasContent(text);
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void aFileThatIsDamagedDuringPlayIsSetAsideBeforeSaving() throws IOException {
    PreferencesFile file = holding("half an ed");
    assertThat(file.save(INVERTED)).contains("settings-damaged.toml");
    assertThat(folder.resolve("settings-damaged.toml")).hasContent("half an ed");
    assertThat(file.load().preferences().get(Preferences.INVERT_Y)).isTrue();
  }

  @Test
  void aFolderThatCannotBeWrittenInGivesTheDefaultsAndRefusesToSaveByName() throws IOException {
    Path blocked = Files.writeString(folder.resolve("blocked"), "a file");
    PreferencesFile file = new PreferencesFile(blocked.resolve("settings.toml"));
    assertThat(file.load().preferences()).isEqualTo(Preferences.DEFAULTS);
    assertThatThrownBy(() -> file.save(INVERTED))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(blocked.toString());
  }

  @Test
  void everyCutAndMutationGivesSettingsAndLosesNothing() throws IOException {
    Rng rng = new Rng(1);
    for (int trial = 0; trial < 150; trial++) {
      byte[] bytes = FORMAT_1.getBytes(StandardCharsets.UTF_8);
      bytes[rng.nextInt(bytes.length)] = (byte) rng.nextInt(256);
      byte[] content = trial % 3 == 0 ? Arrays.copyOf(bytes, rng.nextInt(bytes.length)) : bytes;
      Path home = Files.createDirectory(folder.resolve("trial" + trial));
      Preferences read =
          new PreferencesFile(Files.write(home.resolve("settings.toml"), content))
              .load()
              .preferences();
      assertThat(codes(read.keys())).doesNotHaveDuplicates();
      assertThat(home.toFile().listFiles())
          .singleElement()
          .satisfies(kept -> assertThat(kept).hasBinaryContent(content));
    }
  }

  @Test
  void aTakenKeycapChangesPlacesAndNoRebindingMakesAConflict() {
    KeyBindings swapped = KeyBindings.DEFAULTS.with(InputAction.FLY, 0, PhysicalKey.named("e"));
    assertThat(swapped.of(InputAction.PLANT)).containsExactly(PhysicalKey.named("f"));
    assertThat(swapped.with(InputAction.FLY, 1, PhysicalKey.named("f")).of(InputAction.PLANT))
        .isEmpty();
    Rng rng = new Rng(2);
    KeyBindings keys = KeyBindings.DEFAULTS;
    for (int i = 0; i < 1000; i++) {
      InputAction key = InputAction.values()[rng.nextInt(InputAction.values().length)];
      PhysicalKey cap = PhysicalKey.of(KeyInput.KEY_Q + rng.nextInt(30)).orElseThrow();
      keys =
          keys.without(InputAction.values()[i % InputAction.values().length], rng.nextInt(4))
              .with(key, rng.nextInt(2), cap);
      assertThat(keys.of(key)).contains(cap).hasSizeLessThanOrEqualTo(KeyBindings.SLOTS);
      assertThat(codes(keys)).doesNotHaveDuplicates();
    }
  }
}
