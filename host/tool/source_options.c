#include "host/tool/source_options.h"

#include "host/base/error.h"

/* Each name is a key of lg_recipe_set(). */
const struct option_spec source_options[] = {
    {"pattern", "NAME[:KEY=VALUE,...]", "a built-in pattern; see 'lvdsgen patterns'", 0},
    {"image", "FILE", "a picture: PNG, BMP, JPEG or PPM", 0},
    {"fit", NULL, "scale the picture to the panel, and reduce it to a board's tables", 0},
    {"center", NULL, "put the picture in the middle, pixel for pixel", 0},
    {"tile", NULL, "repeat the picture, pixel for pixel", 0},
    {"scroll", "DX[,DY]", "move it right and down by this many pixels a frame", 0},
    {"trigger", "N", "raise the trigger pin in every Nth frame; 0 never", 0},
    {"label", "TEXT", "write this in a corner", 0},
    {"cursor", "X,Y[,r|g|b]", "put a cursor on a pixel or a sub-pixel, counted from 0", 0},
    {"blink", "N", "the cursor's frames on, and off (30); 0 is steady", 0},
    {"channels", "RGB", "keep only these channels, as in rg", 0},
    {"bits", "LIST", "keep only these bits, as in 7-4 or R0,G0", 0},
    {0},
};

bool recipe_from_options(const struct arguments *arguments, struct lg_recipe *recipe,
                         struct lvdsgen_error *error)
{
    *recipe = (struct lg_recipe){0};
    for (const struct option_spec *option = source_options; option->name; option++) {
        const char *value = option_text(arguments, option->name);
        if (value && !lg_recipe_set(recipe, option->name, value, error))
            return lg_failed_at(error, "--%s: ", option->name);
    }
    return true;
}

struct lvdsgen_scene *scene_from_options(const struct arguments *arguments,
                                         const struct lvdsgen_panel *panel,
                                         struct lg_capacity capacity, struct lvdsgen_error *error)
{
    struct lg_recipe recipe;
    if (!recipe_from_options(arguments, &recipe, error))
        return NULL;
    if (!recipe.pattern && !recipe.image) {
        lg_error_set(error, LVDSGEN_BAD_INPUT, "%s needs --pattern or --image, as in: %s",
                     arguments->command->name, arguments->command->example);
        return NULL;
    }
    char notice[LG_NOTICE_SIZE];
    struct lvdsgen_scene *scene = lg_scene_from_recipe(panel, &recipe, capacity, notice, error);
    if (scene && notice[0])
        tell("%s: %s", recipe.image, notice);
    return scene;
}
