#include "host/tool/station/terminal.h"

#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "host/base/error.h"
#include "host/base/text.h"

/* The other screen, with no cursor and no wrapping; and back. */
#define TAKE_SCREEN "\033[?1049h\033[?25l\033[?7l"
#define GIVE_SCREEN "\033[0m\033[?7h\033[?25h\033[?1049l"

enum {
    BURST_GAP_MS = 25, /* a scanner's characters come closer than this, and a held key's do not */
    SHORTEST_SCAN = 4,
};

static bool variable_has(const char *name, const char *word)
{
    const char *value = getenv(name);
    return value && lg_text_find(value, word);
}

static bool speaks_unicode(void)
{
    static const char *const names[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (size_t i = 0; i < LG_COUNT(names); i++) {
        const char *value = getenv(names[i]);
        if (value && *value)
            return lg_text_find(value, "utf") != NULL;
    }
    return false;
}

bool terminal_check(struct lvdsgen_error *error)
{
    return (isatty(STDIN_FILENO) && isatty(STDOUT_FILENO)) ||
           lg_bad_input(error, "the station needs a terminal; 'lvdsgen run' works without one");
}

bool terminal_open(struct terminal *terminal, struct lvdsgen_error *error)
{
    *terminal = (struct terminal){
        .true_colour = variable_has("COLORTERM", "truecolor") || variable_has("COLORTERM", "24bit"),
        .unicode = speaks_unicode(),
    };
    bool known = tcgetattr(STDIN_FILENO, &terminal->before) == 0;

    /* Ctrl-C stays a signal. Ctrl-Z, Ctrl-\ and Ctrl-S would leave a lit panel unwatched. */
    struct termios raw = terminal->before;
    raw.c_lflag &= ~(tcflag_t)(ICANON | ECHO | IEXTEN);
    raw.c_iflag &= ~(tcflag_t)(ICRNL | INLCR | IXON);
    raw.c_cc[VSUSP] = raw.c_cc[VQUIT] = _POSIX_VDISABLE;
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    if (!known || tcsetattr(STDIN_FILENO, TCSAFLUSH, &raw) != 0)
        return lg_bad_input(error, "cannot set the terminal up: %s", strerror(errno));
    fputs(TAKE_SCREEN, stdout);
    return true;
}

void terminal_close(struct terminal *terminal)
{
    fputs(GIVE_SCREEN, stdout);
    fflush(stdout);
    tcsetattr(STDIN_FILENO, TCSAFLUSH, &terminal->before);
}

void terminal_size(int *columns, int *rows)
{
    struct winsize size;
    bool known = ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col && size.ws_row;
    *columns = known ? size.ws_col : 80;
    *rows = known ? size.ws_row : 24;
}

bool terminal_read(struct terminal *terminal, int timeout_ms)
{
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};

    terminal->count = terminal->taken = 0;
    for (size_t room = sizeof terminal->burst; room > 0 && poll(&input, 1, timeout_ms) > 0;) {
        ssize_t count = read(STDIN_FILENO, terminal->burst + terminal->count, room);
        if (count <= 0)
            return count < 0 && errno == EINTR;
        terminal->count += (size_t)count;
        room -= (size_t)count;
        timeout_ms = BURST_GAP_MS;
    }
    return true;
}

static int take_byte(struct terminal *terminal)
{
    if (terminal->taken == terminal->count)
        return KEY_NONE;
    return terminal->last_byte = terminal->burst[terminal->taken++];
}

/* What follows an escape: "[A" or "OA" for an arrow, "[1;2A" with Shift, "[5~" for a page. */
static int take_special(struct terminal *terminal)
{
    int byte = terminal->taken < terminal->count ? terminal->burst[terminal->taken] : KEY_NONE;
    if (byte != '[' && byte != 'O')
        return KEY_ESCAPE;
    terminal->taken++;

    char numbers[8] = "";
    for (size_t length = 0; (byte = take_byte(terminal)) >= '0' && byte <= ';';)
        if (length + 1 < sizeof numbers)
            numbers[length++] = (char)byte;
    if (byte >= 'A' && byte <= 'D')
        return KEY_UP + byte - 'A' + (strchr(numbers, ';') ? KEY_SHIFT : 0);
    if (byte == '~' && strcmp(numbers, "5") == 0)
        return KEY_PAGE_UP;
    return byte == '~' && strcmp(numbers, "6") == 0 ? KEY_PAGE_DOWN : KEY_UNKNOWN;
}

int terminal_key(struct terminal *terminal)
{
    bool after_return = terminal->last_byte == '\r';
    int byte = take_byte(terminal);
    if (byte == '\n' && after_return) /* some scanners end with both */
        byte = take_byte(terminal);

    switch (byte) {
    case '\n':
        return KEY_ENTER;
    case '\b':
        return KEY_BACKSPACE;
    case KEY_ESCAPE:
        return take_special(terminal);
    default:
        return byte;
    }
}

bool terminal_was_scanned(const struct terminal *terminal)
{
    if (terminal->count <= SHORTEST_SCAN || memchr(terminal->burst, KEY_ESCAPE, terminal->count))
        return false;
    uint8_t first = terminal->burst[0], last = terminal->burst[terminal->count - 1];
    return first > ' ' && (last == '\r' || last == '\n' || last == '\t');
}

void terminal_discard(struct terminal *terminal)
{
    terminal->taken = terminal->count;
    tcflush(STDIN_FILENO, TCIFLUSH);
}
