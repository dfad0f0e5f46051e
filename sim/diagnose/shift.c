#include "sim/diagnose/shift.h"

#include <limits.h>
#include <stdlib.h>

struct pictures {
    const struct lvdsgen_image *expected, *received;
    int width, height;
};

struct lg_damage lg_survey_damage(const struct lvdsgen_image *expected,
                                  const struct lvdsgen_image *received)
{
    struct lg_damage damage = {.left = UINT_MAX};
    for (unsigned y = 0; y < received->height; y++) {
        for (unsigned x = 0; x < received->width; x++) {
            size_t at = (size_t)y * received->width + x;
            uint32_t wrong =
                lg_pixel_at_depth(expected->pixels[at], received->depth) ^ received->pixels[at];
            if (!wrong)
                continue;
            if (damage.pixels++ == 0)
                damage.top = y;
            damage.last_x = x;
            damage.bottom = y;
            damage.left = x < damage.left ? x : damage.left;
            damage.right = x > damage.right ? x : damage.right;
            damage.bits |= wrong;
        }
    }
    return damage;
}

static bool is_inside(const struct pictures *pictures, int x, int y)
{
    return x >= 0 && x < pictures->width && y >= 0 && y < pictures->height;
}

/* The strip that a shift lays bare may hold anything. */
static bool fits_at(const struct pictures *pictures, struct lg_shift shift, int x, int y)
{
    if (!is_inside(pictures, x - shift.dx, y - shift.dy))
        return true;
    uint32_t moved = pictures->expected->pixels[(y - shift.dy) * pictures->width + x - shift.dx];
    return lg_pixel_at_depth(moved, pictures->received->depth) ==
           pictures->received->pixels[y * pictures->width + x];
}

/* On a flat picture, a stray pixel near an edge lies in some shift's bare strip. That is no sign.
 */
static bool has_support(const struct pictures *pictures, struct lg_shift shift,
                        const struct lg_damage *damage)
{
    int strip = abs(shift.dx) * pictures->height + abs(shift.dy) * pictures->width;
    return damage->pixels == (size_t)strip ||
           is_inside(pictures, (int)damage->left - shift.dx, (int)damage->top - shift.dy) ||
           is_inside(pictures, (int)damage->right - shift.dx, (int)damage->bottom - shift.dy);
}

static bool explains(const struct pictures *pictures, struct lg_shift shift,
                     const struct lg_damage *damage)
{
    int width = pictures->width;
    if (2 * abs(shift.dx) > width || 2 * abs(shift.dy) > pictures->height ||
        !has_support(pictures, shift, damage) ||
        !fits_at(pictures, shift, (int)damage->last_x, (int)damage->bottom))
        return false;

    /* From the first damaged row, where a wrong guess is soonest found out. */
    for (int row = 0; row < pictures->height; row++)
        for (int x = 0, y = ((int)damage->top + row) % pictures->height; x < width; x++)
            if (!fits_at(pictures, shift, x, y))
                return false;
    return true;
}

size_t lg_find_shifts(const struct lvdsgen_image *expected, const struct lvdsgen_image *received,
                      const struct lg_damage *damage, struct lg_shift *shifts, size_t most)
{
    struct pictures pictures = {expected, received, (int)received->width, (int)received->height};
    size_t count = 0;
    for (int by = 1; by <= pictures.width || by <= pictures.height; by++) {
        const struct lg_shift ways[] = {{by, 0}, {-by, 0}, {0, by}, {0, -by}};
        for (size_t i = 0; i < 4 && count < most; i++)
            if (explains(&pictures, ways[i], damage))
                shifts[count++] = ways[i];
    }
    return count;
}
