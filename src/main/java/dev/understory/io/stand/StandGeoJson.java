package dev.understory.io.stand;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the points of GeoJSON, a feature at a time, each as a row whose columns are its properties.
 */
final class StandGeoJson {
  /** Python writes NaN for a missing value, though JSON has no such word. */
  private static final ObjectMapper MAPPER =
      JsonMapper.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private static final Pattern START = Pattern.compile("\\s*+\\{\\s*+\"");
  private static final Pattern TYPE =
      Pattern.compile("\"type\"\\s*+:\\s*+\"(Feature|FeatureCollection|Point|MultiPoint)\"");
  private static final Pattern DEGREES = Pattern.compile("CRS84|\\b4\\d{3}$");
  private static final Pattern MERCATOR = Pattern.compile("\\b(3857|900913|102100)$");

  private final StandRows stand;

  /** The system that an older file names; the standard now allows degrees alone. */
  private String crs = "CRS84";

  private boolean started;
  private List<String> lastNames = List.of();
  private @Nullable StandColumns lastColumns;

  private StandGeoJson(StandRows stand) {
    this.stand = stand;
  }

  static boolean isJson(String text) {
    return START.matcher(text).lookingAt();
  }

  static boolean hasFeatures(String head) {
    return TYPE.matcher(head).find();
  }

  static void read(String text, Path file, StandRows stand) {
    StandGeoJson reader = new StandGeoJson(stand);
    try (JsonParser json = MAPPER.createParser(text)) {
      try {
        // There may be a feature on each line, with nothing round them.
        while (json.nextToken() != null) {
          reader.object(json);
        }
      } catch (BadInputException e) {
        throw e.at(file + ":" + json.currentLocation().getLineNr());
      } catch (JsonProcessingException e) {
        throw new BadInputException(
                "not valid JSON ("
                    + Words.shortened(e.getOriginalMessage(), 80)
                    + "); export it again",
                e)
            .at(file + ":" + json.currentLocation().getLineNr());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!reader.started) {
      throw new BadInputException(
          file
              + ": it holds no GeoJSON points; export a point for each tree, such as its crown's"
              + " centroid");
    }
    if (!DEGREES.matcher(reader.crs).find() && !MERCATOR.matcher(reader.crs).find()) {
      stand.note("the units of " + Words.shortened(reader.crs, 60) + " are taken as metres.");
    }
  }

  private void object(JsonParser json) throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      throw new BadInputException("expected a GeoJSON object in braces");
    }
    ObjectNode rest = MAPPER.createObjectNode();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (json.nextToken() == JsonToken.START_ARRAY && key.equals("features")) {
        while (json.nextToken() != JsonToken.END_ARRAY) {
          feature(MAPPER.readTree(json));
        }
      } else {
        rest.set(key, MAPPER.readTree(json));
        crs = key.equals("crs") ? system(rest.path(key)) : crs;
      }
    }
    if (rest.has("geometry")) {
      feature(rest);
    } else if (rest.has("coordinates")) {
      feature(MAPPER.createObjectNode().set("geometry", rest));
    }
  }

  private String system(JsonNode member) {
    String name = member.path("properties").path("name").asText(crs);
    if (started && MERCATOR.matcher(name).find()) {
      throw new BadInputException(
          "the crs follows the features; move it before them, or export in degrees");
    }
    return name;
  }

  private void feature(JsonNode feature) {
    JsonNode geometry = feature.path("geometry");
    JsonNode coordinates = geometry.path("coordinates");
    switch (geometry.path("type").asText()) {
      case "Point" -> point(coordinates, feature.path("properties"));
      case "MultiPoint" -> coordinates.forEach(one -> point(one, feature.path("properties")));
      default -> stand.skip();
    }
  }

  private void point(JsonNode position, JsonNode properties) {
    started = true;
    boolean mercator = MERCATOR.matcher(crs).find();
    List<String> names =
        new ArrayList<>(
            mercator || DEGREES.matcher(crs).find() ? List.of("lon", "lat") : List.of("x", "y"));
    List<String> fields =
        new ArrayList<>(List.of(position.path(0).asText(), position.path(1).asText()));
    if (mercator && position.path(0).isNumber() && position.path(1).isNumber()) {
      double east = position.path(0).asDouble() / LocalProjection.EQUATOR_RADIUS;
      double north = position.path(1).asDouble() / LocalProjection.EQUATOR_RADIUS;
      fields.set(0, Double.toString(Math.toDegrees(east)));
      fields.set(1, Double.toString(Math.toDegrees(StrictMath.atan(StrictMath.sinh(north)))));
    }
    for (Map.Entry<String, JsonNode> property : properties.properties()) {
      names.add(property.getKey());
      fields.add(property.getValue().asText().strip());
    }
    // Lidar tools put a tree's top in the third coordinate.
    names.add("Z");
    fields.add(position.path(2).asText());
    if (!names.equals(lastNames)) {
      lastNames = names;
      lastColumns = StandColumns.withPositionsFirst(names);
    }
    stand.add(Objects.requireNonNull(lastColumns), fields);
  }
}
