package flickerlab.app;

import static flickerlab.app.Prose.count;
import static flickerlab.app.Prose.plain;
import static java.util.Objects.requireNonNull;

import flickerlab.data.Encode;
import flickerlab.data.Session;
import flickerlab.data.Sitting;
import flickerlab.data.Source;
import flickerlab.data.Study;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a methods paragraph from what the database says was run, and from the settings of this
 * analysis. The fit is null if there is none.
 */
record Methods(Study study, Panel panel, Fit.@Nullable Result fit, Evaluate.Result evaluation) {
  String paragraph() {
    return Stream.of(
            stimuli(),
            subjects(),
            scores(),
            fit == null ? "" : calibration(fit),
            comparison(),
            "The analysis was done with flickerlab " + Product.version() + ".")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private String stimuli() {
    List<Source> sources = panel.sources();
    List<Encode> encodes =
        sources.stream()
            .flatMap(source -> study.clips().encodes(source).values().stream())
            .toList();
    long supplied = encodes.stream().filter(Encode::supplied).count();
    String encoder =
        supplied == 0
            ? "x264"
            : supplied == encodes.size()
                ? "the laboratory's own encoder"
                : "x264 or the laboratory's own encoder";
    return "The stimuli were made from "
        + count(sources.size(), "source clip")
        + " of "
        + Prose.list(
            sources.stream()
                .map(source -> source.width() + "×" + source.height())
                .distinct()
                .toList())
        + " pixels, lasting "
        + Prose.range(
            sources.stream().mapToDouble(source -> source.frames() / source.framesPerSecond()))
        + " s at "
        + Prose.range(sources.stream().mapToDouble(Source::framesPerSecond))
        + " frames a second. Each was encoded with H.264 ("
        + encoder
        + ") at constant QPs, and runs of frames from a poor and a good encode were spliced to"
        + " flicker ("
        + panel.stimuli().stream()
            .map(Sources::flicker)
            .distinct()
            .sorted()
            .map(Sources::label)
            .collect(Collectors.joining("; "))
        + "), giving "
        + count(panel.stimuli().size(), "rated clip")
        + " beside each source's hidden reference.";
  }

  private String subjects() {
    Set<Session> sessions = panel.rated().bySession().keySet();
    List<Session> people =
        sessions.stream().filter(session -> !session.subject().isSimulated()).toList();
    List<String> sentences = new ArrayList<>();
    if (people.size() < sessions.size()) {
      sentences.add(
          "The ratings of "
              + count(sessions.size() - people.size(), "subject")
              + " were SIMULATED ("
              + panel.simulation()
              + "), and are not evidence about people.");
    }
    if (!people.isEmpty()) {
      sentences.add(viewing(people));
    }
    long unfinished = sessions.stream().filter(session -> !session.isFinished()).count();
    if (unfinished > 0) {
      sentences.add(
          Prose.sentence(
              count(unfinished, "session") + " ended early, and the finished trials were used"));
    }
    Protocol.Screening limits = panel.protocol().screening();
    sentences.add(
        panel.isScreened()
            ? "Subjects were screened on their lag (at most "
                + plain(limits.maxLagMillis())
                + " ms), trials with an untouched slider (at most "
                + plain(100 * limits.maxUntouchedShare())
                + "%), late frames (at most "
                + plain(100 * limits.maxLateShare())
                + "%) and, where at least four rated and most agreed, their correlation with the"
                + " others (at least "
                + plain(limits.minCorrelation())
                + "), which left out "
                + panel.subjects().stream().filter(Analyze.Subject::rejected).count()
                + " of "
                + panel.subjects().size()
                + "."
            : "Subjects were not screened.");
    return String.join(" ", sentences);
  }

  /** The protocol may have been edited since, so this reads the copy that each sitting stored. */
  private String viewing(List<Session> people) {
    List<Sitting> sittings =
        people.stream()
            .flatMap(session -> study.ratings().sittings(session.id()).stream())
            .toList();
    List<Protocol> asRun =
        sittings.stream()
            .map(Sitting::protocol)
            .distinct()
            .map(text -> ProtocolFile.parse("a stored protocol", text))
            .toList();
    long overridden =
        sittings.stream().filter(sitting -> !sitting.overriddenChecks().isEmpty()).count();
    return "Ratings came from "
        + count(people.size(), "subject")
        + ", who saw the clips in a random order, followed a target with their eyes, and rated the"
        + " visibility of its flicker continuously on a scale from 0 to 100 marked "
        + asRun.stream()
            .map(protocol -> Prose.list(protocol.session().scaleLabels()))
            .distinct()
            .collect(Collectors.joining(", or "))
        + ". The viewing distance was "
        + Prose.range(
            asRun.stream().mapToDouble(protocol -> protocol.display().viewingDistanceCentimetres()))
        + " cm ("
        + Prose.range(
            asRun.stream()
                .mapToDouble(protocol -> Math.round(protocol.display().pixelsPerDegree())))
        + " pixels a degree), and the display "
        + sittings.stream().map(Sitting::display).distinct().collect(Collectors.joining(" or "))
        + ". Frame times were recorded in software."
        + (overridden == 0
            ? ""
            : " A failed display check was overridden in " + count(overridden, "sitting") + ".");
  }

  private String scores() {
    return "Each rating was shifted by the subject's measured reaction lag ("
        + Prose.range(
            panel.subjects().stream()
                .filter(subject -> !subject.rejected())
                .mapToDouble(subject -> subject.lagMillis() / 1000))
        + " s), their rating of the hidden reference was subtracted, and the differences from "
        + plain(panel.protocol().analysis().ratedFromSeconds())
        + " s on were averaged over "
        + count(panel.contributors().size(), "subject")
        + ".";
  }

  private static String calibration(Fit.Result fit) {
    Fit.Provenance how = fit.provenance();
    Map<String, Fit.Estimate> parameters = new LinkedHashMap<>();
    fit.gammaByCondition()
        .forEach(
            entry ->
                parameters.put(
                    "γ at QP " + entry.qp().get(0) + " and " + plain(entry.hz()) + " Hz",
                    entry.gamma()));
    parameters.put("the speed threshold", fit.threshold());
    parameters.put("the gain", fit.gain());
    parameters.put("a first-order hand lag", fit.tauSeconds());
    parameters.put("λ", fit.lambda());
    List<String> free =
        new ArrayList<>(
            List.of(
                how.held().keySet().stream().anyMatch(name -> name.startsWith("level:"))
                    ? "an initial level for each clip whose level was not held"
                    : "an initial level for each clip"));
    List<String> fixed = new ArrayList<>();
    parameters.forEach(
        (name, estimate) -> {
          if (estimate.fitted()) {
            free.add(name.startsWith("γ") ? "γ by condition" : name);
          } else {
            fixed.add(
                name
                    + " at "
                    + plain(estimate.value())
                    + (requireNonNull(estimate.reason()).startsWith("not determined")
                        ? " (not determined by the data)"
                        : ""));
          }
        });
    return "The backward-masking model of Choi, Cormack and Bovik (2015), with "
        + (how.scaling().equals("paper")
            ? "its published scaling"
            : "activation taken relative to that of the still object")
        + ", was fitted to the mean scores from "
        + plain(how.fitFromSeconds())
        + " s on by least squares, for "
        + Prose.list(free.stream().distinct().toList())
        + "."
        + (fixed.isEmpty() ? "" : " The fit held " + Prose.list(fixed) + ".")
        + (parameters.values().stream().anyMatch(estimate -> estimate.ci95() != null)
            ? " Intervals are 95% percentile intervals, widened for the panel's size, from "
                + how.resamples()
                + " resamples of the subjects (seed "
                + how.seed()
                + "), and hold for these clips only."
            : "");
  }

  private String comparison() {
    List<String> models =
        evaluation.models().stream()
            .filter(model -> model.rmse() != null)
            .map(Evaluate.Model::name)
            .toList();
    if (models.isEmpty()) {
      return "No source could be held out, so prediction was not tested.";
    }
    long tests =
        evaluation.comparisons().stream().filter(comparison -> comparison.p() != null).count();
    return "Each source was then predicted from a screening and a fit on the other sources alone,"
        + " with its levels mapped from MS-SSIM"
        + (panel.protocol().analysis().levelFromFirstFrame()
            ? " by way of the scores at the first rated frame"
            : "")
        + ". The model was compared with the published parameters and with "
        + Prose.list(models.subList(2, models.size()))
        + (models.stream().anyMatch(name -> name.contains("movie"))
            ? " (MOVIE on every " + MetricScores.MOVIE_STRIDE + "th frame)"
            : "")
        + ", which had the same one-second smoothing and hand lag, and each its own logistic"
        + " mapping fitted on the same training sources."
        + (tests == 0
            ? ""
            : " Errors on the "
                + evaluation.againstMean().sources()
                + " held-out sources were compared by two-sided paired t-tests, with Holm's"
                + " correction for "
                + count(tests, "comparison")
                + " at the 5% level; a model was called better only if it also beat the training"
                + " sources' mean score.")
        + (evaluation.noiseCeiling().rmse() == null
            ? ""
            : " The noise ceiling came from "
                + SplitHalves.SPLITS
                + " random split halves of the panel, with the Spearman-Brown correction.");
  }
}
