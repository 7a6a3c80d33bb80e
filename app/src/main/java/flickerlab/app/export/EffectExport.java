package flickerlab.app.export;

import flickerlab.app.Analyze;
import flickerlab.app.effects.Effects;
import flickerlab.pipeline.export.TidyTable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import tech.tablesaw.api.Table;

/** What changed the scores, as tidy tables. A table that would have no rows is left out. */
public final class EffectExport {
  public static final List<String> TABLES = List.of("effects", "conditions", "contrasts");

  /** A row, with the result of the task that it belongs to. */
  private record Row<T>(Analyze.Result task, T item) {}

  private EffectExport() {}

  public static List<Table> of(List<Analyze.Result> tasks) {
    return Stream.of(effects(tasks), conditions(tasks), contrasts(tasks))
        .filter(table -> !table.isEmpty())
        .toList();
  }

  private static Table effects(List<Analyze.Result> tasks) {
    TidyTable<Row<Effects.Effect>> table =
        EffectExport.<Effects.Effect>byTask("effects")
            .text("effect", row -> row.item.name())
            .text("meaning", row -> row.item.meaning())
            .number("estimate", row -> row.item.estimate())
            .text("reason", row -> row.item.reason());
    return withClaims(table, Effects.Effect::onTheseClips, Effects.Effect::onOtherFootage)
        .of(rows(tasks, Analyze.Result::effects));
  }

  private static Table conditions(List<Analyze.Result> tasks) {
    TidyTable<Row<Effects.Condition>> table =
        EffectExport.<Effects.Condition>byTask("conditions")
            .text("condition", row -> row.item.name())
            .number("score", row -> row.item.score())
            .number("kbps", row -> row.item.kbps());
    return withClaims(table, Effects.Condition::onTheseClips, Effects.Condition::onOtherFootage)
        .of(rows(tasks, Analyze.Result::conditions));
  }

  private static Table contrasts(List<Analyze.Result> tasks) {
    TidyTable<Row<Effects.Contrast>> table =
        EffectExport.<Effects.Contrast>byTask("contrasts")
            .text("first", row -> row.item.first())
            .text("second", row -> row.item.second())
            .number("difference", row -> row.item.difference());
    return withClaims(table, Effects.Contrast::onTheseClips, Effects.Contrast::onOtherFootage)
        .of(rows(tasks, Analyze.Result::contrasts));
  }

  private static <T> Stream<Row<T>> rows(
      List<Analyze.Result> tasks, Function<Analyze.Result, List<T>> items) {
    return tasks.stream()
        .flatMap(task -> items.apply(task).stream().map(item -> new Row<>(task, item)));
  }

  private static <T> TidyTable<Row<T>> byTask(String name) {
    return new TidyTable<Row<T>>(name)
        .flag("simulated", row -> row.task.simulated())
        .text("task", row -> row.task.task());
  }

  private static <T> TidyTable<Row<T>> withClaims(
      TidyTable<Row<T>> table,
      Function<T, Effects.Claim> onTheseClips,
      Function<T, Effects.Claim> onOtherFootage) {
    addClaim(table, "these_clips_", row -> onTheseClips.apply(row.item));
    addClaim(table, "other_footage_", row -> onOtherFootage.apply(row.item));
    return table;
  }

  private static <R> void addClaim(
      TidyTable<R> table, String prefix, Function<R, Effects.Claim> claim) {
    table
        .number(prefix + "ci95_low", row -> ModelExport.end(claim.apply(row).ci95(), 0))
        .number(prefix + "ci95_high", row -> ModelExport.end(claim.apply(row).ci95(), 1))
        .number(prefix + "t", row -> claim.apply(row).t())
        .number(prefix + "df", row -> claim.apply(row).df())
        .number(prefix + "p", row -> claim.apply(row).p())
        .number(prefix + "p_holm", row -> claim.apply(row).pHolm());
  }
}
