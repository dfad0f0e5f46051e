/* Netpbm's PPM and its grey sibling PGM, as bytes or as text. Written as P6. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/error.h"
#include "host/base/text.h"
#include "host/image/format.h"

struct reader {
    const uint8_t *start, *at, *end;
    bool binary;
    unsigned channels;
    uint32_t max;
};

static void skip_comment(struct reader *reader)
{
    if (reader->at < reader->end && *reader->at == '#')
        while (reader->at < reader->end && *reader->at != '\n' && *reader->at != '\r')
            reader->at++;
}

static size_t line_number(const struct reader *reader)
{
    size_t line = 1;
    for (const uint8_t *at = reader->start; at < reader->at; at++)
        line += *at == '\n';
    return line;
}

static bool read_number(struct reader *reader, uint32_t max, const char *what, uint32_t *value,
                        struct lvdsgen_error *error)
{
    for (skip_comment(reader); reader->at < reader->end && isspace(*reader->at);
         skip_comment(reader))
        reader->at++;
    if (reader->at == reader->end)
        return lg_bad_input(error, LG_CUT_SHORT);

    uint64_t number = 0;
    while (reader->at < reader->end && isdigit(*reader->at) && number <= max)
        number = 10 * number + (uint64_t)(*reader->at++ - '0');
    skip_comment(reader);
    if (number > max || (reader->at < reader->end && !isspace(*reader->at)))
        return lg_bad_input(error, "line %zu: %s must be a whole number, at most %u",
                            line_number(reader), what, max);
    *value = (uint32_t)number;
    return true;
}

static bool read_level(struct reader *reader, unsigned *level, struct lvdsgen_error *error)
{
    uint32_t sample;
    if (reader->binary) {
        sample = *reader->at++;
        if (reader->max > UINT8_MAX)
            sample = sample << 8 | *reader->at++;
        if (sample > reader->max)
            return lg_bad_input(error, "a sample of %u is above the header's maximum of %u", sample,
                                reader->max);
    } else if (!read_number(reader, reader->max, "a sample", &sample, error)) {
        return false;
    }
    *level = lg_sample_level(sample, reader->max);
    return true;
}

static bool read_pixels(struct reader *reader, struct lvdsgen_image *image,
                        struct lvdsgen_error *error)
{
    for (size_t i = 0; i < (size_t)image->width * image->height; i++) {
        unsigned levels[3] = {0};
        for (unsigned channel = 0; channel < reader->channels; channel++)
            if (!read_level(reader, &levels[channel], error))
                return false;
        image->pixels[i] =
            reader->channels == 1 ? lg_grey(levels[0]) : lg_pixel(levels[0], levels[1], levels[2]);
    }
    return true;
}

static bool has_magic(const uint8_t *bytes, const char *kinds)
{
    return bytes[0] == 'P' && bytes[1] && strchr(kinds, bytes[1]);
}

static bool read_file(const uint8_t *bytes, size_t size, struct lvdsgen_image **image,
                      struct lvdsgen_error *error)
{
    struct reader reader = {
        .start = bytes,
        .at = bytes + 2,
        .end = bytes + size,
        .binary = has_magic(bytes, "56"),
        .channels = has_magic(bytes, "36") ? 3 : 1,
    };
    uint32_t width, height;
    if (!read_number(&reader, INT32_MAX, "the width", &width, error) ||
        !read_number(&reader, INT32_MAX, "the height", &height, error) ||
        !read_number(&reader, UINT16_MAX, "the maximum", &reader.max, error) ||
        !lg_image_check_size(width, height, error))
        return false;
    if (reader.max == 0)
        return lg_bad_input(error, "the maximum sample is 0");

    /* As text, a sample takes a digit and a space at least. One space ends the header. */
    size_t sample_size = reader.binary && reader.max <= UINT8_MAX ? 1 : 2;
    size_t needed = (size_t)width * height * reader.channels * sample_size + reader.binary;
    size_t left = (size_t)(reader.end - reader.at);
    if (left < needed)
        return lg_bad_input(error, LG_CUT_SHORT);
    bool ends_in_crlf = left == needed + 1 && memcmp(reader.at, "\r\n", 2) == 0;
    reader.at += 1 + ends_in_crlf;

    *image = lg_image_new(width, height, reader.max == UINT8_MAX ? 8 : 10, error);
    return *image && read_pixels(&reader, *image, error);
}

static bool decode(const uint8_t *bytes, size_t size, struct lvdsgen_image **image,
                   struct lvdsgen_error *error)
{
    if (has_magic(bytes, "2356"))
        return read_file(bytes, size, image, error);

    uint8_t *text = (uint8_t *)lg_text_decode(bytes, size, error);
    if (!text)
        return false;
    bool ok = has_magic(text, "23") ? read_file(text, strlen((char *)text), image, error)
                                    : lg_bad_input(error, "only P2, P3, P5 and P6 are supported");
    free(text);
    return ok;
}

static bool encode(const struct lvdsgen_image *image, FILE *file, struct lvdsgen_error *error)
{
    uint8_t *buffer = lg_alloc(lg_image_packed_size(image), 1, error);
    if (!buffer)
        return false;
    fprintf(file, "P6\n%u %u\n%d\n", image->width, image->height,
            image->depth > 8 ? UINT16_MAX : UINT8_MAX);
    for (unsigned y = 0; y < image->height; y++) {
        lg_image_pack_row(image, y, buffer);
        fwrite(buffer, 1, lg_image_packed_size(image), file);
    }
    free(buffer);
    return true;
}

/* An editor may have saved the text forms with a byte-order mark, or in UTF-16 or UTF-32. */
static bool recognise(const uint8_t *bytes)
{
    uint8_t plain[LG_MAGIC_BYTES] = {0};
    for (size_t i = 0, length = 0; i < LG_MAGIC_BYTES; i++)
        if (bytes[i] && isascii(bytes[i]))
            plain[length++] = bytes[i];
    return has_magic(plain, "1234567");
}

const struct lg_image_format lg_format_ppm = {"PPM", ".ppm", recognise, decode, encode};
