#include "host/tool/step_pictures.h"

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/base/error.h"

enum {
    SLUG_SIZE = 48,
    FILE_NAME_SIZE = SLUG_SIZE + 32,
};

static bool make_folder(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return mkdir(path, 0777) == 0;
    errno = ENOTDIR;
    return S_ISDIR(status.st_mode);
}

bool step_pictures_start(const char *folder, struct lvdsgen_error *error)
{
    char path[PATH_MAX];
    if (!*folder || strcmp(folder, "-") == 0 || strlen(folder) + FILE_NAME_SIZE > sizeof path)
        return lg_bad_input(error, "'%.80s' cannot be a folder for the steps' pictures", folder);

    bool made = true;
    for (size_t length = 0; made && folder[length];) {
        length += 1 + strcspn(folder + length + 1, "/");
        snprintf(path, sizeof path, "%.*s", (int)length, folder);
        made = make_folder(path);
    }
    return (made && access(folder, W_OK) == 0) ||
           lg_bad_input(error, "%s: cannot write pictures there: %s", folder, strerror(errno));
}

/* Each run of ASCII letters and digits, after a dash: so no name can lead out of the folder. */
static void make_slug(char slug[SLUG_SIZE], const char *name)
{
    size_t length = 0;
    for (bool in_word = false; *name && length + 2 < SLUG_SIZE; name++) {
        bool kept = isalnum((unsigned char)*name);
        if (kept && !in_word)
            slug[length++] = '-';
        if (kept)
            slug[length++] = (char)tolower((unsigned char)*name);
        in_word = kept;
    }
    slug[length] = '\0';
}

bool step_picture_write(const char *folder, const struct lg_sequence *sequence,
                        const struct lg_step *step, const struct lvdsgen_image *picture,
                        struct lvdsgen_error *error)
{
    char slug[SLUG_SIZE], path[PATH_MAX];
    int digits = snprintf(NULL, 0, "%02zu", sequence->step_count);

    make_slug(slug, step->name);
    snprintf(path, sizeof path, "%s/%0*zu%s.png", folder, digits, step->index + 1, slug);
    return lvdsgen_image_write(picture, path, error);
}
