package flickerlab.app.cli.options;

import java.util.Iterator;
import java.util.List;

/**
 * The words that an option takes, for the shell to complete. The steps check them, not this class.
 */
public abstract class Words implements Iterable<String> {
  private final List<String> words;

  private Words(String... words) {
    this.words = List.of(words);
  }

  @Override
  public Iterator<String> iterator() {
    return words.iterator();
  }

  public static final class Tasks extends Words {
    Tasks() {
      super("follow", "free", "vote", "impairment", "compare");
    }
  }

  public static final class Mappings extends Words {
    Mappings() {
      super("logistic4", "logistic3", "logistic5", "line");
    }
  }

  public static final class Protocols extends Words {
    Protocols() {
      super("motion-silencing", "acr-hr", "dcr", "pc");
    }
  }

  public static final class Scalings extends Words {
    Scalings() {
      super("relative", "paper");
    }
  }

  public static final class Parameters extends Words {
    Parameters() {
      super("gamma", "threshold", "gain", "delay", "tau", "lambda");
    }
  }

  public static final class VoteMethods extends Words {
    VoteMethods() {
      super("mean", "p910", "dmos", "dv");
    }
  }

  public static final class Screenings extends Words {
    Screenings() {
      super("bt500", "none");
    }
  }

  public static final class Clips extends Words {
    Clips() {
      super("reference", "distorted");
    }
  }

  public static final class Alignments extends Words {
    Alignments() {
      super("time", "content", "shortest");
    }
  }

  public static final class ContentAlignment extends Words {
    ContentAlignment() {
      super("content");
    }
  }

  public static final class Rotations extends Words {
    Rotations() {
      super("ignore", "90", "180", "270");
    }
  }

  public static final class RowKinds extends Words {
    RowKinds() {
      super("clips", "subjects");
    }
  }

  public static final class Fields extends Words {
    Fields() {
      super("first");
    }
  }

  public static final class Truths extends Words {
    Truths() {
      super("independent", "model", "sigmoid", "linear", "logarithmic", "constant");
    }
  }

  public static final class Habits extends Words {
    Habits() {
      super("all", "none", "approach", "delay", "steps", "spread");
    }
  }
}
