package flickerlab.app.page;

import flickerlab.app.Analyze;
import flickerlab.app.Evaluate;
import flickerlab.app.Fit;
import flickerlab.app.page.methods.ContinuousWording;
import flickerlab.app.page.methods.EffectMethods;
import flickerlab.app.page.opening.Answers;
import flickerlab.app.page.opening.EffectAnswers;
import flickerlab.app.page.opening.FitAnswers;
import flickerlab.app.tables.AnalysisTables;
import flickerlab.app.tables.EffectTables;
import flickerlab.app.tables.EvaluationTables;
import flickerlab.app.tables.FitTables;
import flickerlab.data.Study;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Trial;
import flickerlab.model.fit.Flicker;
import flickerlab.model.flicker.Published;
import flickerlab.model.flicker.VisibilityUnits;
import flickerlab.model.motion.ObjectMotion;
import flickerlab.pipeline.effects.FlickerEffects;
import flickerlab.pipeline.evaluation.FittedPredictor;
import flickerlab.pipeline.evaluation.HeldOut;
import flickerlab.pipeline.gaze.GazeMaps;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.pipeline.scores.ViewedSpeed;
import flickerlab.pipeline.screening.Verdict;
import flickerlab.pipeline.simulation.Truth;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.protocols.Task;
import flickerlab.report.StudyResults;
import flickerlab.report.StudyResults.Section;
import flickerlab.report.figures.Figure;
import flickerlab.report.figures.MaskingFigures;
import flickerlab.report.figures.Overview;
import flickerlab.report.figures.ScoreFigures;
import flickerlab.report.figures.SourceResults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The report of a study whose subjects rated continuously.
 *
 * @param tasks the tasks that were rated, with the follow task first
 * @param model the fit and its evaluation; null if the follow task was not rated
 */
public record ContinuousReport(
    Study study, Measurements measurements, List<Scored> tasks, @Nullable Modelled model) {
  private static final String FOOTNOTE =
      "The paper is L. K. Choi, L. K. Cormack and A. C. Bovik, “Motion"
          + " silencing of flicker distortions on naturalistic videos”, Signal Processing: Image"
          + " Communication 39 (2015), 328–341. That paper omits the masking model's constants;"
          + " those used here have not been checked against its human data. Frame times come from"
          + " software, not from a photodiode.";

  /** One task's panel and scores. */
  public record Scored(FlickerEffects effects, Analyze.Result scores) {
    public ContinuousPanel panel() {
      return effects.panel();
    }
  }

  /**
   * The model's fit and its held-out evaluation. The fit is null if no source had scores to fit on.
   */
  public record Modelled(
      @Nullable FitSections fitted, HeldOut heldOut, Evaluate.Result evaluation) {
    Fit.@Nullable Result fit() {
      return fitted == null ? null : fitted.result();
    }
  }

  public ReportContent assemble() {
    Scored first = tasks.get(0);
    ContinuousPanel main = first.panel();
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new Section("What changed the scores", List.of(), EffectTables.of(first.scores))));
    tasks.forEach(task -> sections.add(scores(task)));
    if (model != null) {
      sections.addAll(modelSections(main, model));
    }
    sections.add(
        new Section(
            "Subjects and stimuli",
            List.of(),
            Stream.concat(
                    Stream.of(ReportParts.sources(main.sources(), this::topSpeed)),
                    tasks.stream().map(task -> AnalysisTables.subjects(task.scores)))
                .toList()));
    String methods =
        tasks.stream()
            .skip(1)
            .map(task -> new ContinuousWording(study, task.panel()).ofSecondTask())
            .collect(Collectors.joining(" "));
    return new ReportContent(
        "Flicker study",
        tasks.stream().map(Scored::panel).toList(),
        Stream.concat(
                new EffectAnswers(first.scores.effects()).all().stream(), modelAnswers().stream())
            .toList(),
        opening(first),
        sections,
        new ContinuousWording(study, main)
            .ofRatings(
                methods,
                EffectMethods.ofFlicker(first.scores, first.effects),
                model == null ? null : model.fit(),
                model == null ? null : model.evaluation),
        FOOTNOTE,
        model == null ? null : model.fit());
  }

  private List<StudyResults.Answer> modelAnswers() {
    return model == null
        ? List.of(
            new StudyResults.Answer(
                "What are γ and the speed threshold, and does the model predict people?",
                List.of("That needs the follow task, and only the free task has been rated."),
                ""))
        : Answers.of(model.fit(), model.evaluation);
  }

  /** The effect of speed comes before the model, since it needs none. */
  private Section opening(Scored first) {
    Section ofModel = model == null ? Section.NONE : overview(first.panel(), model);
    return new Section(
        "",
        Stream.concat(SpeedFigure.of(first.effects).stream(), ofModel.figures().stream()).toList(),
        ofModel.tables());
  }

  private Section overview(ContinuousPanel panel, Modelled model) {
    FitSections fitted = model.fitted;
    if (fitted == null) {
      return Section.NONE;
    }
    Fit.Result fit = fitted.result();
    // With people among the subjects, no one set of parameters is the truth.
    Optional<Truth.Model> truth =
        Truth.Model.inDescription(panel.simulation())
            .filter(
                known ->
                    panel.verdicts().stream().allMatch(verdict -> verdict.subject().isSimulated()));
    Overview overview =
        new Overview(
            ReportParts.thresholdProfile(fit),
            truth.stream().mapToDouble(Truth.Model::threshold).findFirst(),
            Optional.of(fitted.speedRule())
                .filter(rule -> new FitAnswers(fit).findsTheModelNeedless()),
            sources(panel),
            ReportParts.claims(model.evaluation));
    return new Section(
        "",
        List.of(overview.figure()),
        List.of(FitTables.parameters(fit, truth.map(Truth.Model::parameters).orElse(Map.of()))));
  }

  private Section scores(Scored task) {
    ContinuousPanel panel = task.panel();
    boolean free = panel.rated().task() == Task.FREE;
    ScoreFigures drawn = new ScoreFigures(sources(panel), free);
    List<Figure> figures =
        new ArrayList<>(List.of(drawn.visibilityOverTime(), drawn.visibilityAgainstSpeed()));
    Set<String> kept = Verdict.kept(panel.verdicts());
    List<Trial> trials =
        panel.rated().trials().stream()
            .filter(trial -> kept.contains(trial.session().subject().name()))
            .toList();
    if (!panel.rated().gazeOf(trials).isEmpty()) {
      String key = panel.rated().task().key();
      figures.add(
          GazeMaps.figure(
              "gaze-" + key,
              "Gaze of the kept subjects in the " + key + " task",
              study,
              trials,
              panel.rated().gaze()));
    }
    return new Section(
        free ? "Scores in free viewing" : "Scores",
        figures,
        List.of(AnalysisTables.traces(task.scores)));
  }

  private List<Section> modelSections(ContinuousPanel panel, Modelled model) {
    List<SourceResults> sources = sources(panel);
    List<Figure> masking = new ArrayList<>(List.of(MaskingFigures.activation(sources)));
    IntStream.range(0, sources.size())
        .forEach(
            i ->
                masking.add(
                    MaskingFigures.targetAndMask(
                        sources.get(i), measurements.masking(panel.sources().get(i)))));
    List<Section> sections = new ArrayList<>(List.of(new Section("Masking", masking, List.of())));
    if (model.fitted != null) {
      sections.addAll(model.fitted.all());
    }
    sections.add(
        new Section(
            "Prediction on held-out sources",
            Stream.concat(
                    Stream.of(new ScoreFigures(sources, false).predictions()),
                    ReportParts.comparison(model.evaluation).figures().stream())
                .toList(),
            Stream.concat(
                    EvaluationTables.all(
                        EvaluationTables.ofTraces(model.evaluation), model.evaluation)
                        .stream(),
                    EvaluationTables.perStimulus(model.evaluation).stream())
                .toList()));
    return sections;
  }

  private double topSpeed(Source source) {
    return Arrays.stream(measurements.motion(source).speed())
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }

  private List<SourceResults> sources(ContinuousPanel panel) {
    List<Flicker> kinds =
        panel.stimuli().stream().map(Sources::flicker).distinct().sorted().toList();
    List<Flicker> ladder = Flicker.ladder(kinds);
    List<Flicker> frequencies = Flicker.frequencySeries(kinds);
    double threshold =
        model == null || model.fitted == null
            ? Published.THRESHOLD * panel.protocol().display().scale()
            : model.fitted.result().threshold().value();
    List<SourceResults> results = new ArrayList<>();
    panel
        .stimuliBySource()
        .forEach(
            (source, stimuli) -> {
              ObjectMotion motion = measurements.motion(source);
              ViewedSpeed speed = ViewedSpeed.of(panel, stimuli, measurements);
              results.add(
                  new SourceResults(
                      source.name(),
                      source.stem(),
                      speed.pixelsPerFrame(),
                      speed.atGaze(),
                      motion.activation(),
                      motion.relativeActivation(),
                      VisibilityUnits.perFrame(threshold, motion.framesPerSecond()),
                      stimuli.stream()
                          .map(stimulus -> trace(panel, stimulus, ladder, frequencies))
                          .toList()));
            });
    return results;
  }

  private SourceResults.Trace trace(
      ContinuousPanel panel, Stimulus stimulus, List<Flicker> ladder, List<Flicker> frequencies) {
    Flicker kind = Sources.flicker(stimulus);
    double[] none =
        DoubleStream.generate(() -> Double.NaN).limit(stimulus.source().frames()).toArray();
    double[] intervals = none.clone();
    panel
        .scores()
        .means(stimulus.name())
        .forEach((index, mean) -> intervals[index] = mean.ci95().orElse(Double.NaN));
    return new SourceResults.Trace(
        kind.poorQp(),
        kind.goodQp(),
        kind.hertz(),
        ladder.contains(kind),
        frequencies.contains(kind),
        panel.meanTrace(stimulus),
        intervals,
        ViewedSpeed.of(panel, List.of(stimulus), measurements).pixelsPerFrame(),
        model == null
            ? none
            : model.heldOut.prediction(FittedPredictor.NAME, stimulus).orElse(none));
  }
}
