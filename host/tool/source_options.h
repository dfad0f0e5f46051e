/* The options that say what to show: a pattern or a picture, and what lies over it. */
#ifndef LG_TOOL_SOURCE_OPTIONS_H
#define LG_TOOL_SOURCE_OPTIONS_H

#include "host/pattern/recipe.h"
#include "host/tool/command.h"

extern const struct option_spec source_options[];

/* It has no source if neither --pattern nor --image was given. */
bool recipe_from_options(const struct arguments *arguments, struct lg_recipe *recipe,
                         struct lvdsgen_error *error);

/* The scene fits `capacity`: if it does not, it is refused, or with --fit reduced. */
struct lvdsgen_scene *scene_from_options(const struct arguments *arguments,
                                         const struct lvdsgen_panel *panel,
                                         struct lg_capacity capacity, struct lvdsgen_error *error);

#endif
