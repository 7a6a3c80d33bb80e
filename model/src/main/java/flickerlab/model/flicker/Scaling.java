package flickerlab.model.flicker;

import flickerlab.model.motion.ObjectMotion;
import java.util.Arrays;

/** How activation changes the initial visibility h (equation 12). */
public enum Scaling {
  /** {@code h × (1 + gain × (R − R₅₁))}. */
  RELATIVE,
  /** {@code h + (h/100) × (T − T₅₁)/100}, which has no gain. */
  PAPER;

  double[] driver(ObjectMotion motion) {
    return this == RELATIVE
        ? motion.relativeActivation()
        : Arrays.stream(motion.activation()).map(level -> level / 1e4).toArray();
  }
}
