/** The built-in demo scenes, drawn from noise and formulas. */
@NullMarked
package flickerlab.stimuligen.scenes;

import org.jspecify.annotations.NullMarked;
