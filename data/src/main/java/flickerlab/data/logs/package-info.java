/** Reads the logs in which libvmaf and FFmpeg write a clip's scores. */
@NullMarked
package flickerlab.data.logs;

import org.jspecify.annotations.NullMarked;
