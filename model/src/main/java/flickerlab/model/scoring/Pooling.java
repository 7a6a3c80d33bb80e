package flickerlab.model.scoring;

/** Over which pixels a metric's map is pooled into a frame's score. */
public enum Pooling {
  FRAME,

  /** Inside the object's region. A frame that has no region is pooled whole. */
  REGION
}
