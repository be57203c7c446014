package dev.understory.study;

import com.google.common.html.HtmlEscapers;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.understory.core.Words;
import dev.understory.io.Output;
import dev.understory.io.TextFile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A report as one HTML file that needs no other: its style, charts and pictures are inside it. */
final class HtmlPage {
  /** A picture with the words under it. */
  record Picture(BufferedImage image, String title, String caption) {}

  /** A colour, as 0xRRGGBB, and what it stands for. */
  record Swatch(int colour, String meaning) {}

  private final String title;
  private final StringBuilder body = new StringBuilder();

  /** A page that begins with a title and what it is about. */
  HtmlPage(String title, String lead) {
    this.title = title;
    body.append("<p class=\"brand\">Understory study</p>\n").append(tag("h1", title));
    body.append("<p class=\"lead\">").append(escape(lead)).append("</p>\n");
  }

  @CanIgnoreReturnValue
  HtmlPage heading(String text) {
    return add(tag("h2", text));
  }

  @CanIgnoreReturnValue
  HtmlPage paragraph(String text) {
    return add(tag("p", text));
  }

  /** A table. Columns that begin with a digit in the first row are set as numbers. */
  @CanIgnoreReturnValue
  HtmlPage table(List<String> columns, List<List<String>> rows) {
    return table(columns, rows, row -> "");
  }

  /** A table of claims, with those that do not reproduce marked. */
  @CanIgnoreReturnValue
  HtmlPage claims(List<Claim> claims) {
    long held =
        claims.stream().filter(claim -> claim.verdict() == Claim.Verdict.WITHIN_TOLERANCE).count();
    paragraph(
        Words.format(
            "%d of %d published figures reproduce. A number must be met to 5 %% or to its last"
                + " digit, a range must hold the mean, and a share of maps must be met to two"
                + " standard errors of the published share. Words are read as a difference from"
                + " another row, which must be of two standard errors. A miss by less than two"
                + " standard errors of these runs is too close to call.",
            held, claims.size()));
    return table(
        List.of("Row", "Measure", "Published", "Measured", "Needed", "Verdict"),
        claims.stream()
            .map(
                claim ->
                    List.of(
                        claim.row(),
                        claim.measure(),
                        claim.published(),
                        Words.format("%.1f", claim.measured()),
                        claim.tolerance(),
                        claim.verdict().words()))
            .toList(),
        row -> Words.spell(claims.get(row).verdict()));
  }

  /** Charts side by side, each an SVG element. */
  @CanIgnoreReturnValue
  HtmlPage charts(List<String> charts) {
    return add("<div class=\"charts\">\n" + String.join("\n", charts) + "</div>\n");
  }

  /** Pictures in a grid, under a legend. */
  @CanIgnoreReturnValue
  HtmlPage pictures(List<Swatch> legend, List<Picture> pictures) {
    body.append("<p class=\"legend\">");
    for (Swatch swatch : legend) {
      body.append(
          Words.format(
              "<span><i style=\"background:#%06x\"></i>%s</span>",
              swatch.colour(), escape(swatch.meaning())));
    }
    body.append("</p>\n<div class=\"pictures\">\n");
    for (Picture picture : pictures) {
      body.append(
          Words.format(
              "<figure><img alt=\"%s\""
                  + " src=\"data:image/png;base64,%s\"><figcaption>%s%s</figcaption></figure>\n",
              escape(picture.title()),
              base64(picture.image()),
              tag("b", picture.title()),
              escape(picture.caption())));
    }
    return add("</div>\n");
  }

  String html() {
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + tag("title", title)
        + "<style>\n"
        + TextFile.shipped("reports/study.css")
        + "</style>\n</head>\n<body>\n"
        + body
        + "</body>\n</html>\n";
  }

  /** Text made safe for HTML and SVG. */
  static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(text);
  }

  private HtmlPage table(List<String> columns, List<List<String>> rows, IntFunction<String> kind) {
    List<String> aligns =
        rows.get(0).stream()
            .map(cell -> cell.matches("\\d[^/]*") ? " class=\"number\"" : "")
            .toList();
    body.append("<div class=\"table\"><table>\n<tr>").append(cells("th", columns, aligns));
    for (int row = 0; row < rows.size(); row++) {
      body.append("<tr class=\"").append(kind.apply(row)).append("\">");
      body.append(cells("td", rows.get(row), aligns));
    }
    return add("</table></div>\n");
  }

  private static String cells(String name, List<String> texts, List<String> attributes) {
    return IntStream.range(0, texts.size())
        .mapToObj(
            i -> "<" + name + attributes.get(i) + ">" + escape(texts.get(i)) + "</" + name + ">")
        .collect(Collectors.joining("", "", "</tr>\n"));
  }

  private HtmlPage add(String html) {
    body.append(html);
    return this;
  }

  private static String tag(String name, String text) {
    return "<" + name + ">" + escape(text) + "</" + name + ">\n";
  }

  private static String base64(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Output.png(image).writeTo(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
