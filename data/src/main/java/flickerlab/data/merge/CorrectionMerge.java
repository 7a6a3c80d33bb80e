package flickerlab.data.merge;

import static java.util.Objects.requireNonNull;

import flickerlab.data.SessionCopier;
import flickerlab.data.Study;
import flickerlab.data.files.DataException;
import flickerlab.data.records.Exclusion;
import flickerlab.data.records.Renaming;
import flickerlab.data.records.Session;
import flickerlab.messages.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Brings another copy's corrected IDs and exclusions into a study. A person is known in both copies
 * by their sessions' tokens, and never by their ID alone, since that is what is being corrected.
 */
record CorrectionMerge(Study study, Study other, Consumer<Message> warnings) {
  /**
   * The ID here of each of the other copy's subjects who has a session in both, by their ID there.
   */
  Map<String, String> idsHere() {
    SessionCopier copier = new SessionCopier(study, other);
    Map<Long, String> owners =
        study.ratings().sessions().stream()
            .collect(Collectors.toMap(Session::id, session -> session.subject().name()));
    Map<String, String> ids = new LinkedHashMap<>();
    for (Session theirs : other.ratings().sessions()) {
      copier
          .counterpart(theirs)
          .ifPresent(
              ours -> ids.putIfAbsent(theirs.subject().name(), requireNonNull(owners.get(ours))));
    }
    return ids;
  }

  /**
   * Changes the IDs that were corrected there since the copies last met. This comes before the
   * sessions.
   */
  void followRenamings() {
    Set<String> correctedThere = correctedOnlyIn(other, study);
    Set<String> correctedHere = correctedOnlyIn(study, other);
    Map<String, String> moves = new LinkedHashMap<>();
    idsHere()
        .forEach(
            (there, here) -> {
              if (correctedThere.contains(there) && !there.equals(here)) {
                DataException.require(
                    !correctedHere.contains(here),
                    other.folder(),
                    "one subject was renamed to "
                        + there
                        + " there and to "
                        + here
                        + " here; give them the same ID in both copies");
                moves.put(here, there);
              }
            });
    moves.forEach(
        (here, there) ->
            DataException.require(
                (study.ratings().subject(there).isEmpty() || moves.containsKey(there))
                    && !study.ratings().wasErased(there),
                other.folder(),
                "subject "
                    + here
                    + " was renamed to "
                    + there
                    + " there, and that ID has been given to someone else here; rename one of the"
                    + " two"));
    // Two people may have exchanged their IDs, so each goes by way of one that nobody can have.
    moves.keySet().forEach(here -> study.corrections().changeId(here, "\t" + here));
    moves.forEach(
        (here, there) -> {
          study.corrections().changeId("\t" + here, there);
          warnings.accept(
              Message.of(
                  "subject " + here + " was renamed to " + there + " in ",
                  other.folder(),
                  ", and now has that ID here too"));
        });
  }

  /**
   * The IDs in one copy of the subjects who have a correction that the other copy does not know.
   */
  private static Set<String> correctedOnlyIn(Study one, Study another) {
    Set<String> known =
        another.corrections().renamings().stream().map(Renaming::token).collect(Collectors.toSet());
    return one.corrections().renamings().stream()
        .filter(renaming -> !known.contains(renaming.token()))
        .map(Renaming::subject)
        .collect(Collectors.toSet());
  }

  /** Copies the records of the corrections, for the people and the sources that are now here. */
  void copyRecords() {
    Map<String, String> ids = idsHere();
    for (Renaming renaming : other.corrections().renamings()) {
      Optional.ofNullable(ids.get(renaming.subject()))
          .ifPresent(id -> study.corrections().put(renaming.of(id)));
    }
    List<Exclusion> before = study.corrections().exclusions();
    for (Exclusion exclusion : other.corrections().exclusions()) {
      Optional<String> name =
          exclusion.of() == Exclusion.Of.SUBJECT
              ? Optional.ofNullable(ids.get(exclusion.name()))
              : Optional.of(exclusion.name()).filter(this::isSameSource);
      name.ifPresent(here -> study.corrections().put(exclusion.named(here)));
    }
    study.corrections().exclusions().stream()
        .filter(now -> !before.contains(now))
        .forEach(
            now ->
                warnings.accept(
                    Message.of(
                        "the exclusion of "
                            + now.of().key()
                            + " "
                            + now.name()
                            + " ("
                            + now.reason()
                            + ") was "
                            + (now.holds() ? "made" : "undone")
                            + " in ",
                        other.folder(),
                        ", and so it is here too")));
  }

  private boolean isSameSource(String name) {
    Function<Study, Optional<String>> checksum =
        copy -> copy.clips().source(name).map(source -> source.file().sha256());
    return checksum.apply(study).equals(checksum.apply(other));
  }
}
