#include "host/base/output.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/base/error.h"

static bool fail(struct lg_output *output, const char *path, struct lvdsgen_error *error)
{
    lg_error_set(error, LVDSGEN_BAD_INPUT, "%s: cannot write: %s", path, strerror(errno));
    lg_output_discard(output);
    return false;
}

static FILE *open_temporary(struct lg_output *output)
{
    size_t size = strlen(output->path) + sizeof ".4294967295.part";
    output->temporary = malloc(size);
    if (!output->temporary)
        return NULL;
    snprintf(output->temporary, size, "%s.%u.part", output->path, (unsigned)getpid());
    return fopen(output->temporary, "wb");
}

bool lg_output_open(struct lg_output *output, const char *path, struct lvdsgen_error *error)
{
    struct stat old;
    bool exists = stat(path, &old) == 0;
    bool replaces = exists && S_ISREG(old.st_mode);

    /* Through a symbolic link, it is the target that is replaced. */
    *output = (struct lg_output){.path = replaces ? realpath(path, NULL) : strdup(path)};
    if (!output->path)
        return fail(output, path, error);

    if (strcmp(path, "-") == 0)
        output->file = stdout;
    else if (exists && !replaces)
        output->file = fopen(path, "wb");
    else
        output->file = open_temporary(output);
    if (!output->file)
        return fail(output, path, error);
    if (replaces && output->temporary)
        fchmod(fileno(output->file), old.st_mode);
    return true;
}

bool lg_output_commit(struct lg_output *output, struct lvdsgen_error *error)
{
    if (fflush(output->file) != 0 || ferror(output->file) ||
        (output->temporary && rename(output->temporary, output->path) != 0))
        return fail(output, output->path, error);
    lg_output_discard(output);
    return true;
}

void lg_output_discard(struct lg_output *output)
{
    if (output->file && output->file != stdout)
        fclose(output->file);
    if (output->temporary)
        unlink(output->temporary);
    free(output->temporary);
    free(output->path);
    *output = (struct lg_output){0};
}
