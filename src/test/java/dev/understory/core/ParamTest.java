package dev.understory.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParamTest {
  private static final Param.Real DEPTH = Param.real("depth", "m", -1e300, 1e300, 2, "");
  private static final Param.Whole COUNT = Param.whole("count", "", 1, 9, 3, "");

  @Property(seed = "1", tries = 300)
  void everyNumberReadsBackExactly(@ForAll long bits) {
    double value = (Rng.unit(bits) - 0.5) * Math.pow(10, bits % 12);
    assertThat(DEPTH.parse(DEPTH.format(value))).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0|out of range",
        "10|out of range",
        "1e999|out of range",
        "2.5|not a whole number",
        "NaN|not a number",
        "2,5|decimal point",
        "3f|not a number"
      })
  void aRefusalNamesTheKeyTheFaultAndTheRange(String text, String fault) {
    assertThatThrownBy(() -> COUNT.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("count = " + text, fault, "1 to 9");
  }

  @Test
  void settingsGiveTheDefaultUntilAValueIsSet() {
    assertThat(Settings.DEFAULTS.with(COUNT, 9).get(COUNT)).isEqualTo(9);
    assertThat(Settings.DEFAULTS.get(COUNT)).isEqualTo(3);
  }
}
