/* Reading and writing picture files, whatever their format. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "host/base/error.h"
#include "host/base/output.h"
#include "host/base/text.h"
#include "host/image/format.h"

static const struct lg_image_format *const formats[] = {&lg_format_png, &lg_format_bmp,
                                                        &lg_format_jpeg, &lg_format_ppm};

static const struct lg_image_format *format_of_content(const uint8_t *bytes, size_t size,
                                                       struct lvdsgen_error *error)
{
    uint8_t magic[LG_MAGIC_BYTES] = {0};
    memcpy(magic, bytes, size < sizeof magic ? size : sizeof magic);
    for (size_t i = 0; i < LG_COUNT(formats); i++)
        if (formats[i]->recognise(magic))
            return formats[i];

    lg_error_set(error, LVDSGEN_BAD_INPUT, "%s; the formats read are",
                 size ? "not a picture" : "the file is empty");
    for (size_t i = 0; i < LG_COUNT(formats); i++)
        lg_error_append(error, "%s %s", i ? "," : "", formats[i]->name);
    return NULL;
}

struct lvdsgen_image *lg_image_decode(const uint8_t *bytes, size_t size,
                                      struct lvdsgen_error *error)
{
    const struct lg_image_format *format = format_of_content(bytes, size, error);
    struct lvdsgen_image *image = NULL;
    if (!format || format->decode(bytes, size, &image, error))
        return image;
    lg_error_prepend(error, "cannot read this %s: ", format->name);
    lvdsgen_image_free(image);
    return NULL;
}

static bool too_large(struct lvdsgen_error *error)
{
    return lg_bad_input(error, "the file is larger than the limit of %d MiB",
                        LG_MAX_IMAGE_FILE_BYTES >> 20);
}

/* A pipe has no size to ask for, so the buffer grows, but only for what starts as a picture. */
static bool read_whole(FILE *file, uint8_t **bytes, size_t *size, struct lvdsgen_error *error)
{
    struct stat status;
    if (fstat(fileno(file), &status) == 0 && status.st_size > LG_MAX_IMAGE_FILE_BYTES)
        return too_large(error);

    for (size_t room = 1 << 16; room <= LG_MAX_IMAGE_FILE_BYTES; room *= 2) {
        uint8_t *larger = realloc(*bytes, room + 1);
        if (!larger)
            return lg_bad_input(error, "out of memory");
        *bytes = larger;
        *size += fread(larger + *size, 1, room + 1 - *size, file);
        if (ferror(file))
            return lg_bad_input(error, "cannot read: %s", strerror(errno));
        if (feof(file))
            return true;
        if (!format_of_content(larger, *size, error))
            return false;
    }
    return too_large(error);
}

struct lvdsgen_image *lvdsgen_image_read(const char *path, struct lvdsgen_error *error)
{
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!file) {
        lg_error_set(error, LVDSGEN_BAD_INPUT, "%s: cannot read: %s", path, strerror(errno));
        return NULL;
    }
    uint8_t *bytes = NULL;
    size_t size = 0;
    struct lvdsgen_image *image =
        read_whole(file, &bytes, &size, error) ? lg_image_decode(bytes, size, error) : NULL;
    if (!image)
        lg_error_prepend(error, "%s: ", lg_input_name(path));
    free(bytes);
    if (file != stdin)
        fclose(file);
    return image;
}

/* A name with no extension, such as "-" or /dev/stdout, gets PNG. */
static const struct lg_image_format *format_of_path(const char *path, struct lvdsgen_error *error)
{
    const char *extension = strrchr(path, '.');
    if (!extension || strchr(extension, '/'))
        return &lg_format_png;
    for (size_t i = 0; i < LG_COUNT(formats); i++)
        if (formats[i]->extension && strcasecmp(extension, formats[i]->extension) == 0)
            return formats[i];

    lg_error_set(error, LVDSGEN_BAD_INPUT, "%s: cannot write %s files; end the name with one of",
                 path, extension);
    for (size_t i = 0; i < LG_COUNT(formats); i++)
        if (formats[i]->extension)
            lg_error_append(error, " %s", formats[i]->extension);
    return NULL;
}

bool lg_image_check_extension(const char *path, struct lvdsgen_error *error)
{
    return format_of_path(path, error) != NULL;
}

bool lvdsgen_image_write(const struct lvdsgen_image *image, const char *path,
                         struct lvdsgen_error *error)
{
    const struct lg_image_format *format = format_of_path(path, error);
    struct lg_output output;
    if (!format || !lg_output_open(&output, path, error))
        return false;
    if (format->encode(image, output.file, error))
        return lg_output_commit(&output, error);
    lg_output_discard(&output);
    return lg_failed_at(error, "%s: cannot write: ", path);
}
