package flickerlab.workbench.pages;

import flickerlab.protocols.RatingMethod;

/** What the window calls a rating method, and how it explains it. */
record MethodWords(String title, String explanation, boolean offersFivePoint) {
  MethodWords(String title, String explanation) {
    this(title, explanation, false);
  }

  static MethodWords of(RatingMethod method) {
    return method.match(
        new RatingMethod.Cases<MethodWords>() {
          @Override
          public MethodWords continuous() {
            return new MethodWords(
                "Continuous rating",
                "Choose this for a study of how motion hides flicker. Subjects follow an object,"
                    + " and move a slider throughout each clip.");
          }

          @Override
          public MethodWords acrHr() {
            return new MethodWords(
                "One vote a clip (ACR-HR)",
                "Subjects vote on each clip's quality, with the references hidden among the"
                    + " clips.",
                true);
          }

          @Override
          public MethodWords dcr() {
            return new MethodWords(
                "Impairment rating (DCR)",
                "Subjects see the reference and then a clip, and vote on how much it is impaired.");
          }

          @Override
          public MethodWords pc() {
            return new MethodWords(
                "Paired comparison",
                "Subjects see two clips and choose one. This is the most sensitive to small"
                    + " differences.");
          }
        });
  }
}
