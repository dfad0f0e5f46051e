/* Each line is an option and its value, such as "pattern checker:size=4" or "cursor 3,4,g". */
#include "host/pattern/recipe.h"

#include "tests/fuzz/fuzz.h"

static bool read_recipe(char *text, struct lg_recipe *recipe, struct lvdsgen_error *error)
{
    char *rest;
    for (char *key = strtok_r(text, "\n", &rest); key; key = strtok_r(NULL, "\n", &rest)) {
        char *value = key + strcspn(key, " ");
        if (*value)
            *value++ = '\0';
        if (!lg_recipe_set(recipe, key, value, error))
            return false;
    }
    recipe->image = NULL; /* no input may open a file */
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const struct lvdsgen_panel *panel = small_panel(size);
    struct lvdsgen_error error = {0};
    struct lg_recipe recipe = {0};
    struct lvdsgen_scene *scene = NULL;
    char notice[LG_NOTICE_SIZE];

    char *text = strndup((const char *)bytes, size); /* as raw as a command line */
    if (read_recipe(text, &recipe, &error))
        scene = lg_scene_from_recipe(panel, &recipe, LG_FULL_CAPACITY, notice, &error);
    if (accepted(scene, &error))
        use_scene(panel, scene);
    lvdsgen_scene_free(scene);
    free(text);
    return 0;
}
