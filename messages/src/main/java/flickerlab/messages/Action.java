package flickerlab.messages;

/** Something that a message can tell the user to do. It is a command, and a place in the window. */
public enum Action {
  MAKE_STUDY("init"),
  ADD_SOURCE("add"),
  ADD_VARIED_SCENE("add --scene varied"),
  ADD_ENCODES("encodes"),
  MARK("mark"),
  BUILD_STIMULI("stimuli"),
  RUN_SESSION("run"),
  SIMULATE("simulate"),
  FIND_POWER("simulate --power"),
  REPLACE_GAZE("gaze --replace"),
  EXCLUDE("exclude"),
  ERASE("erase"),
  SHOW_STATUS("status"),
  CHECK_COMPUTER("doctor");

  final String command;

  Action(String command) {
    this.command = command;
  }

  /** The advice to do it, where the action alone only names it. */
  public Part take() {
    return new Part(Part.Kind.ORDER, name(), "");
  }
}
