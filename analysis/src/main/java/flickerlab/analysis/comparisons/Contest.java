package flickerlab.analysis.comparisons;

/**
 * One subject's comparisons of two different clips. A single trial gives a win to the clip that was
 * chosen, or half a win to each for a tie.
 */
public record Contest(
    String subject, String first, String second, double firstWins, double secondWins) {
  public double trials() {
    return firstWins + secondWins;
  }
}
