package flickerlab.app.results;

import flickerlab.app.Status;
import flickerlab.data.Study;
import flickerlab.messages.Action;
import flickerlab.messages.Message;
import flickerlab.model.fit.SpeedCourse;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.design.SourceSpeed;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.report.text.Numbers;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Says which parameters a study's sources can fix, and what kind of clip they lack. */
final class DesignSummary {
  /** With fewer sources than this, the test over sources seldom settles anything. */
  private static final int ENOUGH_SOURCES = 8;

  /**
   * Among objects that differ in size by less than this factor, masking follows the speed alone.
   */
  private static final double LEAST_SIZE_RATIO = 2;

  private static final Message MAKE_ONE = Message.of("; ", Action.ADD_VARIED_SCENE, " makes one");

  private DesignSummary() {}

  /**
   * Returns null unless a rated source has an object and the study fits the model. It adds a
   * message on each kind of clip that is lacking to {@code missing}.
   */
  static Status.@Nullable Outlook of(Study study, List<Message> missing) {
    Measurements measurements = new Measurements(study, 1, Listener.SILENT);
    List<SourceSpeed> sources =
        study.includedSources().stream()
            .filter(source -> !source.training())
            .flatMap(source -> SourceSpeed.of(study, measurements, source).stream())
            .toList();
    if (sources.isEmpty()) {
      return null;
    }
    Function<Predicate<SpeedCourse>, List<String>> showing =
        shows ->
            sources.stream()
                .filter(source -> shows.test(source.course()))
                .map(source -> source.source().name())
                .toList();
    List<String> gamma = showing.apply(SpeedCourse::showsGamma);
    List<String> crossing = showing.apply(course -> course.firstCrossingSeconds().isPresent());
    List<String> gain = showing.apply(SpeedCourse::showsGain);
    double threshold = sources.get(0).course().threshold();
    String speed = Numbers.number(threshold, 1) + " px/frame";
    double fitFrom = study.protocol().analysis().fitFromSeconds();

    if (gamma.isEmpty()) {
      missing.add(
          Message.of(
              "γ needs a clip whose object stays under "
                  + speed
                  + " until "
                  + Numbers.upTo(fitFrom + 2, 1)
                  + " s or later",
              MAKE_ONE));
    }
    if (showing.apply(course -> course.showsGamma() && course.crossesGradually()).isEmpty()) {
      missing.add(
          Message.of(
              (crossing.isEmpty() ? "The threshold needs" : "The threshold will be loose without")
                  + " a clip whose object rests, and then speeds up past "
                  + speed
                  + " over two seconds or more",
              MAKE_ONE));
    }
    if (gain.isEmpty()) {
      missing.add(
          Message.of(
              "The gain needs a clip whose object changes speed after "
                  + Numbers.upTo(fitFrom, 1)
                  + " s",
              MAKE_ONE));
    }
    DoubleSummaryStatistics sizes =
        sources.stream()
            .filter(source -> source.course().showsGain())
            .mapToDouble(SourceSpeed::objectPixels)
            .summaryStatistics();
    if (sizes.getCount() > 0 && sizes.getMax() < LEAST_SIZE_RATIO * sizes.getMin()) {
      missing.add(
          Message.of(
              "These sources can hardly tell masking from a plain effect of speed, because every"
                  + " moving object is "
                  + (Math.round(sizes.getMin()) == Math.round(sizes.getMax())
                      ? ""
                      : Math.round(sizes.getMin()) + " to ")
                  + Math.round(sizes.getMax())
                  + " pixels across. Add a clip whose object is under half or over twice that"
                  + " size"));
    }
    if (sources.size() < ENOUGH_SOURCES) {
      missing.add(
          Message.of(
              sources.size() < 2
                  ? "Any test of the model needs a second source"
                  : Message.of(
                      "Results that hold beyond these clips usually need "
                          + ENOUGH_SOURCES
                          + " or more sources; ",
                      Action.FIND_POWER,
                      " says how many")));
    }
    return new Status.Outlook(
        threshold,
        List.of(
            new Status.Prospect("gamma", !gamma.isEmpty(), gamma),
            new Status.Prospect("threshold", !crossing.isEmpty(), crossing),
            new Status.Prospect("gain", !gain.isEmpty(), gain)),
        missing.stream().map(Message::toString).toList());
  }
}
