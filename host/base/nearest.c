#include "host/base/nearest.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "host/base/error.h"

enum {
    LONGEST = 48
}; /* characters compared */

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

static bool same(char a, char b)
{
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Edits from one word to the other: an insertion, a deletion, a change or a swap of neighbours. */
static size_t edits(const char *a, const char *b)
{
    size_t a_length = strnlen(a, LONGEST), b_length = strnlen(b, LONGEST);
    size_t cost[LONGEST + 1][LONGEST + 1] = {{0}};

    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                               cost[i - 1][j - 1] + !same(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same(a[i - 1], b[j - 2]) && same(a[i - 2], b[j - 1]))
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a_length][b_length];
}

void lg_nearest_offer(struct lg_nearest *nearest, const char *name)
{
    /* A word cut short is one slip, however much is missing. */
    size_t length = strlen(nearest->typed);
    bool cut_short = length >= 3 && strncasecmp(nearest->typed, name, length) == 0;
    size_t distance = cut_short ? 1 : edits(nearest->typed, name);

    if (!nearest->best || distance < nearest->distance) {
        nearest->best = name;
        nearest->distance = distance;
    }
}

void lg_nearest_report(const struct lg_nearest *nearest, const char *kind,
                       struct lvdsgen_error *error)
{
    lg_error_set(error, LVDSGEN_BAD_INPUT, "unknown %s '%.80s'", kind, nearest->typed);
    if (nearest->best)
        lg_error_append(error, "; did you mean '%s'?", nearest->best);
}

int lg_choose(const char *typed, const char *const names[], size_t count, const char *kind,
              struct lvdsgen_error *error)
{
    for (size_t i = 0; i < count; i++)
        if (strcasecmp(typed, names[i]) == 0)
            return (int)i;

    struct lg_nearest nearest = {.typed = typed};
    for (size_t i = 0; i < count; i++)
        lg_nearest_offer(&nearest, names[i]);
    lg_nearest_report(&nearest, kind, error);
    return -1;
}
