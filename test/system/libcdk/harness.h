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

static int same(int value) { return value; }

static int lastOf(int start, int count) { return start + count - 1; }

static int passOn(EObjectType type, void *object, void *buttons, chtype key) {
  injectCDKButtonbox((CDKBUTTONBOX *)buttons, key);
  return TRUE;
}

static chtype chtypeAt(const char *markup, int index) {
  int length, align;
  chtype *chtypes = char2Chtype(markup, &length, &align);
  return index < length ? chtypes[index] : length + align;
}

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
