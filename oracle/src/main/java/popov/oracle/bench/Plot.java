package popov.oracle.bench;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import popov.oracle.io.Markup;

/** Curves of time against a size, on two logarithmic axes, as SVG. */
final class Plot {
  /** A time, which after a time-out is only a lower bound. */
  record Point(long x, double seconds, boolean timedOut) {}

  record Curve(String name, List<Point> points) {}

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  private static final String GRID = "#dddddd";
  private static final String SVG = "http://www.w3.org/2000/svg";
  private static final String TIMED_OUT = "timed out";
  private static final int LEFT = 72;
  private static final int RIGHT = 580;
  private static final int TOP = 64;
  private static final int BOTTOM = 364;
  private static final int HEIGHT = 420;
  private static final int INSET = 16;
  private static final int LEGEND = RIGHT + 20;
  private static final int LINE_HEIGHT = 22;
  private static final int LETTER_WIDTH = 8;
  private static final int HALF_LETTER = 4;

  private final String title;
  private final String subtitle;
  private final String axis;
  private final List<Curve> curves;
  private final DoubleSummaryStatistics logSizes;
  private final int lowestDecade;
  private final int highestDecade;

  /** Takes at least one point, and only positive coordinates. */
  Plot(String title, String subtitle, String axis, List<Curve> curves) {
    this.title = title;
    this.subtitle = subtitle;
    this.axis = axis;
    this.curves = curves;
    this.logSizes = points().mapToDouble(p -> Math.log10((double) p.x())).summaryStatistics();
    DoubleSummaryStatistics logTimes =
        points().mapToDouble(p -> Math.log10(p.seconds())).summaryStatistics();
    this.lowestDecade = (int) Math.floor(logTimes.getMin());
    this.highestDecade = (int) Math.floor(logTimes.getMax()) + 1;
  }

  String toSvg() {
    int longestName = curves.stream().mapToInt(curve -> curve.name().length()).max().orElse(0);
    int width = LEGEND + 2 * INSET + LETTER_WIDTH * Math.max(longestName, TIMED_OUT.length());
    int height = Math.max(HEIGHT, legendY(curves.size() + 1));
    Markup svg = new Markup("");
    svg.open("svg", "xmlns", SVG, "width", width, "height", height, "font-family", "sans-serif");
    svg.element("title", title);
    svg.element("rect", "", "width", width, "height", height, "fill", "white");
    svg.element("text", title, "x", LEFT, "y", 26, "font-size", 16, "font-weight", "bold");
    label(svg, subtitle, LEFT, 46, "start");
    drawAxes(svg);
    for (int i = 0; i < curves.size(); i++) {
      drawCurve(svg, curves.get(i), i);
    }
    if (points().anyMatch(Point::timedOut)) {
      marker(svg, LEGEND, legendY(curves.size()), true, "gray");
      label(svg, TIMED_OUT, LEGEND + INSET, legendY(curves.size()) + HALF_LETTER, "start");
    }
    return svg.close().toString();
  }

  private void drawAxes(Markup svg) {
    for (int decade = lowestDecade; decade <= highestDecade; decade++) {
      double seconds = Math.pow(10, decade);
      line(svg, List.of(LEFT + "," + y(seconds), RIGHT + "," + y(seconds)), GRID, 1);
      label(svg, NumberText.of(seconds), LEFT - 8, y(seconds) + HALF_LETTER, "end");
    }
    for (long size : points().map(Point::x).distinct().toList()) {
      line(svg, List.of(x(size) + "," + TOP, x(size) + "," + BOTTOM), GRID, 1);
      label(svg, Long.toString(size), x(size), BOTTOM + 18, "middle");
    }
    label(svg, axis, (LEFT + RIGHT) / 2, BOTTOM + 42, "middle");
    svg.open("g", "transform", "rotate(-90)");
    label(svg, "seconds", -(TOP + BOTTOM) / 2, 18, "middle");
    svg.close();
  }

  private void drawCurve(Markup svg, Curve curve, int index) {
    String colour = COLOURS.get(index % COLOURS.size());
    line(
        svg, curve.points().stream().map(p -> x(p.x()) + "," + y(p.seconds())).toList(), colour, 2);
    curve.points().forEach(p -> marker(svg, x(p.x()), y(p.seconds()), p.timedOut(), colour));
    marker(svg, LEGEND, legendY(index), false, colour);
    label(svg, curve.name(), LEGEND + INSET, legendY(index) + HALF_LETTER, "start");
  }

  private Stream<Point> points() {
    return curves.stream().flatMap(curve -> curve.points().stream());
  }

  private int x(long size) {
    double range = logSizes.getMax() - logSizes.getMin();
    double share = range == 0 ? 0.5 : (Math.log10((double) size) - logSizes.getMin()) / range;
    return LEFT + INSET + (int) Math.round(share * (RIGHT - LEFT - 2 * INSET));
  }

  private int y(double seconds) {
    double share = (Math.log10(seconds) - lowestDecade) / (highestDecade - lowestDecade);
    return BOTTOM - (int) Math.round(share * (BOTTOM - TOP));
  }

  private static int legendY(int index) {
    return TOP + 6 + LINE_HEIGHT * index;
  }

  private static void marker(Markup svg, int x, int y, boolean timedOut, String colour) {
    if (timedOut) {
      String triangle = "M" + x + " " + (y - 7) + "l6 11h-12z";
      svg.element("path", "", "d", triangle, "fill", "white", "stroke", colour, "stroke-width", 2);
    } else {
      svg.element("circle", "", "cx", x, "cy", y, "r", 4, "fill", colour);
    }
  }

  private static void line(Markup svg, List<String> corners, String colour, int width) {
    String path = "M" + String.join(" ", corners);
    svg.element("path", "", "d", path, "fill", "none", "stroke", colour, "stroke-width", width);
  }

  private static void label(Markup svg, String words, int x, int y, String anchor) {
    svg.element("text", words, "x", x, "y", y, "font-size", 13, "text-anchor", anchor);
  }
}
