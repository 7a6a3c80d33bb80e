package flickerlab.report.figures;

import flickerlab.report.text.Numbers;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic x axis with ticks such as 200, 500 and 1000, where JFreeChart's has 10^2.25. */
final class RoundLogAxis extends LogAxis {
  private static final long serialVersionUID = 1L;

  /** The first of these sets of leading digits that gives enough ticks is used. */
  private static final double[][] LEADING_DIGITS = {
    {1},
    {1, 2, 5},
    {1, 1.5, 2, 3, 5, 7},
    {1, 1.1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9}
  };

  private static final int ENOUGH_TICKS = 4;

  RoundLogAxis(String label) {
    super(label);
  }

  @Override
  protected List<Tick> refreshTicksHorizontal(
      Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
    List<Tick> ticks = new ArrayList<>();
    for (int set = 0; set < LEADING_DIGITS.length && ticks.size() < ENOUGH_TICKS; set++) {
      ticks.clear();
      for (int power = (int) Math.floor(Math.log10(getLowerBound()));
          Math.pow(10, power) <= getUpperBound();
          power++) {
        for (double digits : LEADING_DIGITS[set]) {
          double value = digits * Math.pow(10, power);
          if (getRange().contains(value)) {
            ticks.add(
                new NumberTick(
                    value, Numbers.upTo(value, 3), TextAnchor.TOP_CENTER, TextAnchor.CENTER, 0));
          }
        }
      }
    }
    return ticks;
  }
}
