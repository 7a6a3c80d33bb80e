# Sourced by the launcher and the test script: makes sure that the system has what a job needs.

# Neither test stops reading early or minds a missing folder, which would fail under pipefail.
has_library() { { /sbin/ldconfig -p || ldconfig -p; } 2>/dev/null | grep -F "$1" >/dev/null; }

has_font() { [ -n "$(find /usr/share/fonts /usr/local/share/fonts -name '*.[ot]t[fc]' 2>/dev/null)" ]; }

# Prints the Debian packages that are missing for each job named: video, window, tests or
# benchmarks.
missing_packages() {
  for job in "$@"; do
    case $job in
      video)
        # OpenCV links GTK 2 even where it opens no window, and figures need a font.
        has_library libgtk-x11-2.0.so.0 || echo libgtk2.0-0
        has_library libfontconfig.so.1 || echo fontconfig
        has_font || echo fonts-dejavu-core
        ;;
      window)
        has_library libgtk-3.so.0 || echo libgtk-3-0
        has_library libXtst.so.6 || echo libxtst6
        has_library libXxf86vm.so.1 || echo libxxf86vm1
        # Without OpenGL, JavaFX draws in software and cannot wait for the monitor.
        has_library libGL.so.1 || echo libgl1
        ;;
      tests)
        # The tests make awkward clips with FFmpeg's own program, which links these. The product
        # uses only its libraries, which do not.
        has_library libpulse.so.0 || echo libpulse0
        has_library libasound.so.2 || echo libasound2
        command -v Xvfb >/dev/null || echo xvfb
        command -v xdotool >/dev/null || echo xdotool
        command -v openbox >/dev/null || echo openbox
        # The tests' monitor is a C library, and JavaFX's graphics-card path needs OpenGL.
        command -v cc >/dev/null || echo gcc
        [ -f /usr/include/stdio.h ] || echo libc6-dev
        has_library libGLX_mesa.so.0 || echo libglx-mesa0
        [ -n "$(find /usr/lib /usr/lib64 -name swrast_dri.so 2>/dev/null)" ] || echo libgl1-mesa-dri
        ;;
      benchmarks)
        command -v ffmpeg >/dev/null || echo ffmpeg
        [ -x /usr/bin/time ] || echo time
        ;;
    esac
  done
}

# Installs what is missing, saying so. Without the right to, prints the line to run and fails.
ensure_packages() {
  [ "$(uname -s)" = Linux ] || return 0
  packages=$(missing_packages "$@" | xargs)
  [ -n "$packages" ] || return 0
  if ! command -v apt-get >/dev/null; then
    echo "error: install your system's equivalents of these Debian packages: $packages" >&2
    return 1
  fi
  as_root=
  [ "$(id -u)" = 0 ] || as_root="sudo -n"
  if $as_root true 2>/dev/null; then
    echo "Installing system packages: $packages" >&2
    $as_root apt-get update -qq >/dev/null 2>&1 || true
    # shellcheck disable=SC2086 # One word for each package.
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
      $packages >/dev/null </dev/null && return 0
  fi
  echo "error: system packages are missing. Run this line, then try again:" >&2
  echo "  sudo apt-get update && sudo apt-get install -y $packages" >&2
  return 1
}
