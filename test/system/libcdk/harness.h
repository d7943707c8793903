/* What the generated programs call. Each report is one line of JSON. */
#include <cdk.h>

static CDKSCREEN *screen;
static int tallyCount;

static int allBut(EObjectType type, void *object, void *data, chtype key) { return key != (chtype)(long)data; }

static int tally(EObjectType type, void *object, void *data, chtype key) {
  tallyCount++;
  return (long)data;
}

static int tallied(void) { return tallyCount; }

/* C translates keys only as it reads them, so one that is to be injected is read first. */
static chtype asTyped(void *object, int key) {
  ungetch(key);
  return getcCDKObject(object);
}

static void reportResult(double result) { printf("%.17g\n", result); }

static void reportCells(void) {
  for (int at = 0; at < LINES * COLS; at++) printf("%c%u", at ? ',' : '[', mvwinch(curscr, at / COLS, at % COLS));
  puts("]");
}

static void start(void) {
  FILE *nowhere = fopen("/dev/null", "r+");
  newterm("xterm-256color", nowhere, nowhere);
  screen = initCDKScreen(stdscr);
  initCDKColor();
  refresh();
}
