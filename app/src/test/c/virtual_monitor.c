/*
 * A monitor for tests. Xvfb has no refresh, so this library is preloaded into the program under test
 * and makes its OpenGL buffer swaps wait for one. VirtualMonitor.java builds it and reads its log.
 *
 * VIRTUAL_MONITOR holds four numbers and a path:
 *   the refresh rate in millihertz, since reading a decimal point would depend on the locale;
 *   how many swaps may wait in a queue: 0 makes each swap return at its own refresh, 1 behaves as a
 *     compositor does, and -1 gives each swap the next refresh at once, for a test that drives time;
 *   every how many refreshes a swap is made to miss its own, or 0 for never;
 *   the width of the squares that spell a frame's number across the middle of the screen;
 *   the log, which gets a line for each swap: the refresh that showed it, and the number it showed.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* These are OpenGL's own constants, given here so that no header package is needed. */
#define GL_VIEWPORT 0x0BA2
#define GL_SCISSOR_BOX 0x0C10
#define GL_SCISSOR_TEST 0x0C11
#define GL_UNSIGNED_BYTE 0x1401
#define GL_GREEN 0x1904

#define NUMBER_BITS 10
#define LONGEST_QUEUE 4
#define WIDEST_SCREEN 4096

struct area {
  int x, y, width, height;
};

static struct {
  void (*swap)(void *, unsigned long);
  void (*draw)(unsigned, int, unsigned, const void *);
  void (*clear)(unsigned);
  void (*get)(unsigned, void *);
  void (*enable)(unsigned);
  void (*disable)(unsigned);
  void (*scissor)(int, int, int, int);
  void (*read)(int, int, int, int, unsigned, unsigned, void *);
} real;

static double refresh_nanos;
static int queue_length, miss_every, square;
static FILE *swap_log;

static void start(void) {
  if (swap_log) return;
  void *library = dlopen("libGL.so.1", RTLD_LAZY);
  real.swap = dlsym(library, "glXSwapBuffers");
  real.draw = dlsym(library, "glDrawElements");
  real.clear = dlsym(library, "glClear");
  real.get = dlsym(library, "glGetIntegerv");
  real.enable = dlsym(library, "glEnable");
  real.disable = dlsym(library, "glDisable");
  real.scissor = dlsym(library, "glScissor");
  real.read = dlsym(library, "glReadPixels");

  const char *settings = getenv("VIRTUAL_MONITOR");
  int millihertz, path_at;
  if (!settings ||
      sscanf(settings, "%d %d %d %d %n", &millihertz, &queue_length, &miss_every, &square,
             &path_at) != 4 ||
      queue_length >= LONGEST_QUEUE || !(swap_log = fopen(settings + path_at, "w"))) {
    fputs("VIRTUAL_MONITOR is missing or wrong\n", stderr);
    exit(3);
  }
  setvbuf(swap_log, NULL, _IOLBF, 0);
  refresh_nanos = 1e12 / millihertz;
}

static int larger(int a, int b) { return a > b ? a : b; }

static int smaller(int a, int b) { return a < b ? a : b; }

static struct area overlap(struct area a, struct area b) {
  int x = larger(a.x, b.x), y = larger(a.y, b.y);
  return (struct area){x, y, smaller(a.x + a.width, b.x + b.width) - x,
                       smaller(a.y + a.height, b.y + b.height) - y};
}

/*
 * OpenGL in software cannot fill a screen within a refresh, so only what a scripted subject looks at
 * is drawn: a few rows across the middle, and the columns of the rating scale's axis and gauge.
 */
static void draw_watched_parts(void (*draw)(const void *), const void *arguments) {
  struct area screen, wanted;
  int was_cut;
  start();
  real.get(GL_VIEWPORT, &screen);
  real.get(GL_SCISSOR_BOX, &wanted);
  real.get(GL_SCISSOR_TEST, &was_cut);
  int columns_from = screen.width - 42;
  struct area parts[] = {{0, screen.height / 2 - 2, columns_from, 4},
                         {columns_from, 0, 18, screen.height}};
  real.enable(GL_SCISSOR_TEST);
  for (int i = 0; i < 2; i++) {
    struct area part = overlap(parts[i], was_cut ? wanted : screen);
    if (part.width > 0 && part.height > 0) {
      real.scissor(part.x, part.y, part.width, part.height);
      draw(arguments);
    }
  }
  real.scissor(wanted.x, wanted.y, wanted.width, wanted.height);
  if (!was_cut) real.disable(GL_SCISSOR_TEST);
}

struct elements {
  unsigned mode;
  int count;
  unsigned type;
  const void *indices;
};

static void draw_elements(const void *arguments) {
  const struct elements *given = arguments;
  real.draw(given->mode, given->count, given->type, given->indices);
}

static void clear(const void *mask) { real.clear(*(const unsigned *)mask); }

void glDrawElements(unsigned mode, int count, unsigned type, const void *indices) {
  draw_watched_parts(draw_elements, &(struct elements){mode, count, type, indices});
}

void glClear(unsigned mask) { draw_watched_parts(clear, &mask); }

/* The squares are centred on the screen. A bright one is a 1, and the lowest bit is on the left. */
static int frame_number(void) {
  static unsigned char green[WIDEST_SCREEN];
  struct area screen;
  real.get(GL_VIEWPORT, &screen);
  int width = NUMBER_BITS * square, number = 0;
  real.read((screen.width - width) / 2, screen.height / 2, width, 1, GL_GREEN, GL_UNSIGNED_BYTE,
            green);
  for (int bit = 0; bit < NUMBER_BITS; bit++) {
    if (green[bit * square + square / 2] > 127) number += 1 << bit;
  }
  return number;
}

static int64_t coming_refresh(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (int64_t)((now.tv_sec * 1e9 + now.tv_nsec) / refresh_nanos) + 1;
}

static void sleep_until(int64_t refresh) {
  int64_t nanos = (int64_t)(refresh * refresh_nanos);
  struct timespec then = {nanos / 1000000000, nanos % 1000000000};
  while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &then, NULL) == EINTR) continue;
}

void glXSwapBuffers(void *display, unsigned long window) {
  /* These are the refreshes that show the latest swaps, with the newest first. */
  static int64_t shown_on[LONGEST_QUEUE];
  static int64_t last_miss;
  start();
  int number = frame_number();
  int in_real_time = queue_length >= 0;
  int64_t refresh = in_real_time ? coming_refresh() : 0;
  real.swap(display, window);
  if (refresh <= shown_on[0]) refresh = shown_on[0] + 1;
  if (miss_every > 0 && refresh >= last_miss + miss_every) last_miss = refresh++;
  for (int i = LONGEST_QUEUE - 1; i > 0; i--) shown_on[i] = shown_on[i - 1];
  shown_on[0] = refresh;
  if (in_real_time) sleep_until(shown_on[queue_length]);
  fprintf(swap_log, "%lld %d\n", (long long)refresh, number);
}
