package flickerlab.model.metrics;

import flickerlab.model.movie.Movie;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every metric that {@code score} offers. */
public final class Metrics {
  public static final List<Metric> ALL =
      Stream.of(
              Stream.<Metric>of(new Mse(), new Psnr(), new Ssim(), new MsSsim(), new Vif()),
              Stream.of(new Mse(), new Ssim(), new MsSsim(), new Vif())
                  .<Metric>map(SaliencyPooled::new),
              Movie.VARIANTS.stream())
          .flatMap(metrics -> metrics)
          .toList();

  private Metrics() {}

  public static Optional<Metric> named(String name) {
    return ALL.stream().filter(metric -> metric.name().equalsIgnoreCase(name)).findFirst();
  }
}
