#include "host/pattern/recipe.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "host/base/error.h"
#include "host/base/nearest.h"
#include "host/base/number.h"
#include "host/panel/panel.h"
#include "host/pattern/pattern.h"
#include "host/scene/reduce.h"

enum key {
    PATTERN,
    IMAGE,
    FIT,
    CENTER,
    TILE,
    SCROLL,
    TRIGGER,
    LABEL,
    CURSOR,
    BLINK,
    CHANNELS,
    BITS,
};

static const char *const keys[] = {"pattern", "image", "fit",    "center", "tile",     "scroll",
                                   "trigger", "label", "cursor", "blink",  "channels", "bits"};

/* Reads a number and the comma after it, unless that ends the text. */
static bool take_number(const char **text, long min, long max, int *value)
{
    char *end;
    long number = strtol(*text, &end, 10);
    if (end == *text || number < min || number > max || (*end && (*end != ',' || !end[1])))
        return false;
    *text = *end ? end + 1 + strspn(end + 1, " ") : end;
    *value = (int)number;
    return true;
}

static bool set_scroll(struct lg_recipe *recipe, const char *text, struct lvdsgen_error *error)
{
    const char *rest = text;
    struct lg_motion scroll = {0};
    if (!take_number(&rest, -LG_MAX_ACTIVE, LG_MAX_ACTIVE, &scroll.dx) ||
        (*rest && !take_number(&rest, -LG_MAX_ACTIVE, LG_MAX_ACTIVE, &scroll.dy)) || *rest)
        return lg_bad_input(error, "'%.40s' is not DX or DX,DY, each from -%d to %d pixels a frame",
                            text, LG_MAX_ACTIVE, LG_MAX_ACTIVE);
    recipe->scroll = scroll;
    recipe->scroll_given = true;
    return true;
}

static bool take_subpixel(const char *text, enum lg_subpixel *subpixel)
{
    static const char *const names[] = {"", "red", "green", "blue"};
    for (size_t i = 0; i < LG_COUNT(names); i++) {
        *subpixel = (enum lg_subpixel)i;
        if (strncasecmp(text, names[i], strlen(text)) == 0)
            return true;
    }
    return false;
}

static bool set_cursor(struct lg_overlays *overlays, const char *text, struct lvdsgen_error *error)
{
    const char *rest = text;
    int x, y;
    enum lg_subpixel subpixel;
    if (!take_number(&rest, 0, INT32_MAX, &x) || !take_number(&rest, 0, INT32_MAX, &y) ||
        !take_subpixel(rest, &subpixel))
        return lg_bad_input(error, "'%.40s' is not X,Y, or X,Y and one of r, g and b", text);
    overlays->cursor.shown = true;
    overlays->cursor.x = (unsigned)x;
    overlays->cursor.y = (unsigned)y;
    overlays->cursor.subpixel = subpixel;
    overlays->cursor.blink = LG_DEFAULT_BLINK;
    return true;
}

static bool set_placement(struct lg_recipe *recipe, enum lg_placement placement,
                          struct lvdsgen_error *error)
{
    if (recipe->placement != LG_PLACE_EXACT && recipe->placement != placement)
        return lg_bad_input(error, "choose only one of fit, center and tile");
    recipe->placement = placement;
    return true;
}

static bool set_text(const char **field, const char *value)
{
    *field = value;
    return true;
}

bool lg_recipe_set(struct lg_recipe *recipe, const char *key, const char *value,
                   struct lvdsgen_error *error)
{
    struct lg_overlays *overlays = &recipe->overlays;
    switch (lg_choose(key, keys, LG_COUNT(keys), "key", error)) {
    case PATTERN:
        return set_text(&recipe->pattern, value);
    case IMAGE:
        return set_text(&recipe->image, value);
    case FIT:
        return set_placement(recipe, LG_PLACE_FIT, error);
    case CENTER:
        return set_placement(recipe, LG_PLACE_CENTER, error);
    case TILE:
        return set_placement(recipe, LG_PLACE_TILE, error);
    case SCROLL:
        return set_scroll(recipe, value, error);
    case TRIGGER:
        recipe->trigger_given = true;
        return lg_number_parse_whole(value, 0, LG_MAX_TRIGGER, &recipe->trigger, error);
    case LABEL:
        return set_text(&overlays->label, value);
    case CURSOR:
        return set_cursor(overlays, value, error);
    case BLINK:
        if (!overlays->cursor.shown)
            return lg_bad_input(error, "there is no cursor to blink");
        return lg_number_parse_whole(value, 0, LG_MAX_BLINK, &overlays->cursor.blink, error);
    case CHANNELS:
        return set_text(&overlays->channels, value);
    case BITS:
        return set_text(&overlays->bits, value);
    default:
        return false;
    }
}

static bool parse_pattern(const struct lg_recipe *recipe, unsigned depth,
                          struct lg_pattern_call *call, struct lvdsgen_error *error)
{
    if (!lg_pattern_parse(recipe->pattern, depth, call, error))
        return false;
    int index = lg_pattern_parameter(call->pattern, "level");
    if (!recipe->level_given || index < 0)
        return true;
    if (recipe->level >> depth)
        return lg_bad_input(error, "level %u does not fit the panel's %u bits", recipe->level,
                            depth);
    call->values[index] = (int)lg_widen(recipe->level, depth);
    return true;
}

int lg_recipe_level(const struct lg_recipe *recipe, const struct lvdsgen_panel *panel)
{
    unsigned depth = lg_panel_depth(panel);
    struct lg_pattern_call call;
    struct lvdsgen_error ignored;
    if (!recipe->pattern || !parse_pattern(recipe, depth, &call, &ignored))
        return -1;
    int index = lg_pattern_parameter(call.pattern, "level");
    return index < 0 ? -1 : call.values[index] >> (LG_CHANNEL_BITS - depth);
}

static struct lvdsgen_scene *draw_pattern(const struct lvdsgen_panel *panel,
                                          const struct lg_recipe *recipe,
                                          struct lvdsgen_error *error)
{
    struct lg_pattern_call call;
    if (!parse_pattern(recipe, lg_panel_depth(panel), &call, error))
        return NULL;
    return lg_pattern_draw(panel, &call, error);
}

static struct lvdsgen_scene *load_picture(const struct lvdsgen_panel *panel,
                                          const struct lg_recipe *recipe,
                                          struct lvdsgen_error *error)
{
    struct lvdsgen_image *picture = lvdsgen_image_read(recipe->image, error);
    if (!picture)
        return NULL;
    struct lvdsgen_image *placed = lg_image_place(picture, panel->timing.h.active,
                                                  panel->timing.v.active, recipe->placement, error);
    lvdsgen_image_free(picture);
    struct lvdsgen_scene *scene = placed ? lvdsgen_scene_from_image(panel, placed, error) : NULL;
    lvdsgen_image_free(placed);
    if (!scene)
        lg_error_prepend(error, "%s: ", recipe->image);
    return scene;
}

static bool make_fit(struct lvdsgen_scene *scene, const struct lg_recipe *recipe,
                     struct lg_capacity capacity, char *notice, struct lvdsgen_error *error)
{
    size_t cells = (size_t)1 << capacity.cell_bits;
    struct lg_reduction reduction = {0};
    if (recipe->placement == LG_PLACE_FIT && !lg_scene_reduce(scene, cells, &reduction, error))
        return false;
    if (reduction.rows)
        snprintf(notice, LG_NOTICE_SIZE,
                 "the picture is reduced to fit %zu cells: its %u x %u distinct columns and rows "
                 "are merged into %u x %u",
                 cells, reduction.columns, reduction.rows, reduction.kept_columns,
                 reduction.kept_rows);

    if (lg_scene_check_fit(scene, capacity, error))
        return true;
    if (recipe->image && scene->planes[0].cell_count > cells)
        lg_error_append(error, "; --fit shows the best reduction");
    return lg_failed_at(error, "%s: ", recipe->image ? recipe->image : recipe->pattern);
}

static bool set_motion(struct lvdsgen_scene *scene, const struct lg_recipe *recipe,
                       struct lvdsgen_error *error)
{
    if (recipe->scroll_given) {
        if (scene->source == LG_SOURCE_SIGNATURE)
            return lg_bad_input(error, "the signature cannot scroll");
        scene->scroll = recipe->scroll;
        lg_scene_trigger_on_repeat(scene);
    }
    if (recipe->trigger_given)
        scene->trigger = recipe->trigger;
    return true;
}

static bool check_source(const struct lg_recipe *recipe, struct lvdsgen_error *error)
{
    if (recipe->pattern && recipe->image)
        return lg_bad_input(error, "give a pattern or an image, not both");
    if (!recipe->pattern && !recipe->image)
        return lg_bad_input(error, "give a pattern or an image");
    if (recipe->pattern && recipe->placement != LG_PLACE_EXACT)
        return lg_bad_input(error, "fit, center and tile are for an image; a pattern is drawn at "
                                   "the panel's size");
    return true;
}

struct lvdsgen_scene *lg_scene_from_recipe(const struct lvdsgen_panel *panel,
                                           const struct lg_recipe *recipe,
                                           struct lg_capacity capacity, char notice[LG_NOTICE_SIZE],
                                           struct lvdsgen_error *error)
{
    notice[0] = '\0';
    if (!check_source(recipe, error))
        return NULL;
    struct lvdsgen_scene *scene =
        (recipe->image ? load_picture : draw_pattern)(panel, recipe, error);
    if (scene && set_motion(scene, recipe, error) &&
        lg_scene_set_overlays(scene, &recipe->overlays, error) &&
        make_fit(scene, recipe, capacity, notice, error))
        return scene;
    lvdsgen_scene_free(scene);
    return NULL;
}
