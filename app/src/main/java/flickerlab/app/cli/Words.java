package flickerlab.app.cli;

import java.util.Iterator;
import java.util.List;

/**
 * The words that an option takes, for the shell to complete. The steps check them, not this class.
 */
abstract class Words implements Iterable<String> {
  private final List<String> words;

  private Words(String... words) {
    this.words = List.of(words);
  }

  @Override
  public Iterator<String> iterator() {
    return words.iterator();
  }

  static final class Tasks extends Words {
    Tasks() {
      super("follow", "free", "vote", "impairment", "compare");
    }
  }

  static final class Mappings extends Words {
    Mappings() {
      super("logistic4", "logistic3", "logistic5", "line");
    }
  }

  static final class Protocols extends Words {
    Protocols() {
      super("motion-silencing", "acr-hr", "dcr", "pc");
    }
  }

  static final class Scalings extends Words {
    Scalings() {
      super("relative", "paper");
    }
  }

  static final class Parameters extends Words {
    Parameters() {
      super("gamma", "threshold", "gain", "delay", "tau", "lambda");
    }
  }

  static final class VoteMethods extends Words {
    VoteMethods() {
      super("mean", "p910", "dmos", "dv");
    }
  }

  static final class Screenings extends Words {
    Screenings() {
      super("bt500", "none");
    }
  }

  static final class Clips extends Words {
    Clips() {
      super("reference", "distorted");
    }
  }

  static final class Alignments extends Words {
    Alignments() {
      super("time", "content", "shortest");
    }
  }

  static final class ContentAlignment extends Words {
    ContentAlignment() {
      super("content");
    }
  }

  static final class Rotations extends Words {
    Rotations() {
      super("ignore", "90", "180", "270");
    }
  }

  static final class RowKinds extends Words {
    RowKinds() {
      super("clips", "subjects");
    }
  }

  static final class Fields extends Words {
    Fields() {
      super("first");
    }
  }

  static final class Truths extends Words {
    Truths() {
      super("independent", "model", "sigmoid", "linear", "logarithmic", "constant");
    }
  }

  static final class Habits extends Words {
    Habits() {
      super("all", "none", "approach", "delay", "steps", "spread");
    }
  }
}
