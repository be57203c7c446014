package dev.understory.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.core.Generator;
import dev.understory.core.Param;
import dev.understory.core.Words;
import dev.understory.level.Section;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SliderRangeTest {
  private static <G extends Generator> Stream<Param<?>> paramsOf(Section<G> section) {
    return Stream.concat(
        section.common().stream(),
        section.generators().stream().flatMap(generator -> generator.params().stream()));
  }

  @Test
  void everyDeclaredNumberGetsASliderOfLegalRisingValuesThatHoldsItsDefault() {
    List<Param<?>> params =
        Section.ALL.stream()
            .<Param<?>>flatMap(SliderRangeTest::paramsOf)
            .filter(param -> SliderRange.of(param, 0).isPresent())
            .toList();
    assertThat(params).hasSizeGreaterThan(80);
    for (Param<?> param : params) {
      SliderRange range = SliderRange.of(param, 0).orElseThrow();
      double[] values =
          IntStream.rangeClosed(0, 200).mapToDouble(i -> range.value(i / 200.0)).toArray();
      assertThat(values).as(param.name()).isSorted();
      Arrays.stream(values)
          .forEach(value -> assertThat(param.parse(Words.exact(value))).isNotNull());
      if (param.fallback() instanceof Number usual) {
        assertThat(range.share(usual.doubleValue())).as(param.name()).isBetween(0.0, 1.0);
      }
    }
  }

  @Test
  void aVastRangeIsCutToItsUsefulPartUnlessTheValueLiesBeyond() {
    Param<?> duration = Param.real("duration", "s", 0, 100_000, 400, "");
    assertThat(SliderRange.of(duration, 400).orElseThrow().value(1)).isEqualTo(2400);
    assertThat(SliderRange.of(duration, 9000).orElseThrow().value(1)).isEqualTo(9000);
  }
}
