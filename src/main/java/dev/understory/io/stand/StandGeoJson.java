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
import dev.understory.io.geo.CellSize;
import dev.understory.io.geo.Epsg;
import dev.understory.io.geo.MapProjection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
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
  private static final Pattern CODE = Pattern.compile("(?<!\\d)\\d{4,6}$");

  private final StandRows stand;

  /** The system that an older file names; the standard now allows degrees alone. */
  private String crs = "CRS84";

  /** Null if that system is not known. */
  private @Nullable MapProjection projection = MapProjection.DEGREES;

  /** The metres in its units, at the first point; null for degrees. */
  private @Nullable CellSize scale;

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
    String system = Words.shortened(reader.crs, 60);
    if (reader.projection == null) {
      stand.note("the units of " + system + " are not known, and are taken as metres.");
    } else if (reader.scale != null && !reader.projection.equals(MapProjection.METRES)) {
      stand.note(
          Words.format("a unit of %s is %.4f m on the ground here.", system, reader.scale.x()));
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
        if (key.equals("crs")) {
          system(rest.path(key));
        }
      }
    }
    if (rest.has("geometry")) {
      feature(rest);
    } else if (rest.has("coordinates")) {
      feature(MAPPER.createObjectNode().set("geometry", rest));
    }
  }

  private void system(JsonNode member) {
    crs = member.path("properties").path("name").asText(crs);
    Matcher code = CODE.matcher(crs);
    projection =
        code.find()
            ? Epsg.system(Integer.parseInt(code.group())).projection()
            : crs.matches(".*CRS:?(84|83|27)h?") ? MapProjection.DEGREES : null;
    if (started && isProjected() && !MapProjection.METRES.equals(projection)) {
      throw new BadInputException(
          "the crs follows the features; move it before them, or export in degrees");
    }
  }

  private boolean isProjected() {
    return projection != null && !(projection instanceof MapProjection.Geographic);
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
    List<String> names =
        new ArrayList<>(
            projection instanceof MapProjection.Geographic
                ? List.of("lon", "lat")
                : List.of("x", "y"));
    List<String> fields =
        new ArrayList<>(List.of(position.path(0).asText(), position.path(1).asText()));
    if (isProjected()
        && position.path(0).isNumber()
        && Double.isFinite(position.path(1).asDouble(Double.NaN))) {
      double north = position.path(1).asDouble();
      scale = scale == null ? Objects.requireNonNull(projection).cell(1, 1, north) : scale;
      fields.set(0, Double.toString(position.path(0).asDouble() * scale.x()));
      fields.set(1, Double.toString(north * scale.y()));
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
