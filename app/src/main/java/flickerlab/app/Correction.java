package flickerlab.app;

import org.jspecify.annotations.Nullable;

/**
 * A correction that the experimenter has made to a study. Dates are in UTC, as in 2026-03-31.
 *
 * @param kind {@code renamed-subject}, {@code excluded-subject} or {@code excluded-source}
 * @param name the subject's ID or the source's name; for a renaming, the ID that it gave
 * @param oldId the ID that a renaming took away; null for an exclusion
 * @param undoneOn null unless it is an exclusion that was undone
 */
public record Correction(
    String kind,
    String name,
    @Nullable String oldId,
    String reason,
    String madeOn,
    @Nullable String undoneOn) {}
