package flickerlab.model.metrics;

import java.util.List;
import java.util.Optional;

/** Every metric that {@code score} offers. */
public final class Metrics {
  public static final List<Metric> ALL = List.of(new Mse(), new Psnr(), new Ssim(), new MsSsim());

  private Metrics() {}

  public static Optional<Metric> named(String name) {
    return ALL.stream().filter(metric -> metric.name().equalsIgnoreCase(name)).findFirst();
  }
}
