package flickerlab.app;

import flickerlab.analysis.DifferenceScores;
import flickerlab.data.Source;
import flickerlab.data.Stimulus;
import flickerlab.data.tables.CsvWriter;
import flickerlab.model.motion.ObjectMotion;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Exports what is computed from a study's videos and ratings. */
record DerivedExport(CsvFiles files, Measurements measurements) {
  static final List<String> FILES =
      List.of(
          "motion.csv",
          "scores.csv",
          "subject_scores.csv",
          "speed_correlations.csv",
          "screening.csv",
          "parameters.csv",
          "levels.csv",
          "predictions.csv",
          "evaluation.csv");

  void motion(List<Source> sources) {
    files.write(
        "motion.csv",
        "source,frame,speed,activation,relative_activation,carried",
        csv -> {
          for (Source source : sources) {
            ObjectMotion motion = measurements.motion(source);
            for (int i = 0; i < motion.frames(); i++) {
              csv.row(
                  source.name(),
                  i + 1,
                  motion.speed()[i],
                  motion.activation()[i],
                  motion.relativeActivation()[i],
                  motion.carried()[i]);
            }
          }
        });
  }

  void scores(List<? extends ScoredPanel> panels, List<Analyze.Result> results) {
    files.write(
        "scores.csv",
        "simulated,task,stimulus,frame,score,ci95,n,z,z_ci95",
        csv -> results.forEach(result -> meanScores(result, csv)));
    files.write(
        "subject_scores.csv",
        "subject,simulated,task,stimulus,frame,difference,z",
        csv ->
            panels.stream()
                .filter(panel -> !panel.protocol().isVoted())
                .forEach(panel -> subjectScores(panel, csv)));
    files.write(
        "speed_correlations.csv",
        "simulated,task,stimulus,span,from,to,r",
        csv -> results.forEach(result -> speedCorrelations(result, csv)));
    files.write(
        "screening.csv",
        "subject,simulated,task,rejected,reason,lag_ms,untouched_share,late_share,on_target_share,correlation",
        csv -> results.forEach(result -> screening(result, csv)));
  }

  private static void meanScores(Analyze.Result result, CsvWriter csv) {
    for (Analyze.Stimulus stimulus : result.stimuli()) {
      for (Analyze.Point point : stimulus.points()) {
        csv.row(
            result.simulated(),
            result.task(),
            stimulus.name(),
            point.at(),
            point.score(),
            point.ci95(),
            point.n(),
            point.z(),
            point.zCi95());
      }
    }
  }

  private static void speedCorrelations(Analyze.Result result, CsvWriter csv) {
    for (Analyze.Stimulus stimulus : result.stimuli()) {
      List<Analyze.Point> points = stimulus.points();
      csv.row(
          result.simulated(),
          result.task(),
          stimulus.name(),
          "whole",
          points.get(0).at(),
          points.get(points.size() - 1).at(),
          stimulus.speedCorrelation());
      for (Analyze.Sweep sweep : stimulus.sweeps()) {
        csv.row(
            result.simulated(),
            result.task(),
            stimulus.name(),
            "sweep",
            sweep.from(),
            sweep.to(),
            sweep.speedCorrelation());
      }
    }
  }

  private static void screening(Analyze.Result result, CsvWriter csv) {
    for (Analyze.Subject subject : result.subjects()) {
      csv.row(
          subject.name(),
          subject.simulated(),
          result.task(),
          subject.rejected(),
          subject.reason(),
          subject.lagMillis(),
          subject.untouchedShare(),
          subject.lateShare(),
          subject.onTargetShare(),
          subject.correlation());
    }
  }

  private static void subjectScores(ScoredPanel panel, CsvWriter csv) {
    DifferenceScores standardised = panel.scores().zScored();
    for (Analyze.Subject subject : panel.subjects()) {
      for (Stimulus stimulus : panel.stimuli()) {
        double[] own = panel.scores().traces(stimulus.name()).get(subject.name());
        double[] z = standardised.traces(stimulus.name()).get(subject.name());
        if (own != null) {
          panel.window(stimulus.source()).stream()
              .forEach(
                  i ->
                      csv.row(
                          subject.name(),
                          subject.simulated(),
                          panel.rated().task().key(),
                          stimulus.name(),
                          i + 1,
                          own[i],
                          z == null ? null : z[i]));
        }
      }
    }
  }

  void fit(Fit.Result fit) {
    files.write(
        "parameters.csv",
        "simulated,parameter,poor_qp,good_qp,hz,value,ci95_low,ci95_high,fitted,reason",
        csv -> {
          fit.gammaByCondition()
              .forEach(entry -> parameter(csv, fit, "gamma", entry, entry.gamma()));
          parameter(csv, fit, "threshold", null, fit.threshold());
          parameter(csv, fit, "gain", null, fit.gain());
          parameter(csv, fit, "tau_seconds", null, fit.tauSeconds());
          parameter(csv, fit, "lambda", null, fit.lambda());
        });
    files.write(
        "levels.csv",
        "simulated,stimulus,intensity,level,ci95_low,ci95_high",
        csv ->
            fit.levels()
                .forEach(
                    level ->
                        csv.row(
                            fit.simulated(),
                            level.stimulus(),
                            level.intensity(),
                            level.value(),
                            end(level.ci95(), 0),
                            end(level.ci95(), 1))));
  }

  private static void parameter(
      CsvWriter csv,
      Fit.Result fit,
      String name,
      Fit.@Nullable ConditionGamma condition,
      Fit.Estimate estimate) {
    Optional<Fit.ConditionGamma> of = Optional.ofNullable(condition);

    csv.row(
        fit.simulated(),
        name,
        of.map(entry -> entry.qp().get(0)),
        of.map(entry -> entry.qp().get(1)),
        of.map(Fit.ConditionGamma::hz),
        estimate.value(),
        end(estimate.ci95(), 0),
        end(estimate.ci95(), 1),
        estimate.fitted(),
        estimate.reason());
  }

  private static @Nullable Double end(@Nullable List<Double> interval, int which) {
    return interval == null ? null : interval.get(which);
  }

  void evaluation(Predictions heldOut, Evaluate.Result result) {
    files.write(
        "predictions.csv",
        "simulated,model,stimulus,frame,predicted",
        csv ->
            heldOut
                .models()
                .forEach(model -> predictions(heldOut, model, result.simulated(), csv)));
    files.write(
        "evaluation.csv",
        "simulated,model,stimulus,mapping,plcc,srocc,rmse",
        csv -> result.models().forEach(model -> agreement(model, result.simulated(), csv)));
  }

  private static void predictions(
      Predictions heldOut, String model, boolean simulated, CsvWriter csv) {
    boolean voted = heldOut.panel().protocol().isVoted();
    for (Stimulus stimulus : heldOut.panel().stimuli()) {
      double[] trace = heldOut.prediction(model, stimulus).orElse(new double[0]);
      for (int i = 0; i < trace.length; i++) {
        if (!Double.isNaN(trace[i])) {
          csv.row(
              simulated,
              model,
              stimulus.name(),
              voted ? stimulus.source().frames() : i + 1,
              trace[i]);
        }
      }
    }
  }

  private static void agreement(Evaluate.Model model, boolean simulated, CsvWriter csv) {
    csv.row(simulated, model.name(), null, "none", model.plcc(), model.srocc(), model.rmse());
    for (Evaluate.StimulusAgreement stimulus : model.stimuli()) {
      csv.row(
          simulated,
          model.name(),
          stimulus.name(),
          "logistic",
          stimulus.plcc(),
          stimulus.srocc(),
          stimulus.rmse());
    }
  }
}
