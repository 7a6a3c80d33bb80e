package flickerlab.data.votes;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The numbers of a wide table, both by voter and by clip. */
record VoteMatrix(List<Series> voters, List<Series> clips) {
  /**
   * Past this many clips, the table's shape leaves little doubt, and they are not searched as if
   * they were voters.
   */
  private static final int MAX_CLIPS_AS_VOTERS = 200;

  VoteMatrix transposed() {
    return new VoteMatrix(clips, voters);
  }

  VoteMatrix keepingVoters(Predicate<Series> kept) {
    int[] places =
        IntStream.range(0, voters.size()).filter(i -> kept.test(voters.get(i))).toArray();
    return new VoteMatrix(
        Arrays.stream(places).mapToObj(voters::get).toList(),
        clips.stream()
            .map(
                clip ->
                    new Series(
                        clip.index(),
                        clip.name(),
                        Arrays.stream(places).mapToDouble(i -> clip.values()[i]).toArray()))
            .toList());
  }

  VoteMatrix withoutVoters(List<Outsiders.Outsider> outsiders) {
    Set<Integer> leftOut =
        outsiders.stream().map(outsider -> outsider.series().index()).collect(Collectors.toSet());
    return keepingVoters(voter -> !leftOut.contains(voter.index()));
  }

  /**
   * The matrix without what seems foreign to it, whichever way round it is. A foreign row can make
   * many columns look foreign, so either side is cleared first, and the result that keeps more is
   * taken.
   */
  VoteMatrix core(boolean hasScale) {
    VoteMatrix byVoters = cleared(hasScale);
    if (clips.size() > MAX_CLIPS_AS_VOTERS) {
      return byVoters;
    }
    VoteMatrix votersFirst = byVoters.transposed().cleared(hasScale).transposed();
    VoteMatrix clipsFirst = transposed().cleared(hasScale).transposed().cleared(hasScale);
    return cells(clipsFirst) > cells(votersFirst) ? clipsFirst : votersFirst;
  }

  private VoteMatrix cleared(boolean hasScale) {
    return withoutVoters(Outsiders.amongVoters(voters, hasScale));
  }

  private static long cells(VoteMatrix matrix) {
    return (long) matrix.voters.size() * matrix.clips.size();
  }
}
